import type { int } from './portable';
import { Point } from './point';

/** Finds the exact minimum along a point's direction, where the objective is piecewise quadratic. */
export class LineSearch {
  /** Whether the last search met a bound or a kink, and so left its face. */
  leftFace: boolean = false;
  /** The slope at length 0, with the jumps of the kinks passed so far. */
  private slope: number = 0;
  private longest: number = 0;
  /** A kink is where a trade passes through zero: at what length, and how much the slope rises there. */
  private kinks: int = 0;
  private kinkLength: Float64Array;
  private kinkJump: Float64Array;

  constructor(readonly point: Point) {
    this.kinkLength = new Float64Array(point.gradient.length);
    this.kinkJump = new Float64Array(point.gradient.length);
  }

  /** A Newton step is at most 1, and is taken whole if it meets nothing, since its slope may be lost in rounding. */
  bestLength(curvature: number, isNewton: boolean): number {
    this.survey(isNewton ? 1 : Infinity);
    if (isNewton && !this.leftFace) return 1;

    let from: number = 0;
    while (this.slope + curvature * from < 0 && from < this.longest) {
      let nearest = 0;
      for (let k = 1; k < this.kinks; k++) if (this.kinkLength[k] < this.kinkLength[nearest]) nearest = k;
      const to = this.kinks > 0 ? Math.min(this.kinkLength[nearest], this.longest) : this.longest;
      if (this.slope + curvature * to > 0) return Math.min(Math.max(-this.slope / curvature, from), to);
      if (to < this.longest) this.passKink(nearest);
      from = to;
    }
    return from;
  }

  /** How much of a Newton step comes before its first kink or bound. */
  lengthOnFace(): number {
    this.survey(1);
    let length = this.longest;
    for (let k = 0; k < this.kinks; k++) length = Math.min(length, this.kinkLength[k]);
    return length;
  }

  private survey(longest: number): void {
    const problem = this.point.problem;
    const n = problem.assets;
    const weights = this.point.weights;
    const direction = this.point.direction;
    const gradient = this.point.gradient;
    const penalty = problem.penalty;
    let slope: number = 0;
    let kinks = 0;
    for (let step = 0, at = 0; step < problem.steps; step++) {
      for (let i = 0; i < n; i++, at++) {
        const move = direction[at + n];
        if (move !== 0) {
          slope += move * gradient[at];
          const room = ((move > 0 ? problem.upper[at] : problem.lower[at]) - weights[at + n]) / move;
          if (room < longest) longest = Math.max(room, 0);
        }
        const speed = move - direction[at];
        if (speed === 0) continue;
        const toZero = (weights[at] - weights[at + n]) / speed;
        const cost = penalty[i] * Math.abs(speed);
        slope += toZero > 0 ? -cost : cost;
        if (toZero <= 0 || toZero >= longest) continue;
        this.kinkJump[kinks] = 2 * cost;
        this.kinkLength[kinks++] = toZero;
      }
    }
    this.slope = slope;
    this.longest = longest;
    this.kinks = kinks;
    this.leftFace = kinks > 0 || longest < 1;
  }

  private passKink(kink: int): void {
    this.slope += this.kinkJump[kink];
    this.kinks--;
    this.kinkJump[kink] = this.kinkJump[this.kinks];
    this.kinkLength[kink] = this.kinkLength[this.kinks];
  }
}
