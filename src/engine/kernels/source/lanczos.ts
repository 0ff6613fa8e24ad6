import { addProduct, addScaledAt, dotAt, laneSum, multiplyAt } from './vector';

/** Adds what the columns from `from` up to the diagonal, at `own`, of one row and their mirror image give to `out`. */
function finishRow(line: usize, from: usize, own: usize, x: usize, sum: f64, out: usize): void {
  addScaledAt(out + from, load<f64>(x + own), line + from, own - from);
  store<f64>(out + own, sum + dotAt(line + from, x + from, own - from + 8));
}

/** out = A x, for a symmetric A. Only its lower triangle is read, four rows at a time. */
function product(line: usize, x: usize, row: usize, out: usize): void {
  let own: usize = 0;
  for (; own + 32 <= row; own += 32, line += 4 * row) {
    const x0 = v128.load64_splat(x + own);
    const x1 = v128.load64_splat(x + own, 8);
    const x2 = v128.load64_splat(x + own, 16);
    const x3 = v128.load64_splat(x + own, 24);
    let sum0 = f64x2.splat(0),
      sum1 = sum0,
      sum2 = sum0,
      sum3 = sum0;
    for (let at: usize = 0, cell = line; at < own; at += 16, cell += 16) {
      const values = v128.load(x + at);
      let entries = v128.load(cell);
      sum0 = addProduct(sum0, entries, values);
      let mirrored = addProduct(v128.load(out + at), entries, x0);
      entries = v128.load(cell + row);
      sum1 = addProduct(sum1, entries, values);
      mirrored = addProduct(mirrored, entries, x1);
      entries = v128.load(cell + 2 * row);
      sum2 = addProduct(sum2, entries, values);
      mirrored = addProduct(mirrored, entries, x2);
      entries = v128.load(cell + 3 * row);
      sum3 = addProduct(sum3, entries, values);
      v128.store(out + at, addProduct(mirrored, entries, x3));
    }
    finishRow(line, own, own, x, laneSum(sum0), out);
    finishRow(line + row, own, own + 8, x, laneSum(sum1), out);
    finishRow(line + 2 * row, own, own + 16, x, laneSum(sum2), out);
    finishRow(line + 3 * row, own, own + 24, x, laneSum(sum3), out);
  }
  for (; own < row; own += 8, line += row) finishRow(line, 0, own, x, 0, out);
}

/**
 * One step of Lanczos's method on S A S: adds a vector to the `count` orthonormal ones in `basis`, and writes the
 * tridiagonal matrix's next entries on and beside its diagonal. `scratch` holds n numbers.
 */
export function lanczosStep(
  matrix: usize,
  scales: usize,
  n: usize,
  basis: usize,
  count: usize,
  scratch: usize,
  diagonal: usize,
  beside: usize,
): void {
  const row: usize = 8 * n;
  const next = basis + count * row;
  const last = next - row;
  memory.copy(scratch, last, row);
  multiplyAt(scratch, scales, row);
  product(matrix, scratch, row, next);
  multiplyAt(next, scales, row);
  const along = dotAt(next, last, row);
  addScaledAt(next, -along, last, row);
  if (count > 1) addScaledAt(next, -load<f64>(beside + 8 * (count - 2)), last - row, row);
  // Rounding would bring back the directions already found.
  for (let k: usize = 0; k < count; k++) store<f64>(scratch + 8 * k, -dotAt(next, basis + k * row, row));
  addCombination(basis, n, count, scratch, next);
  const length = Math.sqrt(dotAt(next, next, row));
  for (let at: usize = 0; at < row; at += 8) store<f64>(next + at, load<f64>(next + at) / length);
  store<f64>(diagonal + 8 * (count - 1), along);
  store<f64>(beside + 8 * (count - 1), length);
}

/** Adds to `out` the `count` vectors of `basis`, each times its number in `shares`. Four go in each pass over `out`. */
export function addCombination(basis: usize, n: usize, count: usize, shares: usize, out: usize): void {
  const row: usize = 8 * n;
  for (; count >= 4; count -= 4, basis += 4 * row, shares += 32) {
    const s0 = v128.load64_splat(shares);
    const s1 = v128.load64_splat(shares, 8);
    const s2 = v128.load64_splat(shares, 16);
    const s3 = v128.load64_splat(shares, 24);
    for (let at: usize = 0, cell = basis; at + 16 <= row; at += 16, cell += 16) {
      const half = addProduct(
        addProduct(v128.load(out + at), s0, v128.load(cell)),
        s1,
        v128.load(cell + row),
      );
      v128.store(
        out + at,
        addProduct(addProduct(half, s2, v128.load(cell + 2 * row)), s3, v128.load(cell + 3 * row)),
      );
    }
    for (let k: usize = 0; n & 1 && k < 4; k++)
      addScaledAt(out + row - 8, load<f64>(shares + 8 * k), basis + (k + 1) * row - 8, 8);
  }
  for (let k: usize = 0; k < count; k++) addScaledAt(out, load<f64>(shares + 8 * k), basis + k * row, row);
}
