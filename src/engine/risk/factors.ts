import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { dot } from '../dense';
import { InputError } from '../errors';
import { CONSTANT_BELOW } from '../series/statistics';
import { listOf } from '../text/wording';
import { centredRows } from './centred';
import type { FactorSample } from './factor-returns';
import { portfolioReturns } from './filled-history';

export interface FactorRisk extends Omit<FactorSample, 'factors' | 'assetReturns' | 'periodsPerYear'> {
  factors: { name: string; meaning?: string; exposure: number; riskShare: number }[];
  /** What no factor explains. With the factors' shares it makes 1, or all are 0 where there is no risk. */
  specificShare: number;
  /** A year, over the sample. */
  volatility: number;
}

/**
 * Least squares of the portfolio's return on the factors', with an intercept. A factor's share of the variance
 * is its exposure times its covariance with the portfolio, so the shares add up to R².
 */
export function factorRisk(sample: FactorSample, weights: Float64Array): FactorRisk {
  const { factors, assetReturns, periodsPerYear, ...about } = sample;
  const columns = [...factors.map(({ returns }) => returns), portfolioReturns(assetReturns, weights)];
  const [k, periods] = [factors.length, columns[0].length];
  const centred = centredRows(columns);
  // The window measures typed weights with this, and may run no WebAssembly, so the kernels are not used.
  const products = new Matrix(k, k);
  for (let i = 0; i < k; i++) {
    for (let j = 0; j < k; j++) products.set(i, j, dot(centred, i * periods, centred, j * periods, periods));
  }
  const cholesky = new CholeskyDecomposition(products);
  const unexplained = (i: number): number =>
    cholesky.lowerTriangularMatrix.get(i, i) ** 2 / products.get(i, i);
  if (!factors.every((_, i) => unexplained(i) > 1e-10)) {
    throw new InputError(
      `One of the factors (${listOf(factors.map(({ name }) => name))}) is constant, or made of the others. Leave it out.`,
    );
  }
  const withPortfolio = columns.map((_, place) =>
    dot(centred, place * periods, centred, k * periods, periods),
  );
  const total = withPortfolio.pop()!;
  const exposures = k ? cholesky.solve(Matrix.columnVector(withPortfolio)).to1DArray() : [];
  const risky = total > periods * CONSTANT_BELOW ** 2;
  const lines = factors.map(({ name, meaning }, place) => ({
    name,
    meaning,
    exposure: exposures[place],
    riskShare: risky ? (exposures[place] * withPortfolio[place]) / total : 0,
  }));
  return {
    ...about,
    factors: lines,
    specificShare: risky
      ? Math.max(
          lines.reduce((left, { riskShare }) => left - riskShare, 1),
          0,
        )
      : 0,
    volatility: Math.sqrt((total / (periods - 1)) * periodsPerYear),
  };
}
