import { ACTS } from '#shared/office/catalogue';
import { citedSeq, readCommand } from '#shared/office/command';
import { decide, refusedAttempt } from '#shared/office/decide';
import { evolve } from '#shared/office/entry';
import { initialState } from '#shared/office/state';
import { outcomeOf } from '#shared/scenarios/scenario';
import { expectedNumber } from '#shared/telefonemas/numbering';
import world from '../scenarios/world.json';

export { world };

export const CREW = {
  A01: 'driver1',
  A02: 'driver2',
  A03: 'driver3',
  B01: 'driver4',
  B02: 'foreman3',
  V01: 'foreman3',
};
const START = { A01: 'Base', A02: 'Base', A03: 'Medina', B01: 'Toro', B02: 'Cargadero' };

/** The morning with which every scenario opens. */
export const OPENING = [
  { act: 'start-shift', by: 'chief1' },
  ...Object.entries(START).flatMap(([train, zone]) => [
    { act: 'locate', train, zone },
    { act: 'train-document', train },
    { act: 'brake-test', train, by: 'driver1' },
  ]),
];

/** The domain alone, driven as the office drives it. Pks may be given as kilometres: 139, 146.36. */
export class TestDesk {
  state = initialState;
  entries = [];
  now = Date.parse('2026-03-10T10:00+01:00');
  actor = null;
  readBacksTaken = true;

  constructor(changes = {}) {
    const line = { ...world.line, ...changes.line };
    const office = { ...world.office, ...changes.office };
    this.do('open-register', { id: crypto.randomUUID(), drill: true, world: { ...world, ...changes, line, office } });
    for (const { act, ...fields } of OPENING) this.do(act, fields);
  }

  at(time) {
    this.now = Date.parse(time) - 60_000;
    return this;
  }

  read(act, fields = {}) {
    const received = ACTS[act]?.way === 'received';
    const by = fields.by ?? CREW[fields.train];
    const caller = received ? { by, number: expectedNumber(this.state, by) ?? 1 } : {};
    return readCommand(this.state, { act, ...caller, ...fields });
  }

  decide(act, fields) {
    const reading = this.read(act, fields);
    if (!reading.ok) throw new Error(`${act}: ${JSON.stringify(reading.problems)}`);
    const { now, actor, readBacksTaken } = this;
    const cited = this.entries[citedSeq(reading.value) - 1];
    return decide(this.state, reading.value, {
      commandId: `test-${this.state.seq}`,
      now,
      actor,
      cited,
      readBacksTaken,
    });
  }

  /** Records an act a minute after the last, and returns its outcome with its entry. */
  do(act, fields = {}) {
    this.now += 60_000;
    const decision = this.decide(act, fields);
    const entry = JSON.parse(JSON.stringify(decision.refusals.length ? refusedAttempt(decision) : decision.entry));
    this.entries.push(entry);
    this.state = evolve(this.state, entry);
    return { ...outcomeOf(entry), entry, seq: entry.seq };
  }

  /** As `do`, for a step that the test relies on being regular. */
  given(act, fields) {
    const outcome = this.do(act, fields);
    if (outcome.codes.length) throw new Error(`${act} was ${outcome.result} with ${outcome.codes}`);
    return outcome;
  }

  /** T.01 and T.02. */
  run(train, from, to, more = {}) {
    this.do('T.01', { train, from, to, ...more.request });
    return this.do('T.02', { train, track: 1, from, to, conditions: more.cause ? 'special' : 'normal', ...more });
  }

  release(train, from, to, more = {}) {
    return this.do('T.03', { train, track: 1, from, to, ...more });
  }

  /** A whole run, from request to release. */
  move(train, from, to, more = {}) {
    const grant = this.run(train, from, to, more);
    if (grant.result !== 'recorded') throw new Error(`${train} was refused: ${grant.codes}`);
    return this.release(train, from, to, { track: more.track ?? 1 });
  }

  /** T.10 and T.11. */
  works(holder, from, to, more = {}) {
    const area = { tracks: [1], from, to, ...more };
    this.do('T.10', { by: holder, work: 'soldadura', compatible: true, ...area });
    return this.do('T.11', { holder, ...area });
  }

  /** T.13 and T.14. */
  block(holder, from, to, trains, more = {}) {
    const area = { tracks: [1], from, to, ...more };
    this.do('T.13', { by: holder, trains, ...area });
    return this.do('T.14', { holder, ...area });
  }

  place(train) {
    return this.state.positions.find(({ id }) => id === train)?.place;
  }

  /** What a train holds, in kilometres. */
  held(train) {
    return this.state.holds.filter((hold) => hold.train === train).map(({ tail, head }) => [tail / 1000, head / 1000]);
  }

  get alarms() {
    return this.state.alarms.map(({ code }) => code);
  }
}
