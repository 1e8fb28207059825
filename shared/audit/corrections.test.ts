import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { inForce } from '../circulation/in-force';
import { stillOpen } from './still-open';

const annul = (desk, { seq }) => desk.do('rectify', { entry: seq, voids: true, reason: 'Error al anotar' });

test('voiding a release puts the occupation back, with an alarm for what was granted over it', () => {
  const desk = new TestDesk();
  const release = desk.move('A01', 139, 154);
  desk.run('A03', 154, 148);
  desk.works('foreman1', 141, 142);
  desk.works('foreman2', 160, 161);
  expect(annul(desk, release).entry).toMatchObject({ book: 'block', links: [release.seq] });
  expect([desk.held('A01'), desk.place('A01')]).toEqual([[[139, 154]], { kind: 'running' }]);
  expect(desk.state.alarms.map(({ about }) => about[0])).toEqual([
    'train:A03',
    `possession:${desk.state.possessions[0].id}`,
  ]);
  expect(annul(desk, release).result).toBe('refused');
});

test('a train that has run onto the track since, and stands there holding nothing, is an alarm too', () => {
  const desk = new TestDesk();
  const release = desk.move('A01', 139, 154);
  desk.move('A02', 139, 147);
  desk.move('A03', 158, 170);
  annul(desk, release);
  expect(desk.state.alarms).toMatchObject([
    {
      code: 'granted-over-voided-release',
      message: expect.stringContaining('El tren A02 está en el pk 147+000'),
      remedy: expect.stringMatching(/Maquinista Dos.*Maquinista Uno/),
    },
  ]);
});

test('so is a train or a gang that was let right up to it', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 150, 151);
  const giveBack = desk.given('T.12', { by: 'foreman1', tracks: [1], from: 150, to: 151 });
  desk.run('A01', 139, 149.9);
  annul(desk, giveBack);
  expect(desk.state.alarms.map(({ about }) => about)).toEqual([['train:A01']]);

  const other = new TestDesk();
  const release = other.move('A01', 139, 147);
  const works = other.works('foreman1', 147.1, 148);
  annul(other, release);
  expect(other.state.alarms.map(({ about }) => about)).toEqual([[`possession:${works.seq}`]]);
});

test('a train whose authority is back has not heard of the turnouts moved or the limitations set since', () => {
  const desk = new TestDesk();
  const turnout = (number) => ({ supervisor: 'points', place: 'Medina', turnouts: [number], position: 'diverging' });
  const move = (number) => {
    desk.given('T.17', turnout(number));
    desk.given('T.18', { ...turnout(number), by: 'points' });
  };
  const limit = (text) => desk.given('set-limitation', { tracks: [1], from: 145, to: 146, text, kmh: 30 });
  move('3');
  limit('ya dicha');
  const release = desk.move('A01', 139, 158);
  move('1');
  limit('carril roto');
  annul(desk, release);
  expect(desk.state.alarms).toMatchObject([
    { code: 'turnout-under-authority', message: expect.stringContaining('desvío nº 1 de Medina') },
    { code: 'limitation-in-authority', message: expect.stringContaining('carril roto') },
  ]);
});

test('voiding an agreement withdraws it, and is an alarm if the train already has its authority', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 145, 146);
  const agree = () => desk.given('agree-passage', { holder: 'foreman1', train: 'A01' });
  const run = () => desk.run('A01', 139, 146.36, { cause: 'trabajos' });
  annul(desk, agree());
  expect([run().codes, desk.alarms]).toEqual([['works-agreement-missing'], []]);
  const agreement = agree();
  expect(run().codes).toEqual([]);
  annul(desk, agreement);
  expect(desk.alarms).toEqual(['works-agreement-missing']);
});

test('a first position in the wrong zone is voided and given again, unless the train has moved since', () => {
  const desk = new TestDesk();
  annul(desk, desk.given('locate', { train: 'V01', zone: 'Toro' }));
  expect(desk.do('locate', { train: 'V01', zone: 'Base' }).codes).toEqual([]);

  const first = desk.entries.find(({ act, trains }) => act === 'locate' && trains[0] === 'A01');
  desk.move('A01', 139, 154);
  annul(desk, first);
  expect(desk.place('A01').zone).toBe('Medina');
});

test("a voided telefonema's number can be used for the right one", () => {
  const desk = new TestDesk();
  const wrong = desk.move('A01', 139, 154);
  annul(desk, wrong);
  expect(desk.release('A01', 139, 154, { number: wrong.number }).codes).toEqual([]);
});

test('a train that has gone on since holds both stretches', () => {
  const desk = new TestDesk();
  const release = desk.move('A01', 139, 154);
  desk.run('A01', 158, 180);
  annul(desk, release);
  expect(desk.held('A01')).toEqual([
    [158, 180],
    [139, 154],
  ]);
  desk.release('A01', 158, 180);
  desk.release('A01', 139, 154);
  expect(desk.place('A01')).toEqual({ kind: 'zone', zone: 'Cargadero' });
});

