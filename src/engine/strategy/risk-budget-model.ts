import { createWorkbench } from '../kernels';
import type { PlanProblem } from '../solver/problem';

const layOut = createWorkbench();

/**
 * Writes the smooth part of the risk-budget plan into `problem`:
 *   (1/H) sum_t sum_i [J_t (w_t - u_t)]_i^2 / b_i,
 * where u_t is the exact risk-budget portfolio under step t's covariance, and J_t the Jacobian of the risk shares
 * there. Risk shares do not change with scale, so J_t u_t = 0: there is no linear term.
 * `covariances` is steps x n x n. Each u_t is left in `aims` (steps x n). Q is valid until the next model is written.
 */
export function writeBudgetModel(
  covariances: Float64Array,
  budgets: Float64Array,
  problem: PlanProblem,
  aims: Float64Array,
): void {
  const { assets: n, steps } = problem;
  // Q's room serves first for finding the aims.
  const { kernels, arrays, at } = layOut(
    steps * n * n,
    steps * n,
    n,
    n,
    (n + 3) * n,
    (steps + 1) * (n + 1) * n,
  );
  const [ownCovariances, ownAims, ownBudgets, scales, , quadratic] = arrays;
  ownCovariances.set(covariances);
  ownBudgets.set(budgets);
  for (let i = 0; i < n; i++) scales[i] = budgets[i] > 0 ? Math.sqrt(2 / (steps * budgets[i])) : 0;
  kernels.budgetWeights(at[0], at[2], n, steps, at[5], at[1]);
  kernels.trackingModel(at[0], at[1], at[2], at[3], n, steps, at[4], at[5]);
  aims.set(ownAims);
  problem.quadratic = quadratic.subarray(0, covariances.length);
}
