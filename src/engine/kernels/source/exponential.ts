import { addProduct } from './vector';

/** Of Taylor's series, from the twelfth power down. */
const TERMS = memory.data<f64>([
  1.0 / 479001600,
  1.0 / 39916800,
  1.0 / 3628800,
  1.0 / 362880,
  1.0 / 40320,
  1.0 / 5040,
  1.0 / 720,
  1.0 / 120,
  1.0 / 24,
  1.0 / 6,
  1.0 / 2,
  1.0,
  1.0,
]);
/** Adding 1.5 x 2^52 rounds to a whole number, and leaves it (with the exponent's bias) in the low bits. */
const SHIFT: f64 = 6755399441055744.0 + 1023.0;

/**
 * Replaces each x, |x| < 700, by e^x, to about one part in 1e15: 2^k e^r, with Taylor's series for |r| <= ln(2) / 2.
 * Eight numbers go side by side, so that none waits for its last product. `bytes` is a multiple of 64.
 */
export function exponentiate(values: usize, bytes: usize): void {
  for (let at = values; at < values + bytes; at += 64) {
    const r0 = takePowerOfTwo(at);
    const r1 = takePowerOfTwo(at + 16);
    const r2 = takePowerOfTwo(at + 32);
    const r3 = takePowerOfTwo(at + 48);
    let s0 = v128.load64_splat(TERMS),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let next = TERMS + 8; next < TERMS + 8 * 13; next += 8) {
      const term = v128.load64_splat(next);
      s0 = addProduct(term, s0, r0);
      s1 = addProduct(term, s1, r1);
      s2 = addProduct(term, s2, r2);
      s3 = addProduct(term, s3, r3);
    }
    v128.store(at, f64x2.mul(s0, v128.load(at)));
    v128.store(at, f64x2.mul(s1, v128.load(at, 16)), 16);
    v128.store(at, f64x2.mul(s2, v128.load(at, 32)), 32);
    v128.store(at, f64x2.mul(s3, v128.load(at, 48)), 48);
  }
}

/** Leaves 2^k in place of a pair of x, and returns r. */
function takePowerOfTwo(at: usize): v128 {
  const x = v128.load(at);
  const shifted = addProduct(f64x2.splat(SHIFT), x, f64x2.splat(Math.LOG2E));
  const k = f64x2.sub(shifted, f64x2.splat(SHIFT));
  v128.store(at, i64x2.shl(shifted, 52));
  const coarse = addProduct(x, k, f64x2.splat(-6.9314718036912381649e-1));
  return addProduct(coarse, k, f64x2.splat(-1.90821492927058770002e-10));
}
