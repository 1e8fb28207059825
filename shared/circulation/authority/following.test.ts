import { expect, test } from 'vitest';
import { TestDesk } from '../../../tests/support/desk';

test('a train that leaves the same zone as another is told to follow it', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  const { text } = desk.run('A02', 138, 154, { cause: 'precaución' });
  expect(text).toContain('Circulará detrás del tren A01');
  expect(desk.alarms).toEqual([]);
});

test('a train that may get out in front of one in normal conditions raises an alarm, until that one has passed', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 180);
  desk.do('T.01', { train: 'A03', from: 158, to: 170 });
  const grant = { train: 'A03', track: 1, from: 158, to: 170, conditions: 'special', cause: 'precaución' };
  const warnings = () => desk.decide('T.02', grant).entry.warnings.map(({ code }) => code);
  expect(warnings()).toContain('train-behind');
  const before = desk.state;
  desk.given('T.02', grant);
  expect(desk.state.alarms[0].remedy).toContain('Maquinista Uno');

  desk.state = before;
  desk.release('A01', 139, 160);
  expect(warnings()).not.toContain('train-behind');
});

test.each([
  [149.6, ['special-conditions-required']],
  [149.56, []],
])('normal conditions end clear of a standing train 440 m long: to %s', (to, codes) => {
  const desk = new TestDesk();
  desk.given('compose', { train: 'A01', vehicles: ['L1', ...Array.from({ length: 21 }, (_, n) => `W${n + 1}`)] });
  desk.do('train-document', { train: 'A01' });
  desk.do('brake-test', { train: 'A01', by: 'driver1' });
  desk.move('A01', 139, 150);
  expect(desk.run('A02', 139, to).codes).toEqual(codes);
});

test('a train that starts ahead of where it stands holds the track in between, and may release from either', () => {
  const desk = new TestDesk();
  desk.move('A01', 139, 150);
  desk.run('A01', 150.05, 154);
  expect(desk.held('A01')).toEqual([[150, 154]]);
  expect(desk.works('foreman1', 149, 150.03).codes).toEqual(['train-authorised']);
  expect(desk.release('A01', 150.05, 154).codes).toEqual([]);
  expect(desk.place('A01')).toEqual({ kind: 'zone', zone: 'Medina' });
});

test("a release signed by another train's driver is regular, and is pointed out", () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  desk.run('A02', 139, 154, { cause: 'tren A01 delante' });
  const mistaken = desk.release('A02', 139, 154, { by: 'driver1' });
  expect([mistaken.codes, mistaken.entry.warnings[0].message]).toEqual([
    [],
    'Maquinista Uno dirige la marcha del tren A01, y habla del A02.',
  ]);
  expect(desk.release('A01', 139, 154).warnings).not.toContain('other-caller');
});
