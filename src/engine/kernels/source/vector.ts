export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}

function linear(constant: f64, slope: f64, x: v128): v128 {
  return addProduct(f64x2.splat(constant), f64x2.splat(slope), x);
}

/** e^x for |x| < 700, to about one part in 1e15: 2^k e^r, with Taylor's series for |r| <= ln(2) / 2. */
export function exp(x: v128): v128 {
  // Adding 1.5 x 2^52 rounds to a whole number, and leaves it (with the exponent's bias) in the low bits.
  const shift = f64x2.splat(6755399441055744.0 + 1023.0);
  const shifted = addProduct(shift, x, f64x2.splat(1.4426950408889634));
  const k = f64x2.sub(shifted, shift);
  const coarse = addProduct(x, k, f64x2.splat(-6.9314718036912381649e-1));
  const r = addProduct(coarse, k, f64x2.splat(-1.90821492927058770002e-10));
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const low = addProduct(linear(1.0, 1.0, r), r2, linear(1.0 / 2, 1.0 / 6, r));
  const middle = addProduct(linear(1.0 / 24, 1.0 / 120, r), r2, linear(1.0 / 720, 1.0 / 5040, r));
  const high = addProduct(linear(1.0 / 40320, 1.0 / 362880, r), r2, linear(1.0 / 3628800, 1.0 / 39916800, r));
  const series = addProduct(
    low,
    r4,
    addProduct(middle, r4, addProduct(high, r4, f64x2.splat(1.0 / 479001600))),
  );
  return f64x2.mul(series, i64x2.shl(shifted, 52));
}

/** The dot product of two runs of `bytes` bytes. */
export function dotAt(a: usize, b: usize, bytes: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    even = addProduct(even, v128.load(a + at), v128.load(b + at));
    odd = addProduct(odd, v128.load(a + at, 16), v128.load(b + at, 16));
  }
  if (bytes & 16) even = addProduct(even, v128.load(a + at), v128.load(b + at));
  if (bytes & 8) odd = addProduct(odd, v128.load64_zero(a + bytes - 8), v128.load64_zero(b + bytes - 8));
  return laneSum(f64x2.add(even, odd));
}

/** target += factor x source, over `bytes` bytes. */
export function addScaledAt(target: usize, factor: f64, source: usize, bytes: usize): void {
  const factors = f64x2.splat(factor);
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16)
    v128.store(target + at, addProduct(v128.load(target + at), factors, v128.load(source + at)));
  if (at < bytes) store<f64>(target + at, load<f64>(target + at) + factor * load<f64>(source + at));
}

/** Two dot products at once, of runs whose numbers alternate. */
export function dotOfPairs(a: usize, b: usize, bytes: usize): v128 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 32 <= bytes; at += 32) {
    even = addProduct(even, v128.load(a + at), v128.load(b + at));
    odd = addProduct(odd, v128.load(a + at, 16), v128.load(b + at, 16));
  }
  if (bytes & 16) even = addProduct(even, v128.load(a + at), v128.load(b + at));
  return f64x2.add(even, odd);
}

/** Multiplies each number of `target` by its own factor, over `bytes` bytes. */
export function multiplyAt(target: usize, factors: usize, bytes: usize): void {
  let at: usize = 0;
  for (; at + 16 <= bytes; at += 16)
    v128.store(target + at, f64x2.mul(v128.load(target + at), v128.load(factors + at)));
  if (at < bytes) store<f64>(target + at, load<f64>(target + at) * load<f64>(factors + at));
}
