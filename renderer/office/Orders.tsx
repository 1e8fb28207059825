import type { ReactElement } from 'react';
import { listOf } from '#shared/language/spanish';
import { sayStretch } from '#shared/line/stretch';
import { byId } from '#shared/office/ids';
import { type Aviso, companiesToAcknowledge, sayAviso } from '#shared/orders/aviso';
import { type Consigna, sayDates, sessionEnd } from '#shared/orders/consigna';
import { shortDate } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { Print } from '../ui/Action';
import { Card, Table } from '../ui/Table';

export function Avisos(): ReactElement {
  const { state } = useOffice();
  const actions = (aviso: Aviso): ReactElement => (
    <div className="row">
      <Print className="small" name="aviso" id={aviso.id}>
        PDF
      </Print>
      {!aviso.ended && (
        <>
          <ActButton
            className="small"
            act="acknowledge-aviso"
            typed={{ aviso: aviso.id, company: companiesToAcknowledge(state, aviso)[0] }}
          >
            Acuse
          </ActButton>
          <ActButton
            className="small"
            act="aviso"
            typed={{ replaces: aviso.id, special: aviso.special, title: aviso.title }}
          >
            Sustituir
          </ActButton>
          <ActButton className="small" act="withdraw-aviso" typed={{ aviso: aviso.id }}>
            Retirar
          </ActButton>
        </>
      )}
    </div>
  );
  return (
    <Card title="Avisos de circulación" actions={<ActButton act="aviso" className="primary" />}>
      <Table
        label="Avisos"
        items={state.avisos.toReversed()}
        empty="Aún no se ha publicado ninguno."
        columns={[
          ['Aviso', (aviso) => `${sayAviso(aviso)}: ${aviso.title}`],
          ['Fecha', ({ day }) => shortDate(day)],
          ['Estado', ({ ended }) => ended ?? 'En vigor'],
          [
            'Falta el acuse de',
            (aviso) => (aviso.ended ? '' : listOf(companiesToAcknowledge(state, aviso)) || 'nadie'),
          ],
          ['', actions],
        ]}
      />
    </Card>
  );
}

export function Consignas(): ReactElement {
  const { state, now, today } = useOffice();
  const standing = (consigna: Consigna): string => {
    if (consigna.cancelled) return 'Anulada';
    if (sessionEnd(consigna, { state, at: now, day: today })) return 'En vigor ahora';
    return consigna.lastDay < today ? 'Terminada' : 'Fuera de su horario';
  };
  const actions = ({ id, cancelled }: Consigna): ReactElement => (
    <div className="row">
      <Print className="small" name="consigna" id={id}>
        PDF
      </Print>
      {!cancelled && (
        <ActButton className="small" act="cancel-consigna" typed={{ consigna: id }}>
          Anular
        </ActButton>
      )}
    </div>
  );
  return (
    <Card
      title="Consignas de pruebas"
      actions={
        <ActButton
          act="consigna"
          className="primary"
          typed={{ firstDay: today, lastDay: today, stretches: [{ track: 1 }] }}
        />
      }
    >
      <Table
        label="Consignas"
        items={state.consignas.toReversed()}
        empty="No hay ninguna. Un tren de pruebas no recibe vía bloqueada sin la suya."
        columns={[
          ['Consigna', ({ number, title }) => `Nº ${number}: ${title}`],
          ['Cuándo', sayDates],
          ['Dónde', ({ stretches }) => listOf(stretches.map(sayStretch))],
          ['Jefe operativo', ({ testChief }) => byId(state.people, testChief)?.name],
          ['Estado', standing],
          ['', actions],
        ]}
      />
    </Card>
  );
}
