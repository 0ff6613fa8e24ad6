import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { defineStudy } from '../../src/engine/backtest/study';
import { forecastSchema } from '../../src/engine/forecast';
import { nextStep } from '../../src/engine/forecast/forecast';
import { createForecaster } from '../../src/engine/forecast/forecaster';
import { windowOf } from '../../src/engine/forecast/window';
import { buildMarket } from '../../src/engine/market/build';
import { plan } from '../../src/engine/plan/today';
import { createRandom } from '../../src/engine/series/random';
import { correlationOf, deviationOf, meanOf } from '../../src/engine/series/statistics';
import { riskBudgetWeights } from '../../src/engine/strategy/risk-budgets';
import { readSeriesFile } from '../../src/import';
import { uneven } from '../backtest/uneven';
import { keep } from '../market/fixtures';
import { largestGap, randomReturns, strategyOf, total } from '../support/markets';
import { hasShared, sharedPath } from '../support/shared';

const forecasterOf = ({ market, study }, settings = {}) =>
  createForecaster(market, windowOf(market, study.window), forecastSchema.parse(settings));
const covarianceOf = (a, b) => correlationOf(a, b) * deviationOf(a) * deviationOf(b);
const meanSquare = (values) => meanOf(Float64Array.from(values, (value) => value ** 2));
/** 2011-03-01, on which estimates start afresh. */
const ROW = 301;

test('a young asset has the covariances of Stambaugh’s formulas, and a shrunk alpha', () => {
  const random = createRandom(5);
  const old = Array.from({ length: 320 }, (_, t) => (t < 150 ? 0.025 : 0.01) * random.normal());
  const young = old.map((value) => 0.0004 + 0.8 * value + 0.004 * random.normal());
  const set = uneven([old, young], { 1: [160] }, { drivers: ['A0'], window: 400 });
  const { mean, covariance } = forecasterOf(set, { model: 'historical' })(ROW).normal;

  const [all, x, y] = [old.slice(0, ROW), old.slice(160, ROW), young.slice(160, ROW)].map((each) =>
    Float64Array.from(each),
  );
  const slope = covarianceOf(x, y) / deviationOf(x) ** 2;
  const residual = deviationOf(y.map((value, t) => value - slope * x[t])) ** 2;
  const variance = deviationOf(all) ** 2;
  // The slope is shrunk by one part in 142 days.
  expect(covariance[1] / (slope * variance)).toBeCloseTo(141 / 142, 2);
  // On the 160 days that it lacks, its own risk is raised as much as the old asset's was.
  const turbulence = meanSquare(old.slice(0, 160)) / meanSquare(x);
  const ownRisk = (residual * (141 + 160 * turbulence)) / ROW;
  expect(turbulence).toBeGreaterThan(4);
  expect(covariance[3] / (((141 / 142) * slope) ** 2 * variance + ownRisk)).toBeCloseTo(1, 2);
  // Of its alpha, only its own 141 days count, and the little that those days can prove.
  const beta = (141 / 142) * slope;
  const alpha = meanOf(y) - beta * meanOf(x);
  const proven = 1 / (1 + residual / 141 / (0.02 / 252) ** 2);
  expect(mean[1]).toBeCloseTo(beta * meanOf(all) + (alpha * (141 + 160 * proven)) / ROW, 6);
  expect(covariance[3]).toBeGreaterThan(3 * deviationOf(y) ** 2);
});

test('a money fund that once paid far more does not make a young asset look risky', () => {
  const [shares, bonds, young] = randomReturns(8, 3, 320);
  const money = shares.map((_, t) => (t < 160 ? 2e-4 : 1e-6) * (1 + (t % 3)));
  const varianceWith = (columns) =>
    forecasterOf(uneven(columns, { [columns.length - 1]: [160] }, { window: 400 }), { model: 'historical' })(
      ROW,
    ).normal.covariance.at(-1);
  expect(varianceWith([shares, bonds, money, young]) / varianceWith([shares, bonds, young])).toBeCloseTo(
    1,
    0.7,
  );
});

