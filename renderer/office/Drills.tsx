import type { ReactElement } from 'react';
import { DRILLS, type DrillView } from '#shared/scenarios/drill';
import { post } from '../api/client';
import { Action, FileAction } from '../ui/Action';
import { DialogButton } from '../ui/Dialog';

const atTheDesk = (): void => location.assign('#/');

export const DrillButtons = (): ReactElement => (
  <div className="row">
    {Object.entries(DRILLS).map(([name, title]) => (
      <Action key={name} run={() => post('/api/drills', { name }).then(atTheDesk)}>
        Practicar: {title.toLowerCase()}
      </Action>
    ))}
    <FileAction accept=".json" run={(file) => post('/api/drills/own', file).then(atTheDesk)}>
      Con un escenario propio
    </FileAction>
  </div>
);

const Lines = ({ title, lines }: { title: string; lines: readonly string[] }): ReactElement => (
  <section className={`notice ${lines.length ? 'danger' : 'clear'}`} aria-label={title}>
    <strong>
      {title}: {lines.length}
    </strong>
    <ul>
      {[...new Set(lines)].map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  </section>
);

/** The calls of a drill, and at the end how it went. */
export function DrillBar({ drill: { title, call, calls, text, debrief } }: { drill: DrillView }): ReactElement {
  return (
    <section className="notice train row drill-bar" aria-label="Simulacro">
      <p role="status">
        <strong>
          {title}, {debrief ? 'terminado' : `${call} de ${calls}`}.
        </strong>{' '}
        {debrief
          ? `Hechos ${debrief.done} de ${debrief.expected}. Rechazos: ${debrief.refused.length}. Repeticiones sin confirmar: ${debrief.unrepeated}.`
          : text}
      </p>
      {debrief ? (
        <DialogButton className="push" label="Ver el resultado" wide>
          {() => (
            <div className="stack">
              <Lines title="Faltó, o no coincide" lines={debrief.missed} />
              <Lines title="El puesto rechazó" lines={debrief.refused} />
            </div>
          )}
        </DialogButton>
      ) : (
        <Action className="push" run={() => post('/api/drills/next')}>
          {call < calls ? 'Siguiente llamada' : 'Terminar'}
        </Action>
      )}
    </section>
  );
}
