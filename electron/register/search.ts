import { and, type SQL, sql } from 'drizzle-orm';
import type { Page, Row } from '#shared/api/views';
import { PAGE_SIZE, type Query } from '#shared/audit/query';
import { fold } from '#shared/language/spanish';
import type { Entry } from '#shared/office/entry';
import type { Seq } from '#shared/office/ids';
import { type Day, dayOfStamp, type Instant, plusDays } from '#shared/time/local-time';
import { type Link, parseEntry } from './chain';
import { completionsOf, quoted } from './completions';
import { facet } from './facets';
import { DAY, type Register } from './register';

const LONGEST_THREAD = 200;
/** A search runs on the desk's own thread, so one request looks at no more entries than this. */
const MOST_EXAMINED = 2000;

const field = (path: string): SQL => sql`(CASE WHEN json_valid(body) THEN body ->> ${`$.${path}`} END)`;

const seqFound = (register: Register, query: SQL): Seq | undefined =>
  register.database.get<{ seq: Seq | null } | undefined>(query)?.seq ?? undefined;

const entriesWith = (register: Register, word: string): Entry[] =>
  register.seqsWith(word).flatMap((seq) => register.entry(seq) ?? []);

export function rowOf(register: Register, { effects: _effects, freed: _freed, ...entry }: Entry): Row {
  const review = entriesWith(register, facet('reviews', entry.seq)).at(-1);
  return {
    ...entry,
    rectifiedBy: entriesWith(register, facet('rectifies', entry.seq)).map(({ seq, data }) => ({
      seq,
      voids: data.voids === true,
    })),
    review: review ? { seq: review.seq, text: String(review.data.comment), account: review.account } : null,
  };
}

/** The first and last entries written on some days. A clock that went back can put other days' entries between. */
export function seqsOfDays(register: Register, from: Day | undefined, to: Day | undefined): { first: Seq; last: Seq } {
  if (!from && !to) return { first: 1, last: register.head().seq };
  const within = sql`${DAY} BETWEEN ${from ?? '0000'} AND ${to ?? '9999'}`;
  const range = register.database.get<{ first: Seq | null; last: Seq | null }>(
    sql`SELECT min(seq) AS first, max(seq) AS last FROM entries INDEXED BY entries_by_day WHERE ${within}`,
  );
  return { first: range.first ?? 1, last: range.last ?? 0 };
}

/** The last typed word may be unfinished. */
function matchOf(register: Register, { text, act, train, person, company, code, review }: Query): string {
  const typed = (text ?? '').split(' ').filter((word) => /[\p{L}\p{N}]/u.test(word));
  const facets = [
    act && facet('act', act),
    train && facet('train', train),
    person && facet('person', person),
    company && facet('company', fold(company)),
    code && facet('code', code),
    review && facet('review', review),
  ];
  return [
    ...typed.map(
      (word, index) =>
        `words: ${index === typed.length - 1 && !/\d$/.test(word) ? completionsOf(register, word) : quoted(word)}`,
    ),
    ...facets.flatMap((word) => (word ? [`facets: ${word}`] : [])),
  ].join(' AND ');
}

function conditionsOf({ from, to, book, track, fromPk, toPk }: Query): (SQL | undefined)[] {
  const [a, b] = [field('area.from'), field('area.to')];
  const [low, high] = fromPk !== undefined && toPk !== undefined && fromPk > toPk ? [toPk, fromPk] : [fromPk, toPk];
  return [
    from || to ? sql`+${DAY} BETWEEN ${from ?? '0000'} AND ${to ?? '9999'}` : undefined,
    book === 'all' ? undefined : book === 'both' ? sql`${field('book')} IS NOT NULL` : sql`${field('book')} = ${book}`,
    track ? sql`instr(${field('area.tracks')}, ${String(track)})` : undefined,
    low === undefined ? undefined : sql`max(${a}, ${b}) >= ${low}`,
    high === undefined ? undefined : sql`min(${a}, ${b}) <= ${high}`,
  ];
}

/** One page of entries, newest first. A short page, or an empty one, is the last only if it has no `next`. */
export function search(register: Register, query: Query): Page {
  const { first, last } = seqsOfDays(register, query.from, query.to);
  const match = matchOf(register, query);
  const order = match ? sql`search.rowid` : sql`seq`;
  const candidates = (from: Seq): SQL | undefined =>
    and(
      match ? sql`search MATCH ${match}` : undefined,
      sql`${order} BETWEEN ${from} AND ${Math.min(last, (query.before ?? last + 1) - 1)}`,
    );
  const floor = seqFound(
    register,
    sql`SELECT ${order} AS seq FROM ${match ? sql`search` : sql`entries`} WHERE ${candidates(first)} ORDER BY ${order} DESC LIMIT 1 OFFSET ${MOST_EXAMINED}`,
  );
  const source = match ? sql`search JOIN entries ON seq = search.rowid` : sql`entries`;
  const links = register.database.all<Pick<Link, 'seq' | 'body'>>(
    sql`SELECT seq, body FROM ${source} WHERE ${and(candidates(floor ?? first), ...conditionsOf(query))} ORDER BY ${order} DESC LIMIT ${PAGE_SIZE}`,
  );
  const rows = links.flatMap((link) => parseEntry(link) ?? []).map((entry) => rowOf(register, entry));
  return {
    rows: rows.filter((row) => !(query.unreviewed && row.review)),
    next: links[PAGE_SIZE - 1]?.seq ?? floor ?? null,
  };
}

/** An entry with all that it answers and all that answers it: request, grant, read-backs, release. */
export function threadOf(register: Register, seq: Seq): Row[] {
  const thread: Entry[] = [];
  const reached = new Set([seq]);
  for (const next of reached) {
    const entry = thread.length < LONGEST_THREAD && register.entry(next);
    if (!entry) continue;
    thread.push(entry);
    for (const linked of [...entry.links, ...register.seqsWith(facet('link', next))]) reached.add(linked);
  }
  return thread.sort((a, b) => a.seq - b.seq).map((entry) => rowOf(register, entry));
}

/** The last entry of a day or, if it has none, of the latest day before it. */
export const lastSeqUpTo = (register: Register, day: Day): Seq =>
  seqFound(
    register,
    sql`SELECT seq FROM entries INDEXED BY entries_by_day WHERE ${DAY} <= ${day} ORDER BY ${DAY} DESC, seq DESC LIMIT 1`,
  ) ?? 0;

/** The last entry written at or before an instant. */
export function seqAtInstant(register: Register, at: Instant, stamped: string): Seq {
  const day = dayOfStamp(stamped);
  const sameDay = sql`SELECT max(seq) AS seq FROM entries INDEXED BY entries_by_day WHERE ${DAY} = ${day} AND unixepoch(${field('at')}) * 1000 <= ${at}`;
  return seqFound(register, sameDay) ?? lastSeqUpTo(register, plusDays(day, -1));
}
