import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { spellFigures } from '../language/spelling';

test('a whole text: number, time, formula, limitations and signature', () => {
  const desk = new TestDesk().at('2026-03-10T11:00+01:00');
  expect(desk.run('B02', 182, 202).text).toBe(
    'Nº 1 a las 11:01. Autorizo a tren B02 a circular por la vía 1, cantón 131, entre el pk 182+000 y el pk 202+000 en condiciones normales. ' +
      'Limitaciones: 30 km/h entre el pk 196+000 y el pk 196+500 (limitación temporal). Firmado Jefa Uno (Control Ejemplo)',
  );
});

test('what is typed into a blank is never read as a blank', () => {
  const { text } = new TestDesk().do('T.08', { train: 'A01', track: 1, pk: 138, cause: '{train} $& <b>' });
  expect(text).toContain('por {train} $& <b>. Firmado');
});

test("the office's series runs from 999 to 1, free texts included", () => {
  const desk = new TestDesk();
  desk.state = { ...desk.state, nextNumber: 999 };
  const sent = [1, 2].map(() => desk.do('text-sent', { to: 'driver1', text: 'Prueba' }));
  expect(sent.map(({ number, entry }) => [number, entry.book])).toEqual([
    [999, 'register'],
    [1, 'register'],
  ]);
});

test('a number is repeated only among the last hundred, and then does not advance the series', () => {
  const desk = new TestDesk();
  const say = (number) => desk.do('text-received', { by: 'driver1', number, text: 'Sin novedad' }).codes;
  for (let number = 1; number <= 101; number++) say(number);
  expect([say(2), say(102), say(1)]).toEqual([['number-repeated'], [], ['number-gap']]);
});

test('a caller who is not on the list is recorded and flagged, and cannot be granted', () => {
  const desk = new TestDesk();
  const by = { name: 'Nadie Ejemplo', company: 'Otra' };
  const request = desk.do('T.10', { by, number: 4, tracks: [1], from: 160, to: 161, work: 'zanja', compatible: true });
  expect(request.codes).toEqual(['signer-unlisted', 'credential-invalid']);
  expect(request.text).toMatch(/Firmado Nadie Ejemplo \(Otra\)$/);
  expect(desk.do('T.11', { holder: request.entry.signer.id, tracks: [1], from: 160, to: 161 }).codes).toEqual([
    'credential-invalid',
  ]);
});

test('the two 02:30 of an October night stay distinct and in order', () => {
  const desk = new TestDesk();
  const [first, second] = ['+02:00', '+01:00'].map((offset) =>
    desk.at(`2026-10-25T02:30${offset}`).do('text-sent', { to: 'driver1', text: 'Hora' }),
  );
  expect([first.entry.at, second.entry.at]).toEqual(['2026-10-25T02:30:00+02:00', '2026-10-25T02:30:00+01:00']);
  expect(second.warnings).toEqual([]);
});

test('a clock that went back is flagged and blocks nothing', () => {
  const desk = new TestDesk();
  desk.do('T.01', { train: 'A01', from: 139, to: 154 });
  const grant = desk
    .at('2026-03-10T08:00+01:00')
    .do('T.02', { train: 'A01', track: 1, from: 139, to: 154, conditions: 'normal' });
  expect(grant).toMatchObject({ result: 'recorded', codes: [], warnings: ['clock-went-back'] });
});

test('only the chief on duty, with a valid credential, sends', () => {
  const desk = new TestDesk();
  const send = () => desk.do('text-sent', { to: 'driver1', text: 'Prueba' }).codes;
  desk.actor = { name: 'Jefe Dos', role: 'chief', person: 'chief2' };
  expect(send()).toEqual(['no-chief-on-duty']);
  expect(desk.do('start-shift', { by: 'chief1' }).result).toBe('refused');
  desk.actor = null;
  desk.at('2027-06-01T10:00+02:00');
  expect(send()).toContain('credential-invalid');
  desk.state = { ...desk.state, duty: null };
  expect(send()).toEqual(['no-chief-on-duty']);
});

test('the track is held from the moment of sending, with the read-back pending', () => {
  const desk = new TestDesk();
  desk.readBacksTaken = false;
  const grant = desk.run('A01', 139, 154);
  expect(desk.held('A01')).toEqual([[139, 154]]);
  expect(desk.state.readBacks.map(({ act }) => act)).toEqual(['T.01', 'T.02']);
  desk.now += 600_000;
  expect(desk.do('read-back', { telefonema: grant.seq }).warnings).toEqual(['read-back-late']);
  expect(desk.state.readBacks.map(({ act }) => act)).toEqual(['T.01']);
});

test('figures are spelled one by one', () => {
  const spoken = spellFigures('Tren A01 en el pk 139+000').flatMap((part) => part.spoken ?? []);
  expect(spoken).toEqual(['A cero uno', 'uno tres nueve más cero cero cero']);
});
