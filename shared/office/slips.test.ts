import { expect, test } from 'vitest';
import { TestDesk, world } from '../../tests/support/desk';
import { visitFields } from '../visits/visit';

const CONSIGNA = {
  title: 'Recorridos',
  testChief: 'tester',
  firstDay: '2026-03-10',
  lastDay: '2026-03-11',
  start: '08:00',
  end: '20:00',
  maxKmh: 100,
  stretches: [{ track: 1, from: 139, to: 180 }],
};
const NOTICE = { office: 'Olmedo', train: 'A01', stock: 'locomotora', time: '12:30', purpose: 'cargar' };
const VISIT = {
  day: '2026-03-11',
  kind: 'ordinary',
  visitor: 'Inspectora Ejemplo',
  scope: 'Base',
  summary: 'Correcta',
  points: Object.fromEntries(Object.keys(visitFields.points.fields).map((name) => [name, 'good'])),
};
const SLOPES = [
  { from: 140, to: 142, permille: 5 },
  { from: 141, to: 143, permille: 8 },
];
const PLAN = { kind: 'works', company: 'Vías Ejemplo', day: '2026-03-10', start: '12:00', end: '13:00' };
const heard = (desk, train) => desk.given('notice-received', { ...NOTICE, train, by: 'chief2' });
const newDesk = () => new TestDesk({ line: { transitions: [{ office: 'Olmedo', track: 1, pk: '136+886' }] } });
const after = (desk, _, act, fields) => desk.do(act, fields);

/** Slips of the pen in the office's less frequent acts. */
test.each([
  ['not-voidable', (desk) => desk.do('rectify', { entry: 2, voids: true, reason: 'No fue así' })],
  ['line-malformed', (desk) => desk.do('set-office', { ...world.office, opens: '08:00' })],
  ['line-malformed', (desk) => desk.do('advance-railhead', { pk: 220 })],
  ['line-overlap', (desk) => desk.do('edition', { line: { ...world.line, gradients: SLOPES }, reason: 'Perfil' })],
  ['authorities-in-force', (desk) => after(desk, desk.works('foreman1', 160, 161), 'close-office')],
  ['office-unknown', (desk) => desk.do('notice-sent', { ...NOTICE, office: 'Orense' })],
  ['office-unknown', (desk) => after(desk, heard(desk, 'C01'), 'train-enters', { train: 'C01', track: 2 })],
  ['train-unknown', (desk) => after(desk, heard(desk, 'C01'), 'train-enters', { train: 'C01' })],
  ['consigna-missing', (desk) => desk.do('consigna', { ...CONSIGNA, lastDay: '2026-03-09' })],
  [
    'signer-unlisted',
    (desk) =>
      after(
        desk,
        desk.do('T.01', {
          train: 'A01',
          from: 139,
          to: 154,
          number: 1,
          by: { name: 'Visita Uno', company: 'Ajena Ejemplo' },
        }),
        'suspend',
        { person: desk.state.requests[0].signer.id },
      ),
  ],
  ['zone-unknown', (desk) => desk.do('locate', { train: 'V01', zone: 'Orense' })],
  ['train-unknown', (desk) => desk.do('locate', { train: 'Z99', zone: 'Base' })],
  ['plan-incomplete', (desk) => desk.do('plan', PLAN)],
  [
    'element-incomplete',
    (desk) =>
      after(desk, desk.do('signalling', { enabled: true }), 'element', {
        id: 'CV1',
        kind: 'circuit',
        track: '1',
        pk: 150,
      }),
  ],
  ['not-pending', (desk) => desk.do('set-aside', { train: 'A01', conditions: 'a la vista', kmh: 20 })],
  ['already-listed', (desk) => desk.do('add-vehicle', { ...world.vehicles[0], tareT: 120 })],
  ['not-pending', (desk) => desk.do('running-order', { vehicle: 'W1', airBrake: 'none' })],
  ['date-in-the-future', (desk) => desk.do('visit', VISIT)],
])('refused with %s (%#)', (code, slip) => {
  expect(slip(newDesk())).toMatchObject({ result: 'refused', codes: [code] });
});

test('a consigna is not cancelled under a test that is running', () => {
  const desk = new TestDesk({ trains: world.trains.map((train) => ({ ...train, test: train.code === 'A01' })) });
  const { seq } = desk.given('consigna', CONSIGNA);
  desk.block('tester', 139, 150, ['A01']);
  expect(desk.do('cancel-consigna', { consigna: seq, reason: 'Lluvia' }).codes).toEqual(['authorities-in-force']);
});

test('a train that is at the neighbour’s cannot be named in a blocked track', () => {
  const desk = newDesk();
  desk.given('notice-sent', NOTICE);
  desk.given('train-leaves', { train: 'A01' });
  expect(desk.block('foreman1', 160, 165, ['A01']).codes).toEqual(['train-elsewhere']);
});

test('a fault or a change in a running train is pointed out', () => {
  const desk = newDesk();
  desk.run('A01', 139, 154);
  expect(desk.do('compose', { train: 'A01', vehicles: ['L1', 'W23'] }).warnings).toContain('composition-changed');
  expect(desk.do('defect', { vehicle: 'L1', device: 'silbato' }).warnings).toContain('train-unfit');
});

test('so are another supervisor’s T.18, works planned too long, and a paper number out of turn', () => {
  const desk = newDesk();
  const order = { place: 'Toro', turnouts: ['1'], position: 'diverging' };
  desk.given('T.17', { ...order, supervisor: 'points' });
  expect(desk.do('T.18', { ...order, by: 'foreman1' }).warnings).toEqual(['other-supervisor']);
  expect(desk.do('plan', { ...PLAN, tracks: [1], from: 160, to: 166, description: 'zanja' }).warnings).toEqual([
    'works-too-long',
  ]);
  const paper = { at: '2026-03-10T10:00', number: 5 };
  expect(desk.do('text-sent', { to: 'driver1', text: 'Prueba', paper }).codes).toEqual(['number-gap']);
  expect(desk.state.nextNumber).toBe(6);
});

test('a failed verification leaves an alarm', () => {
  const desk = newDesk();
  desk.do('verification-failed', { message: 'Primer asiento incorrecto: el 3.' });
  expect(desk.alarms).toEqual(['register-damaged']);
});
