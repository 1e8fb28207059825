// `npm run dist`: the installer for this system, which downloads Electron. Further arguments go to electron-builder.
import { fail, run, setUp } from './setup.mjs';

setUp();
if (!run('electron-builder', process.argv.slice(2))) fail('electron-builder failed.');
