import { penaltyOf, type PlanProblem } from '../solver/problem';
import type { BudgetError } from './budget-error';
import { isWithinLimits } from './planning';
import type { Setup } from './policy';

const FIRST_STEP = 0.8;
const MOST_HALVINGS = 12;
const MOST_ITERATIONS = 200;
const CONVERGED = 1e-10;
/** Plans that differ by less than this share of a mean weight, at every step, lead to one minimum. */
const ONE_BASIN = 0.02;

/** A local minimum that another start has reached. */
export interface Minimum {
  path: Float64Array;
  value: number;
}

/**
 * The paper's Algorithm 1, successive convex approximation. The returned function improves `plan` in
 * place until the true objective stops falling, and gives that objective. It gives Infinity as soon as it is seen
 * to be bound for the `known` minimum.
 *
 * In the paper's symbols `plan` is pi^k, `target` is Problem 7's answer pi-hat^k, and `step` is gamma^k.
 */
export function createSuccessiveConvex(
  problem: PlanProblem,
  solve: Setup['solve'],
): (plan: Float64Array, error: BudgetError, known: Minimum | null) => number {
  // The last convex model's answer, which is also the next one's start.
  const target = new Float64Array(problem.linear.length);
  const trial = new Float64Array(target.length);
  const objectiveAt = (plan: Float64Array, error: BudgetError): number =>
    error.valueAt(plan) + penaltyOf(problem, plan);

  /** The first of step, step / 2, ... toward the target that beats `value`. Leaves its point in `trial`. */
  function stepTowardTarget(plan: Float64Array, error: BudgetError, step: number, value: number): number {
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, step /= 2) {
      // A whole step copies the target, so that what it leaves untraded is exactly so.
      if (step === 1) trial.set(target);
      else for (let at = 0; at < plan.length; at++) trial[at] = plan[at] + step * (target[at] - plan[at]);
      const reached = objectiveAt(trial, error);
      if (reached < value) return reached;
    }
    return value;
  }

  return (plan, error, known) => {
    // From outside the limits only a whole step is sure to land within them, whatever it costs.
    let value = isWithinLimits(problem, plan) ? objectiveAt(plan, error) : Infinity;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      error.approximateAround(plan, problem);
      solve(problem, target);
      if (value < Infinity && isSame(plan, target)) return value;
      // The first model is made far from the known minimum, and may look past a better one between.
      if (
        iteration > 0 &&
        known &&
        known.value <= value &&
        isSame(known.path, target, ONE_BASIN / problem.assets)
      )
        return Infinity;

      const reached = stepTowardTarget(
        plan,
        error,
        iteration === 0 && value < Infinity ? FIRST_STEP : 1,
        value,
      );
      const gain = value - reached;
      if (gain > 0) plan.set(trial);
      value = reached;
      if (!(gain >= CONVERGED)) break;
    }

    // Shortened steps leave crumbs of trades that the last convex model no longer wants.
    if (isSame(plan, target)) return value;
    const atTarget = objectiveAt(target, error);
    if (atTarget > value + 10 * CONVERGED) return value;
    plan.set(target);
    return atTarget;
  };
}

function isSame(a: Float64Array, b: Float64Array, tolerance = 0): boolean {
  for (let at = 0; at < a.length; at++) if (!(Math.abs(a[at] - b[at]) <= tolerance)) return false;
  return true;
}
