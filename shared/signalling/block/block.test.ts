import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { objectOf } from '../../office/fields';
import { BLOCK_TYPES } from '../installation';
import { ACTIONS, respond, startBlock } from './events';
import { indicationsOf, labelOf } from './indications';
import { allLineSignals, blockFields, lineFrom, pathFrom, STATIONS } from './layout';

const layoutOf = (type, more) => objectOf(blockFields).parse({ type, A: 'A', B: 'B', ...more });

function block(type, more = {}) {
  const layout = layoutOf(type, more);
  let state = startBlock(layout);
  const bench = {
    /** "A B" is command B at station A; "A BTV T1" has a target; "+T1" and "-T1" occupy and release. */
    do(...events) {
      for (const written of events) expect([written, bench.try(written)]).toEqual([written, undefined]);
      return bench;
    },
    try(written) {
      const [at, action, ...target] = written.replace(/^\+/, 'A occupy ').replace(/^-/, 'A release ').split(' ');
      const response = respond(layout, state, { at, action, target: target.join(' ') });
      state = response.state;
      return response.rejected;
    },
    /** A short train, from one place of its path to another. */
    run(from, first = 0, last = layout.circuits + 3) {
      const path = pathFrom(layout, from);
      for (let index = first; index <= last; index++)
        bench.do(`+${path[index]}`, ...(index ? [`-${path[index - 1]}`] : []));
      return bench;
    },
    shows: (...labels) =>
      labels.map((label) => indicationsOf(layout, state).find((shown) => labelOf(layout, shown) === label)?.value),
  };
  return bench;
}

const BLOCKS = ['A: Bloqueo', 'B: Bloqueo'];
const EXIT = 'A: Señal de salida';
const [FIRST, SECOND] = ['Intermedia T2 hacia B', 'Intermedia T3 hacia B'];

test('§4: BAD and BLAD are set for good, and automatic release block has no stop signals on the line', () => {
  for (const type of ['BAD', 'BLAD']) {
    const line = block(type);
    expect(line.shows(...BLOCKS)).toEqual(['emisor libre', 'receptor']);
    expect([line.try('A AB'), line.try('B B'), line.try('B exit')].every(Boolean)).toBe(true);
  }
  expect(allLineSignals(layoutOf('BLAB'))).toEqual([]);
});

test('§5.1: every command exists, and one that the block lacks is rejected', () => {
  expect(Object.keys(ACTIONS).slice(0, 14).join(' ')).toBe('B AB CSB NSB NB CSP PB APB BTV ABTV AS AAS CS NPS');
  for (const command of ['A PB', 'A BTV T1', `A CS ${FIRST}`, 'A AS'])
    expect(block('BAU').try(command)).toContain('no tiene esa función');
});

test('§5.2: each station shows the same state from its own side', () => {
  const line = block('BCA').do('A B', 'B CSB', 'B PB');
  expect(line.shows(...BLOCKS, 'A: Cierre de señales', 'B: Cierre de señales')).toEqual([
    'emisor ocupado',
    'receptor',
    'colateral',
    'propio',
  ]);
  expect(line.shows('A: Prohibición', 'B: Prohibición')).toEqual(['en sentido emisor', 'en sentido receptor']);
  expect(line.do('A PB', '+T2').shows('A: Prohibición', 'T2')).toEqual([
    'en ambos sentidos',
    'ocupado, no normalizado',
  ]);
});

test('§5.3.1: at rest the intermediates are closed and the distants warn', () => {
  expect(block('BAU').shows(...BLOCKS, FIRST, 'Avanzada de B')).toEqual([
    'no establecido',
    'no establecido',
    'cerrada',
    'anuncio de parada',
  ]);
});

test.each([
  ['B B'],
  ['+T3'],
  ['B exit'],
  ['B shunt'],
  ['B PB'],
  ['B BTV T4'],
  ['A dataLost'],
  ['+Entrada B', '+T4', '-T4'],
])('§5.3.2: the block is not set after %s', (...events) => {
  expect(
    block('BCA')
      .do(...events)
      .try('A B'),
  ).toMatch(/§5/);
});

test('§5.3.2: a rejected command is forgotten, but an exit route goes on asking', () => {
  const line = block('BAU').do('+T2');
  line.try('A B');
  expect(line.do('-T2').shows('A: Bloqueo')).toEqual(['no establecido']);
  expect(line.do('+T2', 'A exit', '-T2').shows('A: Bloqueo', EXIT, FIRST, 'Avanzada de A')).toEqual([
    'emisor libre',
    'abierta',
    'abierta',
    'cerrada',
  ]);
  expect(line.try('B exit')).toContain('receptora');
});

