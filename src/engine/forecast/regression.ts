import { addScaled, dot } from '../dense';

/** A pivot below this share of its diagonal is rounding: that row repeats earlier ones. */
const DEPENDENT = 1e-12;

/** The lower Cholesky factor of a positive semidefinite matrix. A dependent row gets a column of zeros. */
export function choleskyOf(matrix: Float64Array, n: number): Float64Array {
  const factor = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const left = matrix[i * n + j] - dot(factor, i * n, factor, j * n, j);
      if (j < i) factor[i * n + j] = factor[j * n + j] > 0 ? left / factor[j * n + j] : 0;
      else if (left > DEPENDENT * matrix[i * n + i]) factor[i * n + i] = Math.sqrt(left);
    }
  }
  return factor;
}

/** Solves L L' x = b in place. */
function solveWith(factor: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  const over = (value: number, i: number): number => (factor[i * n + i] > 0 ? value / factor[i * n + i] : 0);
  for (let i = 0; i < n; i++) b[i] = over(b[i] - dot(factor, i * n, b, 0, i), i);
  for (let i = n - 1; i >= 0; i--) {
    b[i] = over(b[i], i);
    addScaled(b, 0, -b[i], factor, i * n, i);
  }
  return b;
}

export interface Regression {
  intercepts: number[];
  /** For each regressed column, a slope on each regressor. */
  slopes: Float64Array[];
  /** The covariance of the residuals. */
  residual: Float64Array;
}

/** Sums over `count` days of `width` columns and of their products. */
export interface Sums {
  count: number;
  values: Float64Array;
  products: Float64Array;
}

/**
 * Regresses the columns from `p` up to `end` on the first `p`. A ridge of p / days on the standardised
 * regressors shrinks the slopes where days are few beside them, and all but vanishes where they are many.
 */
export function regress({ count, values, products }: Sums, p: number, end: number): Regression {
  const width = values.length;
  const scatter = (i: number, j: number): number => products[i * width + j] - (values[i] * values[j]) / count;
  const ridge = p / count;
  const normal = new Float64Array(p * p);
  for (let i = 0; i < p; i++) {
    for (let j = 0; j < i; j++) normal[i * p + j] = scatter(i, j);
    // What a constant series leaves of its sum of squares is rounding, and must explain nothing.
    normal[i * p + i] = scatter(i, i) * (1 + ridge) + 1e-10 * products[i * width + i];
  }
  const factor = choleskyOf(normal, p);
  const size = end - p;
  const crosses = Array.from({ length: size }, (_, k) =>
    Float64Array.from({ length: p }, (_, j) => scatter(p + k, j)),
  );
  const slopes = crosses.map((cross) => solveWith(factor, cross.slice()));
  const penalties = slopes.map((slope) => slope.map((value, j) => value * ridge * scatter(j, j)));

  // The ridge leaves at most p / (1 + ridge) effective slopes, each of which uses up a day.
  const freeDays = Math.max(count - 1 - p / (1 + ridge), 1);
  const residual = new Float64Array(size * size);
  for (let k = 0; k < size; k++) {
    for (let l = 0; l <= k; l++) {
      const explained = dot(slopes[k], 0, crosses[l], 0, p) + dot(slopes[k], 0, penalties[l], 0, p);
      residual[k * size + l] = residual[l * size + k] = (scatter(p + k, p + l) - explained) / freeDays;
    }
  }
  const intercepts = slopes.map((slope, k) => (values[p + k] - dot(slope, 0, values, 0, p)) / count);
  return { intercepts, slopes, residual };
}
