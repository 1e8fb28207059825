import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';

const withNeighbour = (pk = '136+886') => new TestDesk({ line: { transitions: [{ office: 'Olmedo', track: 1, pk }] } });
const notice = (train, more) => ({
  office: 'Olmedo',
  train,
  stock: 'locomotora',
  time: '12:30',
  purpose: 'cargar balasto',
  ...more,
});
const heard = (train) => notice(train, { by: 'chief2' });
const FIGURES = { lengthM: 200, massT: 900, brakedT: 700, maxKmh: 50 };

test('a train of ours leaves at the transition once the neighbour is told, and comes back by it', () => {
  const desk = withNeighbour();
  expect(desk.do('train-leaves', { train: 'A01' }).codes).toEqual(['notice-missing']);
  expect(desk.given('notice-sent', notice('A01')).text).toMatch(
    /^Nº 1 .* Olmedo: tren A01, formado por locomotora, .* 12:30 para cargar balasto/,
  );
  desk.given('notice-sent', notice('A03'));
  expect(desk.do('train-leaves', { train: 'A03' }).codes).toEqual(['train-elsewhere']);
  desk.given('train-leaves', { train: 'A01' });
  expect([desk.run('A01', 139, 154).codes, desk.do('locate', { train: 'A01', zone: 'Toro' }).codes]).toEqual([
    ['train-elsewhere'],
    ['train-elsewhere'],
  ]);
  desk.given('notice-received', heard('A01'));
  desk.given('train-enters', { train: 'A01' });
  expect(desk.run('A01', 139, 154).result).toBe('recorded');
});

test("a visitor's code cannot clash with ours, and it runs on its own document's figures", () => {
  const desk = withNeighbour();
  expect(desk.do('notice-received', heard('A02'))).toMatchObject({ result: 'recorded', codes: ['train-code-in-use'] });
  expect(desk.do('train-enters', { train: 'A02', visitor: FIGURES }).codes).toEqual(['train-code-in-use']);
  desk.given('train-enters', { train: 'A02', code: 'X01', visitor: FIGURES });
  desk.given('train-document', { train: 'X01' });
  desk.given('brake-test', { train: 'X01', by: 'driver2' });
  expect(desk.run('X01', 139, 154, { request: { by: 'driver2' } }).speeds[0].kmh).toBe(50);
});

test('no authority reaches past a transition', () => {
  const desk = withNeighbour(150);
  expect([desk.run('A01', 139, 154).codes, desk.works('foreman1', 149, 151).codes]).toEqual([
    ['outside-line'],
    ['outside-line'],
  ]);
  expect(desk.run('A01', 139, 150)).toMatchObject({ result: 'recorded', warnings: ['notice-missing'] });
});

test('a notice that is dropped no longer lets its train leave', () => {
  const desk = withNeighbour();
  const { seq } = desk.given('notice-sent', notice('A01'));
  desk.given('drop-notice', { notice: seq, reason: 'Ya no va' });
  expect(desk.do('train-leaves', { train: 'A01' }).codes).toEqual(['notice-missing']);
});
