import { expect, test } from 'vitest';
import { TestDesk } from '../../tests/support/desk';
import { SIGNALLING_ACTS } from './acts';
import { reviewInstallation } from './review/review';

/** Each element is "name kind metres [to, or its signal]", facing up on track 1, counted from pk 172. */
function installed(elements, settings = {}, gradients = []) {
  const desk = new TestDesk({ line: { gradients } });
  const pk = (metres) => (172_000 + Number(metres)) / 1000;
  desk.given('signalling', { enabled: true, ...settings });
  const rows = elements.map((written) => {
    const [id, kind, metres, more] = written.split(' ');
    const extra = /^\d/.test(more ?? '') ? { to: pk(more) } : more === 'down' ? { facing: 'down' } : { signal: more };
    return { id, kind, track: 1, pk: pk(metres), facing: 'up', status: 'test', ...extra };
  });
  desk.given('import-elements', { rows });
  return desk;
}

const failures = (desk, wording = 'current') =>
  reviewInstallation(desk.state, wording)
    .filter(({ met }) => met === false)
    .map(
      ({ source, level, measured, required }) =>
        `${source.split('§')[1].replace(', ', '')} ${level}: ${measured}, ${required}`,
    );
const slope = (permille) => [{ from: 170, to: 180, permille }];

test.each([
  [{ lineType: 'conventional' }, 0, 250],
  [{}, 25, 300],
  [{}, -10, 300],
  [{}, -11, 350],
  [{}, -30, 420],
])('overlap by line type and gradient (%j, %d ‰) is %d m', (settings, permille, metres) => {
  const at = (distance) => failures(installed(['E entry 0', `P fouling ${distance}`], settings, slope(permille)));
  expect(at(metres)).toEqual([]);
  expect(at(metres - 1)).toEqual(
    ['must', 'general'].map((level) => `6.2 ${level}: ${metres - 1} m, al menos ${metres} m`),
  );
});

test.each([
  [['S exit 0', 'P fouling 200'], {}, ['6.2 general: 200 m, al menos 300 m', '6.2 recommended: 200 m, al menos 300 m']],
  [['B1 board 0', 'B2 board 2500', 'B3 board 6001'], {}, ['6.2 general: 3501 m, de 2500 a 3500 m']],
  [['S exit 0', 'C pca 6999', 'E entry 16999'], {}, ['6.2 general: 6999 m, de 7000 a 10000 m']],
  [['A distant 0', 'E entry 5501'], {}, ['6.2 must: 5501 m, como mucho 5500 m']],
  [['A distant 0', 'E entry 3001'], { lineType: 'conventional' }, ['6.2 must: 3001 m, como mucho 3000 m']],
  [
    ['C1 circuit 0 19', 'C2 circuit 22 42', 'C3 circuit 44 90'],
    {},
    ['6.3 must: 19 m, al menos 20 m', '6.3 must: 3 m, menos de 3 m'],
  ],
  [['C circuit 0 200', 'E pca 2'], {}, ['6.2 must: -2 m, al menos 0 m']],
  [['C circuit 0 200', 'T toe 29'], {}, ['6.3 recommended: 29 m, al menos 30 m']],
  [['C circuit 0 200', 'T toe 20'], { lineType: 'conventional' }, []],
  [
    ['C circuit 0 200', 'P fouling 196 down'],
    {},
    ['6.6 must: 4 m, las incompatibilidades en el enclavamiento', '6.3 recommended: 4 m, al menos 5 m'],
  ],
  [['M shunt 0', 'K derailer 10', 'P fouling 14'], {}, ['6.5 must: 4 m, al menos 5 m']],
  [['S1 exit 0 down', 'F buffer 464'], { sidingM: 450 }, ['6.8 general: 449 m, al menos 450 m']],
])('NAS 811: %j', (elements, settings, expected) => expect(failures(installed(elements, settings))).toEqual(expected));

