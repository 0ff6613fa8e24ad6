import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import { forecastOn } from '../../src/engine/plan/outlook';
import { plan } from '../../src/engine/plan/today';
import { periodOf, toIso } from '../../src/engine/dates';
import { ownSolver as solver } from '../../src/engine/solver/own';
import { loadScsSolver } from '../../src/engine/solver/scs';
import { PRESETS } from '../../src/engine/strategy/presets';
import {
  heldBefore,
  largestGap,
  randomReturns,
  RISK_FREE,
  rowsOf,
  setUp,
  strategyOf,
  total,
} from '../support/markets';

const returns = randomReturns(3, 4, 300);
const { market, study } = setUp(returns);
const active = strategyOf('risk-parity', { horizon: 5, tradePenalty: 0.02 });

/** Keeps accounts in money, as a broker would. */
function recomputeWealth(run, costs, spread = 0) {
  const first = market.days.indexOf(run.days[0]);
  let positions = [25, 25, 25, 25];
  let cash = 0;
  const wealth = [100];
  rowsOf(run.weights, 4).forEach((weights, k) => {
    const paid = total(weights.map((weight, i) => costs[i] * Math.abs(weight * wealth[k] - positions[i])));
    positions = weights.map((weight, i) => weight * (wealth[k] - paid) * (1 + returns[i][first + k]));
    cash = (1 - total(weights)) * (wealth[k] - paid);
    cash *= 1 + RISK_FREE + (cash < 0 ? (spread * (run.days[k + 1] - run.days[k])) / 365.25 : 0);
    wealth.push(total(positions) + cash);
  });
  return wealth;
}

describe('wealth equals a plain recomputation', () => {
  test.each(PRESETS)('for $id', ({ settings }) => {
    const run = backtest(market, study, settings);
    expect(largestGap(run.balance, recomputeWealth(run, [1e-3, 1e-3, 1e-3, 1e-3]))).toBeLessThan(1e-10);
  });

  test.each([0, 1])('with a cost for each asset, borrowing at a spread, and a lag of %d', (lag) => {
    const assets = study.assets.map((asset, i) => ({ ...asset, costBps: [50, undefined, 0, 5][i] }));
    const run = backtest(
      market,
      { ...study, assets, lag },
      { ...active, leverage: { kind: 'fixed', parameters: { multiple: 2, spread: 0.02 } } },
    );
    expect(largestGap(run.balance, recomputeWealth(run, [5e-3, 1e-3, 0, 5e-4], 0.02))).toBeLessThan(1e-10);
  });
});

test.each([active, strategyOf('mean-variance', { tradePenalty: 1e-4 })])(
  'today’s plan is the backtest’s decision: $kind',
  (strategy) => {
    const run = backtest(market, study, strategy);
    const held = heldBefore(market, run);
    expect(run.traded.filter((size) => size > 0).length).toBeGreaterThan(10);
    for (let k = 0; k < run.returns.length; k += 7) {
      const today = plan(market, study, strategy, { asOf: run.days[k], held: Float64Array.from(held[k]) });
      expect(largestGap(today.weights, rowsOf(run.weights, 4)[k])).toBeLessThan(1e-9);
    }
  },
);

test('a date’s forecast does not depend on where the backtest began', () => {
  const yardstick = strategyOf('equal-risk');
  const whole = backtest(market, study, yardstick);
  const late = backtest(market, { ...study, from: toIso(whole.days[50]) }, yardstick);
  expect(late.days[1]).toBe(whole.days[50]);
  expect(late.weights).toEqual(whole.weights.subarray(49 * 4));
});

test('a plan with no trade is exactly the holdings, and says what it would take', () => {
  const held = Float64Array.of(0.1, 0.2, 0.3, 0.4);
  const planAt = (tradePenalty) =>
    plan(market, study, strategyOf('mean-variance', { tradePenalty }), { held });
  expect(planAt(0.05).weights).toEqual(held);
  const threshold = Number(/penalty of about ([\d.]+),/.exec(planAt(0.05).noTradeReason)[1]);
  expect(planAt(0.9 * threshold).noTradeReason).toBeNull();
  expect(planAt(1.1 * threshold).weights).toEqual(held);
});

