import { expect, test } from 'vitest';
import { TestDesk } from '../../../tests/support/desk';

const giveBack = (from, to, more = {}) => ({ by: 'foreman1', tracks: [1], from, to, ...more });

test('works are refused where a train runs up to their protection signal, unless it has stopped', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 146);
  expect(desk.works('foreman1', 146.359, 148).codes).toEqual(['train-authorised']);
  desk.given('T.08', { train: 'A01', track: 1, pk: 146, cause: 'avería' });
  expect(desk.works('foreman1', 146.359, 148).result).toBe('recorded');
});

test('a grant stays on the line, and within the tracks asked for', () => {
  const desk = new TestDesk();
  expect(desk.works('foreman1', 160, 161, { tracks: [1, 2] }).codes).toEqual(['outside-line']);
  expect(desk.block('foreman1', 160, 160, []).codes).toEqual(['outside-line']);
  desk.do('T.10', giveBack(140, 141, { work: 'zanja', compatible: true }));
  expect(desk.do('T.11', { holder: 'foreman1', tracks: [1, 2], from: 140, to: 141 }).codes).toEqual([
    'exceeds-request',
  ]);
});

test('the limitation of an irregular T.12 takes effect, though nothing is freed', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 142, 144);
  expect(desk.do('T.12', giveBack(142, 143, { limitation: { text: 'hueco', kmh: 10 } })).codes).toEqual([
    'release-mismatch',
  ]);
  expect([desk.state.possessions.length, desk.state.limitations[0].kmh]).toEqual([1, 10]);
});

test('a named train may approach, and is inside when it arrives', () => {
  const desk = new TestDesk();
  desk.run('A03', 158, 160);
  expect(desk.block('foreman1', 160, 170, ['V01']).codes).toEqual(['train-authorised']);
  desk.block('foreman1', 160, 170, ['A03']);
  desk.release('A03', 158, 160);
  expect(desk.place('A03').kind).toBe('inside');
  expect(desk.block('foreman2', 140, 141, ['A03']).codes).toEqual(['train-in-blocked-track']);
});

test('the stretch behind a named, stopped train is taken over only if it lies wholly within', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  desk.do('T.08', { train: 'A01', track: 1, pk: 147, cause: 'avería' });
  expect(desk.block('foreman1', 140, 150, ['A01']).codes).toEqual(['train-authorised']);
  expect(desk.block('foreman1', 139, 150, ['A01']).result).toBe('recorded');
  expect([desk.held('A01'), desk.place('A01').kind]).toEqual([[], 'inside']);
});

test('a train leaves a blocked track by an authority from its limit', () => {
  const desk = new TestDesk();
  desk.block('foreman1', 139, 145, ['A01']);
  expect(desk.run('A01', 146, 154).codes).toEqual(['train-elsewhere']);
  expect(desk.run('A01', 145, 154).result).toBe('recorded');
  expect(desk.do('T.15', giveBack(139, 145)).codes).toEqual([]);
});

test('a train that a T.15 leaves outside the limits counts as standing there, until a regular one', () => {
  const desk = new TestDesk();
  desk.block('foreman1', 160, 170, ['V01']);
  const parkedAt = (pk) => giveBack(160, 170, { parked: [{ train: 'V01', track: 1, pk }] });
  expect(desk.do('T.15', parkedAt(178)).codes).toEqual(['train-unaccounted']);
  expect(desk.run('B02', 180, 171).codes).toEqual(['train-on-route']);
  desk.given('T.15', parkedAt(168));
  expect(desk.run('B02', 180, 171).result).toBe('recorded');
});

test('a T.15 that parks a train on a steep gradient frees the track and is flagged', () => {
  const desk = new TestDesk();
  desk.block('foreman1', 170, 175, ['V01']);
  expect(desk.do('T.15', giveBack(170, 175, { parked: [{ train: 'V01', track: 1, pk: 173 }] })).codes).toEqual([
    'parking-forbidden',
  ]);
  expect([desk.state.possessions, desk.place('V01').parked]).toEqual([[], true]);
});

test('a successor needs a credential and free hands, and agrees passages anew', () => {
  const desk = new TestDesk();
  desk.works('foreman1', 142, 144);
  desk.works('foreman2', 160, 161);
  desk.given('agree-passage', { holder: 'foreman1', train: 'A01' });
  const relieve = (successor) => desk.do('relieve', { holder: 'foreman1', successor }).codes;
  expect([relieve('lapsed'), relieve('foreman2'), relieve('foreman3')]).toEqual([
    ['credential-invalid'],
    ['foreman-busy'],
    [],
  ]);
  expect(desk.run('A01', 139, 144, { cause: 'trabajos' }).codes).toEqual(['works-agreement-missing']);
});
