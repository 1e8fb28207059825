import { call, dialogOf, expect, fill, press, test } from './desk-fixture';
import { inspect, tour } from './inspection';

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
