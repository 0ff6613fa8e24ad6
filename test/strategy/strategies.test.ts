import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { riskSharesOf } from '../../src/engine/plan/outlook';
import { fieldsOf } from '../../src/engine/fields';
import { COVARIANCE_ESTIMATORS, RETURN_FORECASTS } from '../../src/engine/forecast';
import { STRATEGIES } from '../../src/engine/strategy';
import { LEVERAGE_OPTIONS } from '../../src/engine/strategy/mandate';
import { sixtyForty } from '../../src/engine/strategy/presets';
import { decide } from './decide';
import { largestGap, steadyForecast, strategyOf, total } from '../support/markets';

const covariance = [
  [4, -0.4, 1.2, 0.3],
  [-0.4, 1, 0.1, 0.2],
  [1.2, 0.1, 9, 0.6],
  [0.3, 0.2, 0.6, 2.25],
].map((row) => row.map((value) => value * 1e-5));
const mean = [3e-5, 1e-5, 4e-5, 2e-5];
const forecast = steadyForecast(covariance, mean);
const equal = [0.25, 0.25, 0.25, 0.25];
const weightsOf = (strategy, held = equal, from = forecast) => decide(strategy, from, held).weights;
const sharesOf = (weights) => riskSharesOf(weights, forecast.normal.covariance).shares;
const inverseTimes = (vector) => solve(new Matrix(covariance), Matrix.columnVector(vector)).to1DArray();
const scaledToOne = (values) => values.map((value) => value / total(values));

describe('yardsticks', () => {
  test('inverse volatility', () => {
    expect(
      largestGap(weightsOf(strategyOf('inverse-volatility')), scaledToOne([1 / 2, 1, 1 / 3, 1 / 1.5])),
    ).toBeLessThan(1e-14);
  });

  test('minimum variance', () => {
    expect(
      largestGap(weightsOf(strategyOf('minimum-variance')), scaledToOne(inverseTimes([1, 1, 1, 1]))),
    ).toBeLessThan(1e-10);
  });

  test('equal risk contribution', () => {
    expect(largestGap(sharesOf(weightsOf(strategyOf('equal-risk'))), equal)).toBeLessThan(1e-11);
  });

  test('hierarchical risk parity matches a computation on SciPy’s single linkage', () => {
    const covariance = [
      [12.83, -0.09, -3.89, 6.06, 0.69, -2.13, 2.48],
      [-0.09, 1.52, 1.44, -1.91, 0.69, 0.06, -0.46],
      [-3.89, 1.44, 5.85, -6.46, 1.64, 0.88, -1.91],
      [6.06, -1.91, -6.46, 13.06, -0.71, -1.11, 3.13],
      [0.69, 0.69, 1.64, -0.71, 3.02, 0.04, -0.16],
      [-2.13, 0.06, 0.88, -1.11, 0.04, 1.65, -0.48],
      [2.48, -0.46, -1.91, 3.13, -0.16, -0.48, 2.62],
    ];
    const expected = [
      0.0417082233, 0.2441167258, 0.0634286194, 0.0292829351, 0.1680017594, 0.3074941293, 0.1459676078,
    ];
    const weights = weightsOf(
      strategyOf('hierarchical-risk-parity'),
      new Array(7).fill(1 / 7),
      steadyForecast(covariance),
    );
    expect(largestGap(weights, expected)).toBeLessThan(1e-9);
  });

  test('60/40 trades only outside its band', () => {
    expect([...weightsOf(sixtyForty('A0', 'A1'), [0.64, 0.36, 0, 0])]).toEqual([0.64, 0.36, 0, 0]);
    expect([...weightsOf(sixtyForty('A0', 'A1'), [0.66, 0.34, 0, 0])]).toEqual([0.6, 0.4, 0, 0]);
  });

  test('a single asset', () => {
    expect([...weightsOf(strategyOf('single-asset', { asset: 'A2' }))]).toEqual([0, 0, 1, 0]);
  });
});

test('mean-variance without a penalty is Markowitz’s closed form', () => {
  const [safest, tilt] = [scaledToOne(inverseTimes([1, 1, 1, 1])), inverseTimes(mean)];
  const expected = safest.map((weight, i) => weight + (tilt[i] - weight * total(tilt)) / (2 * 5));
  expect(largestGap(weightsOf(strategyOf('mean-variance', { tradePenalty: 0 })), expected)).toBeLessThan(
    1e-10,
  );
});

describe('risk parity', () => {
  const exact = (parameters) => strategyOf('risk-parity', { horizon: 2, tradePenalty: 0, ...parameters });

  test.each([[equal], [[1, 0, 0, 0]], [[0, 0, 0, 0]]])(
    'meets its budgets from %j, and holds nothing without one',
    (held) => {
      const weights = weightsOf(exact({ budgets: { A0: 5, A1: 3, A3: 2 } }), held);
      expect(largestGap(sharesOf(weights), [0.5, 0.3, 0, 0.2])).toBeLessThan(1e-7);
      expect(weights[2]).toBe(0);
    },
  );

  test('splits a group’s budget among its assets', () => {
    expect(
      largestGap(sharesOf(weightsOf(exact({ groupBudgets: { G0: 6, G1: 1, G2: 3 } }))), [0.3, 0.1, 0.3, 0.3]),
    ).toBeLessThan(1e-7);
  });

  test.each([1e-4, 252, 1e8])('is unchanged when the covariance is scaled by %d', (factor) => {
    const scaled = steadyForecast(covariance.map((row) => row.map((value) => value * factor)));
    expect(
      largestGap(weightsOf(strategyOf('risk-parity'), equal, scaled), weightsOf(strategyOf('risk-parity'))),
    ).toBeLessThan(1e-6);
  });

  test('buys a hedge that is held at zero', () => {
    const hedged = steadyForecast(
      [
        [4, -1],
        [-1, 1],
      ].map((row) => row.map((value) => value * 1e-5)),
    );
    expect(weightsOf(strategyOf('risk-parity', { tradePenalty: 0.05 }), [1, 0], hedged)[1]).toBeCloseTo(
      2 / 3,
      2,
    );
  });
});

test('every setting has a label and an explanation for its form', () => {
  for (const { parameters } of [
    ...STRATEGIES,
    ...COVARIANCE_ESTIMATORS,
    ...RETURN_FORECASTS,
    ...LEVERAGE_OPTIONS,
  ]) {
    expect(fieldsOf(parameters).map(({ key }) => key)).toEqual(Object.keys(parameters.shape));
  }
});
