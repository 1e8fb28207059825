import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyRegister } from '../../electron/custody/verification';
import { registerIn } from '../../electron/paths';
import { search } from '../../electron/register/search';
import journal from '../../migrations/meta/_journal.json';
import { openApi, PASSWORD, staffedApi } from '../support/api';
import { A_RUN, cli, newFolder } from '../support/folders';

const HERE = 'tests/formats';
const CURRENT = String(journal.entries.length);

/** A real register with accounts, a snapshot, a seal, and one of each thing in force. */
async function keepFixture(folder) {
  const api = await staffedApi();
  const { office, custodian } = api.workspace.open;
  const area = (from, to) => ({ tracks: [1], from, to });
  const steps = [
    ...Array.from({ length: 230 }, (_, index) => ({ act: 'visibility', reduced: index % 2 === 0 })),
    { ...A_RUN[0], by: 'driver2', train: 'A02' },
    { ...A_RUN[1], train: 'A02' },
    { ...A_RUN[1], train: 'A03' },
    { act: 'T.08', by: 'driver2', number: 5, train: 'A02', track: 1, pk: '147', cause: 'avería' },
    { act: 'T.10', by: 'foreman1', number: 1, work: 'zanja', compatible: true, ...area('160', '162') },
    { act: 'T.11', holder: 'foreman1', ...area('160', '162'), paper: { at: '2026-03-10T10:55', number: 3 } },
    { act: 'T.13', by: 'foreman3', number: 1, trains: ['B01'], ...area('205', '210') },
    { act: 'T.14', holder: 'foreman3', ...area('205', '210') },
    { act: 'T.01', by: 'driver3', number: 1, train: 'A03', from: '158', to: '159' },
    { ...A_RUN[1], train: 'A03', from: '158', to: '159' },
    { act: 'T.17', supervisor: 'points', place: 'Toro', turnouts: ['1'], position: 'diverging' },
    { act: 'set-limitation', text: 'balasto', kmh: 30, ...area('170', '171') },
    { act: 'rectify', entry: 19, voids: false, reason: 'Se cursó un minuto antes' },
  ];
  for (const step of steps) office.submit(step);
  custodian.seal('a petición');
  mkdirSync(folder);
  cli('backup', '--data', api.folder, '--out', registerIn(folder));
  const texts = Array.from(office.register.entries(), ({ text }) => text);
  writeFileSync(join(folder, 'expected.json'), JSON.stringify({ state: office.state, texts }));
}

test("today's format has a fixture", async () => {
  if (process.env.KEEP_FORMAT && !existsSync(join(HERE, CURRENT))) await keepFixture(join(HERE, CURRENT));
  expect(readdirSync(HERE)).toContain(CURRENT);
});

test.each(readdirSync(HERE).filter(Number))('a register of format %s opens whole, and goes on', async (format) => {
  const folder = newFolder();
  cpSync(join(HERE, format), folder, { recursive: true });
  const stored = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const { state, texts } = stored('expected.json');
  const api = openApi(folder);
  const { office } = api.workspace.open;

  expect(verifyRegister(office.register, { seal: stored('register.sqlite.sello.json') }).ok).toBe(true);
  expect(office.state).toMatchObject(state);
  expect(Array.from(office.register.entries(), ({ text }) => text)).toEqual(texts);
  expect(search(office.register, { book: 'both', text: 'averia' }).rows).toHaveLength(1);

  const chief = api.as((await api.call('/api/sign-in', { name: 'Jefa Uno', password: PASSWORD })).body.session);
  await chief.record({ act: 'T.03', by: 'driver3', number: 2, train: 'A03', track: 1, from: '158', to: '159' });
  expect(office.state.holds.map(({ train }) => train)).toEqual(['A02']);
});
