import { addScaled, dot, type int, weighedDistance } from './portable';
import { FlatProblem, TOTAL } from './flat-problem';

/** Weights closer than this are the same weight: what parts them is rounding, and would be dust. */
export const SAME: number = 1e-12;

/**
 * The solver's position. Which trades are zero and which bounds hold is read from `weights` by exact
 * equality, so there is no working set to keep in step with it.
 */
export class Point {
  /** The holdings, then each step's weights: entry `at` of a steps x assets array is `weights[at + n]`. */
  weights: Float64Array;
  /** Q w + c. */
  gradient: Float64Array;
  /** The gradient and the trade penalty, with the rows' pressure added. */
  price: Float64Array;
  tradePrice: Float64Array;
  /** The move in hand, laid out like `weights`, and Q times it. */
  direction: Float64Array;
  bend: Float64Array;

  constructor(readonly problem: FlatProblem) {
    const size = problem.linear.length;
    this.weights = new Float64Array(size + problem.assets);
    this.gradient = new Float64Array(size);
    this.price = new Float64Array(size);
    this.tradePrice = new Float64Array(size);
    this.direction = new Float64Array(size + problem.assets);
    this.bend = new Float64Array(size);
  }

  /** Goes to the plan or to the holdings, whichever is better, and returns the objective there. */
  placeAtBetterStart(): number {
    const problem = this.problem;
    const fromHeld = this.placeAt(problem.held, 0);
    let isSame = true;
    for (let at = 0; isSame && at < problem.plan.length; at++)
      isSame = problem.plan[at] === this.weights[at + problem.assets];
    if (isSame || fromHeld === Infinity) return fromHeld;
    this.direction.set(this.weights);
    this.bend.set(this.gradient);
    const fromPlan = this.placeAtPlan();
    if (fromPlan <= fromHeld) return fromPlan;
    this.weights.set(this.direction);
    this.gradient.set(this.bend);
    return fromHeld;
  }

  placeAtPlan(): number {
    return this.placeAt(this.problem.plan, this.problem.assets);
  }

  writePlan(): void {
    const plan = this.problem.plan;
    for (let at = 0; at < plan.length; at++) plan[at] = this.weights[at + this.problem.assets];
  }

  /**
   * Puts the point at `start`, whose steps lie `stride` apart, moved inside the bounds and onto each step's
   * total. Returns the objective there; Infinity if the bounds cannot reach a total.
   */
  private placeAt(start: Float64Array, stride: int): number {
    const problem = this.problem;
    const n = problem.assets;
    const weights = this.weights;
    const lower = problem.lower;
    const upper = problem.upper;
    weights.set(problem.held);
    for (let step = 0; step < problem.steps; step++) {
      for (let i = 0, at = step * n; i < n; i++, at++) {
        const weight = start[step * stride + i];
        weights[at + n] = weight > upper[at] ? upper[at] : weight > lower[at] ? weight : lower[at];
      }
      if (!this.fillTotal(step)) return Infinity;
    }
    this.snap(SAME);

    this.gradient.set(problem.linear);
    this.addTimesQ(weights, this.gradient);
    return this.objective();
  }

  objective(): number {
    const n = this.problem.assets;
    const size = this.gradient.length;
    const smooth =
      dot(this.weights, n, this.problem.linear, 0, size) + dot(this.weights, n, this.gradient, 0, size);
    return 0.5 * smooth + this.tradingCost();
  }

  tradingCost(): number {
    const n = this.problem.assets;
    let cost: number = 0;
    for (let first = 0; first < this.gradient.length; first += n)
      cost += weighedDistance(this.problem.penalty, this.weights, first, first + n, n);
    return cost;
  }

  /** What a step's weights lack of their total. */
  private missingAt(step: int): number {
    const n = this.problem.assets;
    let missing = this.problem.rowUpper[step * this.problem.rowsPerStep + TOTAL];
    for (let at = (step + 1) * n; at < (step + 2) * n; at++) missing -= this.weights[at];
    return missing;
  }

  private fillTotal(step: int): boolean {
    const missing = this.missingAt(step);
    if (Math.abs(missing) <= SAME) return true;
    const n = this.problem.assets;
    const weights = this.weights;
    const bounds = missing > 0 ? this.problem.upper : this.problem.lower;
    let room: number = 0;
    for (let at = step * n; at < (step + 1) * n; at++) room += bounds[at] - weights[at + n];
    if (Math.abs(room) < Math.abs(missing) - SAME) return false;
    for (let at = step * n; at < (step + 1) * n; at++)
      weights[at + n] += ((bounds[at] - weights[at + n]) * missing) / room;
    return true;
  }

  /** Sets `bend` to Q times the direction, and returns the curvature along it. */
  bendAlong(): number {
    this.bend.fill(0);
    this.addTimesQ(this.direction, this.bend);
    return dot(this.bend, 0, this.direction, this.problem.assets, this.bend.length);
  }

  /** `values` are laid out like the weights. Most are zero in a move, and in a plan of many assets. */
  private addTimesQ(values: Float64Array, sums: Float64Array): void {
    const n = this.problem.assets;
    const quadratic = this.problem.quadratic;
    for (let first = 0, size = sums.length; first < size; first += n) {
      for (let at = first; at < first + n; at++)
        if (values[at + n] !== 0) addScaled(sums, first, values[at + n], quadratic, at * n, n);
    }
  }

  /** Moves along the direction; `bend` must be current. */
  advance(length: number): void {
    addScaled(this.weights, 0, length, this.direction, 0, this.weights.length);
    addScaled(this.gradient, 0, length, this.bend, 0, this.gradient.length);
  }

  /** Closes trades within `tolerance` of zero, and puts runs within it of a bound on that bound. */
  snap(tolerance: number): void {
    const n = this.problem.assets;
    const size = this.gradient.length;
    const weights = this.weights;
    const lower = this.problem.lower;
    const upper = this.problem.upper;
    for (let i = 0; i < n; i++) {
      let runStart = -1;
      let run = weights[i];
      for (let at = i; at < size; at += n) {
        if (Math.abs(weights[at + n] - run) > tolerance) {
          runStart = at;
          run = weights[at + n];
        }
        weights[at + n] = run;
        if (runStart < 0 || !(run - lower[at] <= tolerance || upper[at] - run <= tolerance)) continue;
        const snapped = run - lower[at] <= tolerance ? lower[at] : upper[at];
        if (snapped === run) continue;
        run = snapped;
        for (let earlier = runStart; earlier <= at; earlier += n) weights[earlier + n] = run;
      }
    }
  }
}
