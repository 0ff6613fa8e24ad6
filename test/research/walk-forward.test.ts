import { beforeAll, describe, expect, it } from 'vitest';
import { strategyAt } from '../../src/engine/research/search';
import { bestTrial, keyOf } from '../../src/engine/research/tune';
import { foldsOf } from '../../src/engine/research/walk-forward';
import { backtest } from '../../src/engine/backtest/backtest';
import { firstIndexFrom, fromIso, lastIndexUpTo, toIso } from '../../src/engine/dates';
import { inlineRunner } from '../../src/worker/pool';
import { tune } from '../../src/worker/workflows/tune';
import { walkForward, type WalkForwardResult } from '../../src/worker/workflows/walk-forward';
import { market, marketScrambledAfter, searchOf, study } from './small-study';

const context = { runner: inlineRunner };
const search = { ...searchOf('mean-variance'), walkForward: { firstYear: 2002 } };
const n = market.assets.length;

describe('walk-forward', () => {
  let result: WalkForwardResult;
  beforeAll(async () => {
    result = await walkForward(market, study, search, context);
  });

  it('chooses each year what a search that ends the year before finds best', async () => {
    expect(result.choices.map(({ year }) => year)).toEqual([2002, 2003, 2004]);
    for (const choice of result.choices) {
      const best = bestTrial(
        await tune(market, { ...study, to: `${choice.year - 1}-12-31` }, search, context),
      );
      expect([best && keyOf(best), best?.metrics.sharpe]).toEqual([keyOf(choice), choice.sharpe]);
    }
  });

  it('changes no choice or weight up to a date when later prices are scrambled', async () => {
    const cut = fromIso('2002-12-31');
    const scrambled = await walkForward(marketScrambledAfter(cut), study, search, context);
    const decided = (lastIndexUpTo(result.run.days, cut) + 1) * n;
    expect(scrambled.choices.slice(0, 2)).toEqual(result.choices.slice(0, 2));
    expect(scrambled.run.weights.slice(0, decided)).toEqual(result.run.weights.slice(0, decided));
    expect(scrambled.choices[2].sharpe).not.toBe(result.choices[2].sharpe);
  });

  it('carries the holdings into the new settings, and pays for the switch', async () => {
    // Scores that favour the boldest trial for 2002, and the most careful one from then on.
    const finished = result.trials.map((trial) => ({
      ...trial,
      pastSharpes: [-1, 1, 1].map((sign) => sign * (trial.riskAversion ?? 0) - trial.tradePenalty),
    }));
    const { run, choices } = await walkForward(market, study, search, { ...context, finished });
    expect(choices.map(({ riskAversion }) => riskAversion)).toEqual([0.1, 200, 200]);
    const choice = choices[1];
    const k = lastIndexUpTo(run.days, choice.to);
    const row = firstIndexFrom(market.days, run.days[k - 1]);
    const grown = run.weights
      .slice((k - 1) * n, k * n)
      .map((weight, i) => weight * (1 + market.returns[row * n + i]));
    const start = grown.map((value) => value / grown.reduce((a, b) => a + b));
    const year = { ...study, from: toIso(choice.to + 1), to: `${choice.year}-12-31` };
    const alone = backtest(market, year, strategyAt(search.strategy, choice), { start });

    alone.returns.forEach((value, period) => expect(run.returns[k + period]).toBeCloseTo(value, 9));
    const traded = start.reduce((total, weight, i) => total + Math.abs(run.weights[k * n + i] - weight), 0);
    expect(traded).toBeGreaterThan(0.01);
    expect(run.costs[k]).toBeCloseTo(traded * 0.001, 12);
  });

  it('looks back only as far as asked', () => {
    const folds = foldsOf(market, study, { firstYear: 2003, lookback: 1 });
    expect(folds.map(({ from, to }) => `${toIso(from)} ${toIso(to)}`)).toEqual([
      '2002-01-01 2002-12-31',
      '2003-01-01 2003-12-31',
    ]);
  });

  it.each([2001, 2005])('refuses to start in %i, which leaves no past or no future', (firstYear) => {
    expect(() => foldsOf(market, study, { firstYear })).toThrow(
      'The returns run from 2001-01-02 to 2004-06-30',
    );
  });
});
