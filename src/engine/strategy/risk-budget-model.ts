import { addScaled, dot, times } from '../dense';
import type { PlanProblem } from '../solver/problem';
import { riskBudgetWeights } from './risk-budgets';

/**
 * Writes the smooth part of the risk-budget plan into `problem`:
 *   (1/H) sum_t sum_i [J_t (w_t - u_t)]_i^2 / b_i,
 * where u_t is the exact risk-budget portfolio under step t's covariance, and J_t the Jacobian of the risk shares
 * there. Risk shares do not change with scale, so J_t u_t = 0: there is no linear term.
 * `covariances` is steps x n x n. Each u_t is left in `aims` (steps x n).
 */
export function writeBudgetModel(
  covariances: Float64Array,
  budgets: Float64Array,
  { assets: n, steps, quadratic }: PlanProblem,
  aims: Float64Array,
): void {
  const row = new Float64Array(n);
  quadratic.fill(0);
  for (let step = 0; step < steps; step++) {
    const first = step * n * n;
    const covariance = covariances.subarray(first, first + n * n);
    const aim = riskBudgetWeights(covariance, budgets);
    const marginal = times(covariance, aim);
    const variance = dot(marginal, 0, aim, 0, n);
    aims.set(aim, step * n);
    for (let i = 0; i < n; i++) {
      if (budgets[i] === 0) continue;
      for (let j = 0; j < n; j++) row[j] = aim[i] * covariance[i * n + j] - 2 * budgets[i] * marginal[j];
      row[i] += marginal[i];
      const scale = 2 / (steps * budgets[i] * variance * variance);
      for (let j = 0; j < n; j++) addScaled(quadratic, first + j * n, scale * row[j], row, 0, j + 1);
    }
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) quadratic[first + j * n + i] = quadratic[first + i * n + j];
  }
}
