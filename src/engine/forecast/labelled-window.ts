import { addScaled, mixed, mirrorLower, pooled } from '../dense';
import { sumRows } from '../kernels/matrices';

/** Some days of a window, with their mean and sample covariance. */
export interface Sample {
  count: number;
  /** The same for as long as a window's sample keeps the same days. */
  revision: number;
  mean: Float64Array;
  covariance(): Float64Array;
  /** Writes the covariance's lower triangle to `out` (n x n), where the whole of it is not wanted. */
  writeLower(out: Float64Array): void;
  /** The sample's returns as n rows of `count` days, oldest first, less their means. */
  deviations(): Float64Array;
  /** How many of its days come before a row. */
  countBefore(row: number): number;
}

/** Which days to take: 1 for each regime that is wanted, normal first. */
export type Regimes = readonly [normal: 0 | 1, contraction: 0 | 1];
export const NORMAL: Regimes = [1, 0];
export const CONTRACTION: Regimes = [0, 1];
export const EITHER: Regimes = [1, 1];

export interface LabelledWindow {
  /** Moves to the end of `past` (returns x n), summing everything anew if `afresh`. */
  moveTo(past: Float64Array, switches: ArrayLike<number>, afresh: boolean): void;
  /** Valid until the window moves. */
  sample(regimes: Regimes): Sample;
  /** One asset's variance over the whole window. */
  variance(asset: number): number;
}

/** The lower triangle of (a first + b second - sums mean') x scale. Outside any closure, the loop runs twice as fast. */
function writeCentred(
  out: Float64Array,
  a: number,
  first: Float64Array,
  b: number,
  second: Float64Array,
  sums: Float64Array,
  mean: Float64Array,
  scale: number,
): void {
  for (let i = 0, n = mean.length; i < n; i++) {
    const sum = sums[i];
    for (let j = 0, at = i * n; j <= i; j++, at++)
      out[at] = (a * first[at] + b * second[at] - sum * mean[j]) * scale;
  }
}

/** A rolling window of returns that keeps each regime's sums, and touches only the days whose label changes. */
export function createLabelledWindow(n: number, length: number): LabelledWindow {
  /** For each regime. Only the lower triangle of the products is kept up to date. */
  let sums: ReturnType<typeof sumRows>[] = [];
  let returns: Float64Array = new Float64Array(0);
  /** The window's start, each switch and its end. The runs between them alternate, normal first. */
  let edges: number[] = [];
  const changes = [0, 0];

  function blocksOf(regimes: Regimes): Float64Array[] {
    return edges
      .slice(1)
      .flatMap((end, run) => (regimes[run % 2] ? [returns.subarray(edges[run] * n, end * n)] : []));
  }

  /** Adds a day to the regime of the run that ends at edge `edge`, or takes it away. Outside the window there is none. */
  function count(t: number, edge: number, edgeCount: number, sign: number): void {
    if (edge === 0 || edge === edgeCount) return;
    const target = sums[(edge - 1) % 2];
    changes[(edge - 1) % 2]++;
    target.count += sign;
    addScaled(target.values, 0, sign, returns, t * n, n);
    for (let i = 0; i < n; i++)
      addScaled(target.products, i * n, sign * returns[t * n + i], returns, t * n, i + 1);
  }

  function relabel(before: number[], after: number[]): void {
    const end = after[after.length - 1];
    for (let t = before[0], was = 0, is = 0; t < end;) {
      while (was < before.length && before[was] <= t) was++;
      while (after[is] <= t) is++;
      const runEnd = Math.min(was < before.length ? before[was] : end, after[is]);
      const isUnchanged = was < before.length && is > 0 && (was - is) % 2 === 0;
      for (; !isUnchanged && t < runEnd; t++) {
        count(t, was, before.length, -1);
        count(t, is, after.length, 1);
      }
      t = runEnd;
    }
  }

  function moveTo(past: Float64Array, switches: ArrayLike<number>, afresh: boolean): void {
    const before = edges;
    const end = past.length / n;
    returns = past;
    edges = [Math.max(end - length, 0)];
    for (let k = 0; k < switches.length; k++) edges.push(switches[k]);
    edges.push(end);
    if (afresh) sums = [NORMAL, CONTRACTION].map((regimes) => sumRows(blocksOf(regimes), n));
    else relabel(before, edges);
  }

  function deviations(regimes: Regimes, days: number, mean: Float64Array): Float64Array {
    const result = new Float64Array(n * days);
    let day = 0;
    for (const block of blocksOf(regimes)) {
      for (let at = 0; at < block.length; day++)
        for (let i = 0; i < n; i++) result[i * days + day] = block[at++] - mean[i];
    }
    return result;
  }

  function countBefore(regimes: Regimes, row: number): number {
    let days = 0;
    for (let run = 0; run + 1 < edges.length && edges[run] < row; run++)
      days += regimes[run % 2] * (Math.min(edges[run + 1], row) - edges[run]);
    return days;
  }

  function sample(regimes: Regimes): Sample {
    const [normal, contraction] = sums;
    const [a, b] = regimes;
    const days = a * normal.count + b * contraction.count;
    const values = mixed(a, normal.values, b, contraction.values);
    const mean = pooled(n);
    for (let i = 0; i < n && days > 0; i++) mean[i] = values[i] / days;

    function writeLower(out: Float64Array): void {
      const [first, second] = [normal.products, contraction.products];
      const scale = days > 1 ? 1 / (days - 1) : 0;
      writeCentred(out, a, first, b, second, values, mean, scale);
    }

    return {
      count: days,
      revision: a * changes[0] + b * changes[1],
      mean,
      covariance(): Float64Array {
        const covariance = pooled(n * n);
        writeLower(covariance);
        return mirrorLower(covariance, n);
      },
      writeLower,
      deviations: () => deviations(regimes, days, mean),
      countBefore: (row) => countBefore(regimes, row),
    };
  }

  function variance(asset: number): number {
    const days = sums[0].count + sums[1].count;
    const total = sums[0].values[asset] + sums[1].values[asset];
    const own = asset * (n + 1);
    return (sums[0].products[own] + sums[1].products[own] - (total * total) / days) / (days - 1);
  }

  return { moveTo, sample, variance };
}
