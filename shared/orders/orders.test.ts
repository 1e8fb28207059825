import { expect, test } from 'vitest';
import { TestDesk, world } from '../../tests/support/desk';
import { reminders } from '../desk/reminders';
import { visitFields } from '../visits/visit';
import { companiesToAcknowledge } from './aviso';

/** Olmedo to Zamora, with the figures of Annex 2 of the norm. */
const STRETCHES = [
  { track: 1, from: '136+886', to: '233+039' },
  { track: 2, from: '136+886', to: '157+146' },
  { track: 2, from: '223+220', to: '233+039' },
];
const ANNEX_2 = {
  number: 8,
  title: 'Recorridos con S-730',
  testChief: 'tester',
  firstDay: '2015-11-22',
  lastDay: '2015-11-27',
  start: '08:00',
  end: '15:00',
  maxKmh: 200,
  stretches: STRETCHES,
  speeds: [
    { from: '226+444', to: '228+580', kmh: 140 },
    { from: '228+580', to: '230+644', kmh: 100 },
    { from: '230+644', to: '232+900', kmh: 65 },
    { from: '232+900', to: '233+039', kmh: 20 },
  ],
};

function underAnnex2(changes = {}) {
  const desk = new TestDesk({
    line: {
      sections: STRETCHES.map((stretch, index) => ({ ...stretch, kind: 'assembly', name: `Tramo ${index}` })),
      trackStates: [],
      speedLimits: [{ track: 1, from: 196, to: 196.5, kmh: 30 }],
    },
    people: world.people.map((person) => ({
      ...person,
      credentials: person.credentials.map((held) => ({ ...held, issued: '2015-01-01' })),
    })),
    vehicles: [{ ...world.vehicles[0], id: 'S-730', maxKmh: 250 }],
    trains: [{ code: 'P01', vehicles: ['S-730'], test: true }],
  }).at('2015-11-23T09:00+01:00');
  desk.given('start-shift', { by: 'chief1' });
  desk.given('consigna', { ...ANNEX_2, ...changes });
  return desk;
}
const testRun = (desk, holder = 'tester', more = {}) => desk.block(holder, '136+886', '233+039', ['P01'], more);

test("a test train's T.14 goes to its test chief, and gives the speed table and the limitations", () => {
  const desk = underAnnex2();
  expect(testRun(desk, 'foreman1').codes).toEqual(['not-test-chief']);
  expect(testRun(desk).text).toContain(
    'Según la consigna de pruebas nº 8, velocidades máximas: 200 km/h entre el pk 136+886 y el pk 226+444; 140 km/h entre el pk 226+444 y el pk 228+580; ' +
      '100 km/h entre el pk 228+580 y el pk 230+644; 65 km/h entre el pk 230+644 y el pk 232+900; 20 km/h entre el pk 232+900 y el pk 233+039. ' +
      'Limitaciones: 30 km/h entre el pk 196+000 y el pk 196+500',
  );
});

test('it needs a consigna in force: its dates, its hours and its stretch', () => {
  for (const time of ['2015-11-28T09:00', '2015-11-23T15:00', '2015-11-23T07:50']) {
    expect(testRun(underAnnex2().at(`${time}+01:00`)).codes).toEqual(['consigna-missing']);
  }
  expect(testRun(underAnnex2({ stretches: [{ track: 1, from: 140, to: 200 }] })).codes).toEqual(['consigna-missing']);
  expect(testRun(underAnnex2({ start: '22:00', end: '05:00' }).at('2015-11-28T04:00+01:00')).result).toBe('recorded');
});

test('works are kept off the adjacent track, whichever comes first, where the consigna says so', () => {
  const beside = (desk) => desk.works('foreman1', 140, 141, { tracks: [2] }).codes;
  const [first, second, lenient] = [underAnnex2(), underAnnex2(), underAnnex2({ adjacentWorks: true })];
  expect([testRun(first).codes, beside(first)]).toEqual([[], ['adjacent-to-tests']]);
  expect([beside(second), testRun(second).codes]).toEqual([[], ['adjacent-to-tests']]);
  expect([testRun(lenient).codes, beside(lenient)]).toEqual([[], []]);
});

test('avisos are numbered by kind, superseded, and acknowledged by company', () => {
  const desk = new TestDesk();
  const publish = (more) => desk.do('aviso', { title: 'Horario', text: 'De 7 a 22', ...more });
  const first = publish();
  publish({ special: true });
  const third = publish({ replaces: first.seq });
  expect(desk.state.avisos.map(({ number, ended }) => [number, ended !== null])).toEqual([
    [1, true],
    [1, false],
    [2, false],
  ]);
  expect(publish({ replaces: first.seq }).result).toBe('refused');
  desk.given('acknowledge-aviso', { aviso: third.seq, company: 'vias ejemplo', by: 'Maquinista Uno' });
  expect(companiesToAcknowledge(desk.state, desk.state.avisos[2])).toEqual(['Catenaria Ejemplo', 'Control Ejemplo']);
  desk.given('withdraw-aviso', { aviso: third.seq, reason: 'Ya no rige' });
  expect(desk.state.avisos[2].ended).toBe('Retirado el 10/03/2026');
});

test('safety visits are monthly, and their measures are followed to their close', () => {
  const desk = new TestDesk().at('2026-04-04T10:00+02:00');
  const pending = () => reminders(desk.state, desk.now).map(({ title }) => title);
  const points = {
    ...Object.fromEntries(Object.keys(visitFields.points.fields).map((name) => [name, 'good'])),
    parking: 'faulty',
  };
  const visit = {
    day: '2026-04-04',
    kind: 'ordinary',
    visitor: 'Jefa Tres',
    scope: 'Base',
    summary: 'Correcta',
    points,
  };
  expect(pending()).toEqual(['Visita de seguridad mensual']);
  expect(desk.do('visit', visit).codes).toEqual(['measure-missing']);
  const { seq } = desk.given('visit', {
    ...visit,
    measures: [{ found: 'Sin calces', measure: 'Reponerlos', responsible: 'Vías Ejemplo', due: '2026-04-05' }],
  });
  desk.now += 2 * 86_400_000;
  expect(pending()).toEqual(['Medida correctora vencida']);
  desk.given('close-measure', { visit: seq, measure: 1, text: 'Repuestos' });
  expect(pending()).toEqual([]);
});