test('metrics follow their definitions', () => {
  const track = {
    days: Int32Array.of(0, 487, 974, 1461),
    returns: Float64Array.of(-0.2, 0.5, 0.1),
    riskFree: Float64Array.of(0.01, 0.01, 0.01),
    traded: Float64Array.of(1, 0, 0.2),
    costs: new Float64Array(3),
  };
  const [annual, volatility] = [1.32 ** 0.25 - 1, Math.sqrt((0.37 / 3) * (3 / 4))];
  const expected = [
    annual,
    volatility,
    0.2,
    (annual - 1.01 ** 0.75 + 1) / volatility,
    annual / 0.2,
    0.3,
    132,
  ];
  expect(largestGap(Object.values(metricsOf(track)), expected)).toBeLessThan(1e-12);
  expect(metricsOf(sliceTrack(track, 488))).toMatchObject({
    maxDrawdown: 0,
    calmar: null,
    finalValue: expect.closeTo(165, 10),
  });
});

describe('a failed solve', () => {
  const failingOn = (call) => {
    let calls = 0;
    return (problem, answer) =>
      ++calls === call ? (answer.fill(NaN), 'numerical-error') : solver(problem, answer);
  };
  const strategy = strategyOf('mean-variance', { horizon: 2, riskAversion: 100, tradePenalty: 1e-5 });
  const sound = backtest(market, study, strategy);

  test('falls back to the general solver, and is shown with its date', async () => {
    const run = backtest(market, study, strategy, { solver: failingOn(6), fallback: await loadScsSolver() });
    expect(run.fallbacks).toEqual([
      { day: run.days[5], outcome: 'general-solver', reason: expect.stringContaining('numerical-error') },
    ]);
    expect(largestGap(run.weights, sound.weights)).toBeLessThan(1e-6);
  });

  test('then holds', () => {
    const run = backtest(market, study, strategy, {
      solver: failingOn(6),
      fallback: () => 'iteration-limit',
    });
    expect(run.fallbacks).toEqual([
      { day: run.days[5], outcome: 'held', reason: expect.stringContaining('iteration-limit') },
    ]);
    expect([sound.traded[5] > 0, run.traded[5], run.traded[6] > 0]).toEqual([true, 0, true]);
  });
});

describe('a lag', () => {
  test('trades a day later the shares that were decided', () => {
    const mix = [0.4, 0.3, 0.2, 0.1];
    const strategy = strategyOf('buy-and-hold', { weights: { A0: 4, A1: 3, A2: 2, A3: 1 } });
    const run = backtest(market, { ...study, lag: 1 }, strategy);
    const drifted = mix.map((weight, i) => weight * (1 + returns[i][150]));
    const [first, second] = rowsOf(run.weights, 4);
    expect(first).toEqual([0.25, 0.25, 0.25, 0.25]);
    expect(
      largestGap(
        second,
        drifted.map((weight) => weight / total(drifted)),
      ),
    ).toBeLessThan(1e-14);
    expect(total(run.traded.subarray(2))).toBe(0);
  });
});

describe('rebalancing', () => {
  test.each(['weekly', 'monthly', 'quarterly'])(
    '%s trades on the first close of each period only',
    (rebalance) => {
      const run = backtest(
        market,
        study,
        strategyOf('fixed-mix', { weights: { A0: 1, A1: 1 } }, { rebalance }),
      );
      const isFirst = (k) =>
        k === 0 || periodOf(run.days[k], rebalance) !== periodOf(run.days[k - 1], rebalance);
      expect([...run.traded].map((size) => size > 0)).toEqual([...run.traded.keys()].map(isFirst));
    },
  );

  test('plans on a whole period’s forecast', () => {
    const planWith = (rebalance, tradePenalty) =>
      plan(
        market,
        study,
        strategyOf(
          'mean-variance',
          { horizon: 1, tradePenalty },
          { rebalance, forecast: { model: 'historical' } },
        ),
        {
          held: Float64Array.of(0.25, 0.25, 0.25, 0.25),
        },
      );
    expect(planWith('monthly', 21 * 5e-5).noTradeReason).toBeNull();
    expect(largestGap(planWith('monthly', 21 * 5e-5).weights, planWith('daily', 5e-5).weights)).toBeLessThan(
      1e-10,
    );
  });

  test('within a drift band waits until a weight strays', () => {
    const run = backtest(market, study, strategyOf('fixed-mix', { band: 0.01 }));
    const hasStrayed = heldBefore(market, run).map((held) =>
      held.some((weight) => Math.abs(weight - 0.25) > 0.01),
    );
    expect([...run.traded].map((size) => size > 0)).toEqual(hasStrayed);
    expect(hasStrayed).toContain(true);
  });
});

