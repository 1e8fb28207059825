import { expect, onTestFinished, test } from 'vitest';
import { lockFolder } from '../../electron/register/folder-lock';
import { newFolder } from '../support/folders';
import { shellReport } from './shell-report';

const MAIN = 'dist/node/main.js';

test('the built shell serves the desk on a private scheme, locked down', () => {
  expect(shellReport(MAIN)).toMatchObject({
    url: 'telefonema://desk/',
    schemes: [{ scheme: 'telefonema', privileges: { standard: true, secure: true, supportFetchAPI: true } }],
    schemesBeforeReady: true,
    preferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, backgroundThrottling: false },
    policy: expect.stringContaining("default-src 'none'; script-src 'self';"),
    scriptType: expect.stringContaining('javascript'),
    text: expect.stringContaining('Autorizo la ocupación'),
    pdf: '%PDF-',
    closing: [false, true, false],
    dialogs: ['Hay autorizaciones en vigor: 1.', 'Hay autorizaciones en vigor: 1.'],
    navigates: false,
    permissions: [false, false],
    opened: ['deny', 'deny'],
    windows: ['telefonema://desk/', 'telefonema://desk/#/panel'],
    blocker: 'prevent-display-sleep',
    menu: ['Archivo', 'Edición', 'Ver'],
  });
});

test('a second instance quits', () => {
  expect(shellReport(MAIN, { SECOND_INSTANCE: '1' })).toMatchObject({ quit: true, windows: [] });
});

test('a folder that another desk holds is refused with the reason', () => {
  const folder = newFolder();
  onTestFinished(lockFolder(folder));
  expect(shellReport(MAIN, { folder })).toMatchObject({
    quit: true,
    windows: [],
    dialogs: [expect.stringContaining('otro puesto')],
  });
});
