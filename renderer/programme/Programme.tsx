import './programme.css';
import { type ReactElement, useMemo, useState } from 'react';
import { formatPk } from '#shared/line/pk';
import { toTyped } from '#shared/office/fields';
import { byId } from '#shared/office/ids';
import { clashesOf } from '#shared/programme/clashes';
import { isLive, type Planned, planFields, sayPlanned, titleOfPlan, whereIs } from '#shared/programme/item';
import { telefonemaFor } from '#shared/programme/prefill';
import { mondayOf, plusDays, weekdayDate } from '#shared/time/local-time';
import { useOffice } from '../api/desk-store';
import { PrepareButton } from '../desk/PrepareButton';
import { ActButton } from '../forms/ActButton';
import { ListButtons } from '../lists/ListButtons';
import { DayPicker } from '../ui/DayPicker';
import { Dialog } from '../ui/Dialog';
import { Findings } from '../ui/Findings';

function ItemDialog({ item, onClose }: { item: Planned; onClose: () => void }): ReactElement {
  const { state, may } = useOffice();
  const first = isLive(item) && may('chief') ? telefonemaFor(state, item) : undefined;
  return (
    <Dialog title={titleOfPlan(item)} onClose={onClose}>
      <div className="stack">
        <p>{[sayPlanned(item), item.description, item.responsible].filter(Boolean).join('. ')}.</p>
        <Findings title="Coincidencias" tone="warning" findings={clashesOf(state, item)} />
        <div className="row">
          {first && <PrepareButton proposal={first} className="primary" />}
          {!item.cancelled && (
            <ActButton act="move-plan" typed={{ ...toTyped(planFields, item), item: item.id }} onRecorded={onClose} />
          )}
          {!item.cancelled && <ActButton act="cancel-plan" typed={{ item: item.id }} onRecorded={onClose} />}
        </div>
      </div>
    </Dialog>
  );
}

export function Programme(): ReactElement {
  const { state, today } = useOffice();
  const [day, setDay] = useState(today);
  const [company, setCompany] = useState('');
  const [selected, setSelected] = useState<string>();
  const week = Array.from({ length: 7 }, (_, index) => plusDays(mondayOf(day), index));
  const clashing = useMemo(
    () => new Set(state.programme.filter((item) => clashesOf(state, item).length).map(({ id }) => id)),
    [state],
  );
  const items = state.programme
    .filter((item) => !company || item.company === company)
    .sort((a, b) => a.starts - b.starts);
  const chosen = byId(state.programme, selected);
  return (
    <div className="screen">
      <header className="row">
        <h1>Programa</h1>
        <DayPicker day={day} onChange={setDay} step={7} />
        <select aria-label="Ver la empresa" value={company} onChange={({ target }) => setCompany(target.value)}>
          <option value="">Todas las empresas</option>
          {[...new Set(state.programme.map((item) => item.company))].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <div className="row push">
          <ActButton act="plan" typed={{ day }} className="primary" />
          <ActButton act="copy-day" typed={{ day, onto: plusDays(day, 1) }} />
          <ListButtons name="programme" act="import-programme" />
        </div>
      </header>
      <div className="week grow">
        {week.map((date) => (
          <section
            key={date}
            className={`card stack scroll ${date === today ? 'today' : ''}`}
            aria-label={weekdayDate(date)}
          >
            <h2 className="caption">{weekdayDate(date).slice(0, -5)}</h2>
            {items
              .filter((item) => item.day === date)
              .map((item) => (
                <button
                  key={item.id}
                  type="button"
                  className={`planned ${item.kind} ${item.cancelled ? 'cancelled' : ''}`}
                  onClick={() => setSelected(item.id)}
                >
                  <strong>
                    {item.start}–{item.end} {titleOfPlan(item)}
                  </strong>
                  <span>
                    {item.kind === 'turnout'
                      ? whereIs(item)
                      : `V${item.tracks.join(' y ')} ${formatPk(item.from)} – ${formatPk(item.to)}`}
                  </span>
                  <span>{item.company}</span>
                  {clashing.has(item.id) && <span className="tag danger">Coincide con otro</span>}
                  {!isLive(item) && <span className="tag free">{item.cancelled ? 'Anulado' : 'Concedido'}</span>}
                </button>
              ))}
          </section>
        ))}
      </div>
      {chosen && <ItemDialog item={chosen} onClose={() => setSelected(undefined)} />}
    </div>
  );
}
