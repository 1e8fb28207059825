import { join } from 'node:path';
import { app, BrowserWindow, dialog, Menu, powerSaveBlocker, protocol, session } from 'electron';
import { createHandler } from './api/handler';
import { causeOf } from './failure';
import { Workspace } from './office/workspace';
import { APP_ROOT, defaultDataFolder } from './paths';

const SCHEME = 'telefonema';
const HOME = `${SCHEME}://desk/`;

let desk: BrowserWindow | undefined;

function openWindow(screen = ''): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    icon: join(APP_ROOT, 'resources', 'icon.png'),
    // A covered window must keep polling, or it would show stale state when uncovered.
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      backgroundThrottling: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.on('render-process-gone', () => window.webContents.reload());
  window.webContents.setWindowOpenHandler(({ url }) => {
    if (url === `${HOME}#/panel`) openWindow('#/panel');
    return { action: 'deny' };
  });
  void window.loadURL(HOME + screen);
  return window;
}

function mayClose(window: BrowserWindow, authorities: number): boolean {
  if (!authorities) return true;
  const answer = dialog.showMessageBoxSync(window, {
    type: 'warning',
    title: 'Telefonema',
    message: `Hay autorizaciones en vigor: ${authorities}.`,
    detail: 'Seguirán en el registro, pero con el puesto cerrado nadie podrá anotar su liberación.',
    buttons: ['Seguir en el puesto', 'Cerrar de todos modos'],
    defaultId: 0,
    cancelId: 0,
  });
  return answer === 1;
}

const menu = (): Menu =>
  Menu.buildFromTemplate([
    {
      label: 'Archivo',
      submenu: [
        { label: 'Abrir el panel mural', click: () => openWindow('#/panel') },
        { label: 'Salir', click: () => desk?.close() },
      ],
    },
    {
      label: 'Edición',
      submenu: [
        { label: 'Deshacer', role: 'undo' },
        { label: 'Cortar', role: 'cut' },
        { label: 'Copiar', role: 'copy' },
        { label: 'Pegar', role: 'paste' },
      ],
    },
    {
      label: 'Ver',
      submenu: [
        { label: 'Ampliar', role: 'zoomIn' },
        { label: 'Reducir', role: 'zoomOut' },
        { label: 'Tamaño normal', role: 'resetZoom' },
        { label: 'Pantalla completa', role: 'togglefullscreen' },
      ],
    },
  ]);

async function chooseFolder(): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog({ title: 'Carpeta de copias', properties: ['openDirectory'] });
  return filePaths[0] ?? null;
}

function start(): void {
  const workspace = new Workspace({ folder: defaultDataFolder(), chooseFolder });
  app.on('will-quit', () => workspace.close());
  protocol.handle(SCHEME, createHandler(workspace));
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  powerSaveBlocker.start('prevent-display-sleep');
  Menu.setApplicationMenu(menu());

  const window = openWindow();
  window.on('close', (event) => mayClose(window, workspace.realAuthorities) || event.preventDefault());
  window.on('closed', () => app.quit());
  desk = window;
}

if (app.requestSingleInstanceLock()) {
  app.commandLine.appendSwitch('lang', 'es-ES');
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  app.on('second-instance', () => {
    desk?.show();
    desk?.focus();
  });
  // Not awaited: a top-level await on this hangs an ES module main.
  app
    .whenReady()
    .then(start)
    .catch((error) => {
      dialog.showErrorBox('Telefonema no puede abrirse', `${causeOf(error)}.`);
      app.quit();
    });
} else {
  app.quit();
}
