import type { Moments } from '../plan/plan';
import { sum } from '../dense';

/** Where a portfolio's forecast risk comes from. Volatilities are annualised. */
export interface Risk {
  /** The mean return of one period, which says little about a year. Cash earns nothing here. */
  periodMean: number;
  volatility: number;
  /** Each asset's volatility on its own. */
  standalone: Float64Array;
  /** What volatility gains per unit of added weight: (Σw)ᵢ / σ. */
  marginal: Float64Array;
  /** Weight times marginal. They sum to `volatility`; a hedge's is negative. */
  contributions: Float64Array;
  /** Contributions over volatility. They sum to 1, or are all 0 where there is no risk. */
  shares: Float64Array;
  /** The weighted sum of standalone volatilities over the portfolio's: 1 means no diversification. */
  diversificationRatio: number | null;
}

/** Below this, an annual volatility is rounding error. */
const RISKLESS = 1e-9;

function weighted(weights: ArrayLike<number>, values: Float64Array): number {
  return values.reduce((total, value, i) => total + value * weights[i], 0);
}

/** Euler's decomposition of volatility. `moments` are per period; weights need not sum to 1. */
export function riskOf(
  weights: ArrayLike<number>,
  { mean, covariance }: Moments,
  periodsPerYear: number,
): Risk {
  const n = weights.length;
  const withPortfolio = mean.map(
    (_, i) => periodsPerYear * weighted(weights, covariance.subarray(i * n, (i + 1) * n)),
  );
  const deviation = Math.sqrt(Math.max(weighted(weights, withPortfolio), 0));
  const volatility = deviation > RISKLESS ? deviation : 0;
  const overVolatility = (value: number): number => (volatility ? value / volatility : 0);

  const standalone = mean.map((_, i) => Math.sqrt(periodsPerYear * covariance[i * n + i]));
  const marginal = withPortfolio.map(overVolatility);
  const contributions = marginal.map((value, i) => value * weights[i]);
  return {
    periodMean: weighted(weights, mean),
    volatility,
    standalone,
    marginal,
    contributions,
    shares: contributions.map(overVolatility),
    diversificationRatio: volatility ? weighted(weights, standalone) / volatility : null,
  };
}

/** The part of all risk that would have to move for the shares to meet their budgets: half the l1 distance. */
export function budgetDistance(shares: Float64Array, budgets: ArrayLike<number>): number {
  return sum(shares.map((share, i) => Math.abs(share - budgets[i]))) / 2;
}
