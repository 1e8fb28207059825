import { call, dialogOf, expect, expectAccessible, fill, press, test } from './desk-fixture';

const LOOKS = [
  { colorScheme: 'light', width: 1366, height: 768, axe: true },
  { colorScheme: 'dark', width: 1366, height: 768 },
  { colorScheme: 'light', width: 1920, height: 1080 },
  { colorScheme: 'dark', width: 1920, height: 1080, axe: true },
];

/** Controls that stick out of the window with nothing to scroll them into view. */
function cutOff() {
  const scrolls = (element) =>
    element &&
    (/auto|scroll/.test(getComputedStyle(element).overflowY) && element !== document.body
      ? element.tagName !== 'MAIN'
      : scrolls(element.parentElement));
  return [...document.querySelectorAll('button, input, select, a, h1')]
    .filter((element) => {
      const { right, bottom, width } = element.getBoundingClientRect();
      return width && (right > innerWidth || bottom > innerHeight) && !scrolls(element);
    })
    .map((element) => element.textContent || element.ariaLabel);
}

/** `SHOTS=folder` keeps a picture of each. */
async function inspect(page, name) {
  for (const { colorScheme, width, height, axe } of LOOKS) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await expect.poll(() => page.evaluate(cutOff), { message: `${name} at ${width}` }).toEqual([]);
    await expect(page.getByText('Esta pantalla ha fallado')).toHaveCount(0);
    if (axe) await expectAccessible(page);
    if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${name}-${colorScheme}-${width}.png` });
  }
}

async function tabTo(page, control) {
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return page.keyboard.press('Enter');
    const isAhead = await control.evaluate(
      (element) => !(element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING),
    );
    await page.keyboard.press(isAhead ? 'Tab' : 'Shift+Tab');
  }
  throw new Error(`The keyboard does not reach ${await control.textContent()}`);
}

async function tour(page, name) {
  const links = await page.getByRole('navigation').getByRole('link').all();
  expect(links.length).toBeGreaterThanOrEqual(10);
  for (const link of links) {
    await tabTo(page, link);
    await expect(link).toHaveAttribute('aria-current', 'page');
    const screen = `${name}-${(await link.textContent()).replace(/\d/g, '')}`;
    await inspect(page, screen);
    for (const tab of (await page.locator('.screen > header fieldset button').all()).slice(1)) {
      await tabTo(page, tab);
      await inspect(page, `${screen}-${await tab.textContent()}`);
    }
  }
}

test.describe.configure({ timeout: 600_000 });

test('every screen of a busy office fits, is accessible, and is reached by keyboard', async ({ desk }) => {
  await tour(desk, 'busy');
  await desk.evaluate(() => location.assign('#/panel'));
  await inspect(desk, 'busy-mural');
});

test('and so does every screen of an empty one', async ({ host: { page } }) => {
  await expect(page.getByRole('heading', { name: 'Telefonema' })).toBeVisible();
  await inspect(page, 'empty-welcome');
  await press(page, 'Crear el registro de mi oficina');
  await expect(page.getByRole('heading', { name: 'La primera cuenta' })).toBeVisible();
  await inspect(page, 'empty-account');
  await fill(page, { 'Nombre de la cuenta': 'Operaciones', 'Contraseña (8 caracteres o más)': 'una contraseña' });
  await press(page, /^Crear la cuenta/);
  await press(page, 'Lo he guardado');
  await expect(page.getByRole('navigation')).toBeVisible();
  await tour(page, 'empty');
});

test('F1 opens the manual, with its pictures, over a half-filled form', async ({ desk }) => {
  await call(desk, '8', { Tren: 'A03' });
  await desk.keyboard.press('F1');
  await press(dialogOf(desk), 'Un corte de luz');
  await expect(dialogOf(desk).getByRole('heading', { name: 'Un corte de luz' })).toBeInViewport();
  await expect
    .poll(() =>
      dialogOf(desk)
        .getByRole('img')
        .evaluateAll((images) => images.map(({ naturalWidth }) => naturalWidth)),
    )
    .toEqual(Array(6).fill(1366));
  await inspect(desk, 'manual');
  await desk.keyboard.press('Escape');
  await expect(desk.getByLabel('Tren', { exact: true })).toHaveValue('A03');
});

test('a typeface that comes late moves no button, and one that never comes hides nothing', async ({
  host: { page },
}) => {
  const button = page.getByRole('button', { name: 'Abrir la demostración' });
  await page.route('**/*.woff2', (route) => route.abort());
  await page.reload();
  await expect(button).toBeVisible();

  await page.route('**/*.woff2', (route) => setTimeout(() => route.continue(), 2000));
  await page.reload({ waitUntil: 'commit' });
  const firstPlace = await button.boundingBox();
  await page.evaluate(() => document.fonts.ready);
  expect(await button.boundingBox()).toEqual(firstPlace);
});
