// Risk shares s_i = w_i (Sigma w)_i / w' Sigma w of one step's weights w, and the convex model of their error.
import { gram } from './gram';
import { addProduct, dotAt, multiplyAt } from './vector';

/** Writes Sigma w, the shares and shares - budgets to `scratch`, n numbers each, and returns the variance. */
function measure(covariance: usize, weights: usize, budgets: usize, row: usize, scratch: usize): f64 {
  for (let at: usize = 0, line = covariance; at < row; at += 8, line += row)
    store<f64>(scratch + at, dotAt(line, weights, row));
  const variance = dotAt(scratch, weights, row);
  const inverse = 1 / variance;
  for (let at: usize = 0; at < row; at += 8) {
    const share = load<f64>(weights + at) * load<f64>(scratch + at) * inverse;
    store<f64>(scratch + row + at, share);
    store<f64>(scratch + 2 * row + at, share - load<f64>(budgets + at));
  }
  return variance;
}

/** The sum over the plan's steps of |shares - budgets|^2. */
export function budgetError(
  covariances: usize,
  plan: usize,
  budgets: usize,
  n: usize,
  steps: usize,
  scratch: usize,
): f64 {
  const row: usize = 8 * n;
  const misses = scratch + 2 * row;
  let total: f64 = 0;
  for (let step: usize = 0; step < steps; step++) {
    measure(covariances + step * n * row, plan + step * row, budgets, row, scratch);
    total += dotAt(misses, misses, row);
  }
  return total;
}

/** After `measure`: row j is `scale` times the derivative of every share by weight j. At an odd n it spills into the next. */
function writeJacobian(covariance: usize, weights: usize, row: usize, scratch: usize, scale: f64): void {
  const shares = scratch + row;
  for (let own: usize = 0, line = scratch + 3 * row; own < row; own += 8, line += row, covariance += row) {
    const marginal = load<f64>(scratch + own);
    for (let at: usize = 0; at < row; at += 16) {
      const direct = f64x2.mul(v128.load(weights + at), v128.load(covariance + at));
      const slope = addProduct(direct, v128.load(shares + at), f64x2.splat(-2 * marginal));
      v128.store(line + at, f64x2.mul(slope, f64x2.splat(scale)));
    }
    store<f64>(line + own, load<f64>(line + own) + scale * marginal);
  }
}

/**
 * For each step, with J the Jacobian of the shares: Q = 2 J'J + delta I and c = 2 J'(shares - budgets) - Q w,
 * where J w = 0 and delta = trace(Sigma) / 40n, at most `mostDamping`. `scratch` holds (n + 3) n + 1 numbers.
 */
export function budgetModel(
  covariances: usize,
  plan: usize,
  budgets: usize,
  n: usize,
  steps: usize,
  scratch: usize,
  mostDamping: f64,
  quadratic: usize,
  linear: usize,
): void {
  const row: usize = 8 * n;
  const misses = scratch + 2 * row;
  const jacobian = scratch + 3 * row;
  for (let step: usize = 0; step < steps; step++) {
    const covariance = covariances + step * n * row;
    const weights = plan + step * row;
    const scale = Math.SQRT2 / measure(covariance, weights, budgets, row, scratch);
    writeJacobian(covariance, weights, row, scratch, scale);
    let trace: f64 = 0;
    for (let j: usize = 0; j < n; j++) trace += load<f64>(covariance + j * row + 8 * j);

    const block = quadratic + step * n * row;
    gram(jacobian, n, n, block);
    const damping = min(trace / (40 * f64(n)), mostDamping);
    for (let j: usize = 0; j < n; j++) {
      const diagonal = block + j * row + 8 * j;
      store<f64>(diagonal, load<f64>(diagonal) + damping);
      const slope = Math.SQRT2 * dotAt(jacobian + j * row, misses, row);
      store<f64>(linear + step * row + 8 * j, slope - damping * load<f64>(weights + 8 * j));
    }
  }
}

/** For each step, with J the Jacobian of the shares at its `aims`: Q = J' diag(`scales`)^2 J. `scratch` is as above. */
export function trackingModel(
  covariances: usize,
  aims: usize,
  budgets: usize,
  scales: usize,
  n: usize,
  steps: usize,
  scratch: usize,
  quadratic: usize,
): void {
  const row: usize = 8 * n;
  const jacobian = scratch + 3 * row;
  for (let step: usize = 0; step < steps; step++, covariances += n * row, aims += row, quadratic += n * row) {
    writeJacobian(covariances, aims, row, scratch, 1 / measure(covariances, aims, budgets, row, scratch));
    for (let line = jacobian; line < jacobian + n * row; line += row) multiplyAt(line, scales, row);
    gram(jacobian, n, n, quadratic);
  }
}
