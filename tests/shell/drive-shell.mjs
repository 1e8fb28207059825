// Loads a built main bundle against the stand-in, works it through the handler that it registered, and prints a report.
import { registerHooks } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { seen } from './electron-stand-in.mjs';

const standIn = new URL('./electron-stand-in.mjs', import.meta.url).href;
registerHooks({ resolve: (name, context, next) => next(name === 'electron' ? standIn : name, context) });
await import(pathToFileURL(process.argv[2]).href);
await pause(0);

const prevented = (emitter, name) => {
  let stopped = false;
  emitter.emit(name, { preventDefault: () => (stopped = true) });
  return stopped;
};

async function drive(desk) {
  const headers = {};
  const send = (path, body) =>
    seen.handler(
      new Request(new URL(path, desk.url), {
        headers,
        method: body ? 'POST' : 'GET',
        body: body && JSON.stringify(body),
      }),
    );
  const json = async (path, body) => (await send(path, body)).json();
  const record = async (command) => (await json('/api/commands', { id: crypto.randomUUID(), command })).entry;
  const page = await send('/');
  const script = await send(/src="([^"]+\.js)"/.exec(await page.text())[1]);

  const password = 'una contraseña';
  headers['Telefonema-Session'] = (await json('/api/accounts/first', { name: 'Operaciones', password })).session;
  await json('/api/accounts', { name: 'Jefa', role: 'chief', person: 'chief1', password });
  headers['Telefonema-Session'] = (await json('/api/sign-in', { name: 'Jefa', password })).session;
  const askedWhenIdle = prevented(desk, 'close');
  const area = { tracks: [1], from: '160', to: '161' };
  const paper = { at: '2026-03-10T11:00' };
  await record({ act: 'T.10', by: 'foreman1', number: 1, work: 'zanja', compatible: true, ...area, paper });
  const grant = await record({ act: 'T.11', holder: 'foreman1', ...area, paper: { ...paper, number: 2 } });
  const pdf = await (await send('/api/documents/contingency')).text();
  const stays = prevented(desk, 'close');
  seen.answer = 1;

  let granted;
  seen.onPermission(null, 'media', (answer) => (granted = answer));
  const opened = ['https://other.example/', `${desk.url}#/panel`].map((url) => desk.onOpen({ url }).action);
  return {
    url: desk.url,
    preferences: desk.options.webPreferences,
    policy: page.headers.get('Content-Security-Policy'),
    scriptType: script.headers.get('Content-Type'),
    text: grant.text,
    pdf: pdf.slice(0, 5),
    closing: [askedWhenIdle, stays, prevented(desk, 'close')],
    navigates: !prevented(desk.webContents, 'will-navigate'),
    permissions: [granted, seen.hasPermission()],
    opened,
    menu: seen.menu.map(({ label }) => label),
  };
}

const report = seen.windows[0] ? await drive(seen.windows[0]) : {};
const { schemes, schemesBeforeReady, blocker, dialogs, quit } = seen;
console.log(
  JSON.stringify({
    ...report,
    schemes,
    schemesBeforeReady,
    blocker,
    dialogs,
    quit,
    windows: seen.windows.map(({ url }) => url),
  }),
);
process.exit(0);