test('§5.3.3: cancelled by command, or by an arrival on a single or non-preferred track', () => {
  const line = block('BAU').do('A exit');
  expect([line.try('A AB'), line.try('B AB')].every(Boolean)).toBe(true);
  expect(line.do('A cancel', 'A AB').shows('A: Bloqueo')).toEqual(['no establecido']);
  const afterArrival = (type, from, to) =>
    block(type).do(`${from} exit`, `${to} entry`).run(from).shows(`${to}: Bloqueo`)[0];
  expect([afterArrival('BLAU', 'A', 'B'), afterArrival('BAB', 'A', 'B'), afterArrival('BAB', 'B', 'A')]).toEqual([
    'no establecido',
    'receptor',
    'no establecido',
  ]);
});

test('§5.4: the bells', () => {
  const PROXIMITY = 'B: Sonería de proximidad';
  const line = block('BAU').do('A exit');
  expect([...line.shows(PROXIMITY), ...line.do('A wait').shows(PROXIMITY)]).toEqual(['suena 10 s', 'callada']);
  expect(line.run('A', 0, 5).do('A wait').shows(PROXIMITY, 'B: Sonería de averías')).toEqual(['suena', 'callada']);
  expect(
    line.do('B CSP', 'A counterFault T1').shows(PROXIMITY, 'A: Sonería de averías', 'B: Sonería de averías'),
  ).toEqual(['callada', 'suena', 'callada']);
  expect(line.do('A acknowledge').shows('A: Sonería de averías')).toEqual(['callada']);
  expect(
    [block('BAU').do('B central', 'A B'), block('BAU', { oneDesk: true }).do('A B')].flatMap((quiet) =>
      quiet.shows(PROXIMITY),
    ),
  ).toEqual(['callada', 'callada']);
});

test('§5.5.1: intermediates open again by themselves, and the exit signal sticks', () => {
  const line = block('BAU').do('A exit');
  expect(line.do('+T3').shows(EXIT, FIRST, SECOND)).toEqual(['abierta', 'abierta', 'cerrada']);
  expect(line.do('-T3', '+T1', '-T1').shows(EXIT, SECOND)).toEqual(['cerrada en stick', 'abierta']);
  expect(line.do('A exit').shows(EXIT)).toEqual(['abierta']);
});

test('§5.5.2: automatic release block needs the whole line free', () => {
  expect([
    ...block('BLAU').do('A exit').shows(EXIT),
    ...block('BLAU').do('A B', '+T4', 'A exit').shows(EXIT, 'A: Bloqueo'),
  ]).toEqual(['vía libre', 'cerrada', 'emisor ocupado']);
});

test('§5.5.3: selective stop, by how far the line is free', () => {
  const withOccupied = (circuit) =>
    block('BCA', { boards: true, circuits: 6 }).do('A exit', `+${circuit}`).shows(EXIT)[0];
  expect(['T1', 'T2', 'T3', 'T4'].map(withOccupied)).toEqual([
    'cerrada en stick',
    'parada selectiva (FF7C)',
    'parada selectiva (FF7D)',
    'vía libre',
  ]);
});

test('§5.6: shunts and the receiving block', () => {
  expect(block('BLAU', { compatibleShunts: true }).do('A B').try('B shunt')).toContain('incompatible');
  const compatible = () => block('BAU', { compatibleShunts: true });
  expect(compatible().do('B shunt', 'A B', '+T3').shows('B: Señal de salida', 'Avanzada de B')).toEqual([
    'abierta en maniobra',
    'cerrada',
  ]);
  expect(compatible().do('A B', '+T3').try('B shunt')).toContain('§5.6.2');
  expect(compatible().do('A lampFails Avanzada de B', 'B shunt').shows('B: Señal de salida')).toEqual(['cerrada']);
});

