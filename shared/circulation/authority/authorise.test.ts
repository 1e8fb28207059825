import { expect, test } from 'vitest';
import { TestDesk } from '../../../tests/support/desk';

const onSight = { cause: 'precaución' };

test('a refusal gives all its reasons, each with its § and its remedy', () => {
  const desk = new TestDesk();
  desk.run('A03', 154, 139);
  desk.do('lose-detection', { place: 'Medina', turnouts: ['1'] });
  const { entry, codes } = desk.run('A01', 139, 180, onSight);
  expect(codes.toSorted()).toEqual(['multi-canton-needs-normal', 'opposing-train', 'turnout-unconfirmed']);
  expect(entry.refusals.find(({ code }) => code === 'opposing-train')).toMatchObject({
    section: '4.5.1',
    message: expect.stringMatching(/tren A03 .* \(T\.02 Nº 1\)/),
    remedy: expect.stringContaining('Espere'),
    about: ['train:A03'],
  });
});

test('a declined request can no longer be granted', () => {
  const desk = new TestDesk();
  const { seq } = desk.do('T.01', { train: 'A01', from: 139, to: 154 });
  expect(desk.do('decline', { request: seq, reason: 'niebla' }).entry.links).toEqual([seq]);
  expect(desk.do('T.02', { train: 'A01', track: 1, from: 139, to: 154, conditions: 'normal' }).codes).toEqual([
    'no-request',
  ]);
});

test('T.05 answers only a T.04, and only in an assembly zone', () => {
  const desk = new TestDesk();
  desk.do('T.01', { train: 'B01', from: 205, to: 220 });
  expect(desk.do('T.05', { train: 'B01', track: 1, from: 205, to: 220 }).codes).toEqual([
    'no-request',
    'wrong-section',
  ]);
});

test('a grant against the direction asked for exceeds the request', () => {
  const desk = new TestDesk();
  desk.do('T.01', { train: 'A03', from: 139, to: 154 });
  expect(desk.do('T.02', { train: 'A03', track: 1, from: 154, to: 139, conditions: 'normal' }).codes).toEqual([
    'exceeds-request',
  ]);
});

test('a standing train sets off within its own length, and no further', () => {
  const desk = new TestDesk();
  desk.move('A01', 139, 146);
  expect(desk.run('A01', 146.061, 154).codes).toEqual(['train-elsewhere']);
  expect(desk.run('A01', 146.06, 154).result).toBe('recorded');
});

test('starting ahead of where it stands does not jump over another train', () => {
  const desk = new TestDesk();
  desk.move('A01', 139, 146);
  desk.move('A03', 154, 146.03, onSight);
  expect(desk.run('A01', 146.05, 154, onSight).codes).toEqual(['train-on-route']);
});

test('a train may be sent on sight up to an opposing one that has stopped', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  desk.do('T.08', { train: 'A01', track: 1, pk: 147, cause: 'avería' });
  expect(desk.run('A03', 154, 147).codes).toEqual(['special-conditions-required']);
  expect(desk.run('A03', 154, 146, onSight).codes).toContain('opposing-train');
  expect(desk.run('A03', 154, 147, onSight).result).toBe('recorded');
});

test('trains do not conflict within a shunting zone', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 156);
  expect(desk.run('B02', 180, 155).result).toBe('recorded');
});

test('a special T.02 in force rules out holding a second canton', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154, onSight);
  expect(desk.run('A01', 154, 180).codes).toEqual(['multi-canton-needs-normal']);
});

test('a stretch given back as not passable is closed until that is lifted', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 142, 143);
  const { seq } = desk.given('T.12', {
    by: 'foreman1',
    tracks: [1],
    from: 142,
    to: 143,
    limitation: { text: 'carril roto', closed: true },
  });
  expect(desk.run('A01', 139, 154).codes).toEqual(['track-closed']);
  desk.given('lift-limitation', { limitation: seq, reason: 'reparado' });
  expect(desk.run('A01', 139, 154).result).toBe('recorded');
});

test('a limitation set over a running train raises an alarm', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  desk.given('set-limitation', { tracks: [1], from: 150, to: 151, text: 'blandón', kmh: 30 });
  expect(desk.alarms).toEqual(['limitation-in-authority']);
  desk.given('attend-alarm', { alarm: desk.state.alarms[0].id, action: 'Avisado' });
  expect(desk.alarms).toEqual([]);
});

test('a grant warns of what else is there, without refusing', () => {
  const desk = new TestDesk({
    office: { opens: '07:00', closes: '10:45' },
    line: { stopSignals: [{ track: 1, pk: 141 }], derailers: [{ track: 1, pk: 142 }] },
  });
  desk.works('foreman1', 140, 141, { tracks: [2] });
  desk.run('A03', 154, 150);
  expect(desk.run('A01', 139, 145)).toMatchObject({
    result: 'recorded',
    warnings: ['same-canton', 'adjacent-works', 'stop-signal-on-route', 'derailer-on-route', 'office-closing'],
  });
});

test('T.07 needs its conditions, and grants no track', () => {
  const desk = new TestDesk();
  expect(desk.do('T.07', { train: 'B01', track: 1, pk: 204.5, conditions: ' ' }).codes).toEqual(['cause-missing']);
  desk.given('T.07', { train: 'B01', track: 1, pk: 204.5, conditions: 'a la vista' });
  expect(desk.state.holds).toEqual([]);
});

test('night follows the sun, not the hour', () => {
  const ceilingAt = (time) => {
    const desk = new TestDesk().at(time);
    desk.do('train-document', { train: 'A01' });
    desk.do('brake-test', { train: 'A01', by: 'driver1' });
    return desk.run('A01', 139, 154).speeds[0].kmh;
  };
  expect(['2026-06-21T21:00+02:00', '2026-12-21T18:30+01:00', '2026-12-21T08:15+01:00'].map(ceilingAt)).toEqual([
    80, 60, 60,
  ]);
});

test('a run within one shunting zone needs no telefonema, and gets none', () => {
  expect(new TestDesk().run('A01', 137, 138).codes).toEqual(['wrong-section']);
});
