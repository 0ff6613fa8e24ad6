import { createWorkbench } from '../kernels';
import type { PlanProblem } from '../solver/problem';

/** The sum over steps and assets of (risk share - budget)^2: the smooth part of the paper's Problem 3. */
export interface BudgetError {
  valueAt(plan: Float64Array): number;
  /** Writes Problem 7's convex model of the error around `plan` into the problem. */
  approximateAround(plan: Float64Array, problem: PlanProblem): void;
}

/** Risk shares do not depend on Sigma's scale, so neither may the damping grow with it without end. */
const MOST_DAMPING = 1e-3;

const layOut = createWorkbench();

/** `covariances` is steps x n x n. Valid until the next one is made. The formulas are in kernels/source/risk-shares.ts. */
export function budgetErrorOf(covariances: Float64Array, budgets: Float64Array): BudgetError {
  const n = budgets.length;
  const steps = covariances.length / (n * n);
  const { kernels, arrays, at } = layOut(steps * n * n, steps * n, n, (n + 3) * n, steps * n * n, steps * n);
  const [ownCovariances, ownPlan, ownBudgets, , quadratic, linear] = arrays;
  const [covariancesAt, planAt, budgetsAt, scratchAt, quadraticAt, linearAt] = at;
  ownCovariances.set(covariances);
  ownBudgets.set(budgets);
  return {
    valueAt(plan) {
      ownPlan.set(plan);
      return kernels.budgetError(covariancesAt, planAt, budgetsAt, n, steps, scratchAt);
    },
    approximateAround(plan, problem) {
      ownPlan.set(plan);
      kernels.budgetModel(
        covariancesAt,
        planAt,
        budgetsAt,
        n,
        steps,
        scratchAt,
        MOST_DAMPING,
        quadraticAt,
        linearAt,
      );
      problem.quadratic = quadratic;
      problem.linear = linear;
    },
  };
}
