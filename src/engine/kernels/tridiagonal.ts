import { pooled } from '../dense';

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

/** Writes the vector with a first entry of 1 that the pivots give, and returns its squared length. */
function writeVector(vector: Float64Array, { size, beside }: Tridiagonal, pivots: Float64Array): number {
  let squares = (vector[0] = 1);
  for (let k = 1; k < size; k++) {
    vector[k] = vector[k - 1] * (-beside[k - 1] / pivots[k]);
    squares += vector[k] * vector[k];
  }
  return squares;
}

const SETTLED = 16 * Number.EPSILON;

/**
 * The eigenvalue that has `rank` larger ones, none above `most`: by bisection until it is alone between the bounds, and
 * then by Rayleigh's quotient. Its unit vector comes from the pivots, which is accurate because a Lanczos matrix's
 * vectors all have a first entry well above rounding.
 */
export function eigenpairOf(matrix: Tridiagonal, rank: number, most: number): Eigenpair {
  const pivots = pooled(matrix.size);
  const vector = pooled(matrix.size);
  let [low, high, aboveLow, aboveHigh] = [0, most, Infinity, 0];
  let value = most / 2;
  for (let trial = 0; trial < 200; trial++) {
    const above = factorInto(pivots, matrix, value);
    if (above > rank) [low, aboveLow] = [value, above];
    else [high, aboveHigh] = [value, above];
    const step = aboveLow - aboveHigh === 1 ? pivots[0] / writeVector(vector, matrix, pivots) : NaN;
    // The step must lead into the bounds: one that leads out belongs to a neighbour.
    const isInward = step > 0 === above > rank;
    if ((isInward && Math.abs(step) <= SETTLED * value) || high - low <= 2 * Number.EPSILON * high) break;
    value = value + step > low && value + step < high ? value + step : (low + high) / 2;
  }
  const length = Math.sqrt(writeVector(vector, matrix, pivots));
  for (let k = 0; k < matrix.size; k++) vector[k] /= length;
  return { value, vector };
}
