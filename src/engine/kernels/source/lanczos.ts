import { addProduct, addScaledAt, dotAt, laneSum, multiplyAt } from './vector';

/** out = S A S x, for a symmetric A and a diagonal S. Only A's lower triangle is read, two rows at a time. */
function scaledProduct(matrix: usize, scales: usize, x: usize, row: usize, scaled: usize, out: usize): void {
  memory.copy(scaled, x, row);
  multiplyAt(scaled, scales, row);
  let own: usize = 0;
  for (; own + 16 <= row; own += 16, matrix += 2 * row) {
    const second = matrix + row;
    const x0 = load<f64>(scaled + own);
    const x1 = load<f64>(scaled + own, 8);
    const both0 = f64x2.splat(x0);
    const both1 = f64x2.splat(x1);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    for (let at: usize = 0; at < own; at += 16) {
      const a0 = v128.load(matrix + at);
      const a1 = v128.load(second + at);
      const values = v128.load(scaled + at);
      sum0 = addProduct(sum0, a0, values);
      sum1 = addProduct(sum1, a1, values);
      v128.store(out + at, addProduct(addProduct(v128.load(out + at), a0, both0), a1, both1));
    }
    const shared = load<f64>(second + own);
    store<f64>(out + own, laneSum(sum0) + load<f64>(matrix + own) * x0 + shared * x1);
    store<f64>(out + own, laneSum(sum1) + shared * x0 + load<f64>(second + own, 8) * x1, 8);
  }
  if (own < row) {
    addScaledAt(out, load<f64>(scaled + own), matrix, own);
    store<f64>(out + own, dotAt(matrix, scaled, row));
  }
  multiplyAt(out, scales, row);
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
  scaledProduct(matrix, scales, last, row, scratch, next);
  const along = dotAt(next, last, row);
  addScaledAt(next, -along, last, row);
  if (count > 1) addScaledAt(next, -load<f64>(beside + 8 * (count - 2)), last - row, row);
  // Rounding would bring back the directions already found.
  for (let earlier = basis; earlier < next; earlier += row)
    addScaledAt(next, -dotAt(next, earlier, row), earlier, row);
  const length = Math.sqrt(dotAt(next, next, row));
  for (let at: usize = 0; at < row; at += 8) store<f64>(next + at, load<f64>(next + at) / length);
  store<f64>(diagonal + 8 * (count - 1), along);
  store<f64>(beside + 8 * (count - 1), length);
}

/** out = the sum of `count` vectors of `basis`, each times its number in `shares`. */
export function combine(basis: usize, n: usize, count: usize, shares: usize, out: usize): void {
  memory.fill(out, 0, 8 * n);
  for (let k: usize = 0; k < count; k++)
    addScaledAt(out, load<f64>(shares + 8 * k), basis + 8 * k * n, 8 * n);
}
