import { holdThroughout, type PlanProblem } from '../solver/problem';
import type { BudgetError } from './budget-error';
import { isWithinLimits } from './planning';

/** Steps along each side of the grid, by number of assets. With more assets no grid is fine enough to help. */
const STEPS: Record<number, number> = { 2: 100, 3: 30 };
/** No other valley is as low as this, and most days of a backtest are. */
const SURELY_BEST = 0.02;
/** The floor of a valley lies below its best point on the grid, so a point this much worse is still tried. */
const SLACK = 1.1;
/** A point nearer than this (l1) to the plan lies in the same valley. */
const SAME_VALLEY = 0.1;

/**
 * For two or three assets, the allowed portfolio that is best if held throughout, from a grid away from `plan`.
 * Null unless it comes near the plan's `objective`. Limits and hedges make valleys that neither usual start reaches.
 */
export function gridStart(
  problem: PlanProblem,
  error: BudgetError,
  plan: Float64Array,
  objective: number,
): Float64Array | null {
  const { assets: n, held, penalty, limits } = problem;
  if (!STEPS[n] || objective < SURELY_BEST) return null;
  const point = new Float64Array(n);
  const path = new Float64Array(plan.length);
  let best: Float64Array | null = null;
  let bar = SLACK * objective;

  function visit(i: number, left: number, cost: number, distance: number): void {
    if (cost >= bar) return;
    if (i === n) {
      const value = distance < SAME_VALLEY ? bar : cost + error.valueAt(holdThroughout(point, path));
      if (value < bar && isWithinLimits(problem, path)) [best, bar] = [point.slice(), value];
      return;
    }
    let [least, most] = [left, left];
    for (let j = i + 1; j < n; j++) [least, most] = [least - limits.upper[j], most - limits.lower[j]];
    [least, most] = [Math.max(least, limits.lower[i]), Math.min(most, limits.upper[i])];
    const steps = Math.ceil((most - least) * STEPS[n] - 1e-9);
    for (let step = 0; step <= steps; step++) {
      point[i] = least + ((most - least) * step) / (steps || 1);
      const traded = penalty[i] * Math.abs(point[i] - held[i]);
      visit(i + 1, left - point[i], cost + traded, distance + Math.abs(point[i] - plan[i]));
    }
  }
  visit(0, limits.total[0], 0, 0);
  return best;
}
