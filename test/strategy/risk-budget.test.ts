import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { defineStudy } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { riskSharesOf } from '../../src/engine/plan/outlook';
import { fromIso } from '../../src/engine/dates';
import { readSeriesFile } from '../../src/import';
import { assetsOf } from '../solver/random-problems';
import { largestGap, rowsOf, steadyForecast, strategyOf } from '../support/markets';
import { hasShared, sharedPath } from '../support/shared';
import { decide } from './decide';

// Both come from an independent NumPy and CVXOPT implementation of the method.
const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const { cases } = readJson('../backtest/fixtures/reference-cases.json');
const plans = readJson('fixtures/risk-budget-plans.json');

test.each(plans)(
  'the plan of $asOf over $horizon steps matches the reference',
  ({ asOf, held, first, value, ...given }) => {
    const { means, covariances, probabilityNormal, transition } = cases.find((each) => each.asOf === asOf);
    const forecast = {
      ...steadyForecast(covariances[0], means[0]),
      contraction: steadyForecast(covariances[1], means[1]).normal,
      probabilityNormal,
      stayNormal: transition[0][0],
      stayContraction: transition[1][1],
    };
    const budgets = Object.fromEntries(assetsOf(10).map(({ name }, i) => [name, given.budgets[i]]));
    const { weights, objective } = decide(strategyOf('risk-budget', { ...given, budgets }), forecast, held);
    expect(largestGap(weights, first)).toBeLessThan(1e-4);
    // The reference's interior point stops just short of the least value.
    expect(objective()).toBeLessThan(value + 1e-12);
    expect(objective()).toBeGreaterThan(value - 1e-6);
  },
);

test.each([2, 10, 100])(
  'with %i like assets, a share of risk is left about a tolerance from its budget',
  (n) => {
    const covariance = Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => (i === j ? 1e-4 : 5e-5)),
    );
    const held = covariance.map((_, i) => (i % 2 ? 1.8 : 0.2) / n);
    const forecast = steadyForecast(covariance);
    const { weights } = decide(strategyOf('risk-budget'), forecast, held);
    const stray = n * riskSharesOf(weights, forecast.normal.covariance).shares[1] - 1;
    expect(stray).toBeGreaterThan(0.1);
    expect(stray).toBeLessThan(0.16);
  },
);

test('a group left blank is named in every decision, and one set to zero is not', () => {
  const assets = ['Stocks', 'Bonds', 'Gold'].map((group, i) => ({ name: `A${i}`, group }));
  const forecast = steadyForecast([0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 1e-4 : 0))));
  for (const kind of ['risk-budget', 'risk-parity']) {
    const under = (groupBudgets) =>
      decide(strategyOf(kind, { groupBudgets }), forecast, [0.3, 0.3, 0.4], assets);
    expect([...under({ Stocks: 1, Bonds: 1 }).notices]).toEqual([
      expect.stringMatching(/"Gold" was left blank.*A2/),
    ]);
    expect(under({ Stocks: 1, Bonds: 1, Gold: 0 })).toMatchObject({ notices: new Set(), weights: { 2: 0 } });
  }
});

test.skipIf(!hasShared)(
  'its backtest matches the reference (skipped without the licensed data)',
  { timeout: 120_000 },
  async () => {
    const read = async (name) =>
      (await readSeriesFile(readFileSync(sharedPath(`data/${name}`)), name)).series;
    const assets = await read('paper-assets.csv');
    const study = defineStudy({
      assets: assets.map(({ name }) => ({ name })),
      riskFree: 'T-bill',
      from: '2006-01-01',
    });
    const run = backtest(
      buildMarket([...assets, ...(await read('t-bill.csv'))], study),
      study,
      strategyOf('risk-budget'),
    );
    const expected = JSON.parse(readFileSync(sharedPath('reference/risk-budget.json'), 'utf8')).run;
    expect(run.fallbacks).toEqual([]);
    expect(metricsOf(run).sharpe).toBeCloseTo(expected.metrics.sharpe, 3);
    expect(metricsOf(run).turnover).toBeCloseTo(expected.metrics.turnover, 3);
    const weights = rowsOf(run.weights, 10);
    for (const [earned, held] of Object.entries(expected.weights))
      expect(largestGap(weights[run.days.indexOf(fromIso(earned)) - 1], held)).toBeLessThan(1e-4);
  },
);
