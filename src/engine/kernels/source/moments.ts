import { gram } from './gram';
import { addProduct, addScaledAt, dotAt } from './vector';

/** For `days` rows of n returns: each column's sum, and the sums of products. `scratch` is as large as the rows. */
export function sumRows(
  rows: usize,
  days: usize,
  n: usize,
  scratch: usize,
  sums: usize,
  products: usize,
): void {
  memory.fill(sums, 0, 8 * n);
  for (let t: usize = 0; t < days; t++) {
    addScaledAt(sums, 1, rows + 8 * t * n, 8 * n);
    for (let i: usize = 0; i < n; i++)
      store<f64>(scratch + 8 * (i * days + t), load<f64>(rows + 8 * (t * n + i)));
  }
  gram(scratch, n, days, products);
}

/**
 * For each step's three `weights` (a, b, v), writes `rows` rows of a A + b B + v d d', from row `from` on. Only those
 * rows of A and B are given. At an odd n each row spills one number into the next, so `out` needs room for one more.
 */
export function mixCovariances(
  first: usize,
  second: usize,
  gap: usize,
  n: usize,
  from: usize,
  rows: usize,
  weights: usize,
  steps: usize,
  out: usize,
): void {
  const row: usize = 8 * n;
  for (let step: usize = 0; step < steps; step++, weights += 24) {
    const a = v128.load64_splat(weights);
    const b = v128.load64_splat(weights, 8);
    for (let i: usize = 0; i < rows; i++, out += row) {
      const spread = f64x2.splat(load<f64>(weights, 16) * load<f64>(gap + 8 * (from + i)));
      for (let at: usize = 0; at < row; at += 16) {
        const mixed = addProduct(
          f64x2.mul(a, v128.load(first + i * row + at)),
          b,
          v128.load(second + i * row + at),
        );
        v128.store(out + at, addProduct(mixed, spread, v128.load(gap + at)));
      }
    }
  }
}

/** Whether the assets before some asset leave less than `least` of its variance unexplained. Overwrites the matrix. */
export function isSingular(covariance: usize, n: usize, least: f64): bool {
  for (let i: usize = 0; i < n; i++) {
    const row = covariance + 8 * i * n;
    for (let j: usize = 0; j < i; j++) {
      const above = covariance + 8 * j * n;
      store<f64>(row + 8 * j, (load<f64>(row + 8 * j) - dotAt(row, above, 8 * j)) / load<f64>(above + 8 * j));
    }
    const variance = load<f64>(row + 8 * i);
    const unexplained = variance - dotAt(row, row, 8 * i);
    if (unexplained < least * variance) return true;
    store<f64>(row + 8 * i, Math.sqrt(unexplained));
  }
  return false;
}
