import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { handoverItems } from './checklist';

const as = (desk, person) => Object.assign(desk, { actor: { name: person, role: 'chief', person } });
const everything = (desk) => handoverItems(desk.state).map(({ key }) => key);

test('the incoming chief acknowledges everything, and both sign from their own accounts', () => {
  const desk = new TestDesk();
  desk.run('A01', 139, 154);
  desk.do('T.01', { train: 'A02', from: 139, to: 154 });
  desk.given('hand-keys', { place: 'Medina', holder: 'points' });
  expect(as(desk, 'chief2').do('start-shift', { by: 'chief2' }).result).toBe('refused');
  expect(desk.do('hand-over', { successor: 'chief2' }).result).toBe('refused');
  const offer = as(desk, 'chief1').given('hand-over', { successor: 'chief2' });
  const checked = everything(desk);
  expect(checked).toHaveLength(3);
  expect(desk.do('take-over', { by: 'chief2', checked }).result).toBe('refused');

  desk.release('A01', 139, 146);
  expect(as(desk, 'chief2').do('take-over', { by: 'chief2', checked }).codes).toEqual(['not-acknowledged']);
  const { entry } = desk.given('take-over', { by: 'chief2', checked: everything(desk) });
  expect([entry.signer.id, entry.links, desk.state.duty.chief.id]).toEqual(['chief2', [offer.seq], 'chief2']);
});

test('taking over from an absent chief is possible, and flagged', () => {
  const desk = as(new TestDesk(), 'chief2');
  expect(desk.do('take-over', { by: 'chief2' }).result).toBe('refused');
  expect(desk.do('take-over', { by: 'chief2', absence: 'enfermedad' })).toMatchObject({
    result: 'recorded',
    codes: ['handover-unsigned'],
  });
});

test('stretches assigned while the office is closed are blocked track on reopening, until given back', () => {
  const desk = new TestDesk();
  const stretch = { tracks: [1], from: 142, to: 150 };
  desk.run('A03', 158, 180);
  expect(desk.do('close-office').codes).toEqual(['authorities-in-force']);
  expect(desk.do('assign-stretch', { holder: 'foreman1', ...stretch }).result).toBe('refused');
  desk.release('A03', 158, 180);
  desk.given('close-office');
  desk.given('assign-stretch', { holder: 'foreman1', ...stretch });
  expect(desk.do('assign-stretch', { holder: 'foreman2', ...stretch }).codes).toEqual(['blocked-track']);
  expect([desk.run('A03', 182, 202).codes, desk.do('start-shift', { by: 'chief1' }).codes]).toEqual([
    ['office-closed'],
    ['office-closed'],
  ]);

  expect(desk.do('open-office', { by: 'chief1' }).codes).toEqual(['not-acknowledged']);
  desk.given('open-office', { by: 'chief1', checked: everything(desk) });
  expect(desk.run('A01', 139, 154).codes).toEqual(['blocked-track']);
  desk.given('T.15', { by: 'foreman1', ...stretch });
  expect(desk.run('A01', 139, 154).result).toBe('recorded');
});
