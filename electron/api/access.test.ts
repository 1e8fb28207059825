import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { ACTS } from '#shared/office/catalogue';
import { PASSWORD, staffedApi } from '../../tests/support/api';
import { cli, newFolder } from '../../tests/support/folders';
import { serve } from '../../tests/support/served';
import { Throttle } from '../accounts/throttle';
import { ROUTES } from './handler';

/** Written out here, so that a route added with the wrong roles fails this test. */
const FOR_ANYONE = [
  'GET /api/desk',
  'POST /api/accounts/first',
  'POST /api/accounts/recover',
  'POST /api/sign-in',
  'POST /api/sign-out',
];
const FOR_HEAD_ONLY = /^(GET|POST) \/api\/(accounts$|restore|backups\/|attachments$)|^GET \/api\/backups$/;
const AUDITOR_MAY_POST = /^POST \/api\/(entries\/search|verify|exports|guest|accounts\/password)/;

test('every route asks for its role', async () => {
  const api = await staffedApi();
  for (const { method, path } of ROUTES) {
    const name = `${method} ${path}`;
    if (FOR_ANYONE.includes(name)) continue;
    const statusFor = async (caller) =>
      (await caller.raw(path.replace(/:\w+/g, '1'), method === 'POST' ? {} : undefined)).status;
    const headOnly = FOR_HEAD_ONLY.test(name);
    expect([name, await statusFor(api), await statusFor(api.as('guessed'))]).toEqual([name, 401, 401]);
    if (headOnly || (method === 'POST' && !AUDITOR_MAY_POST.test(name)))
      expect([name, await statusFor(api.auditor)]).toEqual([name, 403]);
    if (headOnly) expect([name, await statusFor(api.chief)]).toEqual([name, 403]);
    if (method === 'GET') expect([401, 403]).not.toContain(await statusFor(api.head));
  }
});

test('every act asks for its role: only a chief sends or receives', async () => {
  const api = await staffedApi();
  for (const [act, { roles, way }] of Object.entries(ACTS)) {
    if (way !== 'note') expect(roles).toEqual(['chief']);
    for (const role of ['chief', 'head', 'auditor']) {
      expect([act, role, (await api[role].record({ act })).status === 403]).toEqual([act, role, !roles.includes(role)]);
    }
  }
});

test('an entry names the account that made it', async () => {
  const { chief } = await staffedApi();
  expect((await chief.record({ act: 'text-sent', to: 'driver1', text: 'Prueba' })).body.entry).toMatchObject({
    account: 'Jefa Uno',
    number: 2,
  });
});

test('a locked desk shows the panel, and nothing about people', async () => {
  const { access, state } = await (await staffedApi()).view();
  expect([access, state.people, state.positions.length, state.line.sections.length]).toEqual(['locked', [], 5, 12]);
});

test('there is one first account, and no secret reaches the entries', async () => {
  const api = await staffedApi();
  expect((await api.call('/api/accounts/first', { name: 'Otra', password: PASSWORD })).status).toBe(409);
  const bodies = JSON.stringify([...api.workspace.open.office.register.links()]);
  for (const secret of [PASSWORD, api.recoveryCode, 'scrypt']) expect(bodies).not.toContain(secret);
  expect(bodies).toContain('Se crea la cuenta «Auditor»');
});

test('the recovery code serves once, and a disabled account is out at once', async () => {
  const api = await staffedApi();
  await api.head.call('/api/accounts', { name: 'Jefa Uno', role: 'chief', person: 'chief1', disabled: true });
  expect((await api.chief.view()).access).toBe('locked');
  const recover = () =>
    api.call('/api/accounts/recover', {
      name: 'operaciones',
      code: api.recoveryCode.toLowerCase(),
      password: 'otra contraseña',
    });
  expect([(await recover()).status, (await recover()).status, (await api.head.view()).access]).toEqual([
    200,
    401,
    'locked',
  ]);
  expect((await api.call('/api/sign-in', { name: 'Operaciones', password: 'otra contraseña' })).status).toBe(200);
});

test('tries made all at once are slowed down too', async () => {
  const api = await staffedApi();
  const tries = await Promise.all(
    [1, 2, 3, 4, 5].map(() => api.call('/api/sign-in', { name: 'Auditor', password: 'mal' })),
  );
  expect(tries.map(({ status }) => status)).toEqual([401, 401, 401, 429, 429]);
});

test('failures never shut an account for more than half a minute', () => {
  let now = 0;
  const throttle = new Throttle(() => now);
  for (let tries = 0; tries < 50; tries++) {
    now += 30_000;
    throttle.attempt('jefa');
  }
  expect(() => throttle.attempt('jefa')).toThrow('Espere 30 s');
  expect(() => throttle.attempt('otro')).not.toThrow();
});

test('loopback needs its launch token, its own Host and its own Origin', async () => {
  const folder = newFolder();
  const desk = await serve(folder, { flags: ['--demo'] });
  onTestFinished(() => desk.stop());
  const statusOf = (path, headers) =>
    new Promise((resolve) =>
      request(desk.origin + path, { headers }, (response) => resolve(response.resume().statusCode)).end(),
    );
  expect(await statusOf('/api/desk', desk.headers)).toBe(200);
  expect(await statusOf('/api/desk', {})).toBe(401);
  expect(await statusOf('/%61pi/desk', {})).toBe(401);
  expect(await statusOf('/api/desk', { ...desk.headers, Host: 'other.example' })).toBe(403);
  expect(await statusOf('/api/desk', { ...desk.headers, Origin: 'http://other.example' })).toBe(403);
  expect(await statusOf('/assets/..%2f..%2fnode%2fcli.js', desk.headers)).toBe(404);
  expect(cli('serve', '--data', folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('otro puesto') });
});
