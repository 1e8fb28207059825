import { duration, withFullStop } from '../language/spanish';
import type { Pk } from '../line/pk';
import { type Area, TRACKS, type Track } from '../line/stretch';
import { type Party, partyOf } from '../people/person';
import { type Caller, checkCaller, checkChief, partyFor } from '../people/signers';
import { followOfficeSeries, followSeries, type Numbering } from '../telefonemas/numbering';
import { wordTelefonema } from '../telefonemas/wording';
import { dayAt, type Instant, instantOf, MINUTE, stamp, timeAt } from '../time/local-time';
import type { Act, Actor, Ruling, Situation } from './act';
import { ACTS } from './catalogue';
import type { Command } from './command';
import { applyEffects, type Effect, put } from './effects';
import type { Entry } from './entry';
import type { Typed } from './fields';
import { type Finding, finding } from './findings';
import { byId, type PersonId, type TrainCode } from './ids';
import type { State } from './state';

export interface Context {
  commandId: string;
  now: Instant;
  actor: Actor | null;
  /** The entry named by `citedSeq`. */
  cited?: Entry | null;
  /** A scenario takes read-backs as correct; the desk waits for each. */
  readBacksTaken?: boolean;
}

/** The entry that the command makes or, if there are refusals, would have made. */
export interface Decision extends Pick<Ruling, 'words' | 'remarks'> {
  refusals: Finding[];
  entry: Entry;
}

const THE_OFFICE: Party = { id: '' as PersonId, name: '____', company: '____' };
/** Clocks are nudged by a moment all the time; that is not worth a flag. */
const CLOCK_TOLERANCE = 2000;

function signerOf(state: State, act: Act, { values, paper }: Command, actor: Actor | null): Party {
  if (act.way === 'received') return partyFor(state, values.by as Caller);
  const person = byId(state.people, paper?.chief ?? (act.way === 'note' ? (actor?.person ?? undefined) : undefined));
  return person ? partyOf(person) : (state.duty?.chief ?? THE_OFFICE);
}

function numberingOf(state: State, act: Act, signer: Party, number: number): Numbering {
  if (act.way === 'note') return { repeated: false, anomalies: [], effects: [] };
  return act.way === 'sent' ? followOfficeSeries(state, number) : followSeries(state, signer, number);
}

/** Order comes from the sequence number, so a clock that went back is pointed out and blocks nothing. */
const checkClock = (state: State, now: Instant): Finding[] =>
  now < state.at - CLOCK_TOLERANCE
    ? [
        finding(
          'clock-went-back',
          `El reloj va ${duration(state.at - now + MINUTE - 1)} por detrás del asiento anterior.`,
          'Compruebe la hora del equipo. El orden del libro no cambia.',
        ),
      ]
    : [];

const checkRestore = (state: State): Finding[] =>
  state.unconfirmedRestore === null
    ? []
    : [
        finding(
          'restore-unconfirmed',
          'El registro viene de una copia, y puede haber telefonemas posteriores en papel.',
          'Cópielos, y confirme el próximo número y lo que está en vigor.',
          {
            cure: { act: 'confirm-restore', typed: {} },
          },
        ),
      ];

/** The track that an act's own fields speak of. */
function areaIn(values: Typed): Area | undefined {
  const { track, tracks, pk, from = pk, to = pk } = values;
  if (typeof from !== 'number' || typeof to !== 'number') return undefined;
  return { tracks: (tracks ?? (track ? [track] : [...TRACKS])) as Track[], from: from as Pk, to: to as Pk };
}

const trainsIn = ({ train, trains }: Typed): TrainCode[] => (train ? [train] : (trains ?? [])) as TrainCode[];

/** The desk offers whoever last spoke for a train as its next signer. */
function rememberDriver(after: State, { signer }: Situation, values: Typed): Effect[] {
  const train = byId(after.trains, values.train as string | undefined);
  return train && train.driver !== signer.id && byId(after.people, signer.id)
    ? [put('trains', { ...train, driver: signer.id })]
    : [];
}

function followUps(command: Command, situation: Situation, ruling: Ruling, awaitsReadBack: boolean): Effect[] {
  const { state, origin, signer } = situation;
  const { way } = ACTS[command.act];
  const party = (way === 'sent' ? ruling.recipient : signer)?.name ?? '';
  return [
    ...(way === 'received' ? rememberDriver(applyEffects(state, ruling.effects ?? []), situation, command.values) : []),
    ...(ruling.alarms ?? []).map((alarm, index) =>
      put('alarms', { ...alarm, id: `${origin.seq}.${index}`, seq: origin.seq, at: origin.at }),
    ),
    ...(awaitsReadBack ? [put('readBacks', { ...origin, id: origin.seq, act: command.act, party })] : []),
  ];
}

