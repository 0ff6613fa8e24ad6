const HALVINGS = 64;

/**
 * The amounts nearest to `wanted` that lie within the bounds and add up to `total`, or come as near it as the
 * bounds allow: all move by one common step, and stop at their bound.
 */
export function waterFill(
  wanted: Float64Array,
  lower: ArrayLike<number>,
  upper: ArrayLike<number>,
  total: number,
): Float64Array {
  const filled = new Float64Array(wanted.length);
  function fillTo(step: number): number {
    let reached = 0;
    for (let i = 0; i < wanted.length; i++)
      reached += filled[i] = Math.min(Math.max(wanted[i] + step, lower[i]), upper[i]);
    return reached;
  }
  let low = wanted.reduce((least, amount, i) => Math.min(least, lower[i] - amount), 0);
  let high = wanted.reduce((most, amount, i) => Math.max(most, upper[i] - amount), 0);
  for (let k = 0; k < HALVINGS; k++) {
    const middle = (low + high) / 2;
    if (fillTo(middle) > total) high = middle;
    else low = middle;
  }
  fillTo(low);
  return filled;
}
