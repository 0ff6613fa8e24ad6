/**
 * The loops that the solver rests on. The solver is TypeScript of the kind that AssemblyScript also
 * compiles (classes, no closures, `int` for whole numbers), and in that build ../portable.ts stands
 * in for this file, with SIMD.
 */
export { addScaled, dot } from '../../../dense';

export type int = number;

/** The sum of factors_i |values[from + i] - values[to + i]|. */
export function weighedDistance(
  factors: Float64Array,
  values: Float64Array,
  from: int,
  to: int,
  length: int,
): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += factors[i] * Math.abs(values[from + i] - values[to + i]);
  return total;
}

/** The sum of d (slope + curvature d / 2), where d is `to` less `from`, past their first `skipped` entries. */
export function diagonalChange(
  slopes: Float64Array,
  curvatures: Float64Array,
  from: Float64Array,
  to: Float64Array,
  skipped: int,
): number {
  let total = 0;
  for (let i = 0; i < slopes.length; i++) {
    const move = to[skipped + i] - from[skipped + i];
    total += move * (slopes[i] + 0.5 * curvatures[i] * move);
  }
  return total;
}
