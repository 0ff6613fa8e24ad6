import { addProduct, laneSum } from './vector';

function finish(total: v128, a: usize, b: usize, last: usize, isOdd: bool): f64 {
  return laneSum(total) + (isOdd ? load<f64>(a + last) * load<f64>(b + last) : 0);
}

function storeBoth(out: usize, n: usize, i: usize, j: usize, value: f64): void {
  store<f64>(out + 8 * (i * n + j), value);
  store<f64>(out + 8 * (j * n + i), value);
}

/** So much of A is worked on at a time, to stay in the cache. */
const PANEL_BYTES: usize = 262_144;

/** out (n x n) = A A' for an n x length matrix A. */
export function gram(matrix: usize, n: usize, length: usize, out: usize): void {
  const rows: usize = (min<usize>(PANEL_BYTES / (8 * length + 8), 124) + 4) & ~3;
  for (let from: usize = 0; from < n; from += rows) meetPanel(matrix, n, length, out, from, from + rows);
}

/** The rows from `from` on meet those up to `to`, four with two at a time. Past the end the last row repeats. */
function meetPanel(matrix: usize, n: usize, length: usize, out: usize, from: usize, to: usize): void {
  const stride: usize = 8 * length;
  const pairs = stride & ~15;
  const isOdd = pairs !== stride;
  for (let i0: usize = from; i0 < n; i0 += 4) {
    const i1 = min(i0 + 1, n - 1);
    const i2 = min(i0 + 2, n - 1);
    const i3 = min(i0 + 3, n - 1);
    const a0 = matrix + i0 * stride;
    const a1 = matrix + i1 * stride;
    const a2 = matrix + i2 * stride;
    const a3 = matrix + i3 * stride;
    for (let j0: usize = from; j0 <= i3 && j0 < to; j0 += 2) {
      const j1 = min(j0 + 1, n - 1);
      const b0 = matrix + j0 * stride;
      const b1 = matrix + j1 * stride;
      let s00 = f64x2.splat(0),
        s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00;
      for (let at: usize = 0; at < pairs; at += 16) {
        const left = v128.load(b0 + at);
        const right = v128.load(b1 + at);
        let row = v128.load(a0 + at);
        s00 = addProduct(s00, row, left);
        s01 = addProduct(s01, row, right);
        row = v128.load(a1 + at);
        s10 = addProduct(s10, row, left);
        s11 = addProduct(s11, row, right);
        row = v128.load(a2 + at);
        s20 = addProduct(s20, row, left);
        s21 = addProduct(s21, row, right);
        row = v128.load(a3 + at);
        s30 = addProduct(s30, row, left);
        s31 = addProduct(s31, row, right);
      }
      storeBoth(out, n, i0, j0, finish(s00, a0, b0, pairs, isOdd));
      storeBoth(out, n, i0, j1, finish(s01, a0, b1, pairs, isOdd));
      storeBoth(out, n, i1, j0, finish(s10, a1, b0, pairs, isOdd));
      storeBoth(out, n, i1, j1, finish(s11, a1, b1, pairs, isOdd));
      storeBoth(out, n, i2, j0, finish(s20, a2, b0, pairs, isOdd));
      storeBoth(out, n, i2, j1, finish(s21, a2, b1, pairs, isOdd));
      storeBoth(out, n, i3, j0, finish(s30, a3, b0, pairs, isOdd));
      storeBoth(out, n, i3, j1, finish(s31, a3, b1, pairs, isOdd));
    }
  }
}

/** Stores a square of two rows and two columns, from row `i` and column `j`, and its mirror image. Both count bytes. */
function storeSquare(out: usize, n: usize, i: usize, j: usize, upper: v128, lower: v128): void {
  v128.store(out + i * n + j, upper);
  v128.store(out + (i + 8) * n + j, lower);
  v128.store(out + j * n + i, v128.shuffle<f64>(upper, lower, 0, 2));
  v128.store(out + (j + 8) * n + i, v128.shuffle<f64>(upper, lower, 1, 3));
}

/**
 * out (n x n) = the sum of v v' over `count` vectors of n numbers, where 4 divides n. For a few vectors this is quicker
 * than `gram`, whose sums would be short.
 */
export function outerProducts(vectors: usize, n: usize, count: usize, out: usize): void {
  const row: usize = 8 * n;
  const end = vectors + count * row;
  for (let i: usize = 0; i < row; i += 32) {
    for (let j: usize = 0; j <= i; j += 32) {
      let s00 = f64x2.splat(0),
        s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00;
      for (let vector = vectors; vector < end; vector += row) {
        const left = v128.load(vector + j);
        const right = v128.load(vector + j, 16);
        let factor = v128.load64_splat(vector + i);
        s00 = addProduct(s00, factor, left);
        s01 = addProduct(s01, factor, right);
        factor = v128.load64_splat(vector + i, 8);
        s10 = addProduct(s10, factor, left);
        s11 = addProduct(s11, factor, right);
        factor = v128.load64_splat(vector + i, 16);
        s20 = addProduct(s20, factor, left);
        s21 = addProduct(s21, factor, right);
        factor = v128.load64_splat(vector + i, 24);
        s30 = addProduct(s30, factor, left);
        s31 = addProduct(s31, factor, right);
      }
      storeSquare(out, n, i, j, s00, s10);
      storeSquare(out, n, i, j + 16, s01, s11);
      storeSquare(out, n, i + 16, j, s20, s30);
      storeSquare(out, n, i + 16, j + 16, s21, s31);
    }
  }
}
