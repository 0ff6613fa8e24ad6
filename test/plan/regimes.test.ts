import { expect, test } from 'vitest';
import {
  annualised,
  contractionSpells,
  correlationsOf,
  expectedDuration,
  longRunContraction,
  overHorizon,
} from '../../src/engine/plan/regimes';

test('spells of contraction run to the next close', () => {
  const history = {
    days: Int32Array.of(1, 2, 3, 6, 7, 8),
    probabilityNormal: Float64Array.of(0.1, 0.5, 0.4, 0.2, 0.9, 0),
  };
  expect(contractionSpells(history)).toEqual([
    { from: 1, to: 2 },
    { from: 3, to: 7 },
    { from: 8, to: 8 },
  ]);
});

test('durations and the long-run share follow from the transitions', () => {
  expect([expectedDuration(0.75), expectedDuration(1)]).toEqual([4, null]);
  expect(longRunContraction(0.99, 0.96)).toBeCloseTo(25 / (100 + 25), 12);
});

test('moments are annualised, correlated and summed over the horizon', () => {
  const moments = {
    mean: Float64Array.of(0.25, 0, 0),
    covariance: Float64Array.of(4, -3, 0, -3, 9, 0, 0, 0, 0),
  };
  expect(annualised(moments, 0, 4)).toEqual({ mean: 1, volatility: 4 });
  expect(correlationsOf(moments)[0]).toEqual([1, -0.5, null]);
  const ahead = [9, 16].map((variance) => ({
    probabilityNormal: 1,
    mean: Float64Array.of(0.5),
    variance: Float64Array.of(variance),
  }));
  expect(overHorizon(ahead, 0)).toEqual({ mean: 1.25, volatility: 5 });
});
