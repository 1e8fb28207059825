// `npm run bench -- [SIZE...]`. Prints the table of docs/speed.md, and fails if a target is missed.
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { type Browser, chromium } from '@playwright/test';
import { plusDays } from '#shared/time/local-time';
import { lookups, recording, verification } from './in-process';
import { starting, typing } from './on-screen';
import { builtRegister, copyOf, working } from './registers';
import { type Figure, isMet, tableRow } from './timing';
import { underLoad } from './under-load';

/** Figures that must not grow with the register, and by how much they may. */
const FLAT: Record<string, number> = {
  'A day of the book': 2,
  "A search's first page": 2,
  'The panel at a past instant': 2,
  'Peak memory': 1.2,
};

async function* measure(browser: Browser, size: number): AsyncGenerator<Figure> {
  const built = builtRegister(size);
  const folder = copyOf(built, 'in-use');
  // The measurements crowd the register's last day with entries of their own.
  const lastDay = working(folder, (busy) => plusDays(busy.today, -1));
  yield verification(built);
  yield* lookups(built);
  yield recording(folder);
  yield await starting(browser, folder, builtRegister(0));
  working(folder, (busy) => busy.putFortyInForce());
  yield await typing(browser, folder);
  yield* underLoad(folder, lastDay);
  rmSync(folder, { recursive: true });
}

const asked = process.argv.slice(2).map(Number);
const browser = await chromium.launch({ executablePath: process.env.TELEFONEMA_CHROMIUM });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${browser.version()}\n`);
console.log('| What | Entries | Measured | Baseline | Target | Met |\n|---|--:|--:|---|---|---|');
const smallest = new Map<string, Figure['baseline']>();
for (const size of asked.length ? asked : [100_000, 1_000_000]) {
  for await (const measured of measure(browser, size)) {
    const { what, value } = measured;
    const figure = { baseline: smallest.get(what), ...measured };
    const within = FLAT[what];
    if (within && !figure.baseline) smallest.set(what, { what: `at ${size.toLocaleString('en')}`, value, within });
    console.log(tableRow(size, figure));
    if (!isMet(figure)) process.exitCode = 1;
  }
}
await browser.close();
