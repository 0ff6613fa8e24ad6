import { describe, expect, test } from 'vitest';
import { backtest } from '../../src/engine/backtest/backtest';
import { defineStudy } from '../../src/engine/backtest/study';
import { periodOf } from '../../src/engine/dates';
import { buildMarket } from '../../src/engine/market/build';
import { plan } from '../../src/engine/plan/today';
import { largestGap, strategyOf } from '../support/markets';
import { altered, keep, walk } from './fixtures';

const storm = walk('Storm', 700, 5, 0.02).values;
const shares = altered(walk('Shares', 700), (value, k) => value * storm[Math.min(Math.max(k, 350), 430)]);
const old = [shares, walk('Bonds', 700, 2, 0.003)];
const third = altered(walk('Third', 700, 3), (value, k) => value * Math.sqrt(shares.values[k]));

function outcomeOf(series, kind, parameters) {
  const assets = series.map(({ name }) => ({ name }));
  const study = defineStudy({ assets, history: 'full', window: 500, warmUp: 1.5, opening: 'target' });
  const market = buildMarket(series, study);
  const strategy = strategyOf(kind, parameters, { rebalance: 'monthly' });
  const held = Float64Array.from(series, (_, i) => [0.8, 0.2][i] ?? 0);
  return { today: plan(market, study, strategy, { held }), past: backtest(market, study, strategy) };
}

describe.each(['daily', 'weekly', 'monthly'] as const)('an unheld young %s series', (pace) => {
  const isQuoted = (k, day) =>
    pace === 'daily' || periodOf(day, pace) !== periodOf(third.days[k + 1] ?? day, pace);
  const young = keep(third, (k, day) => k >= 440 && isQuoted(k, day));

  test.each([
    ['fixed-mix', 'weights'],
    ['risk-budget', 'budgets'],
  ])('moves neither the regime nor the other assets’ trades under %s', (kind, key) => {
    const parts = { Shares: 0.5, Bonds: 0.5 };
    const alone = outcomeOf(old, kind, { [key]: parts });
    const joined = outcomeOf([...old, young], kind, { [key]: { ...parts, Third: 0 } });
    expect(Math.abs(alone.today.weights[0] - 0.8)).toBeGreaterThan(0.1);
    expect(joined.today.outlook.regimes.probabilityNormal).toBeGreaterThan(0);
    expect(joined.today.outlook.regimes.probabilityNormal).toBe(
      alone.today.outlook.regimes.probabilityNormal,
    );
    expect(largestGap(joined.today.weights, [...alone.today.weights, 0])).toBeLessThan(1e-6);
    expect(largestGap(joined.past.balance, alone.past.balance)).toBeLessThan(1e-4);
  });
});
