import { describe, expect, it } from 'vitest';
import { onCommonDays } from '../../src/engine/backtest/common-days';
import { rollingOf, tradingOf, worstDrawdowns, yearlyResults } from '../../src/engine/backtest/performance';
import { metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import { toIso } from '../../src/engine/dates';
import { normalReturns, trackOf } from '../support/tracks';

describe('yearly results', () => {
  it('dates a return by its end, and marks part years', () => {
    const years = yearlyResults(trackOf([0.1, 0.1, -0.5], { start: '2019-12-29', traded: 0.25 }));
    expect(years).toMatchObject([
      { year: 2019, return: expect.closeTo(0.21, 12), turnover: 0.5, partial: true },
      { year: 2020, return: -0.5, turnover: 0.25, partial: true },
    ]);
  });

  it('compounds to the final value', () => {
    const track = trackOf(normalReturns(1, 1000));
    const years = yearlyResults(track);
    expect(years.map(({ partial }) => partial)).toEqual([false, false, true]);
    expect(years.reduce((value, year) => value * (1 + year.return), 100)).toBeCloseTo(
      metricsOf(track).finalValue,
      9,
    );
  });
});

describe('rolling figures', () => {
  it('equal the metrics of each window', () => {
    const track = trackOf(normalReturns(2, 900, 4e-4), { riskFree: 1e-4 });
    const { days, volatility, sharpe } = rollingOf(track);
    expect(days).toHaveLength(900 - 365 + 1);
    for (const k of [0, 200, days.length - 1]) {
      const window = metricsOf(sliceTrack(track, days[k] - 364, days[k]));
      expect(volatility[k]).toBeCloseTo(window.volatility, 10);
      expect(sharpe[k]).toBeCloseTo(window.sharpe ?? NaN, 9);
    }
  });

  it('are empty for a short track, and give a constant one no Sharpe ratio', () => {
    expect(rollingOf(trackOf([0.01, 0.02])).days).toHaveLength(0);
    const { volatility, sharpe } = rollingOf(trackOf(new Float64Array(400).fill(1e-4)));
    expect([volatility[5], sharpe[5]]).toEqual([0, NaN]);
  });
});

it('lists drawdowns deepest first, counting from the start and leaving the last one open', () => {
  const listed = worstDrawdowns(trackOf([-0.1, 0.25, -0.5, 0.5, 1, -0.2, 0.1])).map((fall) => [
    Number(fall.depth.toFixed(9)),
    ...[fall.peak, fall.trough, fall.recovery].map((day) => (day === null ? null : toIso(day))),
    fall.length,
  ]);
  expect(listed).toEqual([
    [0.5, '2020-01-02', '2020-01-03', '2020-01-05', 3],
    [0.2, '2020-01-05', '2020-01-06', null, 2],
    [0.1, '2019-12-31', '2020-01-01', '2020-01-02', 2],
  ]);
});

it('counts the money that costs took', () => {
  const track = trackOf([0, 0, 0], { traded: 0.5, costBps: 100 });
  expect(tradingOf(track).paid).toBeCloseTo(100 - metricsOf(track).finalValue, 12);
  expect(tradingOf(track)).toMatchObject({ tradingPeriods: 3, largestTrade: 0.5 });
});

it('compounds a daily track onto the closes of a weekly one', () => {
  const daily = trackOf(normalReturns(3, 70), { traded: 0.01, costBps: 10 });
  const weekly = trackOf(normalReturns(4, 12), { step: 7 });
  const [merged, cut] = onCommonDays([daily, weekly]);
  expect(merged.days).toEqual(weekly.days.subarray(0, 11));
  expect(cut.returns).toEqual(weekly.returns.subarray(0, 10));
  expect(metricsOf(merged).finalValue).toBeCloseTo(metricsOf(daily).finalValue, 10);
  expect(metricsOf(merged).turnover).toBeCloseTo(metricsOf(daily).turnover, 10);
});
