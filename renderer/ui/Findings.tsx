import type { ReactElement } from 'react';
import type { Finding, Proposal } from '#shared/office/findings';

interface Props {
  title: string;
  tone: 'danger' | 'warning';
  findings: readonly Finding[];
  /** The label of the button for a cure, or null if it cannot be offered here. */
  cureLabel?: (cure: Proposal) => string | null;
  onCure?: (cure: Proposal) => void;
}

/** Each with what is in the way, its §, and what would clear it. */
export function Findings({ title, tone, findings, cureLabel, onCure }: Props): ReactElement | null {
  if (!findings.length) return null;
  const distinct = new Map(findings.map((found) => [found.code + found.message, found]));
  return (
    <div className={`notice ${tone}`}>
      <strong>{title}</strong>
      <ul>
        {[...distinct].map(([key, { message, section, remedy, cure }]) => (
          <li key={key}>
            <span>
              {message} <span className="quiet">§{section}</span> {remedy && <em>{remedy}</em>}
            </span>
            {cure && cureLabel?.(cure) && (
              <button type="button" className="small" onClick={() => onCure?.(cure)}>
                {cureLabel(cure)}
              </button>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
