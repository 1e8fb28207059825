import { expect, test } from 'vitest';
import { TestDesk, world } from '../../tests/support/desk';
import { whomToCall } from './emergency';

test('whom to call comes nearest first, with phones', () => {
  const desk = new TestDesk({ people: world.people.map((person) => ({ ...person, phone: `tel-${person.id}` })) });
  desk.works('foreman1', 163, 164);
  desk.run('A02', 139, 154);
  desk.block('foreman2', 170, 171, []);
  expect(whomToCall(desk.state, 170500).slice(0, 2)).toEqual([
    'Encargado Dos, tel-foreman2 · Vía bloqueada, en el punto',
    'Encargado Uno, tel-foreman1 · Trabajos, a 6,5 km',
  ]);
  expect(whomToCall(desk.state, 150000)[0]).toBe(
    'Maquinista Dos, tel-driver2 · Tren A02 en marcha por la vía 1, en el punto',
  );
});

test('an emergency holds every new grant on its stretch, on both tracks, until it is lifted', () => {
  const desk = new TestDesk();
  const [first] = [150, 204].map((pk) => desk.do('emergency', { pk }));
  const attempts = [
    desk.run('A01', 139, 154, { track: 2 }),
    desk.works('foreman1', 151, 153),
    desk.block('foreman2', 147, 149, []),
    desk.do('T.07', { train: 'B01', track: 1, pk: 204.5, conditions: 'a la vista' }),
  ];
  expect(attempts.map(({ codes }) => codes)).toEqual(attempts.map(() => ['emergency-hold']));
  expect(desk.run('A03', 158, 180).result).toBe('recorded');
  desk.given('lift-emergency', { emergency: first.seq, outcome: 'falsa alarma' });
  expect(desk.run('A01', 139, 154).result).toBe('recorded');
});

test('incidents and faulty signals are linked to their entries, and drivers are warned until the signal is back', () => {
  const desk = new TestDesk();
  const grant = desk.run('A03', 158, 180);
  expect(desk.do('incident', { entry: grant.seq, text: 'Parada a mano' }).entry.links).toEqual([grant.seq]);
  const fault = desk.do('signal-fault', { track: 1, pk: 153, fault: 'missing', detail: 'parada diferida' });
  expect(desk.run('A01', 139, 154).warnings).toEqual(['signal-fault']);
  desk.given('signal-restored', { fault: fault.seq, detail: 'la brigada' });
  expect(desk.state.signalFaults).toEqual([]);
});
