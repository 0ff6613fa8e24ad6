import { addScaled, diagonalChange } from './portable';
import { Bands } from './bands';
import { Point } from './point';
import { Rows } from './rows';
import { Scales } from './scales';

/**
 * A model of the objective around a centre, with a diagonal in place of Q. Only the rows then tie the assets
 * together, so at given multipliers each asset has a best path of its own.
 */
export class Separable {
  curvature: Float64Array;
  meanCurvature: number = 0;
  /** The Lagrangian's minimum at the rows' pressure, less the objective at the centre; and its rounding. */
  dualValue: number = 0;
  rounding: number = 0;
  private centre: Float64Array;
  /** The model's gradient at weights of zero. */
  private slopes: Float64Array;
  private evenness: number = 0;
  private costAtCentre: number = 0;
  private bands: Bands;

  constructor(
    readonly point: Point,
    readonly rows: Rows,
    readonly scales: Scales,
  ) {
    const curvature = new Float64Array(point.gradient.length);
    this.curvature = curvature;
    this.slopes = new Float64Array(curvature.length);
    this.centre = new Float64Array(point.weights.length);
    this.bands = new Bands(point, curvature);
  }

  /** No curvature is left below `evenness` of the largest. */
  takeDiagonal(evenness: number): void {
    this.evenness = evenness;
    const problem = this.point.problem;
    const n = problem.assets;
    for (let first = 0; first < this.curvature.length; first += n) {
      for (let i = 0, at = first; i < n; i++, at++) this.curvature[at] = problem.quadratic[at * n + i];
    }
    this.rescale(1);
    this.rounding = 1e-15 * (this.scales.curvature + this.scales.slope) * (problem.steps as number);
  }

  /** Weights are found by dividing prices by the curvature, so too little of it would magnify their rounding. */
  private rescale(factor: number): void {
    const curvature = this.curvature;
    let least = Math.max(this.evenness * this.scales.curvature, 1e-2 * this.scales.slope);
    for (let row = 0; row < this.rows.pressure.length; row++)
      least = Math.max(least, 1e-3 * Math.abs(this.rows.pressure[row]));
    let total: number = 0;
    for (let at = 0; at < curvature.length; at++) {
      const scaled = factor * curvature[at];
      curvature[at] = scaled > least ? scaled : least;
      total += curvature[at];
    }
    this.meanCurvature = total / (curvature.length as number);
  }

  centreOnPoint(): void {
    const point = this.point;
    const n = point.problem.assets;
    this.centre.set(point.weights);
    this.costAtCentre = point.tradingCost();
    for (let at = 0; at < this.slopes.length; at++)
      this.slopes[at] = point.gradient[at] - this.curvature[at] * point.weights[at + n];
  }

  /** Puts every asset on its best path at the rows' pressure. The point's gradient stays that of the centre. */
  minimise(): void {
    const point = this.point;
    const rows = this.rows;
    const n = point.problem.assets;
    const weights = point.weights;
    rows.price(point, this.slopes);
    this.bands.follow();
    rows.measure(weights);
    let value = point.tradingCost() - this.costAtCentre;
    value += diagonalChange(point.gradient, this.curvature, this.centre, weights, n);
    for (let row = 0; row < rows.sum.length; row++) value += rows.pressure[row] * rows.excess(row);
    this.dualValue = value;
  }

  /**
   * Brings the point's gradient up to date with its move from the centre, and scales the diagonal toward Q's
   * curvature along that move. Returns the most by which the model missed the gradient: at the model's minimum,
   * that is how far the point is from optimal.
   */
  compareWithQ(): number {
    const point = this.point;
    const n = point.problem.assets;
    const curvature = this.curvature;
    point.direction.set(point.weights);
    addScaled(point.direction, 0, -1, this.centre, 0, this.centre.length);
    const actual = point.bendAlong();
    addScaled(point.gradient, 0, 1, point.bend, 0, curvature.length);
    let modelled: number = 0;
    let miss: number = 0;
    for (let at = 0; at < curvature.length; at++) {
      const bend = curvature[at] * point.direction[at + n];
      modelled += bend * point.direction[at + n];
      if (Math.abs(point.bend[at] - bend) > miss) miss = Math.abs(point.bend[at] - bend);
    }
    if (modelled > 0) this.rescale(Math.min(Math.max(actual / modelled, 0.5), 4));
    return modelled >= 0 ? miss : Infinity;
  }
}
