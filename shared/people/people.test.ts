import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { reminders } from '../desk/reminders';

test('after a fail the next try waits a month, and a pass renews the credential', () => {
  const desk = new TestDesk();
  const exam = (date, passed) => desk.do('exam', { person: 'lapsed', function: 'driver', date, passed }).codes;
  expect([exam('2026-02-10', false), exam('2026-03-09', true)]).toEqual([[], ['exam-too-soon']]);
  expect(desk.do('credential', { person: 'lapsed', function: 'driver', issued: '2026-03-01' }).codes).toEqual([
    'exam-failed',
  ]);
  expect([exam('2026-03-11', true), exam('2026-03-10', true)]).toEqual([['date-in-the-future'], []]);
  expect(desk.run('A01', 139, 154, { request: { by: 'lapsed' } }).result).toBe('recorded');
});

test('a suspension can be lifted; a revocation is not undone by an import', () => {
  const desk = new TestDesk();
  const asks = () => desk.do('T.01', { train: 'A01', from: 139, to: 154 }).codes;
  desk.given('suspend', { person: 'driver1' });
  expect(asks()).toEqual(['credential-invalid']);
  desk.given('reinstate', { person: 'driver1' });
  expect(asks()).toEqual([]);
  desk.given('revoke', { person: 'driver1', function: 'driver', reason: 'rebase' });
  desk.given('import-people', {
    rows: [{ name: 'Maquinista Uno', company: 'Vías Ejemplo', function: 'driver', issued: '2025-07-01' }],
  });
  expect(asks()).toEqual(['credential-invalid']);
});

test('a credential is for one function; the operations head may direct a train but not hold works', () => {
  const desk = new TestDesk();
  const { entry } = desk.given('add-person', { name: 'Jefa Tres', company: 'control ejemplo', operationsHead: true });
  const head = entry.recipient.id;
  expect(entry.recipient.company).toBe('Control Ejemplo');
  expect(desk.do('add-person', { name: 'JEFA TRES', company: 'Control Ejemplo' }).codes).toEqual(['already-listed']);
  expect(desk.run('A01', 139, 154, { request: { by: head } }).result).toBe('recorded');
  expect([head, 'tester'].map((person) => desk.works(person, 160, 161).codes)).toEqual([
    ['credential-invalid'],
    ['credential-invalid'],
  ]);
  expect(desk.block('tester', 160, 161, []).result).toBe('recorded');
});

test('the desk warns 30 days before a credential lapses, until it is renewed', () => {
  const desk = new TestDesk();
  const warnedOn = (day) =>
    reminders(desk.state, Date.parse(`${day}T12:00Z`)).filter(({ key }) => key.startsWith('lapsing:lapsing')).length;
  expect(['2026-02-09', '2026-02-10', '2026-03-11', '2026-03-12'].map(warnedOn)).toEqual([0, 1, 1, 0]);
  desk.given('credential', { person: 'lapsing', function: 'foreman', issued: '2026-03-10' });
  expect(warnedOn('2026-03-11')).toBe(0);
});

test('the receipt of the norm is kept with the person', () => {
  const desk = new TestDesk();
  desk.given('norm-receipt', { person: 'driver1', date: '2026-03-02' });
  expect(desk.state.people.find(({ id }) => id === 'driver1').normReceived).toBe('2026-03-02');
});

test('a person whose details change keeps their credentials, and signs under the new name', () => {
  const desk = new TestDesk();
  desk.given('edit-person', { person: 'driver1', name: 'Maquinista Nuevo', company: 'vias ejemplo' });
  expect(desk.given('T.01', { train: 'A01', from: 139, to: 154 }).text).toContain(
    'Firmado Maquinista Nuevo (Vías Ejemplo)',
  );
});
