import type { int } from './portable';
import { FlatProblem, TOTAL, TURNOVER, UNGROUPED } from './flat-problem';
import { Point } from './point';

/** The limits that tie assets together: each step's total, and its side limits on turnover and groups. Arrays are steps x rows. */
export class Rows {
  sum: Float64Array;
  /** What one more unit of a row's sum costs at present. */
  pressure: Float64Array;

  constructor(readonly problem: FlatProblem) {
    const count = problem.multipliers.length;
    this.sum = new Float64Array(count);
    this.pressure = new Float64Array(count);
  }

  /** Takes the problem's multipliers as the pressure, and says whether a side limit is pressed. */
  takeMultipliers(): boolean {
    this.pressure.set(this.problem.multipliers);
    let isPressed = false;
    for (let first = 0; first < this.pressure.length; first += this.problem.rowsPerStep) {
      for (let row = first + TURNOVER; row < first + this.problem.rowsPerStep; row++) {
        if (this.pressure[row] === 0) continue;
        // They may come from a problem with other limits.
        if (Math.abs(this.pressedLimit(row)) < Infinity) isPressed = true;
        else this.problem.multipliers[row] = this.pressure[row] = 0;
      }
    }
    return isPressed;
  }

  private pressedLimit(row: int): number {
    return (this.pressure[row] > 0 ? this.problem.rowUpper : this.problem.rowLower)[row];
  }

  /** Drops the pressure that a Newton step has turned into a pull. `weights` lie on its face. */
  releasePulled(weights: Float64Array): void {
    this.measure(weights);
    for (let row = 0; row < this.pressure.length; row++) {
      if (this.pressure[row] === 0 || this.problem.rowLower[row] === this.problem.rowUpper[row]) continue;
      if (!(Math.abs(this.sum[row] - this.pressedLimit(row)) <= 1e-9)) this.pressure[row] = 0;
    }
  }

  measure(weights: Float64Array): void {
    const sums = this.sum;
    const n = this.problem.assets;
    const groupOf = this.problem.groupOf;
    const rowsPerStep = this.problem.rowsPerStep;
    sums.fill(0);
    for (let first = 0, at = 0; first < sums.length; first += rowsPerStep) {
      let total: number = 0;
      let turnover: number = 0;
      for (let i = 0; i < n; i++, at++) {
        const weight = weights[at + n];
        total += weight;
        turnover += Math.abs(weight - weights[at]);
        if (groupOf[i] !== UNGROUPED) sums[first + groupOf[i]] += weight;
      }
      sums[first + TOTAL] = total;
      sums[first + TURNOVER] = turnover;
    }
  }

  /** Sets the point's prices to `slopes` and the trade penalty, with the rows' pressure added. */
  price(point: Point, slopes: Float64Array): void {
    const n = this.problem.assets;
    const groupOf = this.problem.groupOf;
    const penalty = this.problem.penalty;
    const pressure = this.pressure;
    const price = point.price;
    const tradePrice = point.tradePrice;
    for (let first = 0, at = 0; first < pressure.length; first += this.problem.rowsPerStep) {
      const onTotal = pressure[first + TOTAL];
      const onTurnover = pressure[first + TURNOVER];
      for (let i = 0; i < n; i++, at++) {
        price[at] = slopes[at] + onTotal + pressure[first + groupOf[i]];
        tradePrice[at] = penalty[i] + onTurnover;
      }
    }
  }

  /** How far a row's sum lies above the limit that it presses on or breaks. Zero if there is none. */
  excess(row: int): number {
    const above = this.sum[row] - this.problem.rowUpper[row];
    const below = this.sum[row] - this.problem.rowLower[row];
    const pressure = this.pressure[row];
    return pressure > 0 ? above : pressure < 0 ? below : above > 0 ? above : below < 0 ? below : 0;
  }

  /** How far the worst row is from holding: its excess, or its slack while it still presses. */
  error(): number {
    let worst: number = 0;
    for (let row = 0; row < this.sum.length; row++) {
      const size = Math.abs(this.excess(row));
      // Math.max is several times slower in WebAssembly. A NaN, once met, must stay.
      if (size > worst || size !== size) worst = size;
    }
    return worst;
  }

  /** Whether a row holds its sum at a limit. */
  binds(row: int): boolean {
    return this.pressure[row] !== 0 || this.problem.rowLower[row] === this.problem.rowUpper[row];
  }
}