test.each([
  [
    ['P advanceBalise 0 E', 'S signalBalise 571 E'],
    { asfaMode: 'AV' },
    ['4.1 must: 571 m, como mucho 570 m'],
    ['4.1 must: 571 m, como mucho 570 m'],
  ],
  [['P advanceBalise 0 E', 'S signalBalise 760 E'], { asfaMode: 'RAM' }, [], ['4.1 must: 760 m, como mucho 430 m']],
  [['L l7 0', 'M l7 77', 'F buffer 173'], {}, [], []],
  [['L l7 0', 'F buffer 173'], {}, ['9.1 must: 1, 2'], ['9.1 must: 1, 2']],
  [
    ['L l7 0', 'M l7 34', 'F buffer 173'],
    {},
    ['9.2 recommended: 34 m, al menos 35 m'],
    ['9.2 must: 34 m, al menos 35 m', '9.3 general: 34 m, al menos 77 m'],
  ],
  [
    ['L l7 0', 'M l7 78', 'X modeBalise 90', 'F buffer 174'],
    {},
    ['9.1 must: 78 m, como mucho 77 m', '9.4 must: X, ninguna'],
    ['9.1 must: 78 m, como mucho 77 m', '9.4 must: X, ninguna'],
  ],
  [
    ['G gaugeChanger 0 40', 'D l7 20', 'S signalBalise 100 E', 'M modeBalise 150'],
    {},
    [],
    ['8.5 must: D, ninguna', '8.5 must: S, ninguna'],
  ],
])('NAS 154, in force and as proposed: %j', (elements, settings, current, proposed) => {
  const desk = installed(elements, settings);
  expect([failures(desk, 'current'), failures(desk, 'proposed')]).toEqual([current, proposed]);
});

test('the distance from the second L7 goes by gradient, and what has no table is listed as not checked', () => {
  const on = (permille) => installed(['L l7 0', 'M l7 77', 'F buffer 160'], {}, slope(permille));
  expect([10, -2.5, -10, -11].map((permille) => failures(on(permille), 'proposed'))).toEqual([
    ['9.3 general: 83 m, al menos 84 m'],
    ['9.3 general: 83 m, al menos 100 m'],
    ['9.3 general: 83 m, al menos 113 m'],
    [],
  ]);
  const unchecked = reviewInstallation(on(-11).state, 'proposed').filter(({ level }) => level === 'unchecked');
  expect(unchecked.map(({ source }) => source)).toEqual(
    expect.arrayContaining([expect.stringMatching(/borrador.*§9\.3/), expect.stringContaining('§4.2')]),
  );
});

test('a signal here can be the subject of a T.07, and a dark one counts as its most restrictive aspect until cleared', () => {
  const desk = installed(['E entry 0', 'A distant -2000']);
  const pass = (pk) => desk.do('T.07', { train: 'A03', track: 1, pk, conditions: 'marcha a la vista' }).codes;
  expect([pass(172), pass(170)]).toEqual([[], ['signal-unknown']]);
  const doubt = (element) => desk.given('signal-doubtful', { element, how: 'dark', by: 'Maquinista Tres' }).entry.text;
  expect([doubt('E'), doubt('A')]).toEqual([
    expect.stringMatching(/por parada\..*FGC.*no norma de Adif/),
    expect.stringContaining('por anuncio de parada'),
  ]);
  desk.given('signal-cleared', { element: 'A', by: 'mantenimiento' });
  expect(desk.run('A03', 158, 180).entry.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('Señal de entrada E'),
  ]);
  desk.given('signalling', { enabled: false });
  expect([pass(172), desk.do('remove-element', { element: 'E' }).codes]).toEqual([
    ['signal-unknown'],
    ['signalling-off'],
  ]);
});

test('a run is kept under its consigna with its differences, and frees no track', () => {
  const desk = installed(['E entry 0']);
  desk.run('A01', 139, 154);
  const times = { firstDay: '2026-03-10', lastDay: '2026-03-10', start: '08:00', end: '15:00' };
  const consigna = desk.given('consigna', {
    title: 'Bloqueo',
    testChief: 'tester',
    maxKmh: 80,
    ...times,
    stretches: [{ track: 1, from: 139, to: 154 }],
  }).seq;
  const steps = [
    { action: 'B', seen: [{ label: 'Medina: Bloqueo', shown: 'sin datos' }] },
    { action: 'AB', compared: true },
  ];
  const run = { tester: 'tester', layout: { type: 'BAU', A: 'Base', B: 'Medina' }, steps };
  expect(desk.do('block-run', { ...run, consigna: 1 }).codes).toEqual(['consigna-missing']);
  const { entry } = desk.given('block-run', { ...run, consigna });
  expect([entry.links, entry.detail[0].differences]).toEqual([
    [consigna],
    [{ label: 'Medina: Bloqueo', shown: 'sin datos', expected: 'receptor' }],
  ]);
  const touched = desk.entries
    .filter(({ act }) => act in SIGNALLING_ACTS)
    .flatMap(({ effects }) => effects.map((effect) => effect.put ?? Object.keys(effect.set).join()));
  expect([new Set(touched), desk.held('A01')]).toEqual([
    new Set(['signalling', 'elements', 'blockRuns']),
    [[139, 154]],
  ]);
});
