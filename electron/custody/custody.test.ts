import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openApi, staffedApi, textOfPdf } from '../../tests/support/api';
import { A_RUN, cli, closedOffice, newFolder, tamper } from '../../tests/support/folders';
import { backupsIn, surplusBackups } from './backup';

const MINUTE = 60_000;
const NOTE = { act: 'text-sent', to: 'driver1', text: 'Prueba' };

async function withBackups() {
  const { folder, file } = closedOffice();
  const api = openApi(folder);
  const stick = newFolder();
  expect((await api.job('/api/backups/folder', { folder: stick })).status).toBe('done');
  const after = async (minutes) => {
    api.clock.now += minutes * MINUTE;
    await api.workspace.open.custodian.tick();
    return existsSync(stick) ? backupsIn(stick).length : 0;
  };
  return { api, stick, after, folder, file };
}

test('a backup follows each 15 minutes of activity, and each handover', async () => {
  const { api, stick, after } = await withBackups();
  await api.record(NOTE);
  expect([await after(14), await after(1), await after(60)]).toEqual([1, 2, 2]);
  await api.record({ act: 'start-shift', by: 'chief2' });
  await vi.waitFor(() => expect(readdirSync(stick).filter((name) => name.endsWith('.sello.json'))).toHaveLength(3), {
    timeout: 30_000,
  });
});

test('the desk carries on when the backup folder is gone, and catches up when it is back', async () => {
  const { api, stick, after } = await withBackups();
  rmSync(stick, { recursive: true });
  await api.record(NOTE);
  await after(15);
  expect((await api.view()).backup).toMatchObject({
    failure: expect.stringContaining('No se encuentra la carpeta'),
    last: { seq: 21 },
  });
  expect([(await api.record(NOTE)).status, existsSync(stick)]).toEqual([200, false]);
  mkdirSync(stick);
  expect([await after(2), (await api.view()).backup.failure]).toEqual([1, null]);
});

test('rotation keeps the latest, and the last of each day and month', () => {
  const name = (day, hour) => `telefonema-0123abcd-${day}-${String(hour).padStart(2, '0')}0000-1.sqlite`;
  const today = Array.from({ length: 14 }, (_, index) => name('20260310', 23 - index));
  const older = [name('20260309', 9), name('20260309', 8), name('20250101', 9)];
  expect(surplusBackups([...today, ...older])).toEqual([...today.slice(12), older[1]]);
});

test("seals are made at handover, at the day's close and on demand, and a printed one can be checked", async () => {
  const api = openApi(closedOffice().folder);
  await api.record({ act: 'start-shift', by: 'chief2' });
  api.clock.now += 24 * 60 * MINUTE;
  await api.record(NOTE);
  for (const _ of [1, 2]) await api.workspace.open.custodian.tick();
  await api.call('/api/seals', {});
  const seals = (await api.call('/api/seals')).body;
  expect(seals.map(({ entries, reason }) => [entries, reason])).toEqual([
    [22, 'a petición'],
    [21, 'cierre del día 10/03/2026'],
    [21, 'relevo'],
  ]);
  expect((await api.job('/api/verify', { printed: seals[0] })).status).toBe('done');
  expect((await api.job('/api/verify', { printed: { ...seals[0], entries: 21 } })).status).toBe('failed');
});

test('a register that fails its check opens with one alarm, and still records', async () => {
  const { folder, file } = closedOffice();
  tamper(file, "UPDATE entries SET body = 'x' WHERE seq = 18");
  const api = openApi(folder);
  await vi.waitFor(async () => expect((await api.view()).state.alarms).toHaveLength(1), { timeout: 30_000 });
  expect((await api.job('/api/verify')).message).toContain('el 18,');
  expect((await api.view()).state.alarms).toHaveLength(1);
  expect((await api.record(NOTE)).body.entry.number).toBe(2);
});

test('a damaged register is refused with the way to the last backup, which restores from the screen', async () => {
  const { api, stick, folder, file } = await withBackups();
  api.close();
  writeFileSync(file, 'roto');
  const reopened = openApi(folder);
  const [name] = (await reopened.call('/api/backups')).body;
  expect(await reopened.view()).toMatchObject({ state: null, refusal: expect.stringContaining(join(stick, name)) });
  expect((await reopened.job('/api/restore', { name })).status).toBe('done');
  expect((await reopened.view()).state.unconfirmedRestore).toBe(22);
});

test('the demo is kept apart, and is no way round the accounts', async () => {
  const api = await staffedApi();
  const real = (await api.head.view()).state;
  await api.head.call('/api/open', { register: 'demo' });
  expect(await api.view()).toMatchObject({ isDemo: true, access: 'open', state: { register: { drill: true } } });
  expect(
    (await api.call('/api/commands', { id: 'from-the-real-one', register: real.register.id, command: NOTE })).status,
  ).toBe(409);
  expect((await api.call('/api/restore/upload?name=copia', readFileSync(closedOffice().file))).status).toBe(403);
  await api.record(NOTE);
  await api.call('/api/open', { register: 'none' });
  expect(await api.view()).toMatchObject({ access: 'locked', state: { seq: real.seq } });
});

test('the real register is not left for a drill while authorities are in force', async () => {
  const { chief } = await staffedApi();
  await chief.record({ ...A_RUN[0], number: 3, from: '158', to: '180' });
  await chief.record({ ...A_RUN[1], from: '158', to: '180' });
  expect((await chief.call('/api/open', { register: 'demo' })).status).toBe(409);
});

test.each(['backup', 'jsonl'])(
  "another office's %s opens read-only and verified, with no register of one's own",
  async (kind) => {
    const out = join(newFolder(), 'otra');
    cli(
      ...(kind === 'backup' ? ['backup'] : ['export', '--format', 'jsonl']),
      '--data',
      closedOffice().folder,
      '--out',
      out,
    );
    const api = openApi(newFolder());
    expect((await api.job('/api/guest?name=otra', readFileSync(out))).status).toBe('done');
    expect((await api.call('/api/entries/search?guest', { text: 'circulo' })).body.rows).toMatchObject([
      { act: 'T.03' },
    ]);
    expect((await api.call('/api/moments/19?guest')).body.state.holds).toHaveLength(1);
    expect((await api.record(NOTE)).status).toBe(409);

    if (kind === 'backup') tamper(out, 'DELETE FROM entries WHERE seq = 4');
    else writeFileSync(out, readFileSync(out, 'utf8').replace('normales', 'especiales'));
    await api.job('/api/guest?name=otra', readFileSync(out));
    expect((await api.view()).guest.verdict.ok).toBe(false);
  },
);

test('the contingency sheet has what is in force, the next number and the blank formulas', async () => {
  const api = openApi(closedOffice({ steps: A_RUN.slice(0, 2) }).folder);
  const text = await textOfPdf(await api.bytes('/api/documents/contingency'));
  for (const part of [
    'El tren A01 ocupa la vía 1 entre el pk 139+000',
    'Próximo número Nº 2',
    'T.18 Nº ____ a las ____. Desvíos nº',
  ])
    expect(text).toContain(part);
});
