/** The first `size` rows of a symmetric tridiagonal matrix that Lanczos's method made of a positive semidefinite one. */
export interface Tridiagonal {
  size: number;
  diagonal: Float64Array;
  beside: Float64Array;
}

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

/** Factors the matrix less `shift`, from its last row up, and counts the eigenvalues above the shift. */
function factorInto(pivots: Float64Array, { size, diagonal, beside }: Tridiagonal, shift: number): number {
  let above = 0;
  for (let k = size - 1, pivot = Infinity; k >= 0; k--) {
    pivots[k] = pivot = diagonal[k] - shift - (beside[k] * beside[k]) / pivot || -1e-100;
    if (pivot > 0) above++;
  }
  return above;
}

/**
 * The eigenvalue that has `rank` larger ones, none above `most`, by bisection. Its unit vector comes from the pivots,
 * which is accurate because a Lanczos matrix's vectors all have a first entry well above rounding.
 */
export function eigenpairOf(matrix: Tridiagonal, rank: number, most: number): Eigenpair {
  const pivots = new Float64Array(matrix.size);
  let [low, high] = [0, most];
  for (let halvings = 0; halvings < 80 && high - low > 2 * Number.EPSILON * high; halvings++) {
    const middle = (low + high) / 2;
    if (factorInto(pivots, matrix, middle) > rank) low = middle;
    else high = middle;
  }
  const vector = new Float64Array(matrix.size);
  let squares = (vector[0] = 1);
  for (let k = 1; k < matrix.size; k++) {
    vector[k] = (-matrix.beside[k - 1] * vector[k - 1]) / pivots[k];
    squares += vector[k] * vector[k];
  }
  const length = Math.sqrt(squares);
  for (let k = 0; k < matrix.size; k++) vector[k] /= length;
  return { value: low, vector };
}
