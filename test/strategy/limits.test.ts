import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { efficientFrontier } from '../../src/engine/plan/frontier';
import { plan } from '../../src/engine/plan/today';
import { createRandom } from '../../src/engine/series/random';
import { loadScsSolver } from '../../src/engine/solver/scs';
import { STRATEGIES } from '../../src/engine/strategy';
import { checkLimits } from '../../src/engine/strategy/limits';
import { LOCK_NOTICES } from '../../src/engine/strategy/limits/locks';
import { APPROACHING } from '../../src/engine/strategy/limits/steps';
import { limitsSchema } from '../../src/engine/strategy/mandate';
import { decide } from './decide';
import {
  heldBefore,
  largestGap,
  randomReturns,
  rowsOf,
  setUp,
  steadyForecast,
  strategyOf,
  total,
} from '../support/markets';
import { assetsOf, pick, randomLimits, randomWeights } from '../solver/random-problems';

const { market, study } = setUp(randomReturns(6, 6, 200), { window: 140, from: '2010-07-20' });
const traded = (weights, held) => total(weights.map((weight, i) => Math.abs(weight - held[i])));

/** How far weights are outside the limits on assets and groups, in all. */
function excessOf(weights, { assets, groups }) {
  const beyond = (weight, { min = 0, max = 1 }) => Math.max(min - weight, weight - max, 0);
  const weightOf = (key, name) => total(weights.filter((_, i) => study.assets[i][key] === name));
  return (
    total(Object.entries(assets).map(([name, range]) => beyond(weightOf('name', name), range))) +
    total(Object.entries(groups).map(([name, range]) => beyond(weightOf('group', name), range)))
  );
}

function randomStrategy(random, seed, limits) {
  const kind =
    seed % 3
      ? pick(random, ['risk-parity', 'mean-variance'])
      : STRATEGIES[(seed / 3) % STRATEGIES.length].kind;
  const planning = { horizon: pick(random, [1, 3, 8]), tradePenalty: pick(random, [0, 1e-4, 0.01, 0.5]) };
  return strategyOf(kind, ['risk-parity', 'mean-variance'].includes(kind) ? planning : {}, { limits });
}

test('every limit holds to 1e-8 on every day of a backtest, or that day is counted in a notice', () => {
  let excused = 0;
  for (let seed = 1; seed <= 90; seed++) {
    const random = createRandom(seed);
    const limits = randomLimits(random, study.assets);
    const lag = seed % 4 === 0 ? 1 : 0;
    const run = backtest(market, { ...study, lag }, randomStrategy(random, seed, limits));
    expect(run.fallbacks, `seed ${seed}`).toEqual([]);
    const held = heldBefore(market, run);
    const notices = run.notices.filter(({ message }) =>
      [APPROACHING, ...Object.values(LOCK_NOTICES)].includes(message),
    );
    let outside = 0;
    rowsOf(run.weights, 6).forEach((weights, k) => {
      expect(Math.min(...weights)).toBeGreaterThanOrEqual(0);
      expect(total(weights)).toBeLessThan(1 + 1e-8);
      expect(traded(weights, held[k]), `seed ${seed}`).toBeLessThan((limits.turnover ?? 2) + 1e-8);
      for (const name of limits.locked) expect(weights[name[1]]).toBeCloseTo(held[k][name[1]], 12);
      if (k >= lag && excessOf(weights, limits) + Math.abs(total(weights) - 1) > 1e-8) outside++;
    });
    expect(outside, `seed ${seed}`).toBeLessThanOrEqual(total(notices.map(({ count }) => count)));
    if (limits.turnover === undefined && limits.locked.length === 0) expect(notices).toEqual([]);
    if (outside > 0) excused++;
  }
  expect(excused).toBeLessThan(45);
});

test('under leverage, weight limits apply to the invested part and the turnover cap to wealth', () => {
  const limits = { maxWeight: 0.2, turnover: 0.1 };
  const leverage = { kind: 'fixed', parameters: { multiple: 1.5 } };
  const run = backtest(
    market,
    study,
    strategyOf('risk-parity', { tradePenalty: 0.01 }, { limits, leverage }),
  );
  expect(Math.max(...run.traded)).toBeLessThan(0.1 + 1e-8);
  expect(Math.max(...run.weights)).toBeCloseTo(0.3, 8);
  expect(total(rowsOf(run.weights, 6).at(-1))).toBeCloseTo(1.5, 8);
});

test('limits hold at every step of the horizon, and constrained plans agree with SCS', async () => {
  const solver = await loadScsSolver();
  for (let seed = 1; seed <= 8; seed++) {
    const random = createRandom(seed);
    const limits = { ...randomLimits(random, study.assets, { locks: false }), turnover: 0.9 };
    const strategy =
      seed % 2
        ? strategyOf('risk-parity', { horizon: 3, tradePenalty: 0.02 }, { limits })
        : strategyOf('mean-variance', { horizon: 3, riskAversion: 30, tradePenalty: 1e-4 }, { limits });
    const request = { held: randomWeights(random, 6) };
    const [own, general] = [{}, { solver }].map((solvers) => plan(market, study, strategy, request, solvers));
    expect(general.fallback).toBeNull();
    expect(largestGap(own.weights, general.weights), `seed ${seed}`).toBeLessThan(1e-5);
    for (const step of own.path) expect(excessOf([...step], limits)).toBeLessThan(1e-8);
  }
});

