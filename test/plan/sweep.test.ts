import { expect, test } from 'vitest';
import { hasShared } from '../support/shared';
import { examine } from './sweep/faults';
import { realSeries } from './sweep/real-series';
import { madeUpSeries, scenarioOf } from './sweep/scenarios';

/** SWEEP=3000 runs more portfolios than the suite has time for. */
const wanted = Number(process.env.SWEEP);

function sweep(count, seriesOf) {
  const results = Array.from({ length: count }, (_, seed) => examine(scenarioOf(seed, seriesOf)));
  expect(results.flatMap(({ faults }) => faults)).toEqual([]);
  const applied = (check) => results.filter(({ checks }) => checks.includes(check)).length;
  for (const check of ['grid', 'holding', 'target', 'cent', 'order', 'unit', 'again'])
    expect(applied(check), `portfolios checked for "${check}"`).toBeGreaterThan(count / 10);
}

test(
  'no plan for a made-up portfolio is beaten, unsteady, or followed by another',
  { timeout: 900_000 },
  () => {
    sweep(wanted || 272, madeUpSeries);
  },
);

test.skipIf(!hasShared)(
  'nor is one on real prices (skipped without the licensed data)',
  { timeout: 900_000 },
  async () => {
    sweep(wanted || 32, await realSeries());
  },
);