describe('contributions', () => {
  const withFlow = (amount) =>
    backtest(market, { ...study, cashFlow: { startingValue: 1000, amount, every: 'monthly' } }, active);

  test('leave time-weighted metrics alone, and each grows from its own date', () => {
    const [plain, run] = [backtest(market, study, active), withFlow(100)];
    expect(metricsOf(run)).toEqual(metricsOf(plain));
    const grown = (k) => plain.balance.at(-1) / plain.balance[k];
    const months = [...run.days.keys()].filter(
      (k) => k > 0 && toIso(run.days[k]).slice(0, 7) !== toIso(run.days[k - 1]).slice(0, 7),
    );
    expect(run.balance.at(-1)).toBeCloseTo(1000 * grown(0) + total(months.map((k) => 99.9 * grown(k))), 8);
  });

  test('that empty the portfolio say so', () => {
    const run = withFlow(-400);
    expect(run.balance.at(-1)).toBe(0);
    expect(run.notices.map(({ message }) => message)).toContain('The withdrawals used up the portfolio.');
  });
});

describe('leverage', () => {
  test('fixed scales the weights, and idle cash earns the risk-free rate', () => {
    const free = { ...study, costBps: 0 };
    const plain = backtest(market, free, active);
    const half = backtest(
      market,
      free,
      strategyOf(active.kind, active.parameters, {
        leverage: { kind: 'fixed', parameters: { multiple: 0.5 } },
      }),
    );
    expect(
      largestGap(
        half.weights,
        plain.weights.map((weight) => weight / 2),
      ),
    ).toBeLessThan(1e-8);
    expect(
      largestGap(
        half.returns,
        plain.returns.map((value) => (value + RISK_FREE) / 2),
      ),
    ).toBeLessThan(1e-10);
  });

  test('meets a volatility target up to its cap', () => {
    const leverage = { kind: 'volatility-target', parameters: { target: 0.1, cap: 1.3 } };
    const strategy = strategyOf('fixed-mix', {}, { leverage });
    const capped = rowsOf(backtest(market, study, strategy).weights, 4).map((weights, k) => {
      const { normal, contraction, probabilityNormal, stayNormal, stayContraction } = forecastOn(
        market,
        study,
        strategy.forecast,
        150 + k,
      );
      const q = probabilityNormal * stayNormal + (1 - probabilityNormal) * (1 - stayContraction);
      const gap = total(normal.mean) - total(contraction.mean);
      const variance =
        (q * total(normal.covariance) + (1 - q) * total(contraction.covariance) + q * (1 - q) * gap ** 2) /
        16;
      expect(total(weights)).toBeCloseTo(Math.min(0.1 / Math.sqrt(252 * variance), 1.3), 10);
      return total(weights) > 1.3 - 1e-9;
    });
    expect(new Set(capped)).toEqual(new Set([true, false]));
  });

  test('that loses everything is ruined on its date', () => {
    const crash = setUp(returns.map((column) => column.with(200, -0.3)));
    const reckless = strategyOf(
      'fixed-mix',
      {},
      { leverage: { kind: 'fixed', parameters: { multiple: 5 } } },
    );
    expect(backtest(crash.market, crash.study, reckless).ruinedOn).toBe(market.days[201]);
  });
});
