import type { int } from './portable';
import { Face } from './face';
import { SAME } from './point';
import { PriceStep } from './price-step';
import { Rows } from './rows';
import { Separable } from './separable';

const USUAL_STEPS: int = 50;
const MOST_TRIALS: int = 20;
/** About how far a weight may move in the first step, where the face gives no guide. */
const FIRST_REACH: number = 0.02;
/** Rows are solved to the first, or to the second where rounding allows no better. */
const MET: number = 0.1 * SAME;
const FEASIBLE: number = 1e-10;

/**
 * Solves a separable model by seeking the rows' multipliers alone: a damped Newton's method on the dual,
 * which is concave and piecewise quadratic. One step may open and close any number of trades.
 */
export class DualAscent {
  private step: PriceStep;

  constructor(
    readonly model: Separable,
    readonly rows: Rows,
    face: Face,
  ) {
    this.step = new PriceStep(rows, face, model.curvature);
  }

  /** Starts from the rows' pressure. Leaves the multipliers there, and the point's weights at the minimum. */
  solve(mostSteps: int): boolean {
    const rows = this.rows;
    const compliance = 1 / this.model.meanCurvature;
    let reach = FIRST_REACH;
    this.model.minimise();
    let error = rows.error();
    for (let count = 0; error > MET && count < mostSteps; count++) {
      rows.problem.multipliers.set(rows.pressure);
      this.step.aim(compliance * Math.max(error / reach, 1e-11), count > USUAL_STEPS);
      const length = this.climb();
      const before = error;
      error = rows.error();
      reach *= length < 1 ? Math.max(length, 0.1) : error < before / 30 ? 100 : 3;
      reach = Math.max(reach, 1e-8 * error);
      if (error > before / 2 && error <= (count < USUAL_STEPS ? SAME : FEASIBLE)) break;
    }
    return error <= FEASIBLE;
  }

  /** Goes to near the dual's summit along the step, or to the step's end, and returns the share taken. */
  private climb(): number {
    const model = this.model;
    const startValue = model.dualValue;
    const startSlope = this.slope();
    if (!(startSlope > 0)) return 0;
    // Near the summit the dual's rise is lost in rounding, but its slope is not: an overshoot still shows there.
    const gentle = 0.5 * startSlope + this.slopeRounding();
    let near: number = 0;
    let nearValue = startValue;
    let nearSlope = startSlope;
    let far: number = 1;
    let farValue: number = 0;
    let farSlope: number = 0;
    let length: number = 1;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const slope = this.moveTo(length);
      const hasRisen = slope >= 0 || model.dualValue > startValue - model.rounding;
      if (hasRisen && slope > -gentle && (slope < gentle || length === 1)) break;
      if (slope > 0) {
        near = length;
        nearValue = model.dualValue;
        nearSlope = slope;
      } else {
        far = length;
        farValue = model.dualValue;
        farSlope = slope;
      }
      const width = far - near;
      const isLost = (nearSlope - farSlope) * width < model.rounding;
      const mean = isLost ? (nearSlope + farSlope) / 2 : (farValue - nearValue) / width;
      length = near + width * summit(mean, nearSlope, farSlope);
    }
    return length;
  }

  /** Returns the slope there. */
  private moveTo(length: number): number {
    const multipliers = this.rows.problem.multipliers;
    for (let row = 0; row < multipliers.length; row++)
      this.rows.pressure[row] = multipliers[row] + length * this.step.change[row];
    this.model.minimise();
    return this.slope();
  }

  private slopeRounding(): number {
    const change = this.step.change;
    let size: number = 0;
    for (let row = 0; row < change.length; row++) size += Math.abs(change[row]);
    return Math.min(MET * size, this.model.rounding);
  }

  /** The dual's slope along the step. */
  private slope(): number {
    const problem = this.rows.problem;
    let slope: number = 0;
    for (let row = 0; row < problem.multipliers.length; row++) {
      const change = this.step.change[row];
      if (change === 0) continue;
      const isUpper = 2 * problem.multipliers[row] + change > 0;
      slope += change * (this.rows.sum[row] - (isUpper ? problem.rowUpper[row] : problem.rowLower[row]));
    }
    return slope;
  }
}

/** Where in [0, 1] a concave curve with these mean, first and last slopes peaks, if it is a line joined to a parabola. */
function summit(mean: number, first: number, last: number): number {
  const fall = first - last;
  const lost = Math.min(Math.max((first - mean) / fall, 0.001), 0.999);
  return lost < 0.5 ? 1 + (2 * lost * last) / fall : (2 * (1 - lost) * first) / fall;
}
