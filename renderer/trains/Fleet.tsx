import { type ReactElement, useState } from 'react';
import { listOf, quantity } from '#shared/language/spanish';
import { byId } from '#shared/office/ids';
import { sayValue } from '#shared/telefonemas/wording';
import { shortDate } from '#shared/time/local-time';
import { trainWith } from '#shared/trains/fleet-acts';
import { massOf, VEHICLE_KINDS, type Vehicle, vehicleFields } from '#shared/trains/vehicle';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { ListButtons } from '../lists/ListButtons';
import { Print } from '../ui/Action';
import { Card, Facts, Table } from '../ui/Table';

function Condition({ vehicle: { acta, defects } }: { vehicle: Vehicle }): ReactElement {
  if (defects.length) return <span className="toned danger">Averiado: {listOf(defects)}</span>;
  if (!acta) return <span className="toned warning">Sin acta</span>;
  return (
    <span className={`toned ${acta.fit ? 'clear' : 'danger'}`}>
      {acta.fit ? 'Apto' : 'No apto'}, {shortDate(acta.date)}
    </span>
  );
}

export function ActaButton({
  vehicle,
  className,
  children,
}: {
  vehicle: Vehicle;
  className?: string;
  children?: string;
}): ReactElement {
  return (
    <ActButton act="acta" className={className} typed={{ vehicle: vehicle.id, date: useOffice().today }}>
      {children}
    </ActButton>
  );
}

function VehicleCard({ vehicle }: { vehicle: Vehicle }): ReactElement {
  const which = { vehicle: vehicle.id };
  const { id: _, ...shown } = vehicleFields;
  return (
    <Card title={vehicle.id} actions={<Condition vehicle={vehicle} />}>
      <Facts
        facts={Object.entries(shown).map(([name, field]) => [
          field.label,
          sayValue(field, vehicle[name as keyof typeof shown]) || null,
        ])}
      />
      <div className="row">
        <ActaButton vehicle={vehicle} />
        {vehicle.acta && (
          <Print name="acta" id={vehicle.id}>
            Acta en PDF
          </Print>
        )}
        <ActButton act="defect" typed={which} />
        {vehicle.defects.length > 0 && <ActButton act="repair" typed={which} />}
        <ActButton act="running-order" typed={which} />
        <ActButton act="edit-vehicle" typed={which}>
          Cambiar datos
        </ActButton>
        <ActButton act="retire-vehicle" typed={which} />
      </div>
    </Card>
  );
}

export const FleetButtons = (): ReactElement => (
  <>
    <ActButton act="add-vehicle" />
    <ListButtons name="vehicles" act="import-vehicles" />
  </>
);

export function Fleet(): ReactElement {
  const { state } = useOffice();
  const [selected, setSelected] = useState<string>();
  const vehicle = byId(state.vehicles, selected);
  return (
    <div className="columns grow">
      <Card title="Parque de vehículos" actions={<FleetButtons />}>
        <Table
          label="Vehículos"
          items={state.vehicles}
          empty="Aún no hay vehículos. Delos de alta, o importe su lista."
          isSelected={(row) => row === vehicle}
          columns={[
            [
              'Vehículo',
              ({ id }) => (
                <button key={id} type="button" className="link" onClick={() => setSelected(id)}>
                  {id}
                </button>
              ),
            ],
            ['Tipo', ({ kind }) => VEHICLE_KINDS[kind]],
            ['Masa', (row) => `${quantity(massOf(row))} t`],
            ['Tren', ({ id }) => trainWith(state, id)?.id],
            ['Estado', (row) => <Condition key={row.id} vehicle={row} />],
          ]}
        />
      </Card>
      {vehicle ? (
        <VehicleCard vehicle={vehicle} />
      ) : (
        <Card title="Vehículo">
          <p className="quiet">Elija uno para ver su ficha, su acta y sus averías.</p>
        </Card>
      )}
    </div>
  );
}