test.each(['sample', 'exponential'])('young twins keep their own risk, and stay twins (%s)', (kind) => {
  const random = createRandom(6);
  const own = Array.from({ length: 320 }, () => 0.01 * random.normal());
  const columns = [...randomReturns(2, 2, 320), own, own.map((value) => value + 0.0005 * random.normal())];
  const set = uneven(columns, { 2: [100], 3: [200] }, { window: 400 });
  const settings = {
    model: 'historical',
    covariance: { kind, parameters: kind === 'sample' ? {} : { halfLife: 60 } },
  };
  const { covariance } = forecasterOf(set, settings)(ROW).normal;
  const real = forecasterOf(uneven(columns, {}, { window: 400 }), settings)(ROW).normal.covariance;
  expect(Math.abs(covariance[15] / real[15] - 1)).toBeLessThan(0.15);
  expect(covariance[11] / Math.sqrt(covariance[10] * covariance[15])).toBeGreaterThan(0.99);
});

describe('with young assets', () => {
  const columns = randomReturns(4, 5, 320);
  const spans = { 2: [120], 3: [120], 4: [235] };
  const set = uneven(columns, spans, { window: 250 });

  test('the regime and the old assets’ moments do not move, and the forecast says what it estimated', () => {
    const [alone, joined] = [uneven(columns.slice(0, 2), {}, { window: 250 }), set].map((each) =>
      forecasterOf(each)(310),
    );
    expect(joined.probabilityNormal).toBe(alone.probabilityNormal);
    expect(joined.normal.covariance[1]).toBeCloseTo(alone.normal.covariance[1], 15);
    expect(joined.repairs.join()).toContain('A2, A3 and A4 have a short history');
  });

  test('a day’s forecast does not depend on the days asked for before it', () => {
    const daily = forecasterOf(set);
    for (let row = 270; row < 298; row++) daily(row);
    expect(daily(298)).toEqual(forecasterOf(set)(298));
    expect([daily(294).absent, daily(295).absent]).toEqual([[4], undefined]);
  });

  test('nor on the order of the assets', () => {
    const reversed = uneven(columns, spans, { window: 250, assets: set.study.assets.toReversed() });
    const [a, b] = [set, reversed].map((each) => nextStep(forecasterOf(each)(310)).covariance);
    expect(largestGap(a, b.toReversed())).toBeLessThan(1e-15);
  });
});

test.each([
  ['is six weeks old', [290], 'rough estimate'],
  ['ended months ago', [0, 220], 'rough estimate'],
  ['is a week old', [315], 'leave out A2'],
])('a holding that %s is not taken for riskless unremarked', (_, span, notice) => {
  const planOn = (spans) => {
    const { market, study } = uneven(randomReturns(4, 3, 320), spans);
    return plan(market, study, strategyOf('buy-and-hold'), { held: Float64Array.of(0.3, 0.3, 0.4) });
  };
  const [whole, cut] = [planOn({}), planOn({ 2: span })];
  expect(cut.notices.join()).toContain(notice);
  if (notice === 'rough estimate')
    expect(Math.abs(cut.riskShares[2] - whole.riskShares[2])).toBeLessThan(0.15);
});

const ETFS = ['SPY', 'IEF', 'EFA', 'EEM', 'LQD', 'TLT', 'HYG', 'DBC', 'GLD', 'VNQ'];
const fileOf = (name) => sharedPath(`data/etf/${name}.csv`);

test.skipIf(!hasShared)(
  'with any of eight ETFs cut to a year, equal-risk weights stay within 10 points (needs shared/)',
  async () => {
    const readings = await Promise.all(
      ETFS.map((name) => readSeriesFile(readFileSync(fileOf(name)), fileOf(name), {})),
    );
    const series = readings.map((reading) => reading.series[0]);
    const study = defineStudy({ assets: series.map(({ name }) => ({ name })), history: 'full' });
    function latest(given) {
      const market = buildMarket(given, study);
      const forecast = forecasterOf({ market, study })(market.days.length - 1);
      const weights = riskBudgetWeights(nextStep(forecast).covariance, new Float64Array(10).fill(0.1));
      return { weights, regime: forecast.probabilityNormal };
    }
    const whole = latest(series);
    const misses = [];
    for (let cut = 2; cut < 10; cut++) {
      const { weights, regime } = latest(
        series.with(
          cut,
          keep(series[cut], (k) => k >= series[cut].days.length - 251),
        ),
      );
      if (!(total(weights.map((weight, i) => Math.abs(weight - whole.weights[i]))) < 0.1))
        misses.push(ETFS[cut]);
      expect(regime).toBe(whole.regime);
    }
    expect(misses).toEqual([]);
  },
);
