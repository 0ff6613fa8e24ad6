import { expect, test } from 'vitest';
import { assessRisk, scorecard } from '../../src/engine';
import { quadraticForm } from '../../src/engine/dense';
import { forecastSchema } from '../../src/engine/forecast';
import { nextStep } from '../../src/engine/forecast/forecast';
import { createForecaster } from '../../src/engine/forecast/forecaster';
import { windowOf } from '../../src/engine/forecast/window';
import { breachesOf, returnSkillOf } from '../../src/engine/research/forecast-tests';
import { createRandom } from '../../src/engine/series/random';
import { fatTailed, marketOf } from '../risk/simulated';
import { total } from '../support/markets';

const held = Float64Array.of(0.5, 0.2, 0.2);
const columns = fatTailed(1, 700);

test('each QLIKE is that of the forecaster run on every asset', () => {
  const { market, study } = marketOf(columns);
  const own = forecastSchema.parse({ covariance: { kind: 'ledoit-wolf' } });
  const { forecasters, periods } = scorecard(market, study, held, { own });
  expect(forecasters.filter(({ inUse }) => inUse).map(({ name }) => name)).toEqual(['Your own settings']);
  for (const { settings, qlike } of forecasters.slice(1)) {
    const forecaster = createForecaster(market, windowOf(market, study.window), settings);
    const losses = Array.from({ length: periods }, (_, k) => {
      const row = 700 - periods + k;
      const variance = quadraticForm(nextStep(forecaster(row)).covariance, held);
      return Math.log(variance) + total(columns.map((returns, i) => held[i] * returns[row])) ** 2 / variance;
    });
    expect(qlike).toBeCloseTo(total(losses) / periods, 8);
  }
});

test.each([
  ['equal histories', []],
  ['a young asset', [0, 0, 500]],
])('%s: each day’s value at risk is what was shown on that day', (_, starts) => {
  const { market, study } = marketOf(columns, starts);
  const { daily, standIns, periods } = scorecard(market, study, held);
  expect([periods, standIns.length, daily.days.at(-1)]).toEqual([350, starts.length && 1, market.days[700]]);
  for (const k of [0, 1, 20, 21, 100, daily.days.length - 1]) {
    const [{ at95, at99 }] = assessRisk(market, study, { held, asOf: daily.days[k] }).losses.horizons;
    expect([daily.var95[k], daily.var99[k]]).toEqual([
      expect.closeTo(at95.valueAtRisk, 14),
      expect.closeTo(at99.valueAtRisk, 14),
    ]);
  }
});

test('an asset that ends is in the daily value at risk until it has, and no longer', () => {
  const { market, study } = marketOf([columns[0], columns[1], columns[2].slice(0, 500)]);
  const { daily } = scorecard(market, study, held);
  for (const k of [140, 160]) {
    const [{ at95 }] = assessRisk(market, study, { held, asOf: daily.days[k] }).losses.horizons;
    expect(daily.var95[k]).toBeCloseTo(at95.valueAtRisk, 14);
  }
});

test('Kupiec’s test sees a wrong rate, and Christoffersen’s sees clusters', () => {
  const on = (isBreach) =>
    breachesOf(
      Float64Array.from({ length: 1000 }, (_, t) => (isBreach(t) ? -2 : 0)),
      new Float64Array(1000).fill(1),
      0.99,
    );
  // 20 in 1,000 give a likelihood ratio of 7.827, whose p-value is 0.00515.
  expect(on((t) => t % 50 === 7)).toMatchObject({
    count: 20,
    rate: 0.02,
    kupiec: expect.closeTo(0.00515, 5),
  });
  const [spread, clustered] = [on((t) => t % 100 === 7), on((t) => t >= 500 && t < 510)];
  expect([spread.kupiec, clustered.kupiec]).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
  expect(spread.christoffersen).toBeGreaterThan(0.5);
  expect(clustered.christoffersen).toBeLessThan(1e-10);
  expect(on(() => false)).toMatchObject({ kupiec: expect.closeTo(0, 4), christoffersen: null });
});

test('a return forecast has skill only if returns follow it', () => {
  const random = createRandom(2);
  const [forecasts, noise] = [0.2, 1].map((size) =>
    Float64Array.from({ length: 5000 }, () => size * random.normal()),
  );
  const skilled = returnSkillOf(
    noise.map((value, t) => value + forecasts[t]),
    forecasts,
  );
  expect(Math.abs(skilled.slope - 1)).toBeLessThan(0.2);
  expect(skilled.tStatistic / skilled.slope).toBeCloseTo(0.2 * Math.sqrt(5000), 0);
  expect(Math.abs(returnSkillOf(noise, forecasts).tStatistic)).toBeLessThan(2);
  expect(returnSkillOf(noise, new Float64Array(5000))).toBeNull();
});
