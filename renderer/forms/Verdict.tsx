import type { ReactElement } from 'react';
import { consequencesOf } from '#shared/desk/consequences';
import { formatPk, readPk } from '#shared/line/pk';
import { ACTS, isActName } from '#shared/office/catalogue';
import type { Decision } from '#shared/office/decide';
import type { Fields, Typed } from '#shared/office/fields';
import type { Proposal } from '#shared/office/findings';
import { type Problem, sayProblem } from '#shared/office/reading';
import { useOffice } from '../api/desk-store';
import { Findings } from '../ui/Findings';
import { Speeds } from '../ui/Speeds';

interface ProblemsProps {
  fields: Fields;
  values: Typed;
  problems: readonly Problem[];
  onChange: (change: Typed) => void;
}

/** What cannot be read, with the likely meanings of a doubtful pk to choose from. */
export function Problems({ fields, values, problems, onChange }: ProblemsProps): ReactElement | null {
  if (!problems.length) return null;
  const meanings = ({ path: [name = '', ...rest] }: Problem): string[] => {
    const reading = fields[name]?.control === 'pk' && !rest.length ? readPk(String(values[name] ?? '')) : null;
    return reading && !reading.ok ? reading.meanings.map(formatPk) : [];
  };
  return (
    <ul className="notice danger" aria-label="Datos por corregir">
      {problems.slice(0, 12).map((problem) => (
        <li key={problem.path.join() + problem.message}>
          {sayProblem(fields, problem)}
          <span className="row">
            {meanings(problem).map((meaning) => (
              <button
                key={meaning}
                type="button"
                className="small"
                onClick={() => onChange({ [String(problem.path[0])]: meaning })}
              >
                {meaning}
              </button>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** What refuses an act, what is irregular in it, or what it will do. */
export function Verdict({ decision, onCure }: { decision: Decision; onCure: (cure: Proposal) => void }): ReactElement {
  const { state, may } = useOffice();
  const { refusals, entry } = decision;
  const cureLabel = ({ act }: Proposal): string | null => {
    if (act === entry.act) return 'Aplicar';
    return isActName(act) && may(...ACTS[act].roles) ? (act.startsWith('T.') ? act : ACTS[act].title) : null;
  };
  const cures = { cureLabel, onCure };
  if (refusals.length)
    return (
      <Findings
        title={entry.way === 'sent' ? 'No se puede cursar' : 'No se puede anotar'}
        tone="danger"
        findings={refusals}
        {...cures}
      />
    );
  return (
    <>
      <Findings
        title={
          entry.way === 'received' && !entry.spokenAt
            ? 'Irregular: adviértalo antes de colgar'
            : 'Se anotará con estas anomalías'
        }
        tone="danger"
        findings={entry.act === 'emergency' ? [] : entry.anomalies}
        {...cures}
      />
      {consequencesOf(state, entry).map((consequence) => (
        <p key={consequence} className="notice train">
          {consequence}
        </p>
      ))}
      {entry.way === 'sent' && !entry.anomalies.length && (
        <p className="notice clear">
          <strong>Se puede cursar</strong>
          {entry.recipient && ` a ${entry.recipient.name}`}
        </p>
      )}
      {entry.way === 'note' && <p className="notice">Se anotará: {entry.text}</p>}
      <Speeds speeds={entry.speeds} />
      <Findings title="Tenga en cuenta" tone="warning" findings={entry.warnings} {...cures} />
    </>
  );
}
