import type { int } from './portable';
import { Point } from './point';
import { SideLimits, TURNOVER } from './side-limits';

/** A side limit this near its edge is on either side by rounding alone. */
const AT_EDGE: number = 1e-14;

/** Finds the exact minimum along a point's direction, where the objective is piecewise quadratic. */
export class LineSearch {
  /** Whether the last search met a bound, a kink or the edge of a side limit, and so left its face. */
  leftFace: boolean = false;
  /** The slope at length 0, with the jumps of the kinks passed so far. */
  private slope: number = 0;
  private longest: number = 0;
  /** A kink is where a trade passes through zero: which trade, and at what length. */
  private kinks: int = 0;
  private kinkAt: Int32Array;
  private kinkLength: Float64Array;
  private turnoverRate: Float64Array;

  constructor(
    readonly point: Point,
    readonly side: SideLimits,
  ) {
    this.kinkAt = new Int32Array(point.gradient.length);
    this.kinkLength = new Float64Array(point.gradient.length);
    this.turnoverRate = new Float64Array(point.problem.steps);
  }

  /** A Newton step is at most 1, and is taken whole if it meets nothing, since its slope may be lost in rounding. */
  bestLength(curvature: number, isNewton: boolean): number {
    this.longest = isNewton ? 1 : Infinity;
    this.survey();
    if (isNewton && !this.leftFace) return 1;

    let from: number = 0;
    while (true) {
      let nearest = 0;
      for (let k = 1; k < this.kinks; k++) if (this.kinkLength[k] < this.kinkLength[nearest]) nearest = k;
      const to = this.kinks > 0 ? Math.min(this.kinkLength[nearest], this.longest) : this.longest;
      const length = this.minimumBetween(from, to, curvature);
      if (!(length >= to) || to === this.longest) return length;
      this.passKink(nearest);
      from = to;
    }
  }

  private survey(): void {
    const problem = this.point.problem;
    const n = problem.assets;
    const weights = this.point.weights;
    const direction = this.point.direction;
    let slope: number = 0;
    let longest = this.longest;
    let kinks = 0;
    for (let step = 0, at = 0; step < problem.steps; step++) {
      let turnoverRate: number = 0;
      for (let i = 0; i < n; i++, at++) {
        const move = direction[at + n];
        if (move !== 0) {
          slope += move * this.point.gradient[at];
          const room = ((move > 0 ? problem.upper[at] : problem.lower[at]) - weights[at + n]) / move;
          if (room < longest) longest = Math.max(room, 0);
        }
        const speed = move - direction[at];
        if (speed === 0) continue;
        const toZero = (weights[at] - weights[at + n]) / speed;
        const growth = toZero > 0 ? -Math.abs(speed) : Math.abs(speed);
        slope += problem.penalty[i] * growth;
        turnoverRate += growth;
        if (toZero <= 0 || toZero >= longest) continue;
        this.kinkAt[kinks] = at;
        this.kinkLength[kinks++] = toZero;
      }
      this.turnoverRate[step] = turnoverRate;
    }
    this.slope = slope;
    this.longest = longest;
    this.kinks = kinks;
    this.leftFace = kinks > 0 || longest < 1;

    const side = this.side;
    for (let k = 0; k < side.count; k++) {
      const row = side.rows[k];
      row.rate =
        row.group === TURNOVER ? this.turnoverRate[row.step] : row.sign * side.groupSum(row, direction);
      const beyondEdge = row.multiplier / side.stiffness + row.excess + row.rate;
      if (row.pressure > 0 ? beyondEdge < -AT_EDGE : beyondEdge > AT_EDGE) this.leftFace = true;
    }
  }

  /** Beyond its kink a trade grows again, at the speed at which it shrank. */
  private passKink(kink: int): void {
    const n = this.point.problem.assets;
    const at = this.kinkAt[kink];
    const jump = 2 * Math.abs(this.point.direction[at + n] - this.point.direction[at]);
    this.slope += this.point.problem.penalty[at % n] * jump;
    for (let k = 0; k < this.side.count; k++) {
      const row = this.side.rows[k];
      if (row.group !== TURNOVER || row.step * n !== at - (at % n)) continue;
      row.rate += jump;
      row.excess -= jump * this.kinkLength[kink];
    }
    this.kinks--;
    this.kinkAt[kink] = this.kinkAt[this.kinks];
    this.kinkLength[kink] = this.kinkLength[this.kinks];
  }

  /** Between kinks the slope is continuous and rising. Walks from one side limit's edge to the next. */
  private minimumBetween(from: number, to: number, curvature: number): number {
    const side = this.side;
    let start = from;
    while (true) {
      let end = to;
      let slope = this.slope;
      let rise = curvature;
      for (let k = 0; k < side.count; k++) {
        const row = side.rows[k];
        if (row.rate === 0) continue;
        const pressure = row.multiplier + side.stiffness * row.excess;
        const edge = -pressure / (side.stiffness * row.rate);
        if (edge > start && edge < end) end = edge;
        if (row.rate > 0 ? edge > start : edge <= start) continue;
        slope += pressure * row.rate;
        rise += side.stiffness * row.rate * row.rate;
      }
      if (slope + rise * start >= 0) return start;
      if (slope + rise * end > 0) return Math.min(Math.max(-slope / rise, start), end);
      if (!(end < to)) return to;
      start = end;
    }
  }
}
