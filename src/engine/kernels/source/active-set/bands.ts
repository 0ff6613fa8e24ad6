import type { int } from './portable';
import { Point } from './point';

/**
 * The best path of each asset on its own, where a weight x costs  curvature x^2 / 2 + price x  at each step.
 * Dynamic programming, backward in time, gives every step a band within which the asset is not traded; from
 * outside, it is traded to the band's edge. So a closed trade is exactly zero.
 *
 * The marginal cost of the steps to come is piecewise linear in the weight. It is kept as a queue of knots,
 * each with what it adds to the slope and to the level on its right.
 */
export class Bands {
  private low: Float64Array;
  private high: Float64Array;
  private knot: Float64Array;
  private addedSlope: Float64Array;
  private addedLevel: Float64Array;

  constructor(
    readonly point: Point,
    readonly curvature: Float64Array,
  ) {
    const steps = point.problem.steps;
    this.low = new Float64Array(steps);
    this.high = new Float64Array(steps);
    this.knot = new Float64Array(2 * steps);
    this.addedSlope = new Float64Array(2 * steps);
    this.addedLevel = new Float64Array(2 * steps);
  }

  /** Moves every asset to its best path at the point's prices. */
  follow(): void {
    const n = this.point.problem.assets;
    const weights = this.point.weights;
    for (let asset = 0; asset < n; asset++) {
      let weight = weights[asset];
      if (weights[weights.length - n + asset] === weight && this.staysPut(asset)) {
        for (let at = n + asset; at < weights.length; at += n) weights[at] = weight;
        continue;
      }
      this.findBands(asset);
      for (let step = 0, at = n + asset; step < this.low.length; step++, at += n) {
        if (weight < this.low[step]) weight = this.low[step];
        else if (weight > this.high[step]) weight = this.high[step];
        weights[at] = weight;
      }
    }
  }

  /** Whether no trade at all is best, as for most of many assets. This needs only the marginal cost at the holding. */
  private staysPut(asset: int): boolean {
    const point = this.point;
    const n = point.problem.assets;
    const held = point.weights[asset];
    // Of the steps from here on: what a unit less would save at most, and what a unit more would cost at least.
    let saved: number = 0;
    let spent: number = 0;
    for (let at = point.price.length - n + asset; at >= 0; at -= n) {
      const marginal = point.price[at] + this.curvature[at] * held;
      const cost = point.tradePrice[at];
      const lower = point.problem.lower[at];
      const upper = point.problem.upper[at];
      saved = held === lower || saved + marginal < -cost ? -cost : saved + marginal;
      spent = held === upper || spent + marginal > cost ? cost : spent + marginal;
      if (!(saved <= cost && spent >= -cost && held >= lower && held <= upper)) return false;
    }
    return true;
  }

  private findBands(asset: int): void {
    const point = this.point;
    const n = point.problem.assets;
    const knot = this.knot;
    const addedSlope = this.addedSlope;
    const addedLevel = this.addedLevel;
    const steps = this.low.length;
    let left = steps;
    let right = left - 1;
    let laterCost: number = 0;
    for (let step = steps - 1, at = step * n + asset; step >= 0; step--, at -= n) {
      const cost = point.tradePrice[at];
      const lower = point.problem.lower[at];
      const upper = point.problem.upper[at];

      // Buying stops where the marginal cost has risen to -cost.
      let lowSlope = this.curvature[at];
      let lowLevel = point.price[at] - laterCost + cost;
      let low = lower;
      for (; left <= right; left++) {
        const next = knot[left];
        if (next > lower && (next > upper || lowSlope * next + lowLevel >= 0)) break;
        if (next > low) low = next;
        lowSlope += addedSlope[left];
        lowLevel += addedLevel[left];
      }
      const lowRoot = -lowLevel / lowSlope;
      if (lowRoot > low) low = lowRoot < upper ? lowRoot : upper;

      // Selling stops where it has fallen to cost.
      let highSlope = this.curvature[at];
      let highLevel = point.price[at] + laterCost - cost;
      let high = upper;
      for (; right >= left; right--) {
        const next = knot[right];
        if (next < upper && highSlope * next + highLevel <= 0) break;
        if (next < high) high = next;
        highSlope -= addedSlope[right];
        highLevel -= addedLevel[right];
      }
      const highRoot = -highLevel / highSlope;
      if (highRoot < high) high = highRoot > low ? highRoot : low;

      // A band of no width leaves one jump in the marginal cost, with nothing between its sides.
      if (high <= low) {
        high = low;
        left = steps;
        right = left - 1;
        lowSlope = highSlope = highLevel = 0;
        lowLevel = 2 * cost;
      }
      knot[--left] = this.low[step] = low;
      addedSlope[left] = lowSlope;
      addedLevel[left] = lowLevel;
      knot[++right] = this.high[step] = high;
      addedSlope[right] = -highSlope;
      addedLevel[right] = -highLevel;
      laterCost = cost;
    }
  }
}
