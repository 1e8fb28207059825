import type { ReactElement } from 'react';
import { shortDate } from '#shared/time/local-time';
import { nextVisitDue, openMeasures, VISIT_KINDS } from '#shared/visits/visit';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { Print } from '../ui/Action';
import { Card, Table } from '../ui/Table';

export function Visits(): ReactElement {
  const { state, today } = useOffice();
  const due = nextVisitDue(state);
  return (
    <div className="columns even grow">
      <Card
        title="Visitas de seguridad"
        actions={<ActButton act="visit" className="primary" typed={{ day: today, kind: 'ordinary' }} />}
      >
        {due && (
          <p className={`notice ${due < today ? 'danger' : ''}`}>
            La próxima ordinaria {due < today ? 'venció' : 'vence'} el {shortDate(due)}.
          </p>
        )}
        <Table
          label="Visitas"
          items={state.visits.toReversed()}
          empty="Aún no consta ninguna."
          columns={[
            ['Fecha', ({ day }) => shortDate(day)],
            ['Visita', ({ kind, scope }) => `${scope}, ${VISIT_KINDS[kind]}`],
            ['La realizó', ({ visitor }) => visitor],
            [
              '',
              ({ id }) => (
                <Print key={id} className="small" name="visit" id={id}>
                  Informe en PDF
                </Print>
              ),
            ],
          ]}
        />
      </Card>
      <Card title="Medidas correctoras abiertas">
        <Table
          label="Medidas"
          items={openMeasures(state)}
          empty="No hay ninguna abierta."
          columns={[
            ['Medida', ({ measure }) => `${measure.measure} (${measure.found})`],
            ['Responsable', ({ measure }) => measure.responsible],
            ['Plazo', ({ measure }) => `${shortDate(measure.due)}${measure.due < today ? ', vencido' : ''}`],
            [
              '',
              ({ visit, index }) => (
                <ActButton
                  key={index}
                  className="small"
                  act="close-measure"
                  typed={{ visit: visit.id, measure: index + 1 }}
                >
                  Darla por hecha
                </ActButton>
              ),
            ],
          ]}
        />
      </Card>
    </div>
  );
}
