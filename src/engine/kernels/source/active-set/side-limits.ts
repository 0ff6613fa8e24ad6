import type { int } from './portable';
import { FlatProblem } from './flat-problem';
import { Point } from './point';

/** Stands for the turnover cap where a group's number is expected. */
export const TURNOVER: int = -2;

/**
 * One group bound or turnover cap at one step, as excess <= 0. It enters the objective as an augmented
 * Lagrangian term, whose slope is its pressure: max(0, multiplier + stiffness x excess).
 */
export class SideLimit {
  step: int = 0;
  group: int = TURNOVER;
  /** 1 for an upper bound, -1 for a lower one. */
  sign: number = 1;
  bound: number = 0;
  multiplier: number = 0;
  excess: number = 0;
  pressure: number = 0;
  /** During a line search: the excess per unit of length. */
  rate: number = 0;
}

export class SideLimits {
  /** The first `count` are in use. */
  rows: SideLimit[] = [];
  count: int = 0;
  stiffness: number = 0;

  constructor(readonly problem: FlatProblem) {}

  /** Takes the problem's limits, with no multipliers. */
  reset(stiffness: number): void {
    const problem = this.problem;
    this.stiffness = stiffness;
    this.count = 0;
    for (let step = 0; step < problem.steps; step++) {
      if (problem.turnover < Infinity) this.add(step, TURNOVER, 1, problem.turnover);
      for (let group = 0, at = step; group < problem.groups; group++, at += problem.steps) {
        if (problem.groupLower[at] > 0) this.add(step, group, -1, problem.groupLower[at]);
        if (problem.groupUpper[at] < Infinity) this.add(step, group, 1, problem.groupUpper[at]);
      }
    }
  }

  private add(step: int, group: int, sign: number, bound: number): void {
    if (this.count === this.rows.length) this.rows.push(new SideLimit());
    const row = this.rows[this.count++];
    row.step = step;
    row.group = group;
    row.sign = sign;
    row.bound = bound;
    row.multiplier = 0;
  }

  /** The sum over a row's group of `values`, which are laid out like a point's weights. */
  groupSum(row: SideLimit, values: Float64Array): number {
    const n = this.problem.assets;
    let total: number = 0;
    for (let i = 0; i < n; i++)
      if (this.problem.groupOf[i] === row.group) total += values[(row.step + 1) * n + i];
    return total;
  }

  /** Brings the point's prices, and each row's excess and pressure, up to date with its weights. */
  reprice(point: Point): void {
    const problem = this.problem;
    const n = problem.assets;
    point.price.set(point.gradient);
    for (let k = 0; k < this.count; k++) {
      const row = this.rows[k];
      const first = row.step * n;
      let value: number = 0;
      if (row.group !== TURNOVER) value = this.groupSum(row, point.weights);
      else
        for (let at = first; at < first + n; at++)
          value += Math.abs(point.weights[at + n] - point.weights[at]);
      row.excess = row.sign * (value - row.bound);
      row.pressure = Math.max(row.multiplier + this.stiffness * row.excess, 0);
      for (let i = 0; i < n; i++) {
        if (row.group === TURNOVER) point.tradePrice[first + i] = problem.penalty[i] + row.pressure;
        else if (problem.groupOf[i] === row.group) point.price[first + i] += row.sign * row.pressure;
      }
    }
  }

  /** How far the worst row is from holding: its excess, or its slack while it still presses. */
  error(): number {
    let worst: number = 0;
    for (let k = 0; k < this.count; k++) {
      const row = this.rows[k];
      worst = Math.max(worst, row.pressure > 0 ? Math.abs(row.excess) : row.excess);
    }
    return worst;
  }

  /** The method of multipliers: what pressed in one round presses from the start of the next. */
  updateMultipliers(): void {
    for (let k = 0; k < this.count; k++) this.rows[k].multiplier = this.rows[k].pressure;
  }
}
