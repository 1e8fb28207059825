import { expect, test } from 'vitest';
import { TestDesk } from '../../../tests/support/desk';

function running(to = 154) {
  const desk = new TestDesk();
  desk.run('A01', 139, to);
  return desk;
}
const stop = (pk, more = {}) => ({ train: 'A01', track: 1, pk, cause: 'avería', ...more });

test('a release with a repeated number frees nothing', () => {
  const desk = running();
  expect(desk.release('A01', 139, 154, { number: 1 }).codes).toEqual(['number-repeated']);
  expect(desk.do('T.09', { train: 'A01', authority: 1, number: 1 }).codes).toEqual(['number-repeated']);
  expect(desk.held('A01')).toEqual([[139, 154]]);
});

test('a stop with a repeated number restricts, and frees nothing', () => {
  const desk = running();
  desk.do('T.08', stop(147, { number: 1 }));
  expect(desk.held('A01')).toEqual([[139, 154]]);
  expect(desk.run('A02', 139, 154, { cause: 'sigue a A01' }).codes).toEqual(['train-on-route']);
  desk.release('A01', 139, 154);
  expect(desk.run('A02', 139, 154).result).toBe('recorded');
});

test('the order of the pks in a release does not matter, and one past the head is irregular', () => {
  const desk = running(150);
  expect(desk.release('A01', 139, 154).codes).toEqual(['release-mismatch']);
  expect(desk.release('A01', 150, 139).codes).toEqual([]);
  expect(desk.place('A01')).toMatchObject({ kind: 'standing', pk: 150000 });
});

test('freeing two cantons at once is flagged and takes effect', () => {
  const desk = running(180);
  expect(desk.release('A01', 139, 180)).toMatchObject({
    codes: ['partial-release-skipped'],
    warnings: ['release-too-soon'],
  });
  expect(desk.place('A01')).toEqual({ kind: 'zone', zone: 'Cargadero' });
});

test('a release in good time gets no warning', () => {
  const desk = running();
  desk.now += 11 * 60_000;
  expect(desk.release('A01', 139, 154).warnings).toEqual([]);
});

test('T.03 does not free an assembly zone, nor T.06 a canton', () => {
  const desk = new TestDesk();
  desk.run('B01', 205, 215);
  desk.do('T.04', { train: 'B01', from: 215, to: 220 });
  desk.given('T.05', { train: 'B01', track: 1, from: 215, to: 220 });
  for (const act of ['T.03', 'T.06'])
    expect(desk.do(act, { train: 'B01', track: 1, from: 205, to: 220 }).codes).toEqual(['release-mismatch']);
});

test('T.09 ends only the newest authority, and falls back on the one before', () => {
  const desk = running(146);
  desk.run('A01', 146, 154);
  expect(desk.do('T.09', { train: 'A01', authority: 1 }).codes).toEqual(['authority-unknown']);
  desk.given('T.09', { train: 'A01', authority: 2 });
  expect(desk.held('A01')).toEqual([[139, 146]]);
  desk.given('T.09', { train: 'A01', authority: 1 });
  expect([desk.held('A01'), desk.place('A01')]).toEqual([[], { kind: 'zone', zone: 'Base' }]);
});

test('after a stop, T.09 leaves the train where it stood, with the track behind still held', () => {
  const desk = running();
  desk.given('T.08', stop(147));
  desk.run('A01', 147, 154);
  desk.given('T.09', { train: 'A01', authority: 2 });
  expect(desk.held('A01')).toEqual([[139, 147]]);
  expect(desk.place('A01')).toMatchObject({ kind: 'standing', pk: 147000 });
});

test('the alarm for a train in a live authority says whom to call', () => {
  const desk = running();
  desk.run('A02', 139, 154, { cause: 'sigue a A01' });
  desk.do('T.08', stop(147));
  expect(desk.state.alarms).toMatchObject([
    { code: 'train-in-live-authority', remedy: expect.stringContaining('Maquinista Dos') },
  ]);
});

test("no later report ends a doubt, only the chief's record", () => {
  const desk = running();
  desk.do('T.08', stop(165));
  desk.release('A01', 139, 154);
  expect(desk.run('A01', 154, 139).codes).toEqual(['train-elsewhere']);
  desk.given('resolve-position', { train: 'A01', outcome: 'mistake', reason: 'Se oyó mal' });
  expect(desk.run('A01', 158, 180).result).toBe('recorded');
});

test('a doubtful position that proves true is an incident, and becomes the position', () => {
  const desk = running();
  desk.do('T.08', stop(165));
  expect(desk.do('resolve-position', { train: 'A01', outcome: 'confirmed', reason: 'Visto' }).codes).toEqual([
    'incident',
  ]);
  expect(desk.run('A01', 165, 180).codes).toEqual(['train-elsewhere']);
  desk.release('A01', 139, 154);
  expect(desk.place('A01')).toMatchObject({ kind: 'standing', pk: 165000 });
  expect(desk.run('A01', 165, 180).result).toBe('recorded');
});

test('a train parked in a zone stays in the zone', () => {
  const desk = new TestDesk();
  desk.given('T.16', { train: 'A01', track: 2, pk: 138 });
  expect(desk.run('A01', 139, 154).result).toBe('recorded');
});

test('a T.18 with no order unconfirms the turnout, and one with a repeated number confirms none', () => {
  const desk = new TestDesk();
  const turnout = { by: 'points', supervisor: 'points', place: 'Medina', turnouts: ['1'], position: 'straight' };
  expect(desk.do('T.18', turnout).codes).toEqual(['turnout-mismatch']);
  desk.given('T.17', turnout);
  expect(desk.do('T.18', { ...turnout, number: 1 }).codes).toEqual(['number-repeated']);
  expect(desk.run('A01', 139, 180).codes).toEqual(['turnout-unconfirmed']);
  desk.given('T.18', turnout);
  expect(desk.run('A01', 139, 180).result).toBe('recorded');
});
