import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildMarket, defineStudy, fromIso } from '../../src/engine';
import { calibratedRecord, stretchesOf } from '../../src/engine/research/forecast-record';
import { breachesOf } from '../../src/engine/research/forecast-tests';
import { filledHistory, portfolioReturns } from '../../src/engine/risk/filled-history';
import { tailOf } from '../../src/engine/risk/filtered-simulation';
import { calibratedLosses } from '../../src/engine/risk/losses';
import { firstIndexFrom } from '../../src/engine/dates';
import { createRandom } from '../../src/engine/series/random';
import { readSeriesFile } from '../../src/import';
import { total } from '../support/markets';
import { hasShared, sharedPath } from '../support/shared';
import { fatTailed, marketOf } from './simulated';

const MIX = Float64Array.of(0.5, 0.3, 0.2);

function expectCalibrated(market, weights, from) {
  const record = calibratedRecord(
    market,
    weights,
    stretchesOf(market, weights, { from, to: market.days.length - 1 }),
  );
  const returns = portfolioReturns(market.returns, weights).slice(from);
  const [at95, at99] = [breachesOf(returns, record.var95, 0.95), breachesOf(returns, record.var99, 0.99)];
  expect(Math.abs(at95.rate - 0.05)).toBeLessThan(0.008);
  expect(at99.rate).toBeGreaterThan(0.005);
  expect(at99.rate).toBeLessThan(0.016);
  return { returns, variance: record.variance };
}

test.each([1, 2, 3])(
  'on fat-tailed returns (seed %i) it is passed as often as it says, and a bell curve’s is not',
  (seed) => {
    const { returns, variance } = expectCalibrated(marketOf(fatTailed(seed, 8000)).market, MIX, 1000);
    const normal = variance.map((value) => 2.3263 * Math.sqrt(value));
    expect(breachesOf(returns, normal, 0.99).kupiec).toBeLessThan(0.01);
  },
);

test.skipIf(!hasShared)('on mixes of real funds since 2012 it is passed as often as it says', async () => {
  const names = ['SPY', 'EFA', 'EEM', 'VNQ', 'IEF', 'TLT', 'LQD', 'HYG', 'GLD', 'DBC'];
  const read = (name) => readSeriesFile(readFileSync(sharedPath(`data/etf/${name}.csv`)), `${name}.csv`, {});
  const series = (await Promise.all(names.map(read))).flatMap((reading) => reading.series);
  const market = buildMarket(
    series,
    defineStudy({ assets: names.map((name) => ({ name })), history: 'full' }),
  );
  const random = createRandom(1);
  const drawn = Array.from({ length: 12 }, () =>
    names.map((_, i) => (i === 0 || random.uniform() < 0.4 ? random.uniform() : 0)),
  );
  for (const mix of [[1], [6, 0, 0, 0, 4], [2, 0, 0, 0, 8], names.map(() => 1), ...drawn]) {
    const weights = Float64Array.from(names, (_, i) => (mix[i] ?? 0) / total(mix));
    expectCalibrated(market, weights, firstIndexFrom(market.days, fromIso('2012-01-01')) - 1);
  }
});

test('the quantile is read where a new draw falls below it with the stated chance', () => {
  const ascending = Array.from({ length: 99 }, (_, k) => k - 50);
  const { valueAtRisk, conditionalValueAtRisk, count } = tailOf(ascending, 0.95);
  expect([valueAtRisk, conditionalValueAtRisk, count]).toEqual([expect.closeTo(46, 9), 48, 5]);
  expect(tailOf(ascending.slice(0, 50), 0.99).valueAtRisk).toBeGreaterThan(50);
});

test('losses grow with the span and the confidence, and the assets’ parts add up', () => {
  const history = filledHistory(marketOf(fatTailed(4, 1500)).market);
  const { horizons } = calibratedLosses(history, MIX);
  expect(horizons.map(({ horizon }) => horizon)).toEqual(['day', 'month', 'year']);
  horizons.forEach(({ at95, at99 }, k) => {
    for (const tail of [at95, at99]) {
      expect(total(tail.contributions)).toBeCloseTo(tail.conditionalValueAtRisk, 12);
      expect(tail.conditionalValueAtRisk).toBeGreaterThan(tail.valueAtRisk);
      expect(tail.contributions[1]).toBeLessThan(0.05 * tail.contributions[0]);
    }
    expect(at99.valueAtRisk).toBeGreaterThan(at95.valueAtRisk);
    expect(at95.valueAtRisk).toBeGreaterThan(horizons[k - 1]?.at95.valueAtRisk ?? 0);
  });
  const [half] = calibratedLosses(
    history,
    MIX.map((weight) => weight / 2),
  ).horizons;
  expect(half.at99.valueAtRisk).toBeCloseTo(horizons[0].at99.valueAtRisk / 2, 12);
  for (const { at99 } of calibratedLosses(history, new Float64Array(3)).horizons)
    expect(at99.valueAtRisk).toBe(0);
});

test('a month and a year of steady normal returns lose what the bell curve says', () => {
  const random = createRandom(5);
  const draws = Array.from({ length: 3000 }, () => 0.01 * random.normal());
  const returns = draws.map((value) => value - total(draws) / draws.length);
  const [, month, year] = calibratedLosses(
    filledHistory(marketOf([returns]).market),
    Float64Array.of(1),
  ).horizons;
  const exact = (days) => 1 - Math.exp(-1.645 * 0.01 * Math.sqrt(days) - days * 0.00005);
  expect(Math.abs(month.at95.valueAtRisk / exact(21) - 1)).toBeLessThan(0.15);
  expect(Math.abs(year.at95.valueAtRisk / exact(252) - 1)).toBeLessThan(0.1);
});

test('a young asset is estimated through the others and marked, and a newborn one is refused by name', () => {
  const columns = fatTailed(6, 2000);
  const weights = Float64Array.of(0.2, 0.2, 0.6);
  const lossesFrom = (start, held = weights) =>
    calibratedLosses(filledHistory(marketOf(columns, [0, 0, start]).market), held, { longer: false });
  const [whole, young] = [lossesFrom(0), lossesFrom(1750)];
  expect([whole.standIns, young.standIns.map(({ name }) => name)]).toEqual([[], ['A2']]);
  expect(young.scenarios).toBe(whole.scenarios);
  expect(young.horizons[0].at99.valueAtRisk / whole.horizons[0].at99.valueAtRisk).toBeCloseTo(1, 0.6);
  expect(() => lossesFrom(1995)).toThrow(/"A2" starts on .* has 5 returns/);
  expect(lossesFrom(1995, Float64Array.of(0.5, 0.5, 0)).standIns).toEqual([]);
});

test('an asset that has ended can lose no more, and no loss exceeds what is invested', () => {
  const [stock, bond, other] = fatTailed(7, 400);
  const { market } = marketOf([stock, bond, [...other.slice(0, 300), -1]]);
  const lossesOf = (weights) => calibratedLosses(filledHistory(market), Float64Array.from(weights)).horizons;
  expect(lossesOf([0.5, 0, 0.5])).toEqual(lossesOf([0.5, 0, 0]));

  const crashed = marketOf([[...stock.slice(0, 200), -0.6, ...stock.slice(200), -0.6]]).market;
  expect(
    calibratedLosses(filledHistory(crashed), Float64Array.of(0.5)).horizons[0].at99.conditionalValueAtRisk,
  ).toBe(0.5);
});
