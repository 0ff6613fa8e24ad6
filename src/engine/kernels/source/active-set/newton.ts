import type { int } from './portable';
import { Point } from './point';
import { SideLimit, SideLimits, TURNOVER } from './side-limits';
import { Skyline } from './skyline';

const FIXED: int = -1;
const MOST_CORRECTIONS: int = 12;
const ROUNDING: number = 4e-16;

/**
 * Newton's step on the point's face. An asset's path is a few flat runs, and each run that is neither the
 * holding nor on a bound is one unknown. Runs meet only where they overlap in time, so in order of their
 * ends the Hessian is a skyline, and its cost grows linearly with the horizon.
 *
 * The steps' totals are often redundant on a face. They are therefore added as stiff springs, and what the
 * springs let through is corrected with the same factor.
 */
export class NewtonStep {
  private hessian: Skyline;
  private unknownAt: Int32Array;
  private runStart: Int32Array;
  private firstEndingAt: Int32Array;
  /** The entries that can move and their unknowns, step after step, and where each step's list starts. */
  private movers: Int32Array;
  private moverUnknowns: Int32Array;
  private moversFrom: Int32Array;
  private move: Float64Array;
  private correction: Float64Array;

  constructor(
    readonly point: Point,
    readonly side: SideLimits,
  ) {
    const size = point.gradient.length;
    this.hessian = new Skyline(size);
    this.unknownAt = new Int32Array(size);
    this.runStart = new Int32Array(point.problem.assets);
    this.firstEndingAt = new Int32Array(point.problem.steps);
    this.movers = new Int32Array(size);
    this.moverUnknowns = new Int32Array(size);
    this.moversFrom = new Int32Array(point.problem.steps + 1);
    this.move = new Float64Array(size);
    this.correction = new Float64Array(size);
  }

  /** Sets the point's direction to the face's minimum, and returns the work that it took: 0 if nothing can move. */
  aim(budgetStiffness: number): number {
    this.findRuns();
    if (this.hessian.size === 0) return 0;
    const work = this.hessian.layOut();
    this.assemble(budgetStiffness);
    for (let k = 0; k < this.side.count; k++)
      if (this.side.rows[k].pressure > 0) this.addSideLimit(this.side.rows[k]);
    this.hessian.factor(1e-13 * budgetStiffness);
    this.hessian.solveInPlace(this.move);
    this.correctTotals(budgetStiffness);
    const n = this.point.problem.assets;
    const direction = this.point.direction;
    direction.fill(0);
    for (let m = 0; m < this.moversFrom[this.point.problem.steps]; m++)
      direction[this.movers[m] + n] = this.move[this.moverUnknowns[m]];
    return work;
  }

  /** Numbers the unknowns, and leaves the objective's descent along each in `move`. */
  private findRuns(): void {
    const point = this.point;
    const problem = point.problem;
    const n = problem.assets;
    const weights = point.weights;
    let count = 0;
    this.runStart.fill(0);
    for (let step = 0, at = 0; step < problem.steps; step++) {
      this.firstEndingAt[step] = count;
      const isLast = step === problem.steps - 1;
      for (let i = 0; i < n; i++, at++) {
        const weight = weights[at + n];
        if (!isLast && weights[at + 2 * n] === weight) continue;
        const startStep = this.runStart[i];
        const start = startStep * n + i;
        this.runStart[i] = step + 1;
        let isFree = weights[start] !== weight;
        let slope: number = 0;
        for (let k = start; isFree && k <= at; k += n) {
          isFree = weight > problem.lower[k] && weight < problem.upper[k];
          slope += point.price[k];
        }
        for (let k = start; k <= at; k += n) this.unknownAt[k] = isFree ? count : FIXED;
        if (!isFree) continue;
        slope += weight > weights[start] ? point.tradePrice[start] : -point.tradePrice[start];
        if (!isLast)
          slope += weight > weights[at + 2 * n] ? point.tradePrice[at + n] : -point.tradePrice[at + n];
        this.move[count] = -slope;
        // A turnover cap also ties a run to those that end just before it.
        this.hessian.first[count++] =
          this.firstEndingAt[problem.turnover < Infinity && startStep > 0 ? startStep - 1 : startStep];
      }
    }
    this.hessian.size = count;
  }

  private assemble(budgetStiffness: number): void {
    const problem = this.point.problem;
    const n = problem.assets;
    const quadratic = problem.quadratic;
    const origin = this.hessian.origin;
    const values = this.hessian.values;
    const movers = this.movers;
    const unknowns = this.moverUnknowns;
    let count = 0;
    for (let step = 0, first = 0; step < problem.steps; step++, first += n) {
      const from = count;
      for (let at = first; at < first + n; at++) {
        const k = this.unknownAt[at];
        if (k === FIXED) continue;
        movers[count] = at;
        unknowns[count++] = k;
        const row = at * n - first;
        for (let other = from; other < count; other++) {
          const j = unknowns[other];
          values[j <= k ? origin[k] + j : origin[j] + k] += quadratic[row + movers[other]] + budgetStiffness;
        }
      }
      this.moversFrom[step + 1] = count;
    }
  }

  /** A row reads the weights of its step; a turnover cap also reads those of the step before. */
  private addSideLimit(row: SideLimit): void {
    const from = this.moversFrom[row.group === TURNOVER && row.step > 0 ? row.step - 1 : row.step];
    const to = this.moversFrom[row.step + 1];
    for (let a = from; a < to; a++) {
      const k = this.moverUnknowns[a];
      const force = this.side.stiffness * this.coefficient(row, this.movers[a]);
      if (force === 0) continue;
      for (let b = from; b < to; b++) {
        const j = this.moverUnknowns[b];
        if (j <= k)
          this.hessian.values[this.hessian.origin[k] + j] += force * this.coefficient(row, this.movers[b]);
      }
    }
  }

  private coefficient(row: SideLimit, at: int): number {
    const n = this.point.problem.assets;
    const first = row.step * n;
    if (row.group !== TURNOVER) return this.point.problem.groupOf[at - first] === row.group ? 1 : 0;
    const weights = this.point.weights;
    return Math.sign(weights[at + n] - weights[at >= first ? at : at + 2 * n]);
  }

  private correctTotals(budgetStiffness: number): void {
    const size = this.hessian.size;
    const move = this.move;
    const correction = this.correction;
    const unknowns = this.moverUnknowns;
    let largest: number = 0.01;
    for (let k = 0; k < size; k++) if (Math.abs(move[k]) > largest) largest = Math.abs(move[k]);
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      let isMet = true;
      correction.fill(0, 0, size);
      for (let step = 0; step < this.point.problem.steps; step++) {
        const from = this.moversFrom[step];
        const to = this.moversFrom[step + 1];
        let total: number = 0;
        for (let m = from; m < to; m++) total += move[unknowns[m]];
        for (let m = from; m < to; m++) correction[unknowns[m]] -= budgetStiffness * total;
        if (Math.abs(total) > ROUNDING * largest) isMet = false;
      }
      if (isMet) return;
      this.hessian.solveInPlace(correction);
      for (let k = 0; k < size; k++) move[k] += correction[k];
    }
  }
}
