import type { int } from './portable';

export enum Outcome {
  Solved,
  Infeasible,
  IterationLimit,
  NumericalError,
}

/** Each step has a row for each of these sums, and then one for each group. The ungrouped assets' has no limits. */
export const TOTAL: int = 0;
export const TURNOVER: int = 1;
export const UNGROUPED: int = 2;
export const FIRST_GROUP: int = 3;

/** A `PlanProblem` in plain arrays. The plan and its multipliers go in as the start and come out as the answer. */
export class FlatProblem {
  quadratic: Float64Array;
  linear: Float64Array;
  held: Float64Array;
  penalty: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** Which of a step's rows is that of each asset's group. */
  groupOf: Int32Array;
  /** Steps x rows, like the multipliers. */
  rowLower: Float64Array;
  rowUpper: Float64Array;
  plan: Float64Array;
  /** Positive where a row presses on its upper limit, and negative on its lower one. */
  multipliers: Float64Array;

  constructor(
    readonly assets: int,
    readonly steps: int,
    readonly rowsPerStep: int,
  ) {
    this.quadratic = new Float64Array(steps * assets * assets);
    this.linear = new Float64Array(steps * assets);
    this.held = new Float64Array(assets);
    this.penalty = new Float64Array(assets);
    this.lower = new Float64Array(steps * assets);
    this.upper = new Float64Array(steps * assets);
    this.groupOf = new Int32Array(assets);
    this.rowLower = new Float64Array(steps * rowsPerStep);
    this.rowUpper = new Float64Array(steps * rowsPerStep);
    this.plan = new Float64Array(steps * assets);
    this.multipliers = new Float64Array(steps * rowsPerStep);
  }
}
