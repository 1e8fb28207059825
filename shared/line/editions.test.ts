import { expect, test } from 'vitest';
import { TestDesk, world } from '../../tests/support/desk';
import { toTyped } from '../office/fields';
import { proposeSignals, signalWarnings } from './fixed-signals';
import { lineFields } from './line';

const edit = (desk, changes) => desk.do('edition', { line: { ...world.line, ...changes }, reason: 'prueba' });
const changing = (name, change, track = 1) => ({
  sections: world.line.sections.map((section) =>
    section.name === name && section.track === track ? { ...section, ...change } : section,
  ),
});

test.each([
  ['line-gap', changing('111', { to: '153+000' })],
  ['line-overlap', changing('111', { to: '155+000' })],
  ['line-malformed', changing('Coreses', { to: '214+000' })],
  ['canton-number', changing('121', { name: '221' })],
  ['canton-number', changing('121', { name: '122' })],
  ['canton-number', changing('121', { name: '131' })],
  ['canton-number', changing('112', { name: '114' }, 2)],
  ['canton-border', changing('Coreses', { kind: 'canton', name: '151' })],
  ['canton-border', changing('Toro', { kind: 'assembly' })],
  ['turnout-in-canton', { turnouts: [{ number: '9', place: 'Base', track: 1, pk: 140 }] }],
  ['line-malformed', changing('Toro', { name: 'Base' })],
  ['line-malformed', { transitions: [{ office: 'Olmedo', track: 1, pk: 150 }] }],
  ['line-malformed', { speedLimits: [{ track: 2, from: 160, to: 161, kmh: 30 }] }],
])('an edition is refused with %s (%#)', (code, changes) =>
  expect(edit(new TestDesk(), changes).codes).toContain(code),
);

test('a canton may end at a transition, and track 2 may stop at a zone and start again', () => {
  const further = [
    { kind: 'shunting', name: 'Toro', track: 2, from: 202, to: 205 },
    { kind: 'canton', name: '142', track: 2, from: 205, to: 215 },
  ];
  const changes = {
    sections: [...world.line.sections, ...further],
    transitions: [{ office: 'Sanabria', track: 2, pk: 215 }],
  };
  expect(edit(new TestDesk(), changes)).toMatchObject({
    result: 'recorded',
    warnings: expect.arrayContaining(['line-gap']),
  });
});

test('an edition neither strands a train nor changes the ground under something in force', () => {
  const desk = new TestDesk();
  expect(edit(desk, changing('Cargadero', { name: 'Cantera' })).codes).toEqual(['train-stranded']);
  desk.run('A01', 139, 154);
  desk.works('foreman1', 216, 217);
  expect(desk.do('track-state', { from: 150, to: 151, state: 'unwelded' }).codes).toEqual(['ground-in-use']);
  expect(desk.do('advance-railhead', { pk: 225, cantonTo: 218 }).codes).toEqual(['ground-in-use']);
  expect(desk.do('advance-railhead', { pk: 225 }).entry.text).toBe(
    'Edición 2 de la línea: la punta de la vía 1 avanza al pk 225+000.',
  );
  expect(desk.do('edition', { line: world.line, reason: 'tarde', after: 1 }).codes).toEqual(['edition-outdated']);
});

test('the railhead and the track states reach the speeds', () => {
  const desk = new TestDesk();
  desk.given('advance-railhead', { pk: 226, cantonTo: 224 });
  desk.given('track-state', { from: 205, to: 212, state: 'finished' });
  expect(desk.run('B01', 205, 224).speeds.map(({ to, kmh }) => [to, kmh])).toEqual([
    ['212+000', 70],
    ['218+000', 40],
    ['224+000', 20],
  ]);
  expect(desk.state.edition).toEqual({ number: 3, day: '2026-03-10' });
});

test('the proposed signals stand at the distances of §3.3, and a moved one is pointed out', () => {
  const { line } = new TestDesk({ line: { derailers: [{ track: 1, pk: 137.5 }] } }).state;
  const signals = proposeSignals(line);
  expect(toTyped(lineFields, { ...line, signals }).signals).toEqual(
    expect.arrayContaining([
      { kind: 'cantonStart', track: 1, pk: '139+000', facing: 'up' },
      { kind: 'shuntingStart', track: 1, pk: '154+000', facing: 'up' },
      { kind: 'deferredStop', track: 1, pk: '153+000', facing: 'up' },
      { kind: 'protection', track: 1, pk: '137+860', facing: 'down' },
    ]),
  );
  expect(signalWarnings({ ...line, signals })).toEqual([]);
  const moved = { deferredStop: 100, protection: 10 };
  const turnouts = [{ number: '1', place: 'Medina', track: 1, pk: 154499 }];
  const warnings = signalWarnings({
    ...line,
    turnouts,
    signals: signals.map((signal) => ({ ...signal, pk: signal.pk + (moved[signal.kind] ?? 0) })),
  });
  expect([...new Set(warnings.map(({ section }) => section))]).toEqual(['3.3.1.1', '3.3.1.2', '3.3.2.2', '3.3']);
});
