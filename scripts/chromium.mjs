import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, run } from './setup.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** @returns {Promise<string | undefined>} */
async function present() {
  const { chromium } = await import('@playwright/test');
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.TELEFONEMA_CHROMIUM ?? '', ...onPath, ...USUAL_PLACES, chromium.executablePath()].find(
    existsSync,
  );
}

/** A Chromium that is there, or one installed now: the system's package for root, else Playwright's. @returns {Promise<string>} */
export async function findChromium() {
  if (!(await present()) && process.getuid?.() === 0 && spawnSync('apt-get', ['--version']).status === 0) {
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], {
      env: { DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  if (!(await present())) run('playwright', ['install', 'chromium']);
  return (
    (await present()) ??
    fail('No Chromium could be found or installed. Install one, or set TELEFONEMA_CHROMIUM to its path.')
  );
}
