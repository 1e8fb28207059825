import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { CREW, TestDesk } from '../../tests/support/desk';
import { agendaOf } from '../desk/agenda';
import { withSuggestions } from '../desk/suggestions';
import { ACTS } from './catalogue';

const PKS = [138, 139, 143, 146, 146.2, 150, 154, 158, 165, 180, 182, 202, 205, 215, 220];
const TELEFONEMAS = Object.keys(ACTS).filter((act) => act.startsWith('T.'));

const move = fc.record({
  /** Most moves take a step that the desk offers, so that days get somewhere; the rest are anything at all. */
  offered: fc.option(fc.nat(), { freq: 4 }),
  act: fc.constantFrom(...TELEFONEMAS),
  garbled: fc.nat(9),
  train: fc.constantFrom(...Object.keys(CREW)),
  person: fc.constantFrom('foreman1', 'foreman2', 'lapsed'),
  track: fc.constantFrom(1, 1, 1, 2),
  from: fc.constantFrom(...PKS),
  to: fc.constantFrom(...PKS),
  yes: fc.boolean(),
});

function play(desk, { offered, act: anyAct, garbled, train, person, track, from, to, yes }) {
  const steps = agendaOf(desk.state, null, desk.now).flatMap((item) =>
    item.steps.slice(0, item.group === 'trains' ? 1 : 4),
  );
  const useful = steps.filter(({ act }) => act.startsWith('T.') || act === 'agree-passage');
  const { act, typed } = (offered !== null && useful[offered % useful.length]) || { act: anyAct, typed: { train } };
  const blanks = {
    train,
    by: person,
    holder: person,
    supervisor: 'points',
    track,
    tracks: [track],
    from,
    to,
    pk: to,
    authority: garbled + 1,
  };
  const rest = {
    work: 'zanja',
    compatible: yes,
    trains: [train],
    cause: 'precaución',
    place: 'Medina',
    turnouts: ['1'],
    position: 'straight',
  };
  const suggested = Object.entries(withSuggestions(desk.state, act, typed, null)).filter(
    ([, value]) => value !== undefined,
  );
  const fields = { ...blanks, ...rest, ...Object.fromEntries(suggested), conditions: yes ? 'special' : 'normal' };
  return desk.do(act, { ...fields, ...(garbled === 0 && { to }), ...(garbled === 1 && { number: 1 }) }).entry;
}

const ends = ({ from, to, tail = from, head = to }) => [Math.min(tail, head), Math.max(tail, head)];
const share = (...spans) =>
  Math.max(...spans.map((span) => ends(span)[0])) < Math.min(...spans.map((span) => ends(span)[1]));
const occupied = ({ holds, possessions }) => [
  holds.map(({ id, tail, head }) => [id, tail, head]),
  possessions.map(({ id }) => id),
];
const VOIDING = [
  'number-repeated',
  'release-mismatch',
  'not-the-holder',
  'train-unaccounted',
  'authority-unknown',
  'position-outside-authority',
];

function forEveryStep(check) {
  const seen = new Set();
  fc.assert(
    fc.property(fc.array(move, { minLength: 80, maxLength: 120 }), (moves) => {
      const desk = new TestDesk();
      for (const next of moves) {
        const before = desk.state;
        const entry = play(desk, next);
        seen.add(`${entry.act} ${entry.refusals ? 'refused' : entry.anomalies.length ? 'irregular' : 'regular'}`);
        check(before, entry, desk.state);
      }
    }),
    { seed: 20160701, numRuns: 40 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'T.02 regular',
      'T.02 refused',
      'T.03 regular',
      'T.03 irregular',
      'T.11 regular',
      'T.14 regular',
      'T.15 irregular',
    ]),
  );
}

test('a refusal uses no number and changes nothing, and no grant puts two things in conflict', () =>
  forEveryStep((before, entry, after) => {
    if (entry.refusals) expect({ ...after, seq: 0, at: 0 }).toEqual({ ...before, seq: 0, at: 0 });
    else expect(after.nextNumber).toBe(before.nextNumber + (entry.way === 'sent' ? 1 : 0));

    const plain = after.line.sections.filter(({ kind }) => kind !== 'shunting');
    for (const hold of after.holds) {
      const facing = after.holds.filter((other) => other.track === hold.track && other.direction !== hold.direction);
      expect(
        facing.filter((other) => plain.some((section) => section.track === hold.track && share(hold, other, section))),
      ).toEqual([]);
      expect(
        after.possessions.filter((held) => !held.compatible && held.tracks.includes(hold.track) && share(hold, held)),
      ).toEqual([]);
    }
    for (const held of after.possessions) {
      expect(
        after.possessions.filter(
          (other) => other.tracks.some((track) => held.tracks.includes(track)) && share(held, other),
        ),
      ).toEqual([held]);
    }
  }));

test('what is received is always recorded, and frees nothing unless it is regular', () =>
  forEveryStep((before, entry, after) => {
    if (ACTS[entry.act].way !== 'received') return;
    expect(entry.book).not.toBeNull();
    if (entry.anomalies.some(({ code }) => VOIDING.includes(code))) expect(occupied(after)).toEqual(occupied(before));
  }));

test('a train never vanishes', () =>
  forEveryStep((before, _, after) => {
    for (const { id } of before.positions.filter(({ place }) => place)) {
      const { place } = after.positions.find((position) => position.id === id);
      const whereabouts = {
        zone: () => after.line.sections.some(({ name }) => name === place.zone),
        standing: () => Number.isInteger(place.pk),
        running: () => after.holds.some(({ train, authorities }) => train === id && authorities.length),
        inside: () => after.possessions.some((held) => held.id === place.possession && held.trains.includes(id)),
      };
      expect(whereabouts[place.kind]()).toBe(true);
    }
  }));

test("the desk's list never has two lines with one key", () =>
  forEveryStep((_, __, after) => {
    const keys = agendaOf(after, null, after.at).map(({ key }) => key);
    expect(new Set(keys).size).toBe(keys.length);
  }));
