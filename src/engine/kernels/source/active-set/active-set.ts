import type { int } from './portable';
import { CycleFinder } from './cycles';
import { FlatProblem } from './flat-problem';
import { LineSearch } from './line-search';
import { NewtonStep } from './newton';
import { Point, SAME } from './point';
import { SideLimits } from './side-limits';

export enum Outcome {
  Solved,
  Infeasible,
  IterationLimit,
  NumericalError,
}

/** A gain below this share of the problem's own scale is rounding. */
const OPTIMALITY: number = 1e-11;
const COARSEST_SIEVE: number = 1e5;
/** No limit of a solved plan is off by more. */
const FEASIBILITY: number = 1e-10;
const STIFFEST: number = 1e14;
const MOST_MULTIPLIER_ROUNDS: int = 200;
/** About what one cycle costs for each weight of the plan, counted in a factorisation's products. */
const CYCLE_WORK: number = 30;

/**
 * A primal active-set method made for trade paths. It alternates two descents: a cycle of trades that
 * lowers the objective, and Newton's step over the trades then open. A trade that is never opened stays
 * exactly zero. It is set up once for a size of problem, and solves whatever its problem holds.
 */
export class ActiveSet {
  private point: Point;
  private side: SideLimits;
  private newton: NewtonStep;
  private cycles: CycleFinder;
  private line: LineSearch;
  // All three follow the problem's own scale, so that daily covariances near 1e-5 need no rescaling.
  private tolerance: number = 0;
  private softest: number = 0;
  private budgetStiffness: number = 0;
  private isCertain: boolean = true;

  constructor(readonly problem: FlatProblem) {
    const point = new Point(problem);
    const side = new SideLimits(problem);
    this.point = point;
    this.side = side;
    this.newton = new NewtonStep(point, side);
    this.cycles = new CycleFinder(point);
    this.line = new LineSearch(point, side);
  }

  /** Starts from the plan or from the holdings, whichever is better. The start changes the work, not the answer. */
  solve(): Outcome {
    const problem = this.problem;
    const point = this.point;
    const n = problem.assets;
    const fromHeld = point.placeAt(problem.held, 0);
    if (fromHeld === Infinity) return Outcome.Infeasible;
    if (!(point.placeAt(problem.plan, n) <= fromHeld)) point.placeAt(problem.held, 0);
    this.measureScales();
    if (!(fromHeld + this.tolerance < Infinity)) return Outcome.NumericalError;

    const outcome = this.meetSideLimits();
    this.writePlan();
    return outcome;
  }

  private writePlan(): void {
    const problem = this.problem;
    for (let at = 0; at < problem.plan.length; at++)
      problem.plan[at] = this.point.weights[at + problem.assets];
  }

  /** Among very stiff limits a Newton step can leak a little of a step's total, which no later move returns. */
  private hasLeaked(): boolean {
    for (let step = 0; step < this.problem.steps; step++) {
      if (!(Math.abs(this.point.missingAt(step)) <= FEASIBILITY / 10)) return true;
    }
    return false;
  }

  private measureScales(): void {
    const point = this.point;
    const n = this.problem.assets;
    let curvature: number = 0;
    let slope: number = 0;
    for (let first = 0; first < point.gradient.length; first += n) {
      for (let i = 0, at = first; i < n; i++, at++) {
        const ownCurvature = this.problem.quadratic[at * n + i];
        const ownSlope = Math.abs(point.gradient[at]) + point.tradePrice[at];
        if (ownCurvature > curvature) curvature = ownCurvature;
        if (ownSlope > slope) slope = ownSlope;
      }
    }
    this.tolerance = OPTIMALITY * (curvature + slope);
    this.softest = curvature + slope > 0 ? Math.max(1e3 * curvature, 1e-2 * slope) : 1;
    this.budgetStiffness = 1e6 * curvature;
  }

  /**
   * A small excess moves nothing until its multiplier has climbed past the trade penalty, and it climbs at the
   * pace of the stiffness. So stiffness rises while progress is slow. It blurs the answer, so it then drops
   * back, and only a soft round can be the last.
   */
  private meetSideLimits(): Outcome {
    const side = this.side;
    side.reset(this.softest);
    let lastError: number = Infinity;
    for (let round = 0; round < MOST_MULTIPLIER_ROUNDS; round++) {
      const hasSettled = this.descend();
      if (this.hasLeaked()) {
        this.writePlan();
        if (!(this.point.placeAt(this.problem.plan, this.problem.assets) < Infinity))
          return Outcome.NumericalError;
        continue;
      }
      const error = side.error();
      const isSlow = error > lastError / 10;
      const holds = error <= 2 * SAME || (isSlow && error <= FEASIBILITY);
      if (holds && side.stiffness === this.softest) {
        if (error > 0) this.point.snap(10 * error);
        return hasSettled ? Outcome.Solved : Outcome.IterationLimit;
      }
      if (side.stiffness > STIFFEST * this.softest) return Outcome.Infeasible;
      side.updateMultipliers();
      if (holds || !hasSettled) side.stiffness = this.softest;
      else if (isSlow) side.stiffness *= 10;
      lastError = error;
    }
    return Outcome.IterationLimit;
  }

  /** Minimises for the present multipliers. False if it does not settle. */
  private descend(): boolean {
    const size = this.point.gradient.length;
    const budgetStiffness = Math.max(this.budgetStiffness, 100 * this.side.stiffness);
    const cycleWork = CYCLE_WORK * (size as number);
    this.isCertain = true;
    this.side.reprice(this.point);
    for (let iteration = 0; iteration < 200 + 20 * size; iteration++) {
      let work = this.newton.aim(budgetStiffness);
      const atFaceMinimum = work === 0 || this.move(true) === 0 || !this.line.leftFace;
      if (atFaceMinimum && !this.takeCycle()) return this.isCertain;
      // Where a factorisation is dear, as much work again goes into cycles, which change the face cheaply.
      while (work > cycleWork && this.takeCycle()) work -= cycleWork;
    }
    return false;
  }

  /** A cycle too short to take may hide a better one, so the search is repeated with a coarser sieve. */
  private takeCycle(): boolean {
    for (let sieve: number = 1; this.cycles.aim(sieve * this.tolerance); sieve *= 10) {
      if (this.move(false) > 2 * SAME) return true;
      if (sieve < COARSEST_SIEVE) continue;
      this.isCertain = false;
      break;
    }
    return false;
  }

  private move(isNewton: boolean): number {
    const length = this.line.bestLength(this.point.bendAlong(), isNewton);
    this.point.advance(length);
    this.side.reprice(this.point);
    return length;
  }
}
