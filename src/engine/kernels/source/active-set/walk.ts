import type { int } from './portable';
import { LineSearch } from './line-search';
import { NewtonStep } from './newton';
import { Point, SAME } from './point';
import { Rows } from './rows';
import { Scales } from './scales';

const NONE: int = -1;

/**
 * The careful way to a face's minimum: follow Newton's step to the first kink, bound or limit in its way, keep
 * that one, and aim again. It never raises the objective, however unlike its diagonal Q may be.
 */
export class Walk {
  private line: LineSearch;
  /** For each row, how fast its sum grows along the step. */
  private rate: Float64Array;

  constructor(
    readonly point: Point,
    readonly rows: Rows,
    readonly newton: NewtonStep,
    readonly scales: Scales,
  ) {
    this.line = new LineSearch(point);
    this.rate = new Float64Array(rows.sum.length);
  }

  /** Starts from a point within the limits, and leaves the multipliers at its end as the rows' pressure. */
  toMinimum(): void {
    const point = this.point;
    const rows = this.rows;
    for (let turn = 0; turn < 2 * point.gradient.length + this.rate.length; turn++) {
      rows.price(point, point.gradient);
      if (!this.newton.aim(point.price, this.scales.stiffness)) break;
      this.newton.face.sumRows(this.newton.move, this.rate);
      rows.measure(point.weights);
      let length = this.line.lengthOnFace();
      let met = NONE;
      for (let row = 0; row < this.rate.length; row++) {
        if (rows.binds(row) || Math.abs(this.rate[row]) <= SAME) continue;
        const limit = (this.rate[row] > 0 ? point.problem.rowUpper : point.problem.rowLower)[row];
        const room = Math.max((limit - rows.sum[row]) / this.rate[row], 0);
        if (room >= length) continue;
        length = room;
        met = row;
      }
      point.bendAlong();
      point.advance(length);
      point.snap(SAME);
      // Any pressure at all makes a row bind.
      if (met !== NONE) rows.pressure[met] = Math.sign(this.rate[met]) * 1e-20 * this.scales.stiffness;
      else if (length === 1) break;
    }
    rows.releasePulled(point.weights);
  }
}
