import { dot, quadraticForm, sum } from '../dense';
import { type Forecast, type Moments, nextStep } from '../forecast/forecast';

/** The next twelve months: each period's mean and covariance, summed along the regime chain. */
export interface YearAhead extends Moments {
  /** What cash earns in a year at the latest rate. */
  riskFree: number;
  /** How many years of returns the means rest on. */
  yearsSeen: number;
}

/** A portfolio's return over the next twelve months. Nine years in ten should end between `low` and `high`. */
export interface YearReturn {
  expectedReturn: number;
  volatility: number;
  low: number;
  high: number;
}

/** The 95th percentile of the standard normal distribution. */
const NINE_IN_TEN = 1.6448536269514722;

export function yearAheadOf(forecast: Forecast, periodsPerYear: number): YearAhead {
  return {
    ...nextStep(forecast, periodsPerYear),
    riskFree: (forecast.riskFree ?? 0) * periodsPerYear,
    yearsSeen: (forecast.normalDays + forecast.contractionDays) / periodsPerYear,
  };
}

/**
 * What `weights` leave of 1 earns the risk-free rate, or costs it. The range is lognormal, and is widened by the
 * error of a mean that rests on few years: the variance is multiplied by 1 + 1 / years.
 */
export function yearReturnOf(
  weights: Float64Array,
  { mean, covariance, riskFree, yearsSeen }: YearAhead,
): YearReturn {
  const expectedReturn = dot(mean, 0, weights, 0, weights.length) + (1 - sum(weights)) * riskFree;
  const variance = Math.max(quadraticForm(covariance, weights), 0);
  const spread = Math.sqrt(variance * (1 + 1 / yearsSeen));
  const at = (score: number): number =>
    Math.max(1 + expectedReturn, 0) * Math.exp(score * spread - spread ** 2 / 2) - 1;
  return { expectedReturn, volatility: Math.sqrt(variance), low: at(-NINE_IN_TEN), high: at(NINE_IN_TEN) };
}