describe('an uncorrelated bond at 5% volatility and a stock at 20%', () => {
  const forecast = steadyForecast([
    [0.05 ** 2 / 252, 0],
    [0, 0.2 ** 2 / 252],
  ]);
  const weightsWith = (limits) => [
    ...decide(strategyOf('risk-parity', { tradePenalty: 0 }, { limits }), forecast, [0.5, 0.5]).weights,
  ];

  test('is 80/20 when free', () =>
    expect(weightsWith({})).toEqual([expect.closeTo(0.8, 8), expect.closeTo(0.2, 8)]));
  test('is 45/55 with the bond capped at 45%', () =>
    expect(weightsWith({ assets: { A0: { max: 0.45 } } })).toEqual([0.45, expect.closeTo(0.55, 12)]));
});

test('holdings outside the limits move toward them at the turnover cap, and the plan says so', () => {
  const strategy = strategyOf('mean-variance', {}, { limits: { maxWeight: 0.3, turnover: 0.2 } });
  const today = plan(market, study, strategy, { held: Float64Array.of(0.65, 0.35, 0, 0, 0, 0) });
  expect(today.path.map((step) => Math.max(step[0] - 0.3, 0) + Math.max(step[1] - 0.3, 0))).toEqual(
    [0.3, 0.2, 0.1, 0, 0].map((excess) => expect.closeTo(excess, 8)),
  );
  expect(today.notices).toContain(APPROACHING);
  expect(today.binding.map(({ message }) => message)).toEqual(
    expect.arrayContaining(['A0 is still above its maximum of 30%', 'Turnover is at its cap of 20%']),
  );
});

test('a withdrawal is funded first, and refused if the turnover cap cannot fund it', () => {
  const held = Float64Array.of(0.9, 0.2, 0, 0, 0, 0);
  const planWith = (turnover) =>
    plan(market, study, strategyOf('risk-parity', {}, { limits: { maxWeight: 0.3, turnover } }), { held });
  expect(total(planWith(0.12).weights)).toBeCloseTo(1, 9);
  expect(() => planWith(0.04)).toThrow('cash would be short by 6%');
});

test('an asset that costs more to trade is traded less', () => {
  const forecast = steadyForecast(
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    [1, 0, 0],
  );
  const assets = assetsOf(3).map((asset, i) => ({ ...asset, costBps: [10, 10, 30][i] }));
  const { weights } = decide(
    strategyOf('mean-variance', { horizon: 1, riskAversion: 1, tradePenalty: 0.1 }),
    forecast,
    [1 / 3, 1 / 3, 1 / 3],
    assets,
  );
  // Each traded asset's marginal value, less or plus its penalty, is the same.
  expect(1 - 2 * weights[0] - 0.1).toBeCloseTo(-2 * weights[1] + 0.1, 10);
  expect(weights[2] - weights[1]).toBeCloseTo(0.1, 10);
});

test.each([
  [{ maxWeight: 0.08 }, 'ten assets capped at 8% reach only 80%'],
  [{ assets: { A0: { min: 0.7 }, A1: { min: 0.4 } } }, 'the minimums add up to 110%'],
  [{ assets: { A0: { min: 0.3, max: 0.2 } } }, '"A0" has a minimum of 30%, above its maximum of 20%'],
  [{ assets: { A0: { min: 0.3 } }, groups: { G0: { max: 0.2 } } }, 'the minimums in "G0" add up to 30%'],
  [{ maxWeight: 0.15, groups: { G1: { min: 0.5 } } }, 'the maximums in "G1" reach only 45%'],
  [
    { groups: { G0: { max: 0.3 }, G1: { max: 0.3 }, G2: { max: 0.3 } } },
    'the maximums reach only 90%, with "G0" at 30%, "G1" at 30% and "G2" at 30%',
  ],
  [{ groups: { Metals: { max: 0.3 } } }, '"Metals", but no asset is in it'],
  [{ locked: ['Gold'] }, '"Gold" is not one of the assets'],
])('%j is refused in words', (limits, words) => {
  expect(() => checkLimits(limitsSchema.parse(limits), assetsOf(10))).toThrow(words);
});

test('caps that reach exactly 100% are accepted', () => {
  expect(checkLimits(limitsSchema.parse({ maxWeight: 0.1 }), assetsOf(10)).upper[0]).toBe(0.1);
});

test('the frontier runs from minimum variance to the best return, and no portfolio beats it', () => {
  const held = new Float64Array(6).fill(1 / 6);
  const strategy = strategyOf('minimum-variance', {}, { rebalance: 'yearly' });
  const frontier = efficientFrontier(market, study, strategy, { held });
  const safest = plan(market, study, strategy, { held });
  const { mean, covariance } = safest.outlook.year;
  expect(largestGap(frontier[0].weights, safest.weights)).toBeLessThan(1e-8);
  expect(frontier.at(-1).expectedReturn).toBeCloseTo(Math.max(...mean), 8);
  const random = createRandom(1);
  for (let trial = 0; trial < 300; trial++) {
    const weights = randomWeights(random, 6, 0.5);
    const gain = total(weights.map((weight, i) => weight * mean[i]));
    const risk = Math.sqrt(
      total(covariance.map((value, k) => value * weights[k % 6] * weights[Math.floor(k / 6)])),
    );
    expect(
      frontier.some(
        ({ expectedReturn, volatility }) => gain > expectedReturn + 1e-9 && risk < volatility - 1e-9,
      ),
    ).toBe(false);
  }
});
