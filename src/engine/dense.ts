/** Kernels for the hot loops. Matrices are flat and row-major; offsets stand in for views, which allocate. */

const POOL = 2048;
let pool = new ArrayBuffer(0);
let taken = POOL;

/**
 * Zeros, for a short array that is made every day. A buffer of its own would cost more than the work done in it, so
 * it shares one with its neighbours, as Node's small Buffers do. No part of a buffer is given out twice.
 */
export function pooled(length: number): Float64Array {
  if (length > POOL / 8) return new Float64Array(length);
  if (taken + length > POOL) [pool, taken] = [new ArrayBuffer(8 * POOL), 0];
  taken += length;
  return new Float64Array(pool, 8 * (taken - length), length);
}

export function sum(values: ArrayLike<number>, from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

export function dot(a: Float64Array, aAt: number, b: Float64Array, bAt: number, length: number): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    even += a[aAt + i] * b[bAt + i] + a[aAt + i + 2] * b[bAt + i + 2];
    odd += a[aAt + i + 1] * b[bAt + i + 1] + a[aAt + i + 3] * b[bAt + i + 3];
  }
  for (; i < length; i++) even += a[aAt + i] * b[bAt + i];
  return even + odd;
}

/** target += factor * source, over `length` entries. */
export function addScaled(
  target: Float64Array,
  targetAt: number,
  factor: number,
  source: Float64Array,
  sourceAt: number,
  length: number,
): void {
  for (let i = 0; i < length; i++) target[targetAt + i] += factor * source[sourceAt + i];
}

/** aShare a + bShare b. */
export function mixed(aShare: number, a: Float64Array, bShare: number, b: Float64Array): Float64Array {
  const result = pooled(a.length);
  for (let i = 0; i < a.length; i++) result[i] = aShare * a[i] + bShare * b[i];
  return result;
}

/** The product of a square matrix and a vector. */
export function times(matrix: Float64Array, vector: Float64Array): Float64Array {
  const n = vector.length;
  return vector.map((_, i) => dot(matrix, i * n, vector, 0, n));
}

/** Makes a matrix symmetric from its lower triangle, in place. */
export function mirrorLower(matrix: Float64Array, n: number): Float64Array {
  for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) matrix[i * n + j] = matrix[j * n + i];
  return matrix;
}

export function quadraticForm(matrix: Float64Array, vector: Float64Array): number {
  return dot(times(matrix, vector), 0, vector, 0, vector.length);
}

export function diagonalOf(matrix: Float64Array, n: number): Float64Array {
  const diagonal = new Float64Array(n);
  for (let i = 0; i < n; i++) diagonal[i] = matrix[i * n + i];
  return diagonal;
}

export function normalised(values: Float64Array): Float64Array {
  const total = sum(values);
  return values.map((value) => value / total);
}
