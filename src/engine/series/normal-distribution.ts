/** Beyond this many deviations, the distribution function is 0 or 1 to double precision. */
const TAIL = 8.5;

/** Φ, by its Taylor series, whose terms all have one sign. Absolute error is near 1e-15. */
export function normalCdf(z: number): number {
  if (Math.abs(z) > TAIL) return z > 0 ? 1 : 0;
  let sum = z;
  for (let term = z, odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
    term *= (z * z) / odd;
    sum += term;
  }
  return Math.min(Math.max(0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI), 0), 1);
}

/** Φ⁻¹, by bisection. */
export function normalQuantile(probability: number): number {
  let [low, high] = [-TAIL, TAIL];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (normalCdf(middle) < probability) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
