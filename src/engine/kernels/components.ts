import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { createWorkbench, type Layout } from '.';
import { diagonalOf, dot, mirrorLower, sum } from '../dense';
import { type Eigenpair, eigenpairOf, type Tridiagonal } from './tridiagonal';

/** Up to this size, finding every component is as quick as finding a few. */
const SMALL = 30;
/** A component is found once its residual is this small beside its eigenvalue. */
const FOUND = 1e-9;
const STEPS_BETWEEN_CHECKS = 4;

const layOut = createWorkbench();

/**
 * Each variance of the covariance that `writeLower` gives, and up to `count` leading components of its correlations.
 * Any that are left out are zero. No variance counts as less than `floor`.
 */
export function leadingComponents(
  n: number,
  writeLower: (out: Float64Array) => void,
  { count, floor }: { count: number; floor: number },
): { variances: Float64Array; components: Eigenpair[] } {
  const layout = layOut(n * n, n, (n + 1) * n, n, n, n, n);
  const [matrix, scales] = layout.arrays;
  writeLower(matrix);
  const variances = diagonalOf(matrix, n);
  scales.set(variances.map((variance) => 1 / Math.sqrt(Math.max(variance, floor))));
  const components =
    (n > SMALL && byLanczos(layout, count)) || byDecomposition(mirrorLower(matrix, n), scales, count);
  return { variances, components };
}

function byDecomposition(matrix: Float64Array, scales: Float64Array, count: number): Eigenpair[] {
  const n = scales.length;
  const scaled = matrix.map((value, k) => value * scales[Math.floor(k / n)] * scales[k % n]);
  const { realEigenvalues: ascending, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    Matrix.from1DArray(n, n, scaled),
    { assumeSymmetric: true },
  );
  return Array.from({ length: Math.min(count, n) }, (_, rank) => ({
    value: Math.max(ascending[n - 1 - rank], 0),
    vector: Float64Array.from(vectors.getColumn(n - 1 - rank)),
  }));
}

/** A few dozen products with the matrix. Null if it runs out of directions early, as where eigenvalues repeat. */
function byLanczos({ kernels, arrays, at }: Layout, count: number): Eigenpair[] | null {
  const [matrix, scales, basis, scratch, diagonal, beside, combined] = arrays;
  const n = scales.length;
  // A fixed start with no pattern, so that it has a part along every component.
  for (let i = 0; i < n; i++) basis[i] = Math.sin((i + 1) ** 2);
  const length = Math.sqrt(dot(basis, 0, basis, 0, n));
  for (let i = 0; i < n; i++) basis[i] /= length;

  const trace = sum(scales.map((scale, i) => scale * scale * matrix[i * n + i]));
  const reduced: Tridiagonal = { size: 0, diagonal, beside };
  const pairAt = (rank: number): Eigenpair => eigenpairOf(reduced, rank, 2 * trace);
  const pairs = (): Eigenpair[] =>
    Array.from({ length: Math.min(count, reduced.size) }, (_, rank) => pairAt(rank));
  const isFound = ({ value, vector }: Eigenpair): boolean =>
    Math.abs(beside[reduced.size - 1] * vector[reduced.size - 1]) <= FOUND * value;
  function expanded({ value, vector }: Eigenpair): Eigenpair {
    scratch.set(vector);
    combined.fill(0);
    kernels.addCombination(at[2], n, reduced.size, at[3], at[6]);
    return { value, vector: combined.slice() };
  }

  for (;;) {
    kernels.lanczosStep(at[0], at[1], n, at[2], ++reduced.size, at[3], at[4], at[5]);
    if (reduced.size === n || !(beside[reduced.size - 1] > 1e-12 * trace))
      return sum(diagonal, 0, reduced.size) > (1 - FOUND) * trace ? pairs().map(expanded) : null;
    if (reduced.size < 2 * count || reduced.size % STEPS_BETWEEN_CHECKS > 0 || !isFound(pairAt(count - 1)))
      continue;
    const found = pairs();
    if (found.every(isFound)) return found.map(expanded);
  }
}
