import type { Browser, Page } from '@playwright/test';
import { CANTONS } from './busy-office';
import { serve } from './served';
import { type Figure, median, percentile } from './timing';

async function withDesk<Result>(
  browser: Browser,
  folder: string,
  work: (page: Page, took: number) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const start = performance.now();
  const served = await serve(folder);
  try {
    await page.goto(served.address);
    await page.waitForFunction(() => document.querySelector('[aria-label="Panel de ocupación"] svg'));
    return await work(page, performance.now() - start);
  } finally {
    await page.close();
    await served.stop();
  }
}

/** From launching the process to the panel on the page, in a browser that is already open. */
export async function starting(browser: Browser, folder: string, empty: string): Promise<Figure> {
  const [own, baseline]: [number[], number[]] = [[], []];
  for (let round = 0; round < 5; round++) {
    baseline.push(await withDesk(browser, empty, async (_, took) => took));
    own.push(await withDesk(browser, folder, async (_, took) => took));
  }
  return {
    what: 'Start to a usable desk',
    value: median(own),
    baseline: { what: 'empty register', value: median(baseline), within: 1.5 },
  };
}

/** In the page: from a key's own time stamp to the end of the first frame that shows a new verdict. */
function nextVerdict(): Promise<number> {
  const verdict = (): string | null | undefined => document.querySelector('[aria-label="Comprobación"]')?.textContent;
  const before = verdict();
  return new Promise((resolve) => {
    const watch = ({ timeStamp }: KeyboardEvent): void => {
      const look = (): unknown =>
        verdict() === before ? requestAnimationFrame(look) : setTimeout(() => resolve(performance.now() - timeStamp));
      requestAnimationFrame(look);
    };
    addEventListener('keydown', watch, { once: true, capture: true });
  });
}

/** A T.02 whose far pk goes from 11 to 118 and back, so that every key changes the verdict. */
export const typing = (browser: Browser, folder: string): Promise<Figure> =>
  withDesk(browser, folder, async (page) => {
    await page.keyboard.press('F2');
    await page.getByLabel('Número o nombre del telefonema').fill('2');
    await page.keyboard.press('Enter');
    await page.getByLabel('Tren', { exact: true }).fill(CANTONS[0]?.train ?? '');
    await page.getByLabel('Vía', { exact: true }).selectOption({ label: '1' });
    await page.getByLabel('Desde el pk').fill('112');
    await page.getByLabel('Hasta el pk').fill('11');
    const samples: number[] = [];
    for (let key = 0; key < 200; key++) {
      const painted = page.evaluate(nextVerdict);
      await page.waitForTimeout(80);
      await page.keyboard.press(key % 2 ? 'Backspace' : '8');
      samples.push(await painted);
    }
    return { what: 'Keystroke to painted verdict, p95', value: percentile(samples, 0.95), under: 50 };
  });
