import type { int } from './portable';
import { Point } from './point';

const NONE: int = -1;

/**
 * A plan is a flow of money between the steps: buying an asset at step a and selling it at step b carries
 * money from a to b, and holding less of it between them carries money back. The plan is optimal exactly
 * when no cycle of such moves has a negative marginal cost, which Bellman-Ford settles in a few sweeps of
 * O(steps x assets). From the holdings, this is the cheap proof that not trading is best.
 */
export class CycleFinder {
  /** One node for each step, and one for the end of the horizon, where nothing has to be traded back. */
  private distance: Float64Array;
  private cameFrom: Int32Array;
  private cameBy: Int32Array;
  private visitedBy: Int32Array;
  /** For each asset, the cheapest move under way, and the node that it left. */
  private carried: Float64Array;
  private carriedFrom: Int32Array;

  constructor(readonly point: Point) {
    const nodes = point.problem.steps + 1;
    this.distance = new Float64Array(nodes);
    this.cameFrom = new Int32Array(nodes);
    this.cameBy = new Int32Array(nodes);
    this.visitedBy = new Int32Array(nodes);
    this.carried = new Float64Array(point.problem.assets);
    this.carriedFrom = new Int32Array(point.problem.assets);
  }

  /** Sets the point's direction to a round of trades that gains more than `tolerance`; false if none does. */
  aim(tolerance: number): boolean {
    const steps = this.point.problem.steps;
    const distance = this.distance;
    // Starting from the end alone lets the first sweeps pick the best moves. Any distance will do for the rest.
    distance.fill(Infinity);
    distance[steps] = 0;
    this.cameFrom.fill(NONE);
    this.sweep(-1, tolerance);
    for (let node = 0; node < steps; node++) if (distance[node] === Infinity) distance[node] = 0;
    for (let way = 1; this.sweep(way, tolerance); way = -way) {
      const node = this.nodeOnCycle();
      if (node === NONE) continue;
      this.follow(node);
      return true;
    }
    return false;
  }

  /** Relaxes every move that raises a weight (`way` 1, forward in time) or lowers one (-1, backward). */
  private sweep(way: int, tolerance: number): boolean {
    const problem = this.point.problem;
    const n = problem.assets;
    const steps = problem.steps;
    const weights = this.point.weights;
    const price = this.point.gradient;
    const penalty = problem.penalty;
    const carried = this.carried;
    const carriedFrom = this.carriedFrom;
    const bounds = way > 0 ? problem.upper : problem.lower;
    const sign = way as number;
    let improved = false;
    carried.fill(Infinity);
    let node = way > 0 ? 0 : steps;
    while (true) {
      const first = node * n;
      const isEnd = node === steps;
      let best = this.distance[node] - tolerance;
      let by = NONE;
      for (let i = 0, at = first; i < n; i++, at++) {
        const selling = isEnd ? 0.0 : weights[at + n] > weights[at] ? -penalty[i] : penalty[i];
        if (!(carried[i] + selling < best)) continue;
        best = carried[i] + selling;
        by = i;
      }
      if (by !== NONE) {
        this.distance[node] = best;
        this.cameFrom[node] = carriedFrom[by];
        this.cameBy[node] = by;
        improved = true;
      }
      if (node === (way > 0 ? steps : 0)) return improved;

      const distance = this.distance[node];
      for (let i = 0, at = first, crossed = way > 0 ? first : first - n; i < n; i++, at++, crossed++) {
        const buying = isEnd ? 0.0 : weights[at + n] < weights[at] ? -penalty[i] : penalty[i];
        let cost = carried[i];
        if (distance + buying < cost) {
          cost = distance + buying;
          carriedFrom[i] = node;
        }
        const hasRoom = sign * (bounds[crossed] - weights[crossed + n]) > 0;
        carried[i] = hasRoom ? cost + sign * price[crossed] : Infinity;
      }
      node += way;
    }
  }

  private nodeOnCycle(): int {
    const visitedBy = this.visitedBy;
    visitedBy.fill(NONE);
    for (let start = visitedBy.length - 1; start >= 0; start--) {
      let node = start;
      for (; node !== NONE && visitedBy[node] === NONE; node = this.cameFrom[node]) visitedBy[node] = start;
      if (node !== NONE && visitedBy[node] === start) return node;
    }
    return NONE;
  }

  private follow(start: int): void {
    const n = this.point.problem.assets;
    const direction = this.point.direction;
    direction.fill(0);
    let node = start;
    do {
      const from = this.cameFrom[node];
      for (let step = from; step < node; step++) direction[(step + 1) * n + this.cameBy[node]] += 1;
      for (let step = node; step < from; step++) direction[(step + 1) * n + this.cameBy[node]] -= 1;
      node = from;
    } while (node !== start);
  }
}
