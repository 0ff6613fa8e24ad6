// Stands in for active-set/portable.ts when the solver is compiled.
import { addScaledAt, dotAt } from './vector';

export type int = i32;

export function dot(a: Float64Array, aAt: i32, b: Float64Array, bAt: i32, length: i32): f64 {
  return dotAt(a.dataStart + 8 * aAt, b.dataStart + 8 * bAt, 8 * length);
}

export function addScaled(
  target: Float64Array,
  targetAt: i32,
  factor: f64,
  source: Float64Array,
  sourceAt: i32,
  length: i32,
): void {
  addScaledAt(target.dataStart + 8 * targetAt, factor, source.dataStart + 8 * sourceAt, 8 * length);
}
