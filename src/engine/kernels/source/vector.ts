export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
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
