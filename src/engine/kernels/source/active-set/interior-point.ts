import { addScaled, dot, type int } from './portable';
import { FlatProblem } from './flat-problem';
import { Inequalities, NO_ROW, sizeAt, weightAt } from './inequalities';
import { Skyline } from './skyline';

const MOST_ITERATIONS: int = 60;
/** The mean product of slack and multiplier, over the problem's scale, past which the factor is mostly rounding. */
const SMALLEST_GAP: number = 1e-14;
const INSIDE: number = 0.99;

/**
 * Mehrotra's primal-dual interior point method. It takes some twenty factorisations of O(steps x assets^3)
 * however many trades are open or limits bind, and ends near the answer, with no trade exactly zero.
 */
export class InteriorPoint {
  private limits: Inequalities;
  private hessian: Skyline;
  private x: Float64Array;
  private move: Float64Array;
  private gradient: Float64Array;
  /** For each inequality. */
  private slack: Float64Array;
  private slackMove: Float64Array;
  private force: Float64Array;
  private forceMove: Float64Array;
  private excess: Float64Array;
  private aimed: Float64Array;

  constructor(readonly problem: FlatProblem) {
    const limits = new Inequalities(problem);
    const variables = 2 * problem.plan.length;
    this.limits = limits;
    this.hessian = new Skyline(variables);
    this.x = new Float64Array(variables);
    this.move = new Float64Array(variables);
    this.gradient = new Float64Array(variables);
    this.slack = new Float64Array(limits.bound.length);
    this.slackMove = new Float64Array(limits.bound.length);
    this.force = new Float64Array(limits.bound.length);
    this.forceMove = new Float64Array(limits.bound.length);
    this.excess = new Float64Array(limits.bound.length);
    this.aimed = new Float64Array(limits.bound.length);
  }

  /** Writes the problem's plan and multipliers, and returns the share of its first excess that is left. */
  solve(scale: number): number {
    this.limits.write();
    const count = this.limits.count;
    this.x.fill(0);
    this.slack.fill(1);
    this.force.fill(scale);
    let excessLeft: number = 1;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const gap = this.gapAfter(0);
      if (!(gap > SMALLEST_GAP * scale)) break;
      this.linearise(scale);
      this.aimed.fill(0);
      const centring = Math.pow(Math.min(this.gapAfter(this.aim(1)) / gap, 1), 3);
      for (let k = 0; k < count; k++) this.aimed[k] = centring * gap - this.slackMove[k] * this.forceMove[k];
      // Where the limits leave no room, an excess that fell faster than the gap would blow the multipliers up.
      const length = INSIDE * this.aim(1 - centring);
      if (!(length > 1e-6)) break;
      addScaled(this.x, 0, length, this.move, 0, this.x.length);
      addScaled(this.slack, 0, length, this.slackMove, 0, count);
      addScaled(this.force, 0, length, this.forceMove, 0, count);
      excessLeft *= 1 - length * (1 - centring);
    }
    this.writeAnswer(scale);
    return excessLeft;
  }

  private gapAfter(length: number): number {
    let total: number = 0;
    for (let k = 0; k < this.limits.count; k++)
      total +=
        length > 0
          ? (this.slack[k] + length * this.slackMove[k]) * (this.force[k] + length * this.forceMove[k])
          : this.slack[k] * this.force[k];
    return total / (this.limits.count as number);
  }

  /** Factors Q + A' diag(force / slack) A, and finds the objective's gradient and each inequality's excess. */
  private linearise(scale: number): void {
    const problem = this.problem;
    const n = problem.assets;
    const limits = this.limits;
    const hessian = this.hessian;
    hessian.size = this.x.length;
    for (let k = 0; k < hessian.size; k++)
      hessian.first[k] = k >= 2 * n ? k - (k % (2 * n) < n ? n : 2 * n) : 0;
    hessian.layOut();
    const values = hessian.values;
    for (let step = 0, at = 0; step < problem.steps; step++) {
      const first = weightAt(n, step, 0);
      for (let i = 0; i < n; i++, at++) {
        // With no penalty at all, nothing would hold a trade's size down.
        this.gradient[sizeAt(n, step, i)] = problem.penalty[i] + 1e-13 * scale;
        this.gradient[first + i] = problem.linear[at] + dot(problem.quadratic, at * n, this.x, first, n);
        addScaled(values, hessian.origin[first + i] + first, 1, problem.quadratic, at * n, i + 1);
      }
    }
    for (let k = 0; k < limits.count; k++) {
      this.excess[k] = limits.valueAt(k, this.x) + this.slack[k] - limits.bound[k];
      for (let a = limits.termsFrom[k]; a < limits.termsFrom[k + 1]; a++) {
        const origin = hessian.origin[limits.variables[a]];
        const stiffness = (limits.coefficients[a] * this.force[k]) / this.slack[k];
        for (let b = limits.termsFrom[k]; b <= a; b++)
          values[origin + limits.variables[b]] += stiffness * limits.coefficients[b];
      }
    }
    hessian.factor();
  }

  /** Newton's step toward slack x force = `aimed`, which takes `mended` of each excess away. Returns how much of it, up to all, keeps both positive. */
  private aim(mended: number): number {
    const limits = this.limits;
    for (let k = 0; k < this.move.length; k++) this.move[k] = -this.gradient[k];
    for (let k = 0; k < limits.count; k++)
      limits.addTo(this.move, -(this.aimed[k] + this.force[k] * mended * this.excess[k]) / this.slack[k], k);
    this.hessian.solveInPlace(this.move);
    let length: number = 1;
    for (let k = 0; k < limits.count; k++) {
      const slackMove = -mended * this.excess[k] - limits.valueAt(k, this.move);
      const forceMove = (this.aimed[k] - this.force[k] * slackMove) / this.slack[k] - this.force[k];
      if (!(slackMove >= 0)) length = Math.min(length, -this.slack[k] / slackMove);
      if (!(forceMove >= 0)) length = Math.min(length, -this.force[k] / forceMove);
      this.slackMove[k] = slackMove;
      this.forceMove[k] = forceMove;
    }
    return length;
  }

  private writeAnswer(scale: number): void {
    const problem = this.problem;
    const limits = this.limits;
    for (let step = 0, at = 0; step < problem.steps; step++)
      for (let i = 0; i < problem.assets; i++) problem.plan[at++] = this.x[weightAt(problem.assets, step, i)];
    problem.multipliers.fill(0);
    for (let k = 0; k < limits.count; k++) {
      if (limits.row[k] !== NO_ROW && this.force[k] > scale * this.slack[k])
        problem.multipliers[limits.row[k]] += limits.coefficients[limits.termsFrom[k]] * this.force[k];
    }
  }
}
