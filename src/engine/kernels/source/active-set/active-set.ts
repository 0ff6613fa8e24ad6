import type { int } from './portable';
import { Descent } from './descent';
import { Face } from './face';
import { FlatProblem, Outcome } from './flat-problem';
import { InteriorPoint } from './interior-point';
import { Leaps } from './leaps';
import { NewtonStep } from './newton';
import { Point } from './point';
import { Rows } from './rows';
import { Scales } from './scales';

/** An interior point that is left with this share of its first excess has found no plan within the limits. */
const UNMENDED: number = 1e-6;

/**
 * Picks the way to a plan's minimum: a short descent; else leaps; else leaps from an interior point's answer.
 * In each a trade that is not opened stays exactly zero. It is set up once for a size of problem.
 */
export class ActiveSet {
  private point: Point;
  private rows: Rows;
  private scales: Scales;
  private descent: Descent;
  private leaps: Leaps;
  /** Seldom needed, and large. */
  private interior: InteriorPoint | null = null;

  constructor(readonly problem: FlatProblem) {
    const point = new Point(problem);
    const rows = new Rows(problem);
    const scales = new Scales(point);
    const newton = new NewtonStep(point, rows, new Face(point));
    this.point = point;
    this.rows = rows;
    this.scales = scales;
    this.descent = new Descent(point, rows, newton, scales);
    this.leaps = new Leaps(point, rows, newton, scales);
  }

  /** The start changes the work, not the answer. */
  solve(): Outcome {
    const objective = this.point.placeAtBetterStart();
    if (objective === Infinity) return Outcome.Infeasible;
    this.scales.measure();
    if (!(Math.abs(objective) + this.scales.curvature < Infinity)) return Outcome.NumericalError;

    const isEasy = !this.rows.takeMultipliers() && this.descent.attempt();
    // About as much work as the interior point would take.
    const patience = 100 + (this.problem.assets * this.problem.assets) / 20;
    const outcome =
      isEasy || this.leaps.solve(patience, false) ? Outcome.Solved : this.leapFromInside(30 * patience);
    this.point.writePlan();
    return outcome;
  }

  private leapFromInside(patience: int): Outcome {
    if (!this.interior) this.interior = new InteriorPoint(this.problem);
    const unmended = this.interior!.solve(this.scales.curvature + this.scales.slope);
    if (unmended > UNMENDED) return Outcome.Infeasible;
    this.point.placeAtPlan();
    if (this.leaps.solve(patience, true)) return Outcome.Solved;
    this.point.placeAtBetterStart();
    return this.descent.persist() ? Outcome.Solved : Outcome.IterationLimit;
  }
}
