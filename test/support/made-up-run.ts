import type { Run } from '../../src/engine/backtest/run';
import type { Study } from '../../src/engine/backtest/study';
import type { createRandom } from '../../src/engine/series/random';

/** A run of the study's first strategy in which every figure is noise, the worst case for the store. */
export function madeUpRun(study: Study, days: number, random: ReturnType<typeof createRandom>): Run {
  const noise = (length: number, scale: number, mean = 0) =>
    new Float64Array(length).map(() => mean + scale * (random.uniform() - 0.5));
  const share = 1 / study.assets.length;
  return {
    strategy: study.strategies[0],
    assets: study.assets.map(({ name }) => name),
    days: Int32Array.from({ length: days + 1 }, (_, k) => 10_000 + k),
    returns: noise(days, 0.02, 0.0003),
    riskFree: new Float64Array(days).fill(0.0001),
    traded: noise(days, 0.01, 0.005),
    costs: noise(days, 1e-5, 5e-6),
    weights: noise(days * study.assets.length, share, share),
    balance: noise(days + 1, 20, 100),
    fallbacks: [],
    notices: [],
  };
}
