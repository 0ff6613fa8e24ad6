// Stands in for active-set/portable.ts when the solver is compiled.
import { Elements } from './arrays';
import { addProduct, addScaledAt, dotAt, laneSum } from './vector';

export type int = i32;

export function dot(a: Elements<f64>, aAt: i32, b: Elements<f64>, bAt: i32, length: i32): f64 {
  return dotAt(a.dataStart + 8 * aAt, b.dataStart + 8 * bAt, 8 * length);
}

export function addScaled(
  target: Elements<f64>,
  targetAt: i32,
  factor: f64,
  source: Elements<f64>,
  sourceAt: i32,
  length: i32,
): void {
  addScaledAt(target.dataStart + 8 * targetAt, factor, source.dataStart + 8 * sourceAt, 8 * length);
}

export function weighedDistance(
  factors: Elements<f64>,
  values: Elements<f64>,
  from: i32,
  to: i32,
  length: i32,
): f64 {
  const a = values.dataStart + 8 * from;
  const b = values.dataStart + 8 * to;
  let total = f64x2.splat(0);
  for (let at: usize = 0; at + 16 <= <usize>(8 * length); at += 16) {
    const distance = f64x2.abs(f64x2.sub(v128.load(a + at), v128.load(b + at)));
    total = addProduct(total, v128.load(factors.dataStart + at), distance);
  }
  const last = length - 1;
  return laneSum(total) + (length & 1 ? factors[last] * abs(values[from + last] - values[to + last]) : 0);
}

export function diagonalChange(
  slopes: Elements<f64>,
  curvatures: Elements<f64>,
  from: Elements<f64>,
  to: Elements<f64>,
  skipped: i32,
): f64 {
  const a = from.dataStart + 8 * skipped;
  const b = to.dataStart + 8 * skipped;
  const length = slopes.length;
  let first = f64x2.splat(0);
  let second = first;
  for (let at: usize = 0; at + 16 <= <usize>(8 * length); at += 16) {
    const move = f64x2.sub(v128.load(b + at), v128.load(a + at));
    first = addProduct(first, move, v128.load(slopes.dataStart + at));
    second = addProduct(second, f64x2.mul(move, move), v128.load(curvatures.dataStart + at));
  }
  const last = length - 1;
  const move = length & 1 ? to[skipped + last] - from[skipped + last] : 0;
  return laneSum(first) + 0.5 * laneSum(second) + move * (slopes[last] + 0.5 * curvatures[last] * move);
}
