import { expect, test } from 'vitest';
import { TestDesk, world } from '../../tests/support/desk';

const deskWith = (changes) =>
  new TestDesk({ vehicles: world.vehicles.map((vehicle) => ({ ...vehicle, ...changes[vehicle.id] })) });
const wagons = (count) => Array.from({ length: count }, (_, index) => `W${index + 1}`);

function runAs(desk, vehicles, more) {
  desk.do('compose', { train: 'A01', vehicles });
  desk.do('brake-test', { train: 'A01', by: 'driver1' });
  return desk.run('A01', 139, 154, more);
}

test.each([
  ['brake-regime', { W1: { brakeRegime: 'goods' } }, ['L1', 'W1']],
  ['load-lever', { W1: { loadLever: 'loaded' } }, ['L1', 'W1']],
  ['brake-percentage', { W1: { loadLever: 'empty', loadT: 50 } }, ['L1', 'W1']],
  ['double-coupling-missing', { U1: { doubleCoupling: false } }, ['L1', 'U1']],
  ['no-traction', {}, ['W1']],
  ['parking-brakes', {}, ['L1', 'N1', 'N2', 'N3']],
])('a train is unfit with %s', (code, changes, vehicles) =>
  expect(runAs(deskWith(changes), vehicles).codes).toEqual(['train-unfit', code]),
);

test('weak brakes with none isolated are a warning', () => {
  expect(runAs(deskWith({ L1: { brakedT: 70 } }), ['L1'])).toMatchObject({
    result: 'recorded',
    warnings: ['brake-percentage'],
  });
});

test("with no dead man's device it takes two in the cab, or an unstable throttle and 40 km/h", () => {
  const desk = deskWith({ L1: { deadMan: 'none' }, L2: { deadMan: 'throttle' } });
  expect(desk.run('A01', 139, 154).codes).toEqual(['second-agent-missing']);
  expect(desk.run('A01', 139, 154, { request: { secondAgent: 'driver1' } }).codes).toEqual(['second-agent-missing']);
  expect(desk.run('A01', 139, 154, { request: { secondAgent: 'driver3' } }).result).toBe('recorded');
  expect(desk.run('A02', 139, 154, { track: 2 }).speeds[0].kmh).toBe(40);
});

test("the operations head's leaves, made beforehand, allow a long train and exceptional parking", () => {
  const desk = new TestDesk();
  desk.given('length-leave', { train: 'A01', lengthM: 460, reason: 'carril' });
  expect(runAs(desk, ['L1', ...wagons(22)]).result).toBe('recorded');
  desk.given('parking-leave', {
    train: 'A03',
    tracks: [1],
    from: 172,
    to: 174,
    until: '2026-03-10',
    measures: 'cuatro calces',
  });
  desk.move('A03', 158, 173);
  expect(desk.do('T.16', { train: 'A03', track: 1, pk: 173 }).codes).toEqual([]);
  expect(desk.at('2026-03-11T08:00+01:00').do('T.16', { train: 'A03', track: 1, pk: 173 }).codes).toEqual([
    'parking-forbidden',
  ]);
});

test('a brake test ends with the date once the train has been parked, and when a brake is changed', () => {
  const desk = new TestDesk();
  desk.given('T.16', { train: 'A01', track: 1, pk: 138 });
  desk.given('running-order', { vehicle: 'L3', airBrake: 'on', loadLever: 'empty' });
  expect(desk.run('A03', 158, 180).codes).toEqual(['brake-test-missing']);
  desk.at('2026-03-11T06:00+01:00');
  expect([desk.run('A01', 139, 154).codes, desk.run('A02', 139, 154).codes]).toEqual([['brake-test-missing'], []]);
});

test('an unfit train is set aside on sight, at the speed ordered, to the next zone and no further', () => {
  const desk = new TestDesk();
  const onSight = { cause: 'apartado' };
  desk.move('A01', 139, 146);
  desk.given('defect', { vehicle: 'L1', device: 'silbato' });
  expect(desk.block('foreman1', 145, 147, ['A01']).codes).toEqual(['train-unfit', 'vehicle-defect']);
  desk.given('set-aside', { train: 'A01', conditions: 'con dos agentes', kmh: 30 });
  expect(desk.run('A01', 146, 154).codes).toEqual(['train-unfit', 'set-aside-only']);
  expect(desk.run('A01', 146, 160, onSight).codes).toContain('set-aside-only');
  expect(desk.run('A01', 146, 154, onSight)).toMatchObject({
    speeds: [{ kmh: 30 }],
    text: expect.stringContaining('con dos agentes'),
  });
  desk.release('A01', 146, 154);
  expect(desk.run('A01', 158, 180, onSight).codes).toContain('train-unfit');
});

test('a train that has come to the aid of another takes over its vehicles', () => {
  const desk = new TestDesk();
  desk.move('A01', 139, 146);
  desk.move('A03', 154, 146, { cause: 'socorro' });
  expect(desk.do('compose', { train: 'A03', vehicles: ['L3', 'L1', 'W23', 'W24'] }).entry.text).toContain(
    'Se hace cargo del tren A01',
  );
  expect([desk.place('A01'), desk.state.trains.some(({ id }) => id === 'A01')]).toEqual([undefined, false]);
});

test('a vehicle is in one train at a time, and a train far away does not vanish with it', () => {
  const desk = new TestDesk();
  expect(desk.do('compose', { train: 'A01', vehicles: ['L1', 'L3'] }).warnings).toEqual(['vehicle-elsewhere']);
  expect(desk.place('A03').zone).toBe('Medina');
  expect(desk.run('A03', 158, 180).codes).toContain('no-traction');
});

test('codes are given in sequence and never two alike, and a train is withdrawn only off the running line', () => {
  const desk = new TestDesk();
  const add = (more) => desk.do('add-train', { vehicles: [], ...more });
  expect([add(), add({ letter: 'C' })].map(({ entry }) => entry.trains[0])).toEqual(['A04', 'C01']);
  desk.given('withdraw-train', { train: 'A04' });
  expect([add().entry.trains[0], add({ code: 'a01' }).codes]).toEqual(['A05', ['train-code-in-use']]);
  desk.move('A01', 139, 146);
  expect(desk.do('withdraw-train', { train: 'A01' }).codes).toEqual(['train-on-line']);
  expect(desk.do('retire-vehicle', { vehicle: 'L1' }).codes).toEqual(['vehicle-in-train']);
});

test('an acta cannot be positive with a failed check', () => {
  const desk = new TestDesk();
  const acta = { vehicle: 'X1', date: '2026-03-10', inspector: 'Jefa Tres', fit: true };
  expect(desk.do('acta', { ...acta, checks: { horn: 'faulty' } }).result).toBe('refused');
  desk.given('acta', acta);
  expect(runAs(desk, ['L1', 'X1']).result).toBe('recorded');
});
