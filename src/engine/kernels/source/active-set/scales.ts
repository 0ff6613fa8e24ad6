import { Point } from './point';

/** A gain below this share of the steepest slope is rounding; so is one below the second share of the curvature. */
const OPTIMALITY: number = 1e-11;
const ROUNDING: number = 1e-15;

/** The problem's own sizes. Tolerances follow them, so that daily covariances near 1e-5 need no rescaling. */
export class Scales {
  /** The largest diagonal entry of Q, and the steepest slope at the start. */
  curvature: number = 0;
  slope: number = 0;
  /** Of the springs that stand for rows in a Newton step. */
  stiffness: number = 0;

  constructor(readonly point: Point) {}

  measure(): void {
    const problem = this.point.problem;
    const n = problem.assets;
    let curvature: number = 0;
    for (let first = 0; first < problem.plan.length; first += n) {
      for (let i = 0, at = first; i < n; i++, at++)
        if (problem.quadratic[at * n + i] > curvature) curvature = problem.quadratic[at * n + i];
    }
    const slope = this.steepest();
    this.curvature = curvature;
    this.slope = curvature + slope > 0 ? slope : 1;
    this.stiffness = 1e5 * Math.max(curvature, 1e-5 * this.slope);
  }

  /** The least gain that counts where the point now is, given so many times the usual rounding. */
  tolerance(roundings: number): number {
    return OPTIMALITY * this.steepest() + roundings * ROUNDING * this.curvature;
  }

  private steepest(): number {
    const gradient = this.point.gradient;
    const penalty = this.point.problem.penalty;
    let slope: number = 0;
    let dearest: number = 0;
    for (let at = 0; at < gradient.length; at++)
      if (Math.abs(gradient[at]) > slope) slope = Math.abs(gradient[at]);
    for (let i = 0; i < penalty.length; i++) dearest = Math.max(dearest, penalty[i]);
    return slope + dearest;
  }
}
