import { describe, expect, it } from 'vitest';
import { checkedPointsOf } from '../../src/engine/research/search';
import { suggestedSplit } from '../../src/engine/backtest/spans';
import {
  bestTrial,
  kinkOf,
  PAPER_GRID,
  riskAversionFromCrra,
  type Trial,
} from '../../src/engine/research/tune';
import { backtest } from '../../src/engine/backtest/backtest';
import { type Metrics, metricsOf } from '../../src/engine/backtest/metrics';
import { fromIso, toIso } from '../../src/engine/dates';
import { strategySchema } from '../../src/engine/strategy';
import { createThreadPool, inlineRunner, type TaskRunner } from '../../src/worker/pool';
import { tune } from '../../src/worker/workflows/tune';
import { market, searchOf, study as wholeStudy } from './small-study';

const study = { ...wholeStudy, to: '2001-08-31' };
const inline = { runner: inlineRunner };
const search = searchOf('mean-variance');

describe('a search', () => {
  it.each(['mean-variance', 'risk-parity'])(
    'gives each %s trial the figures of its backtest run alone',
    async (kind) => {
      const trials = await tune(market, study, searchOf(kind), inline);
      expect(trials).toHaveLength(kind === 'risk-parity' ? 6 : 12);
      for (const { horizon, riskAversion, tradePenalty, metrics } of trials) {
        const parameters = { horizon, tradePenalty, ...(riskAversion !== null && { riskAversion }) };
        const alone = backtest(market, study, strategySchema.parse({ name: 'Alone', kind, parameters }));
        expect(metrics).toEqual(metricsOf(alone));
      }
      expect(new Set(trials.map(({ metrics }) => metrics.finalValue)).size).toBeGreaterThan(4);
    },
  );

  it('does not depend on the number of workers', async () => {
    const pool = createThreadPool(3);
    const spread = await tune(market, study, search, { runner: pool }).finally(() => pool.close());
    expect(spread).toEqual(await tune(market, study, search, inline));
  });

  it('resumes with only the missing trials, to the same result', async () => {
    const whole = await tune(market, study, search, inline);
    const added: Trial[] = [];
    const finished = whole.filter((_, k) => k % 3 > 0);
    const resumed = await tune(market, study, search, {
      ...inline,
      finished,
      onTrial: (one) => added.push(one),
    });
    expect(added).toHaveLength(4);
    expect(resumed).toEqual(whole);
  });

  it('fits the regimes once, and sends the market once for several trials', async () => {
    const tasks: string[] = [];
    const runner: TaskRunner = {
      size: 1,
      run: (name, input, options) => (tasks.push(name), inlineRunner.run(name, input, options)),
    };
    await tune(market, { ...study, window: 240, to: '2001-02-28' }, search, { runner });
    expect(tasks.filter((name) => name === 'fitRegimes')).toHaveLength(1);
    expect(tasks.filter((name) => name === 'runTrials').length).toBeLessThan(12);
  });

  it('fails when a trial cannot be saved', async () => {
    const onTrial = () => {
      throw new Error('disk full');
    };
    await expect(tune(market, study, search, { ...inline, onTrial })).rejects.toThrow('disk full');
  });
});

describe('the grid', () => {
  it("is the paper's by default", () => {
    expect(checkedPointsOf({ ...search, grid: PAPER_GRID })).toHaveLength(432);
    expect(checkedPointsOf({ ...searchOf('risk-parity'), grid: PAPER_GRID })).toHaveLength(72);
  });

  it('is refused before any work when a value is out of bounds, or there is nothing to tune', () => {
    expect(() => checkedPointsOf({ ...search, grid: { ...PAPER_GRID, horizons: [9999] } })).toThrow(
      'horizon 9999',
    );
    expect(() => checkedPointsOf(searchOf('fixed-mix'))).toThrow('nothing to tune');
  });
});

describe('reading the trials', () => {
  const row = (...sharpes: (number | null)[]): Trial[] =>
    sharpes.map((sharpe, k) => ({
      horizon: 1,
      riskAversion: 5,
      tradePenalty: k,
      fallbacks: 0,
      metrics: { sharpe } as Metrics,
    }));

  it('finds the kink where the Sharpe ratio levels off, past any false top', () => {
    expect(kinkOf(row(0.1, 0.5, 0.4, 0.79, 0.8, 0.8))?.tradePenalty).toBe(3);
    expect(kinkOf(row(0.9, 0.5, 0.4))?.tradePenalty).toBe(0);
    expect(kinkOf(row(0.1, 0.3, 0.5))).toBeUndefined();
  });

  it('breaks ties the same way in any order', () => {
    expect(bestTrial(row(null, 0.7, 0.7, -1).toReversed())?.tradePenalty).toBe(1);
  });

  it("turns the paper's CRRA of −9 into its risk aversion of 5", () => {
    expect(riskAversionFromCrra(-9)).toBe(5);
  });

  it("suggests the paper's split for the paper's years", () => {
    const { training, test } = suggestedSplit({ from: fromIso('1997-12-01'), to: fromIso('2020-11-30') });
    expect([training.from, training.to, test.from].map(toIso)).toEqual([
      '1998-01-01',
      '2005-12-31',
      '2006-01-01',
    ]);
  });
});
