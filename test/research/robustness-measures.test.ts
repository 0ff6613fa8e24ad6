import { describe, expect, it } from 'vitest';
import { bootstrapSettings, intervalOf, resampledSharpes } from '../../src/engine/research/bootstrap';
import { breakEvenCost, repriced } from '../../src/engine/research/cost-sensitivity';
import {
  deflatedSharpe,
  effortOf,
  luckySharpeOf,
  probabilityAbove,
} from '../../src/engine/research/deflated-sharpe';
import { normalCdf, normalQuantile } from '../../src/engine/series/normal-distribution';
import { assessRobustness } from '../../src/engine/research/robustness';
import { metricsOf } from '../../src/engine/backtest/metrics';
import type { Track } from '../../src/engine/backtest/run';
import { normalReturns, trackOf } from '../support/tracks';

const sharpeOf = (track: Track) => metricsOf(track).sharpe ?? NaN;
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed + 1);
const ONE_TRIAL = { trials: 1, sharpeVariance: 0 };

it('matches tables of the normal distribution', () => {
  expect(normalCdf(1)).toBeCloseTo(0.841344746068543, 14);
  expect(normalCdf(-3)).toBeCloseTo(0.00134989803163009, 14);
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963984540054, 11);
});

describe('the deflated Sharpe ratio', () => {
  it("gives the figures of Bailey and López de Prado's numerical example", () => {
    const threshold = luckySharpeOf({ trials: 100, sharpeVariance: 0.5 }) / Math.sqrt(250);
    const shape = { sharpe: 2.5 / Math.sqrt(250), skewness: -3, kurtosis: 10, periods: 1250 };
    expect(threshold).toBeCloseTo(0.1132, 4);
    expect(probabilityAbove(shape, threshold)).toBeCloseTo(0.9004, 4);
  });

  it('is not fooled by the best of 50 coin tosses, as the plain test is', () => {
    const verdicts = seeds(40).map((search) => {
      const tracks = seeds(50).map((trial) => trackOf(normalReturns(search * 100 + trial, 500, 0, 0.002)));
      const sharpes = tracks.map(sharpeOf);
      const best = tracks[sharpes.indexOf(Math.max(...sharpes))];
      const effort = effortOf(sharpes.map((sharpe, k) => ({ settings: String(k), span: 'all', sharpe })));
      return [ONE_TRIAL, effort].map((counted) => (deflatedSharpe(best, counted)?.probability ?? NaN) > 0.95);
    });
    expect(verdicts.filter(([plain]) => plain).length).toBeGreaterThan(30);
    expect(verdicts.filter(([, deflated]) => deflated).length).toBeLessThanOrEqual(2);
  });

  it('counts settings once, and takes no variance from the gap between spans', () => {
    const attempts = [
      { settings: 'a', span: 'early', sharpe: 1 },
      { settings: 'b', span: 'early', sharpe: 1.2 },
      { settings: 'b', span: 'early', sharpe: 1.2 },
      { settings: 'b', span: 'late', sharpe: -3 },
      { settings: 'c', span: 'late', sharpe: null },
    ];
    expect(effortOf(attempts)).toEqual({ trials: 3, sharpeVariance: expect.closeTo(0.02, 12) });
  });
});

