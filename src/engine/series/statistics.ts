export function meanOf(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k];
  return sum / values.length;
}

/** The sample standard deviation; zero for fewer than two values. */
export function deviationOf(values: Float64Array): number {
  const mean = meanOf(values);
  let squares = 0;
  for (let k = 0; k < values.length; k++) squares += (values[k] - mean) ** 2;
  return values.length < 2 ? 0 : Math.sqrt(squares / (values.length - 1));
}

/** Below this, a deviation of returns is rounding error. */
export const CONSTANT_BELOW = 1e-10;

/** Pearson's correlation of two lists of one length; null when either is constant. */
export function correlationOf(a: Float64Array, b: Float64Array): number | null {
  const [meanA, meanB] = [meanOf(a), meanOf(b)];
  let [product, squaresA, squaresB] = [0, 0, 0];
  for (let k = 0; k < a.length; k++) {
    product += (a[k] - meanA) * (b[k] - meanB);
    squaresA += (a[k] - meanA) ** 2;
    squaresB += (b[k] - meanB) ** 2;
  }
  if (Math.min(squaresA, squaresB) <= a.length * CONSTANT_BELOW ** 2) return null;
  return product / Math.sqrt(squaresA * squaresB);
}

/** The upper of the two middle values; NaN for none. */
export function medianOf(values: ArrayLike<number>): number {
  return values.length === 0 ? NaN : Float64Array.from(values).sort()[values.length >> 1];
}
