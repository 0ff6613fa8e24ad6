// The expectation step of a two-state hidden Markov model. Columns of days are `stride` bytes apart, a
// multiple of 64, and are padded with zeros.
import { exponentiate } from './exponential';
import { addProduct, laneSum, dotAt } from './vector';

/** Beyond this a day belongs to one state for certain, and the running products would overflow. */
const LARGEST_LOG_RATIO: f64 = 200;
/** Checked every other day, so three days' ratios must fit beside it. */
const RESCALE_ABOVE: f64 = 1e40;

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
  for (let at: usize = 0; at < stride; at += 64) {
    let first = f64x2.splat(constant),
      second = first,
      third = first,
      fourth = first;
    for (let k: usize = 0, column = features + at; k < count; k++, column += stride) {
      const coefficient = v128.load64_splat(coefficients + 8 * k);
      first = addProduct(first, coefficient, v128.load(column));
      second = addProduct(second, coefficient, v128.load(column, 16));
      third = addProduct(third, coefficient, v128.load(column, 32));
      fourth = addProduct(fourth, coefficient, v128.load(column, 48));
    }
    v128.store(ratios + at, first);
    v128.store(ratios + at, second, 16);
    v128.store(ratios + at, third, 32);
    v128.store(ratios + at, fourth, 48);
  }
  for (let at: usize = 8 * days; at < stride; at += 8) store<f64>(ratios + at, 0);
  let clipped = f64x2.splat(0);
  const most = f64x2.splat(LARGEST_LOG_RATIO);
  for (let at: usize = 0; at < stride; at += 16) {
    const logRatio = v128.load(ratios + at);
    const capped = f64x2.pmin(logRatio, most);
    clipped = f64x2.add(clipped, f64x2.sub(logRatio, capped));
    v128.store(ratios + at, f64x2.pmax(capped, f64x2.neg(most)));
  }
  exponentiate(ratios, stride);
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
  const clipped = densityRatios(features, count, days, stride, coefficients, probability);
  let doublings: i64 = 0;

  // Forward. Keeps the chance of state 1 on each day, given that the next day's state is 0 or 1.
  const from0 = f64x2(stay0, 1 - stay0);
  const from1 = f64x2(1 - stay1, stay1);
  // Each day waits for the one before, so all that can be done off that chain is.
  let odds = f64x2.splat(0.5);
  for (let t: usize = 0; t + 1 < days; t++) {
    if ((t & 1) === 0) {
      const size = laneSum(odds);
      if (size > RESCALE_ABOVE || size < 1 / RESCALE_ABOVE) {
        // By a power of two, whose logarithm needs no call.
        const exponent = i64(reinterpret<u64>(size) >> 52) - 1023;
        doublings += exponent;
        odds = f64x2.mul(odds, i64x2.splat((1023 - exponent) << 52));
      }
    }
    const weighed = f64x2.mul(from1, v128.load64_splat(probability + 8 * t));
    const through1 = f64x2.mul(v128.shuffle<f64>(odds, odds, 1, 1), weighed);
    odds = addProduct(through1, v128.shuffle<f64>(odds, odds, 0, 0), from0);
    v128.store(scratch + 16 * t, f64x2.div(through1, odds));
  }
  const in1 = f64x2.extract_lane(odds, 1) * load<f64>(probability + 8 * (days - 1));
  const total = f64x2.extract_lane(odds, 0) + in1;

  // Backward, two days at a time.
  let later = in1 / total;
  let weight = later;
  let stays: f64 = 0;
  store<f64>(probability + 8 * (days - 1), later);
  for (let t = days - 1; t > 0; t -= 2) {
    const near0 = load<f64>(scratch + 16 * (t - 1));
    const near1 = load<f64>(scratch + 16 * (t - 1), 8);
    const between = near0 + (near1 - near0) * later;
    stays += near1 * later;
    weight += between;
    store<f64>(probability + 8 * (t - 1), between);
    if (t === 1) break;
    const far0 = load<f64>(scratch + 16 * (t - 2));
    const far1 = load<f64>(scratch + 16 * (t - 2), 8);
    later = far0 + (far1 - far0) * near0 + (far1 - far0) * (near1 - near0) * later;
    stays += far1 * between;
    weight += later;
    store<f64>(probability + 8 * (t - 2), later);
  }

  for (let k: usize = 0; k < count; k++)
    store<f64>(sums + 8 * k, dotAt(features + k * stride, probability, stride));
  store<f64>(sums + 8 * count, weight);
  store<f64>(sums + 8 * count, stays, 8);
  return clipped + Math.LN2 * f64(doublings) + Math.log(total);
}
