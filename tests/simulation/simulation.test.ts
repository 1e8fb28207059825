import { expect, test, vi } from 'vitest';
import { replayAfresh, scenarioFrom } from '../../electron/office/replay';
import { newFolder } from '../support/folders';
import { simulateDay } from './day';

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

test('twenty days bring no collision, no intrusion, no lost train and no dead end', () => {
  const tally = {};
  expect(SEEDS.flatMap((seed) => simulateDay(seed, tally).violation ?? [])).toEqual([]);
  const granted = ['T.02', 'T.11', 'T.14', 'T.17'].flatMap((act) => [`${act} recorded`, `${act} refused`]);
  const troubles = ['opposing-train', 'works-agreement-missing', 'number-repeated', 'release-mismatch', 'restart'];
  expect(Object.keys(tally)).toEqual(expect.arrayContaining([...granted, ...troubles]));
});

test('without the rules on conflicts the checker finds an accident, and gives it as a scenario', async () => {
  vi.resetModules();
  vi.doMock('../../shared/circulation/authority/conflict-rules', async (original) => ({
    ...(await original()),
    CONFLICT_RULES: [],
  }));
  const unguarded = await import('./day');
  const { violation, scenario } = unguarded.simulateDay(1);
  expect(violation).toMatch(/^(collision|intrusion)/);

  const entries = replayAfresh(newFolder(), 'failure', scenarioFrom('failure', JSON.parse(JSON.stringify(scenario))));
  expect(entries).toHaveLength(scenario.steps.length);
});
