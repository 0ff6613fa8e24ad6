import { createWorkbench } from '.';

/** Past this many assets, copying to the kernels and back costs more than they save. */
const MOST_TO_COPY = 200;

const [gramBench, sumBench, mixBench, singularBench] = Array.from({ length: 4 }, createWorkbench);

/** A A' (n x n), for a matrix A of n rows. */
export function gram(matrix: Float64Array, n: number): Float64Array {
  const { kernels, arrays, at } = gramBench(matrix.length, n * n);
  arrays[0].set(matrix);
  kernels.gram(at[0], n, matrix.length / n, at[1]);
  return arrays[1].slice();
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
  if (d.length > MOST_TO_COPY) return mixInPlace(a, b, Float64Array.from(d), weights, out);
  const { kernels, arrays, at } = mixBench(a.length, b.length, d.length, weights.length, out.length);
  arrays[0].set(a);
  arrays[1].set(b);
  arrays[2].set(d);
  arrays[3].set(weights);
  kernels.mixCovariances(at[0], at[1], at[2], d.length, at[3], weights.length / 3, at[4]);
  out.set(arrays[4]);
}

function mixInPlace(
  a: Float64Array,
  b: Float64Array,
  d: Float64Array,
  weights: number[],
  out: Float64Array,
): void {
  const n = d.length;
  for (let i = 0; i < n; i++) {
    for (let step = 0; 3 * step < weights.length; step++) {
      const ofA = weights[3 * step];
      const ofB = weights[3 * step + 1];
      const spread = weights[3 * step + 2] * d[i];
      for (let j = 0, from = i * n, to = (step * n + i) * n; j < n; j++)
        out[to + j] = ofA * a[from + j] + ofB * b[from + j] + spread * d[j];
    }
  }
}

/** Whether the assets before some asset leave less than `least` of its variance unexplained. */
export function isSingular(covariance: Float64Array, n: number, least: number): boolean {
  const { kernels, arrays, at } = singularBench(n * n);
  arrays[0].set(covariance);
  return kernels.isSingular(at[0], n, least) === 1;
}
