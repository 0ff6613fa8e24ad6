import { covariance as sampleCovariance, Matrix, inverse, SVD } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { forecastSchema } from '../../src/engine/forecast';
import { emptyMoments, nextStep, writeSteps } from '../../src/engine/forecast/forecast';
import { createForecaster } from '../../src/engine/forecast/forecaster';
import { fitMonth, fitOn } from '../../src/engine/forecast/regimes/fits';
import { monthAround, windowOf } from '../../src/engine/forecast/window';
import { createRandom } from '../../src/engine/series/random';
import {
  largestGap,
  randomReturns,
  RISK_FREE,
  rowsOf,
  setUp,
  steadyForecast,
  total,
} from '../support/markets';

const { market } = setUp(randomReturns(7, 4, 700));
const window = windowOf(market, 600);
const ROW = 655;
const days = rowsOf(market.returns, 4);
const forecastWith = (settings) => createForecaster(market, window, forecastSchema.parse(settings))(ROW);

function daysByRegime(row) {
  const { switches } = fitOn(
    fitMonth(market.driverReturns, 2, 600, monthAround(market.days, window, row)),
    row,
  );
  const regimeOf = (t) => switches.filter((at) => at <= t).length % 2;
  return [0, 1].map(
    (regime) => new Matrix(days.filter((_, t) => t >= row - 600 && t < row && regimeOf(t) === regime)),
  );
}

test.each([1, 2, 3])('the fit recovers a known two-regime process with %d drivers', (drivers) => {
  const random = createRandom(drivers);
  const states = [];
  const returns = [];
  for (let t = 0, state = 0; t < 20_000; t++) {
    if (random.uniform() > [0.98, 0.9][state]) state = 1 - state;
    states.push(state);
    const common = random.normal();
    for (let i = 0; i < drivers; i++) returns.push([0.005, 0.02][state] * (random.normal() + i * common));
  }
  const fit = fitOn(
    fitMonth(Float64Array.from(returns), drivers, 20_000, { from: 20_000, to: 20_001 }),
    20_000,
  );
  expect(Math.abs(fit.stayNormal - 0.98)).toBeLessThan(0.004);
  expect(Math.abs(fit.stayContraction - 0.9)).toBeLessThan(0.02);
  let switched = 0;
  const agreed = states.filter(
    (state, t) => (switched += fit.switches[switched] === t ? 1 : 0) % 2 === state,
  );
  expect(agreed.length / 20_000).toBeGreaterThan(0.96);
});

test('running sums give each regime’s mean and covariance on every day', () => {
  const forecaster = createForecaster(market, window, forecastSchema.parse({}));
  for (let row = 590; row <= 640; row++) {
    const { normal, contraction } = forecaster(row);
    daysByRegime(row).forEach((own, regime) => {
      const { mean, covariance } = [normal, contraction][regime];
      expect(largestGap(mean, own.mean('column'))).toBeLessThan(1e-16);
      expect(largestGap(covariance, sampleCovariance(own).to1DArray())).toBeLessThan(1e-17);
    });
  }
});

test('a thin regime’s estimate is the same whether or not the days before were asked for', () => {
  const columns = randomReturns(3, 30, 330).map((column) =>
    column.map((value, t) => (t % 100 < 12 ? 6 * value : value)),
  );
  const stormy = setUp(columns).market;
  const fresh = () => createForecaster(stormy, windowOf(stormy, 200), forecastSchema.parse({}));
  const daily = fresh();
  const sizes = new Set();
  for (let row = 280; row < 325; row++) {
    const forecast = daily(row);
    expect(forecast).toEqual(fresh()(row));
    sizes.add(forecast.contractionDays);
  }
  expect(Math.max(...sizes)).toBeLessThan(60);
  expect(Math.min(...sizes)).toBeGreaterThan(1);
});

test('a step of several periods has the moments of their sum, over every path of regimes', () => {
  const [means, variances, stay] = [
    [0.01, -0.03],
    [1e-4, 9e-4],
    [0.9, 0.7],
  ];
  const forecast = {
    ...steadyForecast([[variances[0]]], [means[0]]),
    contraction: steadyForecast([[variances[1]]], [means[1]]).normal,
    probabilityNormal: 0.6,
    stayNormal: stay[0],
    stayContraction: stay[1],
  };
  const steps = emptyMoments(1, 2);
  writeSteps(forecast, 3, steps);
  for (const step of [0, 1]) {
    let [first, second] = [0, 0];
    for (let code = 0; code < 2 ** 7; code++) {
      const path = Array.from({ length: 7 }, (_, t) => (code >> t) & 1);
      const chance = path.reduce(
        (p, state, t) =>
          p * (t === 0 ? [0.6, 0.4][state] : state === path[t - 1] ? stay[state] : 1 - stay[path[t - 1]]),
        1,
      );
      const within = path.slice(1 + 3 * step, 4 + 3 * step);
      const mean = total(within.map((state) => means[state]));
      first += chance * mean;
      second += chance * (mean ** 2 + total(within.map((state) => variances[state])));
    }
    expect(largestGap([steps.mean[step], steps.covariance[step]], [first, second - first ** 2])).toBeLessThan(
      1e-15,
    );
  }
});

