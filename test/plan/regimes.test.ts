import { expect, test } from 'vitest';
import {
  contractionSpells,
  correlationsOf,
  expectedDuration,
  longRunContraction,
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

test('an asset that does not move has no correlations', () => {
  const moments = {
    mean: Float64Array.of(0.25, 0, 0),
    covariance: Float64Array.of(4, -3, 0, -3, 9, 0, 0, 0, 0),
  };
  expect(correlationsOf(moments)[0]).toEqual([1, -0.5, null]);
});
