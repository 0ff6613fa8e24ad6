import { createWorkbench } from '.';

/** Covariances are mixed about so many numbers at a time, which stay in the cache on their way in and out. */
const PANEL = 100_000;

const [gramBench, outerBench, sumBench, mixBench, singularBench] = Array.from({ length: 5 }, createWorkbench);

/** A A' (n x n), for a matrix A of n rows. */
export function gram(matrix: Float64Array, n: number): Float64Array {
  const { kernels, arrays, at } = gramBench(matrix.length, n * n);
  arrays[0].set(matrix);
  kernels.gram(at[0], n, matrix.length / n, at[1]);
  return arrays[1].slice();
}

/** The sum of v v' (n x n) over a few vectors. */
export function outerProducts(vectors: Float64Array[], n: number): Float64Array {
  const padded = 4 * Math.ceil(n / 4);
  const { kernels, arrays, at } = outerBench(vectors.length * padded, padded * padded);
  const [copies, products] = arrays;
  vectors.forEach((vector, k) => copies.set(vector, k * padded));
  kernels.outerProducts(at[0], padded, vectors.length, at[1]);
  for (let i = 1; i < n && padded > n; i++) products.copyWithin(i * n, i * padded, i * padded + n);
  return products.slice(0, n * n);
}

/** Each column's sum and the n x n sums of products, over the rows of n numbers in all the `blocks`. */
export function sumRows(
  blocks: Float64Array[],
  n: number,
): { count: number; values: Float64Array; products: Float64Array } {
  const length = blocks.reduce((total, block) => total + block.length, 0);
  const { kernels, arrays, at } = sumBench(length, length, n, n * n);
  blocks.reduce((filled, block) => (arrays[0].set(block, filled), filled + block.length), 0);
  kernels.sumRows(at[0], length / n, n, at[1], at[2], at[3]);
  return { count: length / n, values: arrays[2].slice(), products: arrays[3].slice() };
}

/** Writes a A + b B + v d d' to `out`, one matrix for each three `weights` (a, b, v). */
export function mixCovariances(
  a: Float64Array,
  b: Float64Array,
  d: number[],
  weights: number[],
  out: Float64Array,
): void {
  const n = d.length;
  const steps = weights.length / 3;
  const most = Math.min(Math.ceil(PANEL / (n * (steps + 2))), n);
  const { kernels, arrays, at } = mixBench(most * n, most * n, n, weights.length, steps * most * n);
  arrays[2].set(d);
  arrays[3].set(weights);
  if (most === n) {
    arrays[0].set(a);
    arrays[1].set(b);
    kernels.mixCovariances(at[0], at[1], at[2], n, 0, n, at[3], steps, at[4]);
    return out.set(arrays[4]);
  }
  for (let from = 0; from < n; from += most) {
    const rows = Math.min(most, n - from);
    arrays[0].set(a.subarray(from * n, (from + rows) * n));
    arrays[1].set(b.subarray(from * n, (from + rows) * n));
    kernels.mixCovariances(at[0], at[1], at[2], n, from, rows, at[3], steps, at[4]);
    for (let step = 0; step < steps; step++)
      out.set(arrays[4].subarray(step * rows * n, (step + 1) * rows * n), (step * n + from) * n);
  }
}

/** Whether the assets before some asset leave less than `least` of its variance unexplained. */
export function isSingular(covariance: Float64Array, n: number, least: number): boolean {
  const { kernels, arrays, at } = singularBench(n * n);
  arrays[0].set(covariance);
  return kernels.isSingular(at[0], n, least) === 1;
}
