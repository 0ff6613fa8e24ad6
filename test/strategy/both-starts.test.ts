import { expect, test } from 'vitest';
import { decide } from './decide';
import { steadyForecast, strategyOf } from '../support/markets';

// A stock at three times the bond's volatility, and a correlation of -0.5: equal risk is 25/75.
const forecast = steadyForecast([
  [9e-5, -1.5e-5],
  [-1.5e-5, 1e-5],
]);

test.each([[[0.8, 0.2]], [[0.7, 0.3]], [[0.6, 0.39]], [[0.1, 0.9]], [[0, 0]]])(
  'risk parity goes from %j to equal risk, and not to a corner',
  (held) => {
    const { weights } = decide(strategyOf('risk-parity'), forecast, held);
    expect(Math.abs(weights[0] - 0.25)).toBeLessThan(0.01);
  },
);

test('a path that is not numbers is refused in its strategy’s name', () => {
  const solver = (_, plan) => (plan.fill(NaN), 'solved');
  expect(() => decide(strategyOf('mean-variance'), forecast, [0.5, 0.5], undefined, { solver })).toThrow(
    '(mean-variance) gave weights that are not numbers',
  );
});
