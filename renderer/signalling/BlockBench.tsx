import { type ReactElement, useState } from 'react';
import type { Typed } from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { ACTIONS, type ActionName, type BlockEvent, nameOfAction } from '#shared/signalling/block/events';
import { labelOf } from '#shared/signalling/block/indications';
import { blockFields, type Layout, pathFrom, STATIONS, type Station } from '#shared/signalling/block/layout';
import { OUTCOME_LABEL, type Run, type RunStep, runSteps } from '#shared/signalling/block/run';
import { BLOCK_TYPES } from '#shared/signalling/installation';
import { shortDate } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { ActButton } from '../forms/ActButton';
import { RequestForm } from '../forms/RequestForm';
import { Print } from '../ui/Action';
import { DialogButton } from '../ui/Dialog';
import { Card, Table } from '../ui/Table';
import { useStored } from '../ui/use-stored';

interface Session {
  layout: Layout;
  steps: RunStep[];
}

function EventChooser({ layout, onEvent }: { layout: Layout; onEvent: (event: BlockEvent) => void }): ReactElement {
  const [action, setAction] = useState<ActionName>('B');
  const [chosen, setChosen] = useState('');
  const targets = ACTIONS[action].targets?.(layout);
  const target = targets?.includes(chosen) ? chosen : targets?.[0];
  return (
    <>
      <select
        aria-label="Mando o suceso"
        value={action}
        onChange={(event) => setAction(event.target.value as ActionName)}
      >
        {(Object.keys(ACTIONS) as ActionName[]).map((name) => (
          <option key={name} value={name}>
            {nameOfAction(name)}
          </option>
        ))}
      </select>
      {targets && (
        <select aria-label="Sobre" value={target} onChange={(event) => setChosen(event.target.value)}>
          {targets.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      {(ACTIONS[action].ofTheLine ? (['A'] as const) : STATIONS).map((at) => (
        <button key={at} type="button" className="primary" onClick={() => onEvent({ action, at, target })}>
          {ACTIONS[action].ofTheLine ? 'Aplicar' : `Mandar en ${layout[at]}`}
        </button>
      ))}
    </>
  );
}

interface ShownProps {
  where: Station | 'line';
  layout: Layout;
  run: Run;
  last: RunStep | undefined;
  onSeen: (label: string, shown: string) => void;
}

const SeenInput = ({ label, last, onSeen }: Pick<ShownProps, 'last' | 'onSeen'> & { label: string }): ReactElement => (
  <input
    aria-label={`Mostró: ${label}`}
    placeholder="si difiere…"
    disabled={!last}
    value={last?.seen.find((seen) => seen.label === label)?.shown ?? ''}
    onChange={({ target }) => onSeen(label, target.value)}
  />
);

const Shown = ({ where, layout, run, ...seen }: ShownProps): ReactElement => (
  <Card title={where === 'line' ? 'Trayecto' : `${layout[where]} (${where})`}>
    {run.indications
      .filter((indication) => indication.where === where)
      .map((indication) => (
        <div
          key={indication.name}
          className={`indication ${run.changed.includes(labelOf(layout, indication)) ? 'changed' : ''}`}
        >
          <p>
            {indication.name}: <strong>{indication.value}</strong> <span className="quiet">{indication.why}</span>
          </p>
          <SeenInput label={labelOf(layout, indication)} {...seen} />
        </div>
      ))}
  </Card>
);

function SaveRun({ session, onSaved }: { session: Session; onSaved: () => void }): ReactElement {
  const consignas = useOffice()
    .state.consignas.filter(({ cancelled }) => !cancelled)
    .toReversed();
  return (
    <DialogButton label="Guardar la prueba" title="¿Bajo qué consigna?" className="primary">
      {() => (
        <div className="row">
          {consignas.map(({ id, number, title, testChief }) => (
            <ActButton
              key={id}
              act="block-run"
              typed={{ ...session, consigna: id, tester: testChief }}
              onRecorded={onSaved}
            >
              Nº {number}: {title}
            </ActButton>
          ))}
          {!consignas.length && (
            <p>No hay ninguna. La publica el jefe de operaciones, en Oficina; la prueba espera aquí.</p>
          )}
        </div>
      )}
    </DialogButton>
  );
}

function Bench({
  session,
  onChange,
  onEnd,
}: {
  session: Session;
  onChange: (session: Session) => void;
  onEnd: () => void;
}): ReactElement {
  const { layout, steps } = session;
  const run = runSteps(layout, steps);
  const last = steps.at(-1);
  const give = (event: BlockEvent): void =>
    onChange({ layout, steps: [...steps, { ...event, compared: false, seen: [] }] });
  const amend = (change: Partial<RunStep>): void =>
    last && onChange({ layout, steps: steps.with(-1, { ...last, ...change }) });
  const onSeen = (label: string, shown: string): void =>
    amend({
      seen: [...(last?.seen ?? []).filter((seen) => seen.label !== label), ...(shown.trim() ? [{ label, shown }] : [])],
    });
  const shown = { layout, run, last, onSeen };
  return (
    <>
      <div className="card stack">
        <div className="row">
          <strong>{BLOCK_TYPES[layout.type]}</strong>
          <EventChooser layout={layout} onEvent={give} />
          <button
            type="button"
            className="push"
            disabled={!last}
            onClick={() => onChange({ layout, steps: steps.slice(0, -1) })}
          >
            Deshacer
          </button>
          <SaveRun session={session} onSaved={onEnd} />
          <DialogButton label="Abandonar">
            {() => (
              <button type="button" className="danger" onClick={onEnd}>
                Perder los {steps.length} pasos sin guardar
              </button>
            )}
          </DialogButton>
        </div>
        <fieldset className="circuits" aria-label="Circuitos: pulse para ocupar o liberar">
          {pathFrom(layout, 'A').map((target) => {
            const occupied = run.state.occupied.includes(target);
            return (
              <button
                key={target}
                type="button"
                aria-pressed={occupied}
                onClick={() => give({ action: occupied ? 'release' : 'occupy', at: 'A', target })}
              >
                {target}
                {occupied && ': ocupado'}
              </button>
            );
          })}
        </fieldset>
        <div className={`notice row ${run.rejected ? 'warning' : ''}`} role="status">
          {last
            ? `${run.steps.at(-1)?.event}: ${run.rejected ? `debe rechazarse, porque ${run.rejected}` : 'debe aceptarse'}.`
            : 'Estado de partida (§5.3.1). Dé un mando u ocupe un circuito.'}
          <span className="push">
            <SeenInput label={OUTCOME_LABEL} last={last} onSeen={onSeen} />
          </span>
          <label className="tick">
            <input
              type="checkbox"
              disabled={!last}
              checked={run.steps.at(-1)?.compared ?? false}
              onChange={({ target }) => amend({ compared: target.checked })}
            />
            Comparado con la instalación
          </label>
        </div>
      </div>
      <div className="bench grow">
        <Shown where="A" {...shown} />
        <Shown where="line" {...shown} />
        <Shown where="B" {...shown} />
        <Card title="Pasos">
          <ol className="steps-taken">
            {run.steps
              .map((step, index) => ({ ...step, number: index + 1 }))
              .toReversed()
              .map(({ number, event, compared, differences }) => (
                <li key={number}>
                  {number}. {event}{' '}
                  <span className={`tag ${differences.length ? 'danger' : compared ? 'clear' : 'free'}`}>
                    {differences.length ? 'difiere' : compared ? 'coincide' : 'sin comparar'}
                  </span>
                </li>
              ))}
          </ol>
        </Card>
      </div>
    </>
  );
}

/** The tester works the model and the real block side by side. */
export function BlockBench(): ReactElement {
  const { state } = useOffice();
  const [session, setSession, forget] = useStored<Session | null>(`block:${state.register.id}`, null);
  if (session) return <Bench session={session} onChange={setSession} onEnd={forget} />;
  const start = async (typed: Typed): Promise<void> => {
    const reading = readFields(blockFields, typed);
    if (reading.ok) setSession({ layout: reading.value, steps: [] });
  };
  return (
    <div className="columns even grow">
      <Card title="Nueva prueba">
        <p className="quiet">
          Una vía entre dos estaciones, según la NAS 818. En vía doble, su sentido preferente es de A a B. Las
          secuencias de aspectos son de la NAS 814, y no se modelan.
        </p>
        <RequestForm label="Empezar" fields={blockFields} initial={{ type: state.signalling.block }} send={start} />
      </Card>
      <Card title="Pruebas guardadas">
        <Table
          label="Pruebas guardadas"
          items={state.blockRuns.toReversed()}
          empty="Aún no hay ninguna."
          columns={[
            ['Fecha', ({ day }) => shortDate(day)],
            ['Bloqueo', ({ title }) => title],
            ['Pasos', ({ steps }) => steps],
            ['Diferencias', ({ differences }) => differences],
            [
              '',
              ({ id }) => (
                <Print key={id} className="small" name="blockRun" id={id}>
                  Acta en PDF
                </Print>
              ),
            ],
          ]}
        />
      </Card>
    </div>
  );
}
