import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';

const MEDINA = { place: 'Medina', turnouts: ['1', '3'] };
const ORDER = { ...MEDINA, supervisor: 'points', position: 'diverging' };

test("the office's turnouts are ordered only to the supervisor who has their keys, last turnout first", () => {
  const desk = new TestDesk();
  desk.given('turnout-charge', { ...MEDINA, charge: 'office' });
  expect(desk.do('T.17', ORDER).codes).toEqual(['keys-not-handed']);
  desk.given('hand-keys', { place: 'Medina', holder: 'points' });
  expect(desk.given('T.17', { ...ORDER, towards: 'up' }).text).toContain('Orden de los movimientos: 3 y 1');
  expect(desk.given('T.17', { ...ORDER, towards: 'down' }).text).toContain('Orden de los movimientos: 1 y 3');
  desk.given('return-keys', { place: 'Medina' });
  expect(desk.do('T.17', ORDER).codes).toEqual(['keys-not-handed']);
});

test('an interlocked turnout needs nobody on the spot, until it loses detection', () => {
  const desk = new TestDesk();
  desk.given('turnout-charge', { ...MEDINA, charge: 'office', interlocked: true });
  desk.given('T.17', ORDER);
  desk.given('T.18', { ...ORDER, by: 'points' });
  desk.run('A01', 139, 155);
  desk.given('lose-detection', MEDINA);
  expect(desk.alarms).toEqual(['turnout-under-authority']);
  expect(desk.do('T.17', { ...ORDER, turnouts: ['3'] }).codes).toEqual(['keys-not-handed']);
});

test("a contractor's turnout is pointed out", () => {
  const desk = new TestDesk();
  desk.given('turnout-charge', { ...MEDINA, charge: 'contractor', company: 'Vías Ejemplo' });
  expect(desk.do('T.17', ORDER)).toMatchObject({ result: 'recorded', warnings: ['turnout-of-contractor'] });
});
