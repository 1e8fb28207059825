import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { _electron, test as base, expect } from '@playwright/test';
import { extractText } from 'unpdf';
import { serve } from '../support/served';

export { expect };

/** When each test's office opens, so that the suite does not depend on the hour at which it is run. */
export const OPENS_AT = Date.parse(process.env.OPENS_AT ?? '2026-06-17T11:30+02:00');

const clockFrom = (instant) => [
  '--import',
  `data:text/javascript,const real=Date.now;Date.now=()=>real()-(${Date.now() - instant})`,
];

/** Runs in the page, and counts the requests on their way, except the long poll. */
function countRequests() {
  const send = fetch;
  window.unanswered = 0;
  window.fetch = (path, init) => {
    if (path.startsWith('/api/desk?')) return send(path, init);
    window.unanswered++;
    return send(path, init).finally(() => window.unanswered--);
  };
}

/** An answer can move a control, and Playwright does not notice one that moves between press and release. */
export async function click(control) {
  await control.evaluate(async () => {
    for (let quietFrames = 0; quietFrames < 2; quietFrames = window.unanswered ? 0 : quietFrames + 1)
      await new Promise(requestAnimationFrame);
  });
  await control.click();
}

/** `host` is a desk on an empty folder, with its first screen open; `desk` is that page with the demo started. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'telefonema-browser-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  host: async ({ folder, playwright, launchOptions, viewport, locale }, use, testInfo) => {
    const data = join(folder, 'data');
    const app =
      testInfo.project.name === 'electron' &&
      (await _electron.launch({ args: ['.'], env: { ...process.env, TELEFONEMA_DATA: data } }));
    const served = app ? null : await serve(data, { node: clockFrom(OPENS_AT) });
    const browser =
      app || (await playwright.chromium.launch({ ...launchOptions, env: { ...process.env, LANGUAGE: 'es' } }));
    const page = app ? await app.firstWindow() : await (await browser.newContext({ viewport, locale })).newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    await page.addInitScript(countRequests);
    if (served) await page.goto(served.address);
    await use({ page, served, data });
    // A CI log has no screenshots.
    if (testInfo.status !== testInfo.expectedStatus)
      console.log(await page.locator('body').ariaSnapshot().catch(String));
    await browser.close();
    await served?.stop();
    expect(faults).toEqual([]);
  },

  desk: async ({ host: { page } }, use) => {
    await press(page, 'Abrir la demostración');
    await expect(page.getByRole('article', { name: 'A02 pide marcha' })).toBeVisible();
    await use(page);
  },
});

export const press = (scope, name) => click(scope.getByRole('button', { name, exact: typeof name === 'string' }));
export const goTo = (page, screen) =>
  page
    .getByRole('navigation')
    .getByRole('link', { name: new RegExp(`^${screen}`) })
    .click();
export const item = (page, name) => page.getByRole('article', { name });
export const dialogOf = (page) => page.getByRole('dialog').last();
export const panelOf = (page) => page.getByRole('region', { name: 'Panel de ocupación' });
export const verdictOf = (page) => page.getByRole('status', { name: 'Comprobación' }).last();

/** Fills fields by their labels, whatever control each has. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = scope.getByLabel(label, { exact: true });
    if (typeof value === 'boolean') await control.setChecked(value);
    else if ((await control.evaluate(({ tagName }) => tagName)) !== 'SELECT') await control.fill(value);
    else {
      const labels = await control.locator('option').allTextContents();
      await control.selectOption({
        label: labels.find((text) => text === value) ?? labels.find((text) => text.startsWith(value)) ?? value,
      });
    }
  }
}

/** Opens a dialog from its button, fills it and sends it. */
export async function submit(page, button, values = {}, { within = page, send = /^Anotar/ } = {}) {
  await press(within, button);
  await fill(dialogOf(page), values);
  await press(dialogOf(page), send);
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

export async function call(page, name, values = {}) {
  await page.keyboard.press('F2');
  await page.getByLabel('Número o nombre del telefonema').fill(name);
  await page.keyboard.press('Enter');
  await fill(page.getByRole('region', { name: 'Telefonema' }), values);
}

/** Records the form on the desk, checks what is read back, and confirms it. */
export async function recordAndRepeat(page, text) {
  await press(page, /^(Anotar|Cursar)/);
  const readBack = page.getByRole('region', { name: 'Repetición' });
  await expect(readBack).toContainText(text);
  await page.keyboard.press('r');
  await expect(readBack).toHaveCount(0);
}

export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(button)]);
  if (process.env.SHOTS) await download.saveAs(join(process.env.SHOTS, download.suggestedFilename()));
  return readFileSync(await download.path());
}

export const savedPdf = async (page, button) =>
  (await extractText(new Uint8Array(await saved(page, button)), { mergePages: true })).text.replace(/\s+/g, ' ');

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${html.slice(0, 200)} ${any[0]?.message ?? ''}`),
      ),
    )
    .toEqual([]);
}