test('§5.7.1: a wrong sequence leaves circuits not normalised, and their signals closed', () => {
  const PCA = 'PCA T2 hacia B';
  expect(block('BCA').do('A exit', 'B entry').run('A').shows('A: Normalización')).toEqual(['normalizado']);
  expect(block('BCA').do('A B', '+T2', '-T2').shows('T2', 'T3', PCA)).toEqual([
    'libre, no normalizado',
    'libre, no normalizado',
    'cerrada',
  ]);
  expect(block('BCA').do('A B', '+Entrada A', '+T1', '+T2').shows('T1', 'T2')).toEqual([
    'ocupado, no normalizado',
    'ocupado, no normalizado',
  ]);
  expect(block('BCA').do('A exit').run('A', 0, 3).do('-T2').shows('T2', 'B: Normalización')).toEqual([
    'libre, no normalizado',
    'no normalizado',
  ]);
  expect(block('BAU').do('A B', '+T2', '-T2').shows('T2', FIRST)).toEqual(['libre', 'abierta']);
});

test('§5.7.2, §5.7.3: normalised by a train or by NB, and not by setting the block again', () => {
  const upset = () => block('BCA').do('+T3', '-T3', 'A B', 'A AB', 'A exit');
  expect(upset().shows('T3')).toEqual(['libre, no normalizado']);
  expect([...upset().do('B entry').run('A').shows('T3'), ...upset().do('B NB').shows('T3')]).toEqual([
    'libre',
    'libre',
  ]);
  expect([upset().do('+T1').try('A NB'), upset().do('A objectFalls T2').try('A NB')].every(Boolean)).toBe(true);
});

test('§5.8: closing the block signals', () => {
  const line = block('BAU').do('A exit');
  expect(line.try('A CSB')).toContain('no es receptora');
  expect(line.do('B CSB').shows(EXIT, FIRST, 'Avanzada de B', 'A: Sonería de averías')).toEqual([
    'cerrada en stick',
    'cerrada',
    'cerrada',
    'suena',
  ]);
  expect(line.do('B NSB').shows(EXIT, FIRST)).toEqual(['cerrada en stick', 'abierta']);
  expect(line.do('B CSB', 'A cancel', 'A shunt').shows(EXIT)).toEqual(['cerrada']);
  expect(line.try('A AB')).toContain('§5.8.1');
});

test('§5.9: a signal closed by itself stays closed, and hinders neither setting nor cancelling', () => {
  const PCA = 'PCA T2 hacia B';
  const line = block('BCA').do(`A CS ${PCA}`, 'A B', 'A AB', 'A B');
  expect([...line.shows(PCA), ...line.do(`A NPS ${PCA}`).shows(PCA)]).toEqual(['cerrada', 'vía libre']);
});

test.each([
  ['propio, sin bloqueo', {}, ['+Agujas A', '+Entrada A', '-Agujas A']],
  ['no', {}, ['A shunt', '+Agujas A', '+Entrada A', '-Agujas A']],
  ['no', {}, ['A trap', '+Agujas A', '+Entrada A', '-Agujas A']],
  ['propio, sin bloqueo', {}, ['A shunt', '+Entrada A', '+T1']],
  ['no', { longShunts: true }, ['A shunt', '+Entrada A', '+T1']],
  ['propio, sin bloqueo', { longShunts: true }, ['A shunt', '+Entrada A', '+T1', '+T2']],
  ['no', {}, ['A B', '+Entrada A', '+T1']],
])('§5.10.1: runaway is "%s" (%#)', (shown, more, events) => {
  expect(
    block('BAU', more)
      .do(...events)
      .shows('A: Escape de material'),
  ).toEqual([shown]);
});

test('§5.10.2, §5.10.3: a runaway closes the line, and the other station clears it', () => {
  const line = block('BAU').do('A exit', '+Entrada B', '+T4');
  expect(line.shows('A: Escape de material', EXIT, FIRST, 'A: Sonería de averías')).toEqual([
    'colateral, con bloqueo',
    'cerrada en stick',
    'cerrada',
    'suena',
  ]);
  expect(line.do('A cancel', '-T4').try('A AB')).toContain('§5.10.3');
  expect(line.do('-Entrada B').try('B AB')).toBeDefined();
  expect(line.do('A AB').shows('A: Escape de material', 'A: Bloqueo')).toEqual(['no', 'no establecido']);
});

test('§5.11: a prohibition leaves an open signal open, and lets it open again only for a shunt', () => {
  const line = block('BCA').do('A exit', 'B PB');
  expect([
    ...line.shows(EXIT),
    ...line.do('A cancel', 'A exit').shows(EXIT),
    ...line.do('A cancel', 'A shunt').shows(EXIT),
  ]).toEqual(['vía libre', 'cerrada', 'abierta en maniobra']);
});

