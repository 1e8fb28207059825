import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { queryFields } from '#shared/audit/query';
import { agendaOf } from '#shared/desk/agenda';
import { ACTS } from '#shared/office/catalogue';
import { ROUTES } from '../../electron/api/handler';
import { verifyRegister } from '../../electron/custody/verification';
import { openApi } from '../support/api';
import { newFolder } from '../support/folders';
import { anyValue, isClear, runs, spoiled } from './mutations';

const SAMPLES = {
  text: 'Medina',
  paragraph: 'texto',
  number: '1',
  pk: '146',
  date: '2026-03-10',
  time: '12:00',
  datetime: '2026-03-10T09:00',
  flag: true,
  tracks: [1],
  train: 'A01',
  trains: ['B01'],
  person: 'foreman1',
  signer: 'driver1',
  vehicle: 'L1',
  composition: ['L1'],
  zone: 'Base',
  turnouts: ['1'],
  office: 'Olmedo',
  company: 'Vías Ejemplo',
  hidden: 20,
};

/** A form filled in plausibly, whatever its act. */
const filled = (fields) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, { control, options, fields: inner }]) => {
      const parts = inner && filled(inner);
      const sample = name === 'to' && control === 'pk' ? '149' : (SAMPLES[control] ?? []);
      return [name, control === 'rows' ? [parts] : (parts ?? options?.[0].value ?? sample)];
    }),
  );

const openDemo = () => openApi(newFolder(), { demo: true });

function expectAnswered({ status, body }) {
  expect(status, body?.message).toBeLessThan(500);
  if (status >= 400) expect(body.message).toSatisfy(isClear);
}

test('any command is recorded whole, or turned down with a message and no trace', async () => {
  const api = openDemo();
  const { office } = api.workspace.open;
  const commands = Object.entries(ACTS).flatMap(([act, { fields }]) => {
    const command = { act, ...filled(fields) };
    return [
      fc.constant(command),
      spoiled(command),
      spoiled({ ...command, paper: { at: '2026-03-10T09:00', number: 5 } }),
      spoiled(command),
    ];
  });
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof(...commands), async (command) => {
      const before = office.state;
      const answer = await api.record(command);
      expectAnswered(answer);
      statuses.add(answer.status);
      expect(office.register.head().seq).toBe(before.seq + (answer.status === 200 ? 1 : 0));
      if (answer.status !== 200) expect(office.state).toBe(before);
      else expect(() => agendaOf(office.state, null, api.clock.now)).not.toThrow();
    }),
    { ...runs(2000), endOnFailure: true },
  );
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
  expect(verifyRegister(office.register).ok).toBe(true);
  expect(office.register.stateAt()).toEqual(office.state);
});

test('any search gets a page or a message', async () => {
  const api = openDemo();
  const queries = fc.dictionary(fc.constantFrom(...Object.keys(queryFields)), fc.oneof(anyValue, fc.string()), {
    maxKeys: 2,
  });
  await fc.assert(
    fc.asyncProperty(queries, async (query) => expectAnswered(await api.call('/api/entries/search', query))),
    runs(500),
  );
});

test('no route breaks on a body that is not what it expects', async () => {
  const api = openDemo();
  const names = [
    'id',
    'command',
    'name',
    'password',
    'code',
    'role',
    'format',
    'from',
    'to',
    'seal',
    'printed',
    'register',
  ];
  const bodies = fc.oneof(
    fc.dictionary(fc.constantFrom(...names), anyValue).map((body) => JSON.stringify(body)),
    fc.json({ maxDepth: 1 }),
    fc.uint8Array(),
  );
  for (const { path } of ROUTES.filter(({ method }) => method === 'POST'))
    await fc.assert(
      fc.asyncProperty(bodies, async (body) => expectAnswered(await api.call(path.replace(':list', 'people'), body))),
      { ...runs(12), endOnFailure: true },
    );
  await expect
    .poll(() => api.workspace.board.jobs.every(({ status }) => status !== 'running'), { timeout: 60_000 })
    .toBe(true);
  expect((await api.call('/api/commands', ' '.repeat(21 * 1024 * 1024))).body.message).toContain('20 MB');
});
