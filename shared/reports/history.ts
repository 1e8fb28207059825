import type { Hold, Possession } from '../circulation/model';
import { asPk, type Pk } from '../line/pk';
import { type Area, oriented, past, type Span, type Stretch } from '../line/stretch';
import { type Entry, evolve } from '../office/entry';
import { byId, type Seq, type TrainCode } from '../office/ids';
import type { State } from '../office/state';
import type { Instant } from '../time/local-time';

interface Interval {
  start: Instant;
  end: Instant;
  /** The entry that granted it. */
  seq: Seq;
  company: string;
}

/** A train between two reports; the office knows nothing of it in between. */
export interface Run extends Interval, Stretch {
  train: TrainCode;
  /** Not reported yet: it is drawn to its limit, and counts no kilometres. */
  open: boolean;
}
export interface Occupation extends Interval, Area {
  kind: Possession['kind'] | 'train';
  name: string;
}
export interface Wait extends Interval {
  act: string;
}

export interface History {
  runs: Run[];
  occupations: Occupation[];
  waits: Wait[];
}

const UNKNOWN_COMPANY = 'Sin empresa';

/** Where a report puts the train of a hold that it shortened. */
function reportedAt(entry: Entry, was: Hold): Pk | undefined {
  if (entry.act === 'T.03' || entry.act === 'T.06') return oriented(was.direction, entry.data as unknown as Span).to;
  return entry.act === 'T.08' || entry.act === 'T.16' ? asPk(Number(entry.data.pk)) : undefined;
}

function occupationsIn({ holds, possessions }: State, at: Instant): Map<string, Occupation> {
  const from = { start: at, end: at };
  return new Map<string, Occupation>([
    ...holds.map(({ id, train, track, tail, head, authorities }): [string, Occupation] => [
      `hold ${id}`,
      {
        ...from,
        kind: 'train',
        seq: id,
        name: train,
        company: authorities[0]?.holder?.company ?? UNKNOWN_COMPANY,
        tracks: [track],
        from: tail,
        to: head,
      },
    ]),
    ...possessions.map(({ id, kind, holder, tracks, ...span }): [string, Occupation] => [
      `${id} ${holder.id}`,
      { ...from, kind, seq: id, name: holder.name, company: holder.company, tracks, from: span.from, to: span.to },
    ]),
  ]);
}

/**
 * What happened on the track between two instants. `before` is the state just ahead of `entries`, and `voided` the
 * entries that were later found to be mistakes.
 */
export function historyOf(
  before: State,
  entries: Iterable<Entry>,
  period: { start: Instant; end: Instant },
  voided: ReadonlySet<Seq>,
): History {
  const history: History = { runs: [], occupations: [], waits: [] };
  const open = occupationsIn(before, period.start);
  const lastKnown = new Map<Seq, { pk: Pk; at: Instant }>(
    before.holds.map((hold) => [hold.id, { pk: hold.stop ?? hold.tail, at: hold.last.at }]),
  );
  const addRun = (hold: Hold, to: Pk, end: Instant, isOpen: boolean): void => {
    const known = lastKnown.get(hold.id);
    const [authority] = hold.authorities;
    if (!known || !authority || past(hold.direction, known.pk, to) <= 0) return;
    const company = authority.holder?.company ?? UNKNOWN_COMPANY;
    history.runs.push({
      train: hold.train,
      track: hold.track,
      from: known.pk,
      to,
      start: known.at,
      end,
      seq: authority.seq,
      company,
      open: isOpen,
    });
    lastKnown.set(hold.id, { pk: to, at: end });
  };

  let state = before;
  for (const entry of entries) {
    const previous = state;
    state = evolve(state, entry);
    if (state.holds === previous.holds && state.possessions === previous.possessions) continue;
    const at = Math.min(period.end, Math.max(period.start, Date.parse(entry.spokenAt ?? entry.at)));

    for (const was of voided.has(entry.seq) ? [] : (entry.freed?.holds ?? [])) {
      const pk = reportedAt(entry, was);
      if (pk !== undefined) addRun(was, pk, at, false);
    }
    for (const hold of state.holds) {
      const setsOff = hold.authorities.length === 1 && hold.authorities[0]?.seq === entry.seq;
      if (setsOff || !lastKnown.has(hold.id)) lastKnown.set(hold.id, { pk: hold.stop ?? hold.tail, at });
    }
    const request =
      entry.way === 'sent'
        ? previous.requests.find(({ id, seq }) => entry.links.includes(seq) && !byId(state.requests, id))
        : undefined;
    if (request)
      history.waits.push({
        act: entry.act,
        seq: entry.seq,
        company: request.signer.company,
        start: Math.min(request.at, at),
        end: at,
      });

    const now = occupationsIn(state, at);
    for (const [key, occupation] of open) {
      if (now.has(key)) continue;
      history.occupations.push({ ...occupation, end: Math.max(occupation.start, at) });
      open.delete(key);
    }
    for (const [key, occupation] of now) if (!open.has(key)) open.set(key, occupation);
  }

  for (const occupation of open.values())
    history.occupations.push({ ...occupation, end: Math.max(occupation.start, period.end) });
  for (const hold of state.holds) addRun(hold, hold.head, period.end, true);
  return history;
}