const centred = (x) => x.clone().center('column');
const outer = (row) => Matrix.columnVector(row).mmul(Matrix.rowVector(row));

/** Each estimator as its source defines it, a day at a time. */
const BY_THE_BOOK = {
  'ledoit-wolf'(x) {
    const s = sampleCovariance(x).mul((x.rows - 1) / x.rows);
    const target = Matrix.eye(4).mul(s.trace() / 4);
    const distance = Matrix.sub(s, target).norm() ** 2;
    const noise =
      total(
        centred(x)
          .to2DArray()
          .map((day) => outer(day).sub(s).norm() ** 2),
      ) /
      x.rows ** 2;
    const shrinkage = Math.min(noise, distance) / distance;
    return target.mul(shrinkage).add(s.mul(1 - shrinkage));
  },
  exponential(x) {
    const raw = x.to2DArray().map((_, t) => 2 ** ((t - x.rows + 1) / 126));
    const weights = raw.map((weight) => weight / total(raw));
    const deviations = x.clone().subRowVector(Matrix.rowVector(weights).mmul(x));
    const scatter = deviations.transpose().mmul(Matrix.diag(weights)).mmul(deviations);
    return scatter.div(1 - total(weights.map((weight) => weight ** 2)));
  },
  factor(x) {
    const deviations = x.standardDeviation('column');
    const { rightSingularVectors: v, diagonal } = new SVD(centred(x).divRowVector(deviations));
    const loadings = Matrix.diag(deviations)
      .mmul(v)
      .mmul(Matrix.diag(diagonal.with(3, 0)));
    const modelled = loadings.mmul(loadings.transpose()).div(x.rows - 1);
    deviations.forEach((deviation, i) => modelled.set(i, i, deviation ** 2));
    return modelled;
  },
};

describe.each(Object.keys(BY_THE_BOOK))('the %s estimator', (kind) => {
  test('matches its definition on the whole window', () => {
    const { normal } = forecastWith({ model: 'historical', covariance: { kind } });
    expect(
      largestGap(normal.covariance, BY_THE_BOOK[kind](new Matrix(days.slice(ROW - 600, ROW))).to1DArray()),
    ).toBeLessThan(1e-16);
  });

  test('and inside each regime', () => {
    const { normal, contraction } = forecastWith({ covariance: { kind } });
    daysByRegime(ROW).forEach((own, regime) => {
      expect(
        largestGap([normal, contraction][regime].covariance, BY_THE_BOOK[kind](own).to1DArray()),
      ).toBeLessThan(1e-16);
    });
  });
});

test('momentum keeps part of each asset’s lead over eleven months, skipping the last', () => {
  const prices = rowsOf(market.prices, 4);
  const trends = prices[ROW - 21].map((price, i) => (price / prices[ROW - 252][i]) ** (1 / 231) - 1);
  const expected = trends.map((trend) => 0.25 * trend + (0.75 * total(trends)) / 4);
  expect(largestGap(nextStep(forecastWith({ returns: { kind: 'momentum' } })).mean, expected)).toBeLessThan(
    1e-15,
  );
});

describe('Black-Litterman', () => {
  const expectedWith = (views) =>
    nextStep(forecastWith({ returns: { kind: 'black-litterman', parameters: { views } } })).mean;
  const sigma = Matrix.from1DArray(4, 4, nextStep(forecastWith({})).covariance);
  const equilibrium = sigma
    .mmul(Matrix.columnVector([0.25, 0.25, 0.25, 0.25]))
    .mul(2.5)
    .add(RISK_FREE);

  test('is the equilibrium without views', () => {
    expect(largestGap(expectedWith([]), equilibrium.to1DArray())).toBeLessThan(1e-15);
  });

  test('matches the precision-weighted form', () => {
    const picks = new Matrix([
      [1, 0, 0, 0],
      [0, -1, 1, 0],
    ]);
    const prior = Matrix.mul(sigma, 0.05);
    const spread = picks.mmul(prior).mmul(picks.transpose()).diag();
    const weighed = picks.transpose().mmul(inverse(Matrix.diag([spread[0], spread[1] / 4])));
    const posterior = inverse(inverse(prior).add(weighed.mmul(picks))).mmul(
      inverse(prior)
        .mmul(equilibrium)
        .add(weighed.mmul(Matrix.columnVector([0.1 / 252, 0.03 / 252]))),
    );
    const views = [
      { asset: 'A0', annualReturn: 0.1 },
      { asset: 'A2', versus: 'A1', annualReturn: 0.03, confidence: 0.8 },
    ];
    expect(largestGap(expectedWith(views), posterior.to1DArray())).toBeLessThan(1e-14);
  });

  test('takes a certain view as it is, even twice', () => {
    const view = { asset: 'A3', annualReturn: 0.2, confidence: 1 };
    expect(252 * expectedWith([view, view])[3]).toBeCloseTo(0.2, 10);
  });
});
