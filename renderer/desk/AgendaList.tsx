import { Fragment, memo, type ReactElement } from 'react';
import type { AgendaItem } from '#shared/desk/agenda-item';
import { duration } from '#shared/language/spanish';
import type { Proposal } from '#shared/office/findings';
import type { Instant } from '#shared/time/local-time';

const HEADINGS: Record<AgendaItem['group'], string> = {
  alarm: 'Alarmas',
  pending: 'Pendiente',
  inForce: 'En vigor',
  reminder: 'Recordatorios',
  trains: 'Otros trenes',
};

export const itemsWithKeys = (agenda: readonly AgendaItem[]): AgendaItem[] =>
  agenda.filter(({ steps }) => steps.length).slice(0, 9);

interface Props {
  agenda: readonly AgendaItem[];
  now: Instant;
  /** Absent for an account that only looks. */
  onOpen: ((proposal: Proposal) => void) | undefined;
}

export const AgendaList = memo(({ agenda, now, onOpen }: Props): ReactElement => {
  const keyed = itemsWithKeys(agenda);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus
    <section className="card scroll agenda" aria-label="Pendiente y en vigor" tabIndex={0}>
      {!agenda.length && <p className="quiet">Nada pendiente ni en vigor.</p>}
      {agenda.map((item, index) => (
        <Fragment key={item.key}>
          {item.group !== agenda[index - 1]?.group && <h2 className="caption">{HEADINGS[item.group]}</h2>}
          <article
            className={`item ${item.group} ${item.group === 'alarm' ? 'danger' : (item.tone ?? 'free')}`}
            aria-label={item.title}
          >
            <p className="title" role={item.group === 'alarm' ? 'alert' : undefined}>
              {onOpen && keyed.includes(item) && <kbd>{keyed.indexOf(item) + 1}</kbd>}
              <strong>{item.title}</strong>
              {item.since !== undefined && <span className="quiet push">{duration(now - item.since)}</span>}
            </p>
            {item.detail && <p className="detail">{item.detail}</p>}
            <div className="row steps">
              {onOpen &&
                item.steps.map((step) => (
                  <button key={step.label} type="button" className="small" onClick={() => onOpen(step)}>
                    {step.label}
                  </button>
                ))}
              {item.screen && <a href={`#/${item.screen}`}>Ver</a>}
            </div>
          </article>
        </Fragment>
      ))}
    </section>
  );
});
