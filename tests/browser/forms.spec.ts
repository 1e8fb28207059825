import { call, click, dialogOf, expect, goTo, press, submit, test } from './desk-fixture';
import { inspect, LOOKS, tour } from './inspection';

/** In the smallest window a form may scroll down, but not sideways, and its button stays in view. */
async function inspectForm(page, form, name) {
  await inspect(page, name.replaceAll('/', '-'), LOOKS.slice(0, 1));
  for (const button of await form.locator('[type="submit"]').all())
    await expect.soft(button, name).toBeInViewport({ ratio: 1 });
  const sideways = await form.evaluate((root) =>
    [root, ...root.querySelectorAll('.scroll')].some(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1),
  );
  expect.soft(sideways, `${name} scrolls sideways`).toBe(false);
}

test.describe.configure({ timeout: 600_000 });

test('every form of the desk fits and is accessible', async ({ desk }) => {
  await desk.keyboard.press('F2');
  const names = await dialogOf(desk)
    .getByRole('listitem')
    .evaluateAll((items) => items.map((item) => item.textContent.replace(/ \S+$/, '')));
  await desk.keyboard.press('Escape');
  expect(names.filter((name) => name.startsWith('T.'))).toHaveLength(18);
  const form = desk.getByRole('region', { name: 'Telefonema' });
  for (const name of names) {
    await call(desk, name);
    await expect(form.getByRole('heading', { level: 2 })).toHaveText(name);
    await inspectForm(desk, form, `form-${name}`);
    await press(form, 'Descartar');
  }
});

test('every dialog that a screen offers fits, is accessible, and gives the focus back', async ({ desk }) => {
  await goTo(desk, 'Oficina');
  await submit(desk, 'Pruebas de señalización', { 'Usar las pruebas de señalización en esta oficina': true });
  const seen = new Set();
  await tour(desk, 'dialog', async (page, screen) => {
    for (const button of await page.locator('[aria-haspopup="dialog"]').all()) {
      const label = await button.textContent();
      if (seen.has(label)) continue;
      seen.add(label);
      await click(button);
      await inspectForm(page, dialogOf(page), `${screen}-${label}`);
      await page.keyboard.press('Escape');
      await expect.soft(button, label).toBeFocused();
    }
  });
  expect(seen.size).toBeGreaterThan(30);
});
