import type { int } from './portable';

export const NO_GROUP: int = -1;

/** A `PlanProblem` in plain arrays, and the plan that goes in as the start and comes out as the answer. */
export class FlatProblem {
  quadratic: Float64Array;
  linear: Float64Array;
  held: Float64Array;
  penalty: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  total: Float64Array;
  groupOf: Int32Array;
  /** Groups x steps. */
  groupLower: Float64Array;
  groupUpper: Float64Array;
  turnover: number = Infinity;
  plan: Float64Array;

  constructor(
    readonly assets: int,
    readonly steps: int,
    readonly groups: int,
  ) {
    this.quadratic = new Float64Array(steps * assets * assets);
    this.linear = new Float64Array(steps * assets);
    this.held = new Float64Array(assets);
    this.penalty = new Float64Array(assets);
    this.lower = new Float64Array(steps * assets);
    this.upper = new Float64Array(steps * assets);
    this.total = new Float64Array(steps);
    this.groupOf = new Int32Array(assets);
    this.groupLower = new Float64Array(groups * steps);
    this.groupUpper = new Float64Array(groups * steps);
    this.plan = new Float64Array(steps * assets);
  }
}
