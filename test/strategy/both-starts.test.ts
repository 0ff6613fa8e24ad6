import { expect, test } from 'vitest';
import { normalised } from '../../src/engine/dense';
import { gram } from '../../src/engine/kernels/matrices';
import { createRandom } from '../../src/engine/series/random';
import { holdThroughout } from '../../src/engine/solver/problem';
import { budgetErrorOf } from '../../src/engine/strategy/budget-error';
import { emptyProblem } from '../../src/engine/strategy/planning';
import { riskBudgetWeights } from '../../src/engine/strategy/risk-budgets';
import { createSolve } from '../../src/engine/strategy/solving';
import { createSuccessiveConvex } from '../../src/engine/strategy/successive-convex';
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

test('the second start often wins, but never over a plan that is near the budgets', () => {
  const { uniform, normal } = createRandom(7);
  const solve = createSolve({}, () => undefined);
  const cases = Array.from({ length: 500 }, (_, k) => {
    const [n, steps] = [2 + (k % 7), 1 + (k % 3)];
    const sizes = Float64Array.from({ length: n }, () => 0.001 * 30 ** uniform());
    // Loadings of either sign make hedges.
    const loadings = Float64Array.from(
      { length: n * (n + 2) },
      (_, at) => sizes[Math.floor(at / (n + 2))] * normal(),
    );
    const covariances = holdThroughout(gram(loadings, n), new Float64Array(steps * n * n));
    const budgets = normalised(sizes.map(() => 10 ** (uniform() * (k % 2))));
    const exact = riskBudgetWeights(covariances, budgets);
    const problem = emptyProblem({ costRatios: sizes.map(() => 1) }, steps, 3 * 0.001 ** uniform());
    const drift = 2 * uniform();
    problem.held = normalised(exact.map((weight) => weight * Math.exp(drift * normal())));
    const error = budgetErrorOf(covariances, budgets);
    const improve = createSuccessiveConvex(problem, solve);
    const paths = [problem.held, exact].map((start) => holdThroughout(start, new Float64Array(steps * n)));
    const [fromHeld, fromBudgets] = paths.map((path) => improve(path, error, null));
    return { isNear: error.isNearBudgets(paths[0]), isBeaten: fromBudgets < fromHeld - 1e-7 };
  });
  expect(cases.filter(({ isNear }) => isNear).length).toBeGreaterThan(100);
  expect(cases.filter(({ isBeaten }) => isBeaten).length).toBeGreaterThan(50);
  expect(cases.filter(({ isNear, isBeaten }) => isNear && isBeaten)).toEqual([]);
});

test('a path that is not numbers is refused in its strategy’s name', () => {
  const solver = (_, plan) => (plan.fill(NaN), 'solved');
  expect(() => decide(strategyOf('mean-variance'), forecast, [0.5, 0.5], undefined, { solver })).toThrow(
    '(mean-variance) gave weights that are not numbers',
  );
});
