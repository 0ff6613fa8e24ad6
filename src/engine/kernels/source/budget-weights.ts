import { addProduct, dotOfPairs } from './vector';

const MOST_SWEEPS = 5000;
const SETTLED = 1e-13;

/**
 * For each step's covariance, the one long-only portfolio whose risk shares equal the budgets, by cyclic coordinate
 * descent on x_i (Sigma x)_i = b_i. Each update waits for the one before, so the steps are solved side by side:
 * `scratch` holds (n + 1) n numbers for each step, and for one more if their count is odd.
 */
export function budgetWeights(
  covariances: usize,
  budgets: usize,
  n: usize,
  steps: usize,
  scratch: usize,
  out: usize,
): void {
  const lanes: usize = (steps + 1) & ~1;
  const pairs: usize = lanes / 2;
  const x = scratch + 8 * lanes * n * n;
  for (let lane: usize = 0; lane < lanes; lane++) {
    const covariance = covariances + 8 * min(lane, steps - 1) * n * n;
    const pair = lane / 2;
    const side: usize = 8 * (lane & 1);
    for (let i: usize = 0; i < n; i++) {
      const line = scratch + 16 * (i * pairs + pair) * n + side;
      for (let j: usize = 0; j < n; j++) store<f64>(line + 16 * j, load<f64>(covariance + 8 * (i * n + j)));
      store<f64>(
        x + 16 * (pair * n + i) + side,
        Math.sqrt(load<f64>(budgets + 8 * i) / load<f64>(line + 16 * i) / f64(n)),
      );
    }
  }

  for (let count = 0; count < MOST_SWEEPS && sweep(scratch, budgets, n, pairs, x); count++);

  for (let step: usize = 0; step < steps; step++, out += 8 * n) {
    const own = x + 16 * (step / 2) * n + 8 * (step & 1);
    let total: f64 = 0;
    for (let i: usize = 0; i < n; i++) total += load<f64>(own + 16 * i);
    for (let i: usize = 0; i < n; i++) store<f64>(out + 8 * i, load<f64>(own + 16 * i) / total);
  }
}

/** Says whether any weight still moved. */
function sweep(line: usize, budgets: usize, n: usize, pairs: usize, x: usize): bool {
  const row: usize = 16 * n;
  let hasMoved = i64x2.splat(0);
  for (let own: usize = 0; own < row; own += 16, budgets += 8) {
    const twiceBudget = f64x2.splat(2 * load<f64>(budgets));
    for (let weights = x; weights < x + pairs * row; weights += row, line += row) {
      const before = v128.load(weights + own);
      const variance = v128.load(line + own);
      const others = f64x2.sub(dotOfPairs(line, weights, row), f64x2.mul(variance, before));
      const twiceVariance = f64x2.add(variance, variance);
      const root = f64x2.sqrt(addProduct(f64x2.mul(others, others), twiceVariance, twiceBudget));
      // Two forms of one root: each avoids the other's cancellation.
      const far = f64x2.add(root, f64x2.abs(others));
      const isFirstForm = f64x2.gt(others, f64x2.splat(0));
      const solved = f64x2.div(
        v128.bitselect(twiceBudget, far, isFirstForm),
        v128.bitselect(far, twiceVariance, isFirstForm),
      );
      const next = v128.and(solved, f64x2.gt(twiceBudget, f64x2.splat(0)));
      const change = f64x2.abs(f64x2.sub(next, before));
      hasMoved = v128.or(hasMoved, f64x2.gt(change, f64x2.mul(next, f64x2.splat(SETTLED))));
      v128.store(weights + own, next);
    }
  }
  return v128.any_true(hasMoved);
}
