import type { int } from './portable';
import { TOTAL, TURNOVER } from './flat-problem';
import { Point } from './point';

/**
 * What can move while a point's closed trades stay closed and its bounds hold. An asset's path is a few flat
 * runs, and each that is neither the holding nor on a bound is free. Free runs are listed in order of their ends.
 */
export class Face {
  count: int = 0;
  asset: Int32Array;
  /** A run's first step, and the step after its last. */
  start: Int32Array;
  end: Int32Array;
  /** How the trades at its start and at its end grow as the run rises: 1 or -1, and 0 at the horizon. */
  entering: Float64Array;
  leaving: Float64Array;
  /** For each step, the first run that ends with it or later. */
  firstEndingAt: Int32Array;
  private startOfAsset: Int32Array;

  constructor(readonly point: Point) {
    const size = point.gradient.length;
    this.asset = new Int32Array(size);
    this.start = new Int32Array(size);
    this.end = new Int32Array(size);
    this.entering = new Float64Array(size);
    this.leaving = new Float64Array(size);
    this.firstEndingAt = new Int32Array(point.problem.steps + 1);
    this.startOfAsset = new Int32Array(point.problem.assets);
  }

  find(): void {
    const problem = this.point.problem;
    const n = problem.assets;
    const weights = this.point.weights;
    let count = 0;
    this.startOfAsset.fill(0);
    for (let step = 0, at = 0; step < problem.steps; step++) {
      this.firstEndingAt[step] = count;
      const isLast = step === problem.steps - 1;
      for (let i = 0; i < n; i++, at++) {
        const weight = weights[at + n];
        if (!isLast && weights[at + 2 * n] === weight) continue;
        const start = this.startOfAsset[i];
        const before = weights[start * n + i];
        this.startOfAsset[i] = step + 1;
        let isFree = before !== weight;
        for (let k = start * n + i; isFree && k <= at; k += n)
          isFree = weight > problem.lower[k] && weight < problem.upper[k];
        if (!isFree) continue;
        this.asset[count] = i;
        this.start[count] = start;
        this.end[count] = step + 1;
        this.entering[count] = weight > before ? 1 : -1;
        this.leaving[count++] = isLast ? 0 : weight > weights[at + 2 * n] ? 1 : -1;
      }
    }
    this.firstEndingAt[problem.steps] = count;
    this.count = count;
  }

  /** The sum of a steps x assets array along a run. */
  sumAlong(run: int, values: Float64Array): number {
    const n = this.point.problem.assets;
    const end = this.end[run] * n;
    let total: number = 0;
    for (let at = this.start[run] * n + this.asset[run]; at < end; at += n) total += values[at];
    return total;
  }

  /** Writes how much each row's sum grows when the runs rise by `moves`. */
  sumRows(moves: Float64Array, sums: Float64Array): void {
    const rowsPerStep = this.point.problem.rowsPerStep;
    sums.fill(0);
    for (let run = 0; run < this.count; run++) {
      const move = moves[run];
      const group = this.point.problem.groupOf[this.asset[run]];
      const end = this.end[run] * rowsPerStep;
      let first = this.start[run] * rowsPerStep;
      sums[first + TURNOVER] += this.entering[run] * move;
      if (end < sums.length) sums[end + TURNOVER] += this.leaving[run] * move;
      for (; first < end; first += rowsPerStep) {
        sums[first + TOTAL] += move;
        sums[first + group] += move;
      }
    }
  }

  /** What raising a run costs, where each row's sum costs its `pressures`. */
  pressureOn(run: int, pressures: Float64Array): number {
    const rowsPerStep = this.point.problem.rowsPerStep;
    const group = this.point.problem.groupOf[this.asset[run]];
    const end = this.end[run] * rowsPerStep;
    let first = this.start[run] * rowsPerStep;
    let total = this.entering[run] * pressures[first + TURNOVER];
    if (end < pressures.length) total += this.leaving[run] * pressures[end + TURNOVER];
    for (; first < end; first += rowsPerStep) total += pressures[first + TOTAL] + pressures[first + group];
    return total;
  }
}