test('§5.12: a blocked circuit keeps its signal from opening again, and is blocked on the adjacent track too', () => {
  const line = block('BAB', { blocking: true }).do('A B');
  expect(line.try('B BTV T2')).toContain('otra estación');
  expect(line.do('A BTV T2', 'A exit').shows(FIRST, EXIT, 'T2')).toEqual([
    'abierta',
    'abierta',
    'libre, BTV, también en la vía adyacente',
  ]);
  expect([...line.do('+T2', '-T2').shows(FIRST), ...line.do('A ABTV T2').shows(FIRST)]).toEqual(['cerrada', 'abierta']);
});

test('§5.13: the A/CTC', () => {
  const line = block('BAU', { ctc: 'same' });
  expect([...line.shows('A: A/CTC'), line.try('B AAS')]).toEqual([
    'innecesaria',
    expect.stringContaining('puesto central'),
  ]);
  expect(line.do('B central', 'B AAS', 'A exit').shows('A: A/CTC', 'B: Bloqueo', EXIT)).toEqual([
    'retirada',
    'receptor',
    'cerrada',
  ]);
  expect([...line.do('B AS').shows(EXIT), ...line.do('B AAS').shows(EXIT)]).toEqual(['abierta', 'abierta']);
  expect([...line.do('A central').shows('A: A/CTC'), ...line.do('A local').shows('A: A/CTC')]).toEqual([
    'innecesaria',
    'concedida',
  ]);
  expect(block('BAU', { ctc: 'different' }).do('A central', 'B central', 'B AAS').shows('A: A/CTC')).toEqual([
    'retirada',
  ]);
});

test('§5.14: with no data everything closes', () => {
  const line = block('BAU').do('A exit', 'A dataLost');
  expect(line.shows('A: Bloqueo', EXIT, FIRST, 'Avanzada de B', 'B: Sonería de averías')).toEqual([
    'sin datos',
    'cerrada en stick',
    'cerrada',
    'cerrada',
    'suena',
  ]);
});

const anyLayout = fc.record({
  type: fc.constantFrom(...Object.keys(BLOCK_TYPES)),
  circuits: fc.integer({ min: 2, max: 7 }),
  ctc: fc.constantFrom('none', 'same', 'different'),
  ...Object.fromEntries(
    Object.entries(blockFields)
      .filter(([, { control }]) => control === 'flag')
      .map(([name]) => [name, fc.boolean()]),
  ),
});
const LIKELY = [
  'exit',
  'exit',
  'exit',
  'B',
  'AB',
  'cancel',
  'occupy',
  'release',
  'release',
  'release',
  'NB',
  'dataBack',
];
const anyEvent = fc.record({
  action: fc.oneof(fc.constantFrom(...LIKELY), fc.constantFrom(...LIKELY), fc.constantFrom(...Object.keys(ACTIONS))),
  at: fc.constantFrom(...STATIONS),
  pick: fc.nat(),
});

test('whatever is done, the block is never set both ways, and no signal is open onto an occupied circuit', () => {
  let opened = 0;
  fc.assert(
    fc.property(anyLayout, fc.array(anyEvent, { minLength: 40, maxLength: 80 }), ({ type, ...more }, events) => {
      const layout = layoutOf(type, more);
      let state = startBlock(layout);
      for (const { action, at, pick } of events) {
        const targets = ACTIONS[action].targets?.(layout) ?? [];
        const before = state;
        state = respond(layout, state, { action, at, target: targets[pick % targets.length] }).state;
        const leaving = STATIONS.filter((station) => state[station].exitOpen && state[station].exit === 'train');
        const signals = allLineSignals(layout).filter(({ id }) => state.open.includes(id));
        const ways = new Set([...leaving, ...signals.filter(({ kind }) => kind !== 'distant').map(({ from }) => from)]);
        const entered = [
          ...leaving.flatMap((station) => pathFrom(layout, station).slice(0, type.startsWith('BL') ? -2 : 3)),
          ...signals.map((signal) => lineFrom(layout, signal.from)[signal.at]),
        ];
        const reversed =
          before.from &&
          state.from &&
          before.from !== state.from &&
          lineFrom(layout, 'A').some((circuit) => state.occupied.includes(circuit));
        opened += leaving.length;
        if (ways.size > 1 || reversed || entered.some((circuit) => state.occupied.includes(circuit))) return false;
      }
      return true;
    }),
    { seed: 818, numRuns: 400 },
  );
  expect(opened).toBeGreaterThan(500);
});
