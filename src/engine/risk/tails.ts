import { sum } from '../dense';
import type { Risk } from './contributions';

/** Losses over one period of the data, as positive fractions of wealth. */
export interface TailRisk {
  /** The loss that is passed with a chance of 1 - confidence. */
  valueAtRisk: number;
  /** The mean loss when it is passed (CVaR, or expected shortfall). */
  conditionalValueAtRisk: number;
}

export const NORMAL_QUANTILES = { 0.95: 1.6448536269514722, 0.99: 2.3263478740408408 };
export type Confidence = keyof typeof NORMAL_QUANTILES;

/** The mean of a standard normal draw beyond its quantile. */
export function normalShortfall(confidence: Confidence): number {
  return Math.exp(-(NORMAL_QUANTILES[confidence] ** 2) / 2) / Math.sqrt(2 * Math.PI) / (1 - confidence);
}

/** Under a normal law with the forecast's mean and volatility. */
export function normalTailRisk(risk: Risk, periodsPerYear: number, confidence: Confidence): TailRisk {
  const mean = risk.periodMean;
  const deviation = risk.volatility / Math.sqrt(periodsPerYear);
  return {
    valueAtRisk: deviation * NORMAL_QUANTILES[confidence] - mean,
    conditionalValueAtRisk: deviation * normalShortfall(confidence) - mean,
  };
}

/** From the worst periods that these weights would have had in `returns` (T x n). Null if the tail is empty. */
export function historicalTailRisk(
  weights: ArrayLike<number>,
  returns: Float64Array,
  confidence: Confidence,
): TailRisk | null {
  const n = weights.length;
  const outcomes = new Float64Array(returns.length / n);
  for (let t = 0; t < outcomes.length; t++) {
    for (let i = 0; i < n; i++) outcomes[t] += weights[i] * returns[t * n + i];
  }
  const worst = Math.floor((outcomes.length * Math.round(100 * (1 - confidence))) / 100);
  if (worst === 0) return null;
  const tail = outcomes.sort().subarray(0, worst);
  return { valueAtRisk: -tail[worst - 1], conditionalValueAtRisk: -sum(tail) / worst };
}
