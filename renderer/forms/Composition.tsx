import type { ReactElement } from 'react';
import { byId, type TrainCode, type VehicleId } from '#shared/office/ids';
import { trainWith } from '#shared/trains/fleet-acts';
import { isWithinReach } from '#shared/trains/formation';
import { trainFacts } from '#shared/trains/summary';
import { consistOf } from '#shared/trains/train';
import { isPowered, type Vehicle } from '#shared/trains/vehicle';
import { useOffice } from '../api/desk-store';
import { Facts } from '../ui/Table';
import type { ControlProps } from './control-props';

const faultOf = ({ acta, defects, airBrake }: Vehicle): string | undefined =>
  (!acta?.fit && 'sin acta') ||
  (defects.length > 0 && 'averiado') ||
  { on: undefined, isolated: 'freno aislado', none: 'sin freno' }[airBrake];

/** A train drawn from its locomotive back. With `onChange`, each vehicle can be moved or taken off. */
export function Consist({
  consist,
  onChange,
}: {
  consist: readonly Vehicle[];
  onChange?: (ids: VehicleId[]) => void;
}): ReactElement {
  const ids = consist.map(({ id }) => id);
  const move = (id: VehicleId, index: number, to: number): void =>
    onChange?.(ids.toSpliced(index, 1).toSpliced(Math.max(0, to), 0, id));
  return (
    <ol className="consist" aria-label="Vehículos del tren">
      {consist.map((vehicle, index) => (
        <li key={vehicle.id}>
          <div className={`body ${isPowered(vehicle) ? 'powered' : ''} ${faultOf(vehicle) ? 'faulty' : ''}`}>
            {vehicle.id}
            <small>{faultOf(vehicle) ?? (vehicle.parkingBrake ? 'freno de mano' : 'frenado')}</small>
          </div>
          {onChange && (
            <div className="row">
              <button
                type="button"
                className="small"
                aria-label={`Adelantar ${vehicle.id}`}
                onClick={() => move(vehicle.id, index, index - 1)}
              >
                ←
              </button>
              <button
                type="button"
                className="small"
                aria-label={`Quitar ${vehicle.id}`}
                onClick={() => onChange(ids.toSpliced(index, 1))}
              >
                ×
              </button>
              <button
                type="button"
                className="small"
                aria-label={`Retrasar ${vehicle.id}`}
                onClick={() => move(vehicle.id, index, index + 1)}
              >
                →
              </button>
            </div>
          )}
        </li>
      ))}
    </ol>
  );
}

export function Composition({ value, onChange, siblings }: ControlProps): ReactElement {
  const { state } = useOffice();
  const code = siblings.train as TrainCode | undefined;
  const vehicles = (Array.isArray(value) ? value : []) as VehicleId[];
  const consist = consistOf(state.vehicles, { vehicles });
  const spare = state.vehicles.filter(({ id }) => !vehicles.includes(id) && isWithinReach(state, code, id));
  const from = ({ id }: Vehicle): string => {
    const donor = trainWith(state, id)?.id;
    return donor && donor !== code ? ` (del ${donor})` : '';
  };
  return (
    <>
      <Consist consist={consist} onChange={onChange} />
      <Facts facts={trainFacts(consist, byId(state.trains, code) ?? { setAside: null })} />
      <fieldset className="row spare">
        <legend className="quiet">
          {spare.length ? 'Enganchar en cola' : 'No hay más vehículos libres ni en trenes que estén a su lado.'}
        </legend>
        {spare.map((vehicle) => (
          <button key={vehicle.id} type="button" className="small" onClick={() => onChange([...vehicles, vehicle.id])}>
            + {vehicle.id}
            {from(vehicle)}
          </button>
        ))}
      </fieldset>
    </>
  );
}
