import { addScaled, dot, type int } from './portable';
import { DualAscent } from './dual-ascent';
import { NewtonStep } from './newton';
import { Point, SAME } from './point';
import { Rows } from './rows';
import { Scales } from './scales';
import { Separable } from './separable';
import { Walk } from './walk';

const MOST_LEAPS: int = 50;
/** After a leap that raised the objective, this share of its Newton step is tried. */
const RETREAT: number = 0.3;
/** After so many retreats, Newton's steps are walked instead. */
const MOST_RETREATS: int = 3;

/** Along a flat direction Newton's step is all but endless, and its rounding would spoil the gradient. */
const LONGEST: number = 10;

/** A point's weights and gradient, and the rows' multipliers; or a change in all three. */
class Snapshot {
  weights: Float64Array;
  gradient: Float64Array;
  multipliers: Float64Array;

  constructor(point: Point) {
    this.weights = new Float64Array(point.weights.length);
    this.gradient = new Float64Array(point.gradient.length);
    this.multipliers = new Float64Array(point.problem.multipliers.length);
  }

  take(weights: Float64Array, gradient: Float64Array, multipliers: Float64Array): void {
    this.weights.set(weights);
    this.gradient.set(gradient);
    this.multipliers.set(multipliers);
  }
}

/**
 * A projected Newton method, which changes any number of trades at once and keeps every limit exactly.
 * A leap solves the plan with a diagonal in place of Q, to choose the face, and then takes Newton's step on that
 * face with Q itself, through any kink or bound. The next leap mends what it broke. Three or four are usual.
 */
export class Leaps {
  private separable: Separable;
  private ascent: DualAscent;
  private walk: Walk;
  private best: Snapshot;
  private step: Snapshot;

  constructor(
    readonly point: Point,
    readonly rows: Rows,
    readonly newton: NewtonStep,
    readonly scales: Scales,
  ) {
    const separable = new Separable(point, rows, scales);
    this.separable = separable;
    this.ascent = new DualAscent(separable, rows, newton.face);
    this.walk = new Walk(point, rows, newton, scales);
    this.best = new Snapshot(point);
    this.step = new Snapshot(point);
  }

  /** Starts from the point and the problem's multipliers. It gives up where a face takes more than `patience` steps to choose. */
  solve(patience: int, isNear: boolean): boolean {
    this.rows.takeMultipliers();
    // A truer diagonal chooses better faces, but a more even one has a dual that is surer to be solved.
    this.separable.takeDiagonal(isNear ? 1e-2 : 1e-4);
    let lowest: number = Infinity;
    let share: number = 1;
    // From near the answer a bold step has little to win, and could throw that start away.
    let retreats = isNear ? MOST_RETREATS : 0;
    for (let leap = 0; leap < MOST_LEAPS; leap++) {
      const miss = this.chooseFace(patience);
      // The longer it takes, the worse Q's condition, and the more rounding there is to allow for.
      const tolerance = this.scales.tolerance(Math.min(Math.pow(1.5, leap), 1e4));
      if (miss <= tolerance) return true;
      if (miss === Infinity) return false;

      const objective = this.point.objective();
      if (retreats === MOST_RETREATS) this.walk.toMinimum();
      else if (objective <= lowest + 1e-3 * tolerance) {
        lowest = objective;
        share = this.aimFromHere();
        this.moveFromBest(share);
      } else if (++retreats < MOST_RETREATS) {
        share *= RETREAT;
        this.moveFromBest(share);
      } else {
        this.moveFromBest(0);
        this.walk.toMinimum();
      }
    }
    return false;
  }

  /** Moves to the separable model's minimum, and returns how far that is from optimal; Infinity after a failure. */
  private chooseFace(patience: int): number {
    this.separable.centreOnPoint();
    if (!this.ascent.solve(patience)) return Infinity;
    const miss = this.separable.compareWithQ();
    this.point.snap(Math.max(SAME, 10 * this.rows.error()));
    this.point.problem.multipliers.set(this.rows.pressure);
    return miss;
  }

  /** Returns the share of the step to take. */
  private aimFromHere(): number {
    const point = this.point;
    const pressure = this.rows.pressure;
    this.best.take(point.weights, point.gradient, pressure);
    this.rows.price(point, point.gradient);
    if (!this.newton.aim(point.price, this.scales.stiffness)) point.direction.fill(0);
    point.bendAlong();
    this.step.take(point.direction, point.bend, pressure);
    addScaled(this.step.multipliers, 0, -1, this.best.multipliers, 0, pressure.length);
    const length = Math.sqrt(dot(point.direction, 0, point.direction, 0, point.direction.length));
    return Math.min(1, (LONGEST * (point.problem.steps as number)) / length);
  }

  private moveFromBest(share: number): void {
    const point = this.point;
    const rows = this.rows;
    point.weights.set(this.best.weights);
    point.gradient.set(this.best.gradient);
    rows.pressure.set(this.best.multipliers);
    addScaled(rows.pressure, 0, share, this.step.multipliers, 0, rows.pressure.length);
    rows.releasePulled(point.weights);
    addScaled(point.weights, 0, share, this.step.weights, 0, point.weights.length);
    addScaled(point.gradient, 0, share, this.step.gradient, 0, point.gradient.length);
  }
}
