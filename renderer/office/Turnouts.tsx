import type { ReactElement } from 'react';
import { CHARGES } from '#shared/circulation/turnout-custody';
import { statusOf } from '#shared/circulation/turnouts';
import { type Turnout, turnoutId } from '#shared/line/line';
import { byId } from '#shared/office/ids';
import { TURNOUT_POSITIONS } from '#shared/telefonemas/formulas';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { Card, Table } from '../ui/Table';

export function Turnouts(): ReactElement {
  const { state } = useOffice();
  const position = (turnout: Turnout): string => {
    const status = statusOf(state, turnout);
    if (status?.confirmed) return `vía ${TURNOUT_POSITIONS[status.confirmed]}`;
    return status ? (status.order ? 'espera su T.18' : 'sin comprobación') : 'no consta';
  };
  const charge = (turnout: Turnout): string => {
    const custody = byId(state.turnoutCharges, turnoutId(turnout));
    return custody
      ? `${custody.company ?? CHARGES[custody.charge]}${custody.interlocked ? ', con enclavamiento' : ''}`
      : 'de obra';
  };
  const actions = ({ place, number }: Turnout): ReactElement => (
    <div className="row">
      <ActButton className="small" act="turnout-charge" typed={{ place, turnouts: [number] }}>
        A cargo de
      </ActButton>
      <ActButton className="small" act={byId(state.keys, place) ? 'return-keys' : 'hand-keys'} typed={{ place }} />
      <ActButton className="small" act="lose-detection" typed={{ place, turnouts: [number] }}>
        Sin comprobación
      </ActButton>
    </div>
  );
  return (
    <Card title="Desvíos">
      <Table
        label="Desvíos"
        items={state.line.turnouts}
        empty="La línea no tiene desvíos: se añaden en su editor."
        columns={[
          ['Desvío', ({ place, number }) => `${place} nº ${number}`],
          ['Posición', position],
          ['A cargo de', charge],
          ['Llaves y manivelas', ({ place }) => byId(state.keys, place)?.holder.name ?? 'en la oficina'],
          ['', actions],
        ]}
      />
    </Card>
  );
}
