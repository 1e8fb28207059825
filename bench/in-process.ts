import { hash } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { queryFields } from '#shared/audit/query';
import type { Typed } from '#shared/office/fields';
import { readFields } from '#shared/office/reading';
import { dayOfStamp } from '#shared/time/local-time';
import { verifyRegister } from '../electron/custody/verification';
import { accepted } from '../electron/failure';
import { registerIn } from '../electron/paths';
import { Register } from '../electron/register/register';
import { search, seqAtInstant } from '../electron/register/search';
import { CANTONS, roundTrip } from './busy-office';
import { working } from './registers';
import { type Figure, median, repeated, timed } from './timing';

/** Each telefonema is followed by a bare insert of its own bytes, on the same disk and as durable. */
export function recording(folder: string): Figure {
  const bare = new Sqlite(join(folder, 'bare.sqlite'));
  bare.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  bare.exec('CREATE TABLE entries (seq INTEGER PRIMARY KEY, body TEXT)');
  const insert = bare.prepare('INSERT INTO entries (body) VALUES (?)');
  const [own, baseline]: [number[], number[]] = [[], []];
  working(folder, (busy) => {
    for (let round = 0; round < 10; round++) {
      busy.openShift(CANTONS);
      for (const order of CANTONS.flatMap(roundTrip)) {
        own.push(timed(() => busy.record(order)));
        const entry = busy.office.register.entry(busy.office.state.seq);
        const body = JSON.stringify(entry);
        baseline.push(timed(() => insert.run(body)));
        if (entry) busy.readBack(entry);
      }
    }
  });
  bare.close();
  return {
    what: 'Decide and record, median',
    value: median(own),
    baseline: { what: 'bare insert', value: median(baseline), within: 4 },
  };
}

function readingOf<Result>(folder: string, work: (register: Register) => Result): Result {
  const register = Register.read(registerIn(folder));
  try {
    return work(register);
  } finally {
    register.close();
  }
}

export const verification = (folder: string): Figure =>
  readingOf(folder, (register) => {
    const bodies = register.database.$client.prepare<[], string>('SELECT body FROM entries').pluck();
    const scan = (): void => {
      for (const body of bodies.iterate()) hash('sha256', body);
    };
    const verify = (): void => {
      if (!verifyRegister(register).ok) throw new Error('The register does not verify.');
    };
    const runs = repeated(3, () => ({ bare: timed(scan), own: timed(verify) }));
    return {
      what: 'Full verification',
      value: median(runs.map(({ own }) => own)),
      baseline: { what: 'bare scan', value: median(runs.map(({ bare }) => bare)), within: 2 },
    };
  });

const SEARCHES: Typed[] = [
  { text: 'catenaria' },
  { text: 'maquinista ejemplo 7' },
  { text: 'A07 completo' },
  { text: 'circ' },
  { text: 'descarrilamiento' },
  { train: 'A03', act: 'T.02' },
  { track: 1, fromPk: '150', toPk: '152' },
  { book: 'register' },
];
const SAMPLES = 40;

/** Days and instants are spread over the whole register. A search's figure is that of its slowest kind. */
export const lookups = (folder: string): Figure[] =>
  readingOf(folder, (register) => {
    const page = (query: Typed): ReturnType<typeof search> =>
      search(register, accepted(readFields(queryFields, query)));
    const stamps = repeated(SAMPLES, (index) => {
      const seq = Math.ceil((register.head().seq * (index + 1)) / (SAMPLES + 1));
      return register.entry(seq)?.at ?? '';
    });
    const wholeDay = (at: string): void => {
      const day = { from: dayOfStamp(at), to: dayOfStamp(at) };
      for (let { next } = page(day); next; ) next = page({ ...day, before: next }).next;
    };
    const panel = (at: string): unknown => register.stateAt(seqAtInstant(register, Date.parse(at), at));
    const searches = SEARCHES.map((query) => median(repeated(9, () => timed(() => page(query)))));
    return [
      { what: 'A day of the book', value: median(stamps.map((at) => timed(() => wholeDay(at)))), under: 100 },
      { what: "A search's first page", value: Math.max(...searches), under: 100 },
      { what: 'The panel at a past instant', value: median(stamps.map((at) => timed(() => panel(at)))), under: 100 },
    ];
  });
