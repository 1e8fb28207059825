import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { agendaOf } from '../desk/agenda';
import { telefonemaFor } from './prefill';

const DAY = { company: 'Vías Ejemplo', day: '2026-03-10', tracks: [1] };
const TRAIN = { ...DAY, kind: 'train', start: '12:00', end: '13:00', from: 139, to: 180, trains: ['A01'] };
const WORKS = {
  ...DAY,
  kind: 'works',
  start: '10:30',
  end: '11:30',
  from: 142,
  to: 144,
  description: 'zanja',
  responsible: 'encargado uno',
};
const titles = (desk) => agendaOf(desk.state, null, desk.now).map(({ title }) => title);

test('a programmed train refuses T.11 for the same time and stretch, until it is moved or cancelled on the record', () => {
  const desk = new TestDesk();
  desk.given('plan', TRAIN);
  const item = desk.state.programme[0].id;
  expect(desk.works('foreman1', 142, 144).codes).toEqual(['train-scheduled']);
  expect(desk.works('foreman1', 142, 144, { until: '12:01' }).codes).toEqual(['train-scheduled']);
  expect(desk.works('foreman1', 142, 144, { until: '12:00' }).result).toBe('recorded');
  expect(desk.works('foreman2', 142, 144, { tracks: [2] }).result).toBe('recorded');
  expect(desk.given('move-plan', { ...TRAIN, item, to: 154, reason: 'se acorta' }).entry.book).toBe('register');
  expect(desk.works('foreman3', 160, 161).result).toBe('recorded');
  desk.given('cancel-plan', { item, reason: 'sin maquinista' });
  expect(desk.works('driver2', 150, 151).result).toBe('recorded');
});

test('what a programmed train has already run no longer stands in the way', () => {
  const desk = new TestDesk();
  desk.given('plan', TRAIN);
  desk.move('A01', 139, 154);
  expect([desk.works('foreman1', 142, 144).codes, desk.works('foreman2', 160, 161).codes]).toEqual([
    [],
    ['train-scheduled'],
  ]);
});

test('a planned manoeuvre on the route rules out normal conditions while it lasts', () => {
  const desk = new TestDesk();
  desk.given('plan', { ...DAY, kind: 'manoeuvre', start: '10:30', end: '11:00', from: 155, to: 156 });
  expect(desk.run('A01', 139, 157).codes).toEqual(['special-conditions-required']);
  expect(desk.at('2026-03-10T11:00+01:00').run('A01', 139, 157).result).toBe('recorded');
});

test('a programmed item pre-fills its telefonema and gives its end, and an overrun shows on the desk', () => {
  const desk = new TestDesk();
  desk.given('plan', WORKS);
  desk.given('plan', TRAIN);
  expect(titles(desk)).toContain('10:30 Trabajos');
  const { act, typed } = telefonemaFor(desk.state, desk.state.programme[0]);
  expect(desk.given(act, typed).text).toMatch(/142\+000 .* zanja que no son compatibles .* Encargado Uno/);
  desk.given('T.11', { holder: 'foreman1', tracks: [1], from: 142, to: 144 });
  expect(titles(desk).join()).not.toMatch(/10:30|Fuera de hora/);
  desk.now = Date.parse('2026-03-10T11:45+01:00');
  expect(titles(desk)).toContain('Fuera de hora: 15 min');
});

test('clashes show while planning, also across midnight, and a day is copied once', () => {
  const desk = new TestDesk();
  const clashes = (plan) => desk.decide('plan', plan).entry.warnings.length;
  desk.given('plan', { ...WORKS, start: '22:00', end: '06:00' });
  const early = { ...TRAIN, day: '2026-03-11', start: '05:00', end: '05:30' };
  expect([early, { ...early, start: '06:00', end: '07:00' }, { ...early, tracks: [2], to: 154 }].map(clashes)).toEqual([
    1, 0, 0,
  ]);
  for (const _ of [1, 2]) desk.given('copy-day', { day: '2026-03-10', onto: '2026-03-12' });
  expect(desk.state.programme.map(({ day }) => day)).toEqual(['2026-03-10', '2026-03-12']);
});

test('an import is all or nothing', () => {
  const desk = new TestDesk();
  const turnout = {
    ...DAY,
    kind: 'turnout',
    start: '09:00',
    end: '09:10',
    place: 'Medina',
    turnouts: ['1', '3'],
    position: 'straight',
  };
  expect(desk.do('import-programme', { rows: [turnout, { ...WORKS, to: 300 }] }).codes).toEqual(['outside-line']);
  for (const _ of [1, 2]) desk.given('import-programme', { rows: [turnout, WORKS] });
  expect(desk.state.programme.map(({ from }) => from)).toEqual([154600, 142000]);
});
