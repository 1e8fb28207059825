// Stands in for the `electron` module: it records what the shell asks of it, and lets a test raise its events.
import { EventEmitter } from 'node:events';

export const seen = { windows: [], dialogs: [], quit: false, ready: false, answer: 0 };

export const app = Object.assign(new EventEmitter(), {
  commandLine: { appendSwitch() {} },
  requestSingleInstanceLock: () => !process.env.SECOND_INSTANCE,
  whenReady: async () => {
    await null;
    seen.ready = true;
  },
  quit() {
    seen.quit = true;
    app.emit('will-quit');
  },
});

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: (handler) => Object.assign(this, { onOpen: handler }),
  });

  constructor(options) {
    super();
    this.options = options;
    seen.windows.push(this);
  }

  async loadURL(url) {
    this.url = url;
  }
  show() {}
  focus() {
    this.focused = true;
  }
}

export const protocol = {
  registerSchemesAsPrivileged: (schemes) => Object.assign(seen, { schemes, schemesBeforeReady: !seen.ready }),
  handle: (scheme, handler) => Object.assign(seen, { scheme, handler }),
};
export const session = {
  defaultSession: {
    setPermissionRequestHandler: (onPermission) => Object.assign(seen, { onPermission }),
    setPermissionCheckHandler: (hasPermission) => Object.assign(seen, { hasPermission }),
  },
};
export const dialog = {
  showMessageBoxSync: (_, { message }) => seen.dialogs.push(message) && seen.answer,
  showErrorBox: (_, message) => seen.dialogs.push(message),
};
export const powerSaveBlocker = { start: (blocker) => Object.assign(seen, { blocker }) };
export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => Object.assign(seen, { menu }),
};
