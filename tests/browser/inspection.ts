import { expect, expectAccessible } from './desk-fixture';

export const LOOKS = [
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
export async function inspect(page, name, looks = LOOKS) {
  for (const { colorScheme, width, height, axe } of looks) {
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

/** Goes by keyboard to every screen and each of its tabs. */
export async function tour(page, name, visit = inspect) {
  const links = await page.getByRole('navigation').getByRole('link').all();
  expect(links.length).toBeGreaterThanOrEqual(10);
  for (const link of links) {
    await tabTo(page, link);
    await expect(link).toHaveAttribute('aria-current', 'page');
    const screen = `${name}-${(await link.textContent()).replace(/\d/g, '')}`;
    await visit(page, screen);
    for (const tab of (await page.locator('.screen > header fieldset button').all()).slice(1)) {
      await tabTo(page, tab);
      await visit(page, `${screen}-${await tab.textContent()}`);
    }
  }
}
