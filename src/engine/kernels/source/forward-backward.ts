// The expectation step of a two-state hidden Markov model. Columns of days are `stride` bytes apart, a
// multiple of 32, and are padded with zeros.
import { addProduct, exp, laneSum, dotAt } from './vector';

/** Beyond this a day belongs to one state for certain, and the running products would overflow. */
const LARGEST_LOG_RATIO: f64 = 200;
const RESCALE_ABOVE: f64 = 1e60;

/** Writes a column for each driver, then one for each product x_i x_j with j <= i, and each column's total. */
export function expandFeatures(
  window: usize,
  drivers: usize,
  days: usize,
  features: usize,
  stride: usize,
  totals: usize,
): void {
  for (let i: usize = 0; i < drivers; i++) {
    const column = features + i * stride;
    for (let t: usize = 0; t < days; t++)
      store<f64>(column + 8 * t, load<f64>(window + 8 * (t * drivers + i)));
    for (let at: usize = 8 * days; at < stride; at += 8) store<f64>(column + at, 0);
  }
  let product = features + drivers * stride;
  for (let i: usize = 0; i < drivers; i++) {
    for (let j: usize = 0; j <= i; j++, product += stride) {
      for (let at: usize = 0; at < stride; at += 16) {
        v128.store(
          product + at,
          f64x2.mul(v128.load(features + i * stride + at), v128.load(features + j * stride + at)),
        );
      }
    }
  }
  for (let column = features; column < product; column += stride, totals += 8) {
    let total = f64x2.splat(0);
    for (let at: usize = 0; at < stride; at += 16) total = f64x2.add(total, v128.load(column + at));
    store<f64>(totals, laneSum(total));
  }
}

/** Each day's density under state 1 over that under state 0. Returns the logarithm that clipping removed. */
function densityRatios(
  features: usize,
  count: usize,
  days: usize,
  stride: usize,
  coefficients: usize,
  ratios: usize,
): f64 {
  const constant = load<f64>(coefficients + 8 * count);
  for (let at: usize = 0; at < stride; at += 32) {
    let first = f64x2.splat(constant);
    let second = first;
    for (let k: usize = 0, column = features + at; k < count; k++, column += stride) {
      const coefficient = v128.load64_splat(coefficients + 8 * k);
      first = addProduct(first, coefficient, v128.load(column));
      second = addProduct(second, coefficient, v128.load(column, 16));
    }
    v128.store(ratios + at, first);
    v128.store(ratios + at, second, 16);
  }
  for (let at: usize = 8 * days; at < stride; at += 8) store<f64>(ratios + at, 0);
  let clipped = f64x2.splat(0);
  for (let at: usize = 0; at < stride; at += 16) {
    const logRatio = v128.load(ratios + at);
    const capped = f64x2.pmin(logRatio, f64x2.splat(LARGEST_LOG_RATIO));
    clipped = f64x2.add(clipped, f64x2.sub(logRatio, capped));
    v128.store(ratios + at, exp(f64x2.pmax(capped, f64x2.splat(-LARGEST_LOG_RATIO))));
  }
  return laneSum(clipped);
}

/**
 * The log density ratio is linear in the `count` features; `coefficients` ends with its constant. The states
 * start at even odds. Writes each day's smoothed probability of state 1 to `probability`, and to `sums` the
 * features weighted by it, then its total, then the expected moves from 1 to 1. `scratch` holds two columns.
 * Returns the log-likelihood, less that of state 0 alone.
 */
export function expectation(
  features: usize,
  count: usize,
  days: usize,
  stride: usize,
  coefficients: usize,
  stay0: f64,
  stay1: f64,
  probability: usize,
  scratch: usize,
  sums: usize,
): f64 {
  let logGain = densityRatios(features, count, days, stride, coefficients, probability);

  // Forward. Keeps the chance of state 1 on each day, given that the next day's state is 0 or 1.
  const from0 = f64x2(stay0, 1 - stay0);
  const from1 = f64x2(1 - stay1, stay1);
  let in0 = f64x2.splat(0.5);
  let in1 = f64x2.splat(0.5 * load<f64>(probability));
  for (let t: usize = 1; t < days; t++) {
    const total = f64x2.extract_lane(in0, 0) + f64x2.extract_lane(in1, 0);
    if (total > RESCALE_ABOVE || total < 1 / RESCALE_ABOVE) {
      logGain += Math.log(total);
      in0 = f64x2.div(in0, f64x2.splat(total));
      in1 = f64x2.div(in1, f64x2.splat(total));
    }
    const through1 = f64x2.mul(in1, from1);
    const next = addProduct(through1, in0, from0);
    v128.store(scratch + 16 * (t - 1), f64x2.div(through1, next));
    in0 = v128.shuffle<f64>(next, next, 0, 0);
    in1 = f64x2.mul(v128.shuffle<f64>(next, next, 1, 1), v128.load64_splat(probability + 8 * t));
  }
  const total = f64x2.extract_lane(in0, 0) + f64x2.extract_lane(in1, 0);

  // Backward.
  let later = f64x2.extract_lane(in1, 0) / total;
  let weight = later;
  let stays: f64 = 0;
  store<f64>(probability + 8 * (days - 1), later);
  for (let t = days - 1; t > 0; t--) {
    const before0 = load<f64>(scratch + 16 * (t - 1));
    const before1 = load<f64>(scratch + 16 * (t - 1), 8);
    stays += before1 * later;
    later = before0 + (before1 - before0) * later;
    weight += later;
    store<f64>(probability + 8 * (t - 1), later);
  }

  for (let k: usize = 0; k < count; k++)
    store<f64>(sums + 8 * k, dotAt(features + k * stride, probability, stride));
  store<f64>(sums + 8 * count, weight);
  store<f64>(sums + 8 * count, stays, 8);
  return logGain + Math.log(total);
}
