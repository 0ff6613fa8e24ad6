import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { plan } from '../../src/engine/plan/today';
import { InputError } from '../../src/engine/errors';
import { COVARIANCE_ESTIMATORS, RETURN_FORECASTS } from '../../src/engine/forecast';
import { REPAIRS } from '../../src/engine/forecast/repair';
import { STRATEGIES } from '../../src/engine/strategy';
import { randomReturns, rowsOf, setUp, strategyOf, total } from '../support/markets';

const [a, b, c] = randomReturns(4, 3, 170);
const constant = a.map(() => 0);
const steady = a.map((_, t) => (t % 2 ? 0.005 : -0.005));
const DIVIDING_RISK = [
  'risk-budget',
  'risk-parity',
  'inverse-volatility',
  'equal-risk',
  'hierarchical-risk-parity',
];

const CASES = [
  {
    name: 'a constant series',
    columns: [a, b, constant],
    repair: REPAIRS.varianceFloor,
    refused: DIVIDING_RISK,
  },
  {
    name: 'a constant driver',
    columns: [constant, a, b],
    repair: REPAIRS.driverFloor,
    refused: DIVIDING_RISK,
  },
  {
    name: 'nothing but constants',
    columns: [constant, constant],
    settings: { drivers: [] },
    repair: REPAIRS.varianceFloor,
    refused: DIVIDING_RISK,
  },
  { name: 'twin assets', columns: [a, b, c, c], repair: REPAIRS.singular },
  { name: 'twin drivers', columns: [a, a, b], repair: REPAIRS.driverFloor },
  { name: 'a perfect hedge', columns: [a, b, a.map((value) => -value)], repair: REPAIRS.singular },
  {
    name: 'an empty regime',
    columns: [steady, b, c],
    settings: { drivers: ['A0'] },
    repair: REPAIRS.thinRegime,
  },
  { name: 'one huge jump', columns: [a.with(100, 9), b, c], repair: REPAIRS.thinRegime },
  {
    name: 'monthly prices among daily ones',
    columns: [a, b.map((value, t) => (t % 21 ? 0 : value)), c],
    repair: REPAIRS.driverFloor,
  },
  {
    name: 'more assets than days',
    columns: randomReturns(5, 30, 50),
    settings: { window: 20 },
    repair: REPAIRS.singular,
  },
  { name: 'one asset', columns: [a] },
];

const VARIANTS = [
  ...STRATEGIES.map(({ kind }) => strategyOf(kind)),
  ...COVARIANCE_ESTIMATORS.map(({ kind }) =>
    strategyOf('mean-variance', { tradePenalty: 0 }, { forecast: { covariance: { kind } } }),
  ),
  ...RETURN_FORECASTS.map(({ kind }) =>
    strategyOf('mean-variance', { tradePenalty: 1e-4 }, { forecast: { returns: { kind } } }),
  ),
];

describe.each(CASES)('$name', ({ columns, settings, repair, refused = [] }) => {
  const { market, study } = setUp(columns, settings);
  const n = columns.length;

  test('gives a sound result or a plain message', () => {
    for (const strategy of VARIANTS) {
      if (refused.includes(strategy.kind)) {
        expect(() => backtest(market, study, strategy)).toThrow(
          /"A\d" is constant over the estimation window/,
        );
        continue;
      }
      const run = backtest(market, study, strategy);
      expect(run.fallbacks, strategy.kind).toEqual([]);
      for (const weights of rowsOf(run.weights, n))
        expect([Math.min(...weights) >= 0, Math.abs(total(weights) - 1) < 1e-9]).toEqual([true, true]);
      expect(Object.values(metricsOf(run)).every((value) => value === null || Number.isFinite(value))).toBe(
        true,
      );
      const today = plan(market, study, strategy, { held: new Float64Array(n) });
      expect([total(today.weights), total(today.riskShares)]).toEqual([
        expect.closeTo(1, 9),
        expect.closeTo(1, 9),
      ]);
    }
  });

  if (!repair) return;
  test('has its repair counted', () => {
    const { notices } = backtest(market, study, strategyOf('mean-variance'));
    expect(notices.find(({ message }) => message === repair)?.count).toBeGreaterThan(0);
  });
});

test('a constant asset with no risk budget is left out', () => {
  const { market, study } = setUp([a, b, constant]);
  const run = backtest(market, study, strategyOf('risk-parity', { budgets: { A0: 1, A1: 1 } }));
  expect(new Set(rowsOf(run.weights, 3).map((weights) => weights[2]))).toEqual(new Set([0]));
});

test('a short history is refused, with the asset that cuts it short', () => {
  const { market, study } = setUp([a.slice(0, 40), b.slice(0, 40)]);
  const run = () => backtest(market, study, strategyOf('risk-parity'));
  expect(run).toThrow(InputError);
  expect(run).toThrow(/at least 60 daily returns.*"A0" cuts the history short/);
  expect(backtest(market, study, strategyOf('fixed-mix')).returns).toHaveLength(20);
});

test('a span with no returns is refused', () => {
  const { market, study } = setUp([a, b], { from: '2031-01-01' });
  expect(() => backtest(market, study, strategyOf('fixed-mix'))).toThrow(/there are 0 from 2031-01-01/);
});
