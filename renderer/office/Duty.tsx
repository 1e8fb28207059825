import type { ReactElement } from 'react';
import { sayPossession } from '#shared/circulation/naming';
import { sayPoint } from '#shared/line/stretch';
import { sayNotice } from '#shared/neighbours/notice';
import { dateAndTime } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { useEntries } from '../api/entries';
import { EntryCard } from '../books/EntryCard';
import { ActButton } from '../forms/ActButton';
import { Print } from '../ui/Action';
import { Card, Facts, Table } from '../ui/Table';
import { OfficeButton, SignallingButton } from './OfficeButton';

export function Duty(): ReactElement {
  const { state } = useOffice();
  const { office, duty, handover, closedSince } = state;
  const handovers = useEntries({ act: 'take-over' });
  return (
    <div className="columns even grow">
      <Card
        title="Servicio"
        actions={
          <>
            <OfficeButton />
            <SignallingButton />
          </>
        }
      >
        <Facts
          facts={[
            ['Oficina', office.name ? `${office.name}, cifra ${office.digit}` : 'Sin configurar'],
            ['Horario', office.opens ? `de ${office.opens} a ${office.closes}` : '24 horas'],
            ['Ahora', closedSince ? 'Cerrada' : duty ? `${duty.chief.name} de servicio` : 'Nadie de servicio'],
          ]}
        />
        {handover && (
          <p className="notice warning">
            Entrega firmada: falta que {handover.to.name} entre con su cuenta y reciba el servicio.
          </p>
        )}
        <div className="row">
          {duty && <ActButton act="hand-over" />}
          {duty && <ActButton act="take-over" />}
          {duty && <ActButton act="close-office" />}
          {!duty && <ActButton act={closedSince ? 'open-office' : 'start-shift'} />}
          {closedSince && <ActButton act="assign-stretch" />}
        </div>
        {state.possessions
          .filter(({ number }) => !number)
          .map((held) => (
            <p key={held.id} className="notice blocked">
              {sayPossession(held)}. Se devuelve con un T.15.
            </p>
          ))}
      </Card>
      <Card title="Relevos">
        <Table
          label="Relevos"
          items={handovers.rows}
          empty="Aún no ha habido ninguno."
          columns={[
            ['Fecha', ({ at }) => dateAndTime(at)],
            ['Entrega', ({ recipient, anomalies }) => `${recipient?.name}${anomalies.length ? ' (ausente)' : ''}`],
            ['Recibe', ({ signer }) => signer?.name],
            [
              '',
              ({ seq }) => (
                <Print key={seq} className="small" name="handover" id={seq}>
                  PDF
                </Print>
              ),
            ],
          ]}
        />
      </Card>
    </div>
  );
}

export function Neighbours(): ReactElement {
  const { state } = useOffice();
  return (
    <div className="columns even grow">
      <Card title="Oficinas colaterales">
        <Table
          label="Transiciones"
          items={state.line.transitions}
          empty="La línea no tiene transiciones: se añaden en su editor."
          columns={[
            ['Oficina', ({ office }) => office],
            ['Transición', sayPoint],
          ]}
        />
        {state.notices.map((notice) => (
          <p key={notice.id} className="notice warning">
            {sayNotice(notice)}.
          </p>
        ))}
        <p className="quiet">
          Los avisos son telefonemas: se cursan en el puesto, con F2 y «aviso». Allí quedan pendientes hasta que el tren
          pasa.
        </p>
      </Card>
      <EntryCard title="Avisos cruzados" query={{ text: 'oficina transición' }} empty="Aún no hay ninguno." />
    </div>
  );
}