/**
 * The one path for every change. What the office sends can be refused; what it receives is always recorded; and
 * what was already spoken on paper is recorded with its refusals as anomalies.
 */
export function decide(state: State, command: Command, context: Context): Decision {
  const { values, paper } = command;
  const { now, actor } = context;
  const act: Act = ACTS[command.act];
  const { timeZone } = state.office;
  // To the second, as the entry will give it.
  const at = paper ? instantOf(paper.at, timeZone) : now - (now % 1000);
  const day = dayAt(at, timeZone);
  const signer = signerOf(state, act, command, actor);
  const number =
    act.way === 'note' ? 0 : act.way === 'sent' ? (paper?.number ?? state.nextNumber) : Number(values.number);
  const numbering = numberingOf(state, act, signer, number);
  const origin = { seq: state.seq + 1, number, at };
  const situation = {
    state,
    at,
    day,
    origin,
    actor,
    signer,
    mayFree: !numbering.repeated,
    late: Boolean(paper),
    cited: context.cited ?? null,
  };

  const ruling = act.rule(situation, values);
  const chiefFaults =
    act.way !== 'sent' ? [] : paper?.chief ? checkCaller(state, signer, ['chief'], day) : checkChief(state, actor, day);
  const objections = [
    ...chiefFaults,
    ...(act.way === 'sent' && !paper ? checkRestore(state) : []),
    ...(ruling.refusals ?? []),
  ];
  const overruled = paper ? objections : [];
  const alarms = [...(ruling.alarms ?? []), ...overruled.filter(({ about }) => about)];
  const inTheFuture = finding(
    'paper-in-the-future',
    'La hora del papel es posterior a la de ahora.',
    'Corrija la fecha o la hora.',
  );

  const entry: Entry = {
    seq: origin.seq,
    commandId: context.commandId,
    at: stamp(now, timeZone),
    act: command.act,
    book: ruling.book ?? act.book,
    way: act.way,
    number: number || undefined,
    text: act.formula
      ? wordTelefonema(act, values, ruling, { number, time: timeAt(at, timeZone), signer })
      : withFullStop(ruling.text ?? act.title),
    signer:
      ruling.signer ?? (signer.id && (act.way !== 'note' || !actor || actor.person === signer.id) ? signer : undefined),
    recipient: ruling.recipient ? partyOf(ruling.recipient) : undefined,
    account: actor?.name ?? null,
    spokenAt: paper && stamp(at, timeZone),
    data: values,
    anomalies: [
      ...numbering.anomalies,
      ...(act.way === 'received' ? checkCaller(state, signer, act.entitlement, day) : []),
      ...(ruling.anomalies ?? []),
      ...overruled,
    ],
    warnings: [
      ...checkClock(state, now),
      ...(at > now + MINUTE ? [inTheFuture] : []),
      ...(ruling.warnings ?? []),
      ...alarms.filter((alarm) => !ruling.anomalies?.includes(alarm) && !overruled.includes(alarm)),
    ],
    speeds: ruling.speeds,
    links: ruling.links ?? [],
    trains: ruling.trains ?? trainsIn(values),
    area: ruling.area ?? areaIn(values),
    effects: [
      ...numbering.effects,
      ...(ruling.effects ?? []),
      ...followUps(command, situation, { ...ruling, alarms }, act.way !== 'note' && !paper && !context.readBacksTaken),
    ],
    freed: ruling.freed,
    detail: ruling.detail,
  };
  return { refusals: paper ? [] : objections, entry, words: ruling.words, remarks: ruling.remarks };
}

/** What is kept of a refused attempt: outside the books, with no number and no effect. */
export function refusedAttempt({ refusals, entry }: Decision): Entry {
  const { seq, commandId, at, act, account, signer, recipient, data, links, trains, area } = entry;
  const words = entry.text.replace(/^Nº \d+ a las \d\d:\d\d\. /, '');
  const kept = { seq, commandId, at, act, account, signer, recipient, data, links, trains, area, refusals };
  return { ...kept, book: null, way: 'note', text: `No cursado: ${words}`, anomalies: [], warnings: [], effects: [] };
}
