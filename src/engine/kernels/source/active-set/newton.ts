import { dot, type int } from './portable';
import { Face } from './face';
import { TOTAL, TURNOVER } from './flat-problem';
import { Point } from './point';
import { Rows } from './rows';
import { Skyline } from './skyline';

const MOST_CORRECTIONS: int = 12;
const ROUNDING: number = 4e-16;

/**
 * Newton's step on the point's face, with one unknown for each free run. Runs meet only where they overlap
 * in time, so in order of their ends the Hessian is a skyline, and its cost grows linearly with the horizon.
 *
 * The rows that bind are often redundant on a face. They are therefore added as stiff springs, and what the
 * springs let through is corrected with the same factor.
 */
export class NewtonStep {
  private hessian: Skyline;
  /** For each step, the runs that span it, in ascending order, with their assets; and how many they are. */
  private spanning: Int32Array;
  private spanningAssets: Int32Array;
  private spanCount: Int32Array;
  /** The runs that trade at one step, and how each adds to its turnover. */
  private traders: Int32Array;
  private traderSigns: Float64Array;
  /** How far the last step moves each run. */
  move: Float64Array;
  private correction: Float64Array;
  /** For each row: the stiffness of its spring, and how far the step in hand stretches it. */
  private stiffness: Float64Array;
  private stretch: Float64Array;

  constructor(
    readonly point: Point,
    readonly rows: Rows,
    readonly face: Face,
  ) {
    const size = point.gradient.length;
    this.hessian = new Skyline(size);
    this.spanning = new Int32Array(size);
    this.spanningAssets = new Int32Array(size);
    this.spanCount = new Int32Array(point.problem.steps);
    this.traders = new Int32Array(2 * point.problem.assets);
    this.traderSigns = new Float64Array(2 * point.problem.assets);
    this.move = new Float64Array(size);
    this.correction = new Float64Array(size);
    this.stiffness = new Float64Array(rows.sum.length);
    this.stretch = new Float64Array(rows.sum.length);
  }

  /**
   * Sets the point's direction to the face's minimum, where the objective's `slopes` include the rows' pressure.
   * That pressure becomes the rows' multipliers at the minimum. False if nothing can move.
   */
  aim(slopes: Float64Array, stiffness: number): boolean {
    const face = this.face;
    face.find();
    if (face.count === 0) return false;
    const rowsPerStep = this.point.problem.rowsPerStep;
    for (let row = 0; row < this.stiffness.length; row++)
      this.stiffness[row] = this.rows.binds(row) ? stiffness : 0;

    this.layOut(slopes);
    for (let step = 0; step < this.point.problem.steps; step++) {
      this.addStep(step);
      if (this.stiffness[step * rowsPerStep + TURNOVER] > 0) this.addTurnover(step);
    }
    this.hessian.factor();
    this.hessian.solveInPlace(this.move);
    this.correct(stiffness);
    if (!(dot(this.move, 0, this.move, 0, face.count) < Infinity)) return false;

    const n = this.point.problem.assets;
    const direction = this.point.direction;
    direction.fill(0);
    for (let run = 0; run < face.count; run++) {
      for (let step = face.start[run]; step < face.end[run]; step++)
        direction[(step + 1) * n + face.asset[run]] = this.move[run];
    }
    return true;
  }

  /** Shapes the Hessian, and leaves the objective's descent along each run in `move`. */
  private layOut(slopes: Float64Array): void {
    const point = this.point;
    const face = this.face;
    const n = point.problem.assets;
    this.spanCount.fill(0);
    for (let run = 0; run < face.count; run++) {
      const asset = face.asset[run];
      const start = face.start[run];
      const end = face.end[run];
      let slope = face.entering[run] * point.tradePrice[start * n + asset];
      if (face.leaving[run] !== 0) slope += face.leaving[run] * point.tradePrice[end * n + asset];
      for (let step = start; step < end; step++) {
        slope += slopes[step * n + asset];
        const at = step * n + this.spanCount[step]++;
        this.spanning[at] = run;
        this.spanningAssets[at] = asset;
      }
      this.move[run] = -slope;
      // A turnover cap also ties a run to those that end just before it.
      const isTied = start > 0 && this.stiffness[start * point.problem.rowsPerStep + TURNOVER] > 0;
      this.hessian.first[run] = face.firstEndingAt[isTied ? start - 1 : start];
    }
    this.hessian.size = face.count;
    this.hessian.layOut();
  }

  /** Adds a step's Q, and the springs of its total and its groups. */
  private addStep(step: int): void {
    const problem = this.point.problem;
    const n = problem.assets;
    const quadratic = problem.quadratic;
    const groupOf = problem.groupOf;
    const values = this.hessian.values;
    const runs = this.spanning;
    const assets = this.spanningAssets;
    const first = step * n;
    const onTotal = this.stiffness[step * problem.rowsPerStep + TOTAL];
    for (let a = first; a < first + this.spanCount[step]; a++) {
      const origin = this.hessian.origin[runs[a]];
      const line = (first + assets[a]) * n;
      for (let b = first; b <= a; b++) values[origin + runs[b]] += quadratic[line + assets[b]] + onTotal;
      const group = groupOf[assets[a]];
      const onGroup = this.stiffness[step * problem.rowsPerStep + group];
      if (onGroup === 0) continue;
      for (let b = first; b <= a; b++) if (groupOf[assets[b]] === group) values[origin + runs[b]] += onGroup;
    }
  }

  private addTurnover(step: int): void {
    const face = this.face;
    const problem = this.point.problem;
    const traders = this.traders;
    const signs = this.traderSigns;
    let count = 0;
    for (let run = face.firstEndingAt[step > 0 ? step - 1 : 0]; run < face.firstEndingAt[step]; run++) {
      traders[count] = run;
      signs[count++] = face.leaving[run];
    }
    for (let a = 0; a < this.spanCount[step]; a++) {
      const run = this.spanning[step * problem.assets + a];
      if (face.start[run] !== step) continue;
      traders[count] = run;
      signs[count++] = face.entering[run];
    }
    const values = this.hessian.values;
    for (let a = 0; a < count; a++) {
      const origin = this.hessian.origin[traders[a]];
      const force = this.stiffness[step * problem.rowsPerStep + TURNOVER] * signs[a];
      for (let b = 0; b <= a; b++) values[origin + traders[b]] += force * signs[b];
    }
  }

  /** The method of multipliers, on the rows that bind. */
  private correct(stiffness: number): void {
    const count = this.face.count;
    const move = this.move;
    const stretch = this.stretch;
    let largest: number = 0.01;
    for (let run = 0; run < count; run++) if (Math.abs(move[run]) > largest) largest = Math.abs(move[run]);
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      this.face.sumRows(move, stretch);
      let worst: number = 0;
      for (let row = 0; row < stretch.length; row++) {
        if (this.stiffness[row] === 0) stretch[row] = 0;
        else this.rows.pressure[row] += stiffness * stretch[row];
        if (Math.abs(stretch[row]) > worst) worst = Math.abs(stretch[row]);
      }
      if (worst <= ROUNDING * largest) return;
      for (let run = 0; run < count; run++)
        this.correction[run] = -stiffness * this.face.pressureOn(run, stretch);
      this.hessian.solveInPlace(this.correction);
      for (let run = 0; run < count; run++) move[run] += this.correction[run];
    }
  }
}