describe('the block bootstrap', () => {
  const settings = { ...bootstrapSettings(1500), resamples: 400 };

  it('covers the true Sharpe ratio 95% of the time, at the width that theory gives', () => {
    const [mean, deviation] = [2e-4, 0.004];
    const truth = Math.expm1(365.25 * (mean - deviation ** 2 / 2)) / (deviation * Math.sqrt(365.25));
    const intervals = seeds(300).map((seed) => {
      const [draws] = resampledSharpes([trackOf(normalReturns(seed, 1500, mean, deviation))], settings);
      return intervalOf(draws, 0.95) ?? { low: NaN, high: NaN };
    });
    const coverage = intervals.filter(({ low, high }) => low < truth && truth < high).length / 300;
    expect(Math.abs(coverage - 0.95)).toBeLessThan(3 * Math.sqrt((0.95 * 0.05) / 300));
    const width = intervals.reduce((total, { low, high }) => total + high - low, 0) / 300;
    const standardError = Math.exp(365.25 * mean) / Math.sqrt(1500 / 365.25);
    expect(width / (2 * 1.96 * standardError)).toBeCloseTo(1, 1);
  });

  it('widens when returns are autocorrelated, which drawing single days would miss', () => {
    const smoothed = normalReturns(5, 1500, 0, 0.002);
    for (let k = 1; k < smoothed.length; k++) smoothed[k] += 0.6 * smoothed[k - 1];
    const widthWith = (blockLength: number) => {
      const interval = intervalOf(
        resampledSharpes([trackOf(smoothed)], { ...settings, blockLength })[0],
        0.95,
      );
      return interval ? interval.high - interval.low : NaN;
    };
    expect(widthWith(settings.blockLength) / widthWith(1)).toBeGreaterThan(1.6);
  });

  it('repeats for a seed, and changes with it', () => {
    const draw = (seed: number) => resampledSharpes([trackOf(normalReturns(1, 300))], { ...settings, seed });
    expect(draw(7)).toEqual(draw(7));
    expect(draw(7)).not.toEqual(draw(8));
  });
});

describe('costs', () => {
  const gross = normalReturns(6, 800, 5e-4);

  it('are charged afresh, whatever the run paid', () => {
    const { returns } = repriced(trackOf(gross, { traded: 0.02, costBps: 10 }), 150);
    const expected = trackOf(gross, { traded: 0.02, costBps: 150 }).returns;
    returns.forEach((value, k) => expect(value).toBeCloseTo(expected[k], 14));
  });

  it('break even where they eat the whole edge', () => {
    const benchmark = trackOf(gross, { traded: 0.01, costBps: 10 });
    const edge = (1 - 0.01 * 0.0037) / (1 - 0.05 * 0.0037);
    const busy = trackOf(
      gross.map((value) => (1 + value) * edge - 1),
      { traded: 0.05, costBps: 10 },
    );
    expect(breakEvenCost(busy, benchmark)).toEqual({ aheadWhenFree: true, costBps: expect.closeTo(37, 2) });
    expect(breakEvenCost(benchmark, busy)).toEqual({ aheadWhenFree: false, costBps: expect.closeTo(37, 2) });
    expect(breakEvenCost(trackOf(gross), benchmark)?.costBps ?? 0).toBeLessThan(0.01);
  });
});

describe('the assessment', () => {
  const candidate = (name: string, track: Track) => ({ name, track, contrasts: [] });
  const market = normalReturns(9, 1000, 2e-4);

  it('finds a small steady edge that the separate intervals hide, because it is paired', () => {
    const better = trackOf(market.map((value) => value + 5e-5));
    const { strategies } = assessRobustness(
      [candidate('a', trackOf(market)), candidate('b', better)],
      0,
      ONE_TRIAL,
    );
    expect(strategies[1].interval?.low).toBeLessThan(strategies[0].sharpe ?? NaN);
    expect(strategies[1].difference?.low).toBeGreaterThan(0);
    expect(strategies[0]).toMatchObject({ difference: null, breakEven: null });
  });

  it('gives a constant track no figures rather than NaN', () => {
    const cash = candidate('cash', trackOf(new Float64Array(1000)));
    const { strategies } = assessRobustness([candidate('a', trackOf(market)), cash], 0, ONE_TRIAL);
    expect(strategies[1]).toMatchObject({ sharpe: null, interval: null, difference: null, deflated: null });
  });

  it('refuses runs that share too few days', () => {
    const apart = [candidate('a', trackOf(market)), candidate('b', trackOf(market, { start: '2030-01-01' }))];
    expect(() => assessRobustness(apart, 0, ONE_TRIAL)).toThrow('these share 0');
  });
});
