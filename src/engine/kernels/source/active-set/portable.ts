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
