import type { int } from './portable';
import { CycleFinder } from './cycles';
import { LineSearch } from './line-search';
import { NewtonStep } from './newton';
import { Point, SAME } from './point';
import { Rows } from './rows';
import { Scales } from './scales';

/** A leap costs about as much as so many moves, so a plan that needs more is left to leaps. */
const MOST_MOVES: int = 16;
/** Where more runs than this are free, a plan seldom gets by with changing a few. */
const FEW_RUNS: int = 40;
/** What a Newton step may leave of the gradient. */
const ROUNDINGS: number = 1e3;

/**
 * A primal active-set method made for trade paths. It alternates two descents: a cycle of trades that lowers
 * the objective, and Newton's step over the trades then open. It is by far the quickest way where few trades
 * change, and it knows nothing of side limits.
 */
export class Descent {
  private cycles: CycleFinder;
  private line: LineSearch;

  constructor(
    readonly point: Point,
    readonly rows: Rows,
    readonly newton: NewtonStep,
    readonly scales: Scales,
  ) {
    this.cycles = new CycleFinder(point);
    this.line = new LineSearch(point);
  }

  /** Solves the plan if that takes only a few moves, and no side limit is in the way. */
  attempt(): boolean {
    return this.descend(MOST_MOVES, FEW_RUNS, ROUNDINGS);
  }

  /** Goes on for as long as it takes. Slow, but no diagonal stands in for Q, so a poor condition does not stall it. */
  persist(): boolean {
    const size = this.point.weights.length;
    return this.descend(100 + 20 * size, size, 10 * ROUNDINGS);
  }

  /** `stalledRoundings` is what it may leave once its cycles are too short to take. */
  private descend(mostMoves: int, mostRuns: int, stalledRoundings: number): boolean {
    if (!this.keepsLimits()) return false;
    this.rows.price(this.point, this.point.gradient);
    for (let moves = 0; moves < mostMoves; moves++) {
      this.rows.pressure.fill(0);
      const canMove = this.newton.aim(this.point.gradient, this.scales.stiffness);
      const isCrowded = this.newton.face.count > mostRuns;
      if (canMove && this.move(true) > 0 && this.line.leftFace) {
        if (isCrowded) return false;
        continue;
      }
      if (!this.cycles.aim(this.scales.tolerance(ROUNDINGS)))
        return (moves === 0 && !canMove) || this.keepsLimits();
      if (isCrowded) return false;
      // A cycle too short to take is rounding, unless it hides a better one.
      if (!(this.move(false) > 2 * SAME))
        return !this.cycles.aim(this.scales.tolerance(stalledRoundings)) && this.keepsLimits();
    }
    return false;
  }

  private keepsLimits(): boolean {
    this.rows.pressure.fill(0);
    this.rows.measure(this.point.weights);
    return this.rows.error() <= 2 * SAME;
  }

  private move(isNewton: boolean): number {
    const length = this.line.bestLength(this.point.bendAlong(), isNewton);
    this.point.advance(length);
    this.point.snap(SAME);
    return length;
  }
}