test('voiding a stop, a T.15 or a T.18 undoes what it freed', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  annul(desk, desk.do('T.08', { train: 'A01', track: 1, pk: 147, cause: 'avería' }));
  expect(desk.held('A01')).toEqual([[139, 154]]);

  desk.block('foreman1', 160, 170, ['V01']);
  annul(
    desk,
    desk.given('T.15', {
      by: 'foreman1',
      tracks: [1],
      from: 160,
      to: 170,
      parked: [{ train: 'V01', track: 1, pk: 161 }],
    }),
  );
  expect([desk.state.possessions.length, desk.place('V01').kind]).toEqual([1, 'inside']);

  const turnout = { by: 'points', supervisor: 'points', place: 'Toro', turnouts: ['1'], position: 'straight' };
  desk.given('T.17', turnout);
  annul(desk, desk.given('T.18', turnout));
  expect(desk.state.turnouts[0].confirmed).toBeNull();
});

test('voiding a grant frees nothing until its holder has acknowledged', () => {
  const desk = new TestDesk();
  const grant = desk.run('A01', 139, 154);
  expect(desk.do('acknowledge-void', { entry: grant.seq, by: 'driver1' }).result).toBe('refused');
  annul(desk, grant);
  expect(desk.do('acknowledge-void', { entry: grant.seq, by: 'driver2' }).codes).toEqual(['not-the-holder']);
  expect(desk.held('A01')).toEqual([[139, 154]]);
  desk.given('acknowledge-void', { entry: grant.seq, by: 'driver1' });
  expect([desk.held('A01'), desk.place('A01').zone]).toEqual([[], 'Base']);
});

test('an acknowledged void of a T.14 returns its trains to where they were', () => {
  const desk = new TestDesk();
  const grant = desk.block('foreman1', 139, 145, ['A01']);
  annul(desk, grant);
  desk.given('acknowledge-void', { entry: grant.seq, by: 'foreman1' });
  expect([desk.state.possessions, desk.place('A01').zone]).toEqual([[], 'Base']);
});

test('a correction that voids nothing changes nothing on the track', () => {
  const desk = new TestDesk();
  const release = desk.move('A01', 139, 154);
  desk.given('rectify', { entry: release.seq, voids: false, reason: 'Firmó otro' });
  expect(desk.state.holds).toEqual([]);
  expect(desk.do('rectify', { entry: 999, voids: false, reason: 'No existe' }).codes).toEqual(['entry-unknown']);
});

test('a grant from paper is recorded with both times and its number, and its refusals as anomalies', () => {
  const desk = new TestDesk().at('2026-03-10T12:00+01:00');
  desk.run('A01', 139, 154);
  const late = desk.do('T.02', {
    train: 'A03',
    track: 1,
    from: 154,
    to: 139,
    conditions: 'normal',
    paper: { at: '2026-03-10T11:30', number: 2 },
  });
  expect(late).toMatchObject({ result: 'recorded', number: 2, codes: ['no-request', 'opposing-train'] });
  expect(late.entry).toMatchObject({
    at: '2026-03-10T12:02:00+01:00',
    spokenAt: '2026-03-10T11:30:00+01:00',
    text: expect.stringMatching(/^Nº 2 a las 11:30/),
  });
  expect([desk.held('A03'), desk.alarms, desk.state.nextNumber]).toEqual([[[154, 139]], ['opposing-train'], 3]);
});

test('a release from paper does not free what was granted after it was spoken', () => {
  const desk = new TestDesk().at('2026-03-10T12:00+01:00');
  desk.run('A01', 139, 154);
  expect(desk.release('A01', 139, 154, { paper: { at: '2026-03-10T11:30' } }).codes).toEqual(['release-mismatch']);
  expect(desk.release('A01', 139, 154, { paper: { at: '2026-03-10T12:02' } }).codes).toEqual([]);
});

test('nor does it free the part of an authority that was extended afterwards', () => {
  const desk = new TestDesk().at('2026-03-10T12:00+01:00');
  desk.run('A01', 139, 147);
  desk.at('2026-03-10T12:30+01:00').run('A01', 147, 154);
  const paper = { at: '2026-03-10T12:20' };
  expect(desk.release('A01', 139, 154, { paper }).codes).toEqual(['release-mismatch']);
  expect(desk.release('A01', 139, 147, { paper }).codes).toEqual([]);
  expect(desk.held('A01')).toEqual([[147, 154]]);
});

test('after a restore nothing is sent until the chief has confirmed the number and all that is in force', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 160, 161);
  desk.do('restore', { source: 'copia.sqlite' });
  expect(desk.run('A01', 139, 154).codes).toEqual(['restore-unconfirmed']);
  const checked = inForce(desk.state).map(({ key }) => key);
  expect(desk.do('confirm-restore', { nextNumber: 7 }).codes).toEqual(['not-acknowledged']);
  expect(desk.do('confirm-restore', { nextNumber: 1, checked }).codes).toEqual(['number-repeated']);
  desk.given('confirm-restore', { nextNumber: 7, checked });
  expect(desk.run('A01', 139, 154).number).toBe(7);
});

test('missing read-backs and long-open authorities are findings while they last, and when they end', () => {
  const desk = new TestDesk();
  desk.readBacksTaken = false;
  desk.works('foreman1', 160, 161);
  expect(stillOpen(desk.state, desk.now)).toEqual([]);
  desk.now += 13 * 3_600_000;
  expect(stillOpen(desk.state, desk.now).map(({ kind }) => kind)).toEqual(['readBack', 'readBack', 'longOpen']);
  expect(desk.do('T.12', { by: 'foreman1', tracks: [1], from: 160, to: 161 }).warnings).toEqual(['long-open']);
});
