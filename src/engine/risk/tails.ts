import { rowAsOf } from '../plan/outlook';
import type { Study } from '../backtest/study';
import { sum } from '../dense';
import { windowOf } from '../forecast/window';
import type { Day } from '../series/dates';
import type { Market } from '../market/market';
import { type Risk } from './contributions';

/** Losses over one period of the data, as positive fractions of wealth. */
export interface TailRisk {
  /** The loss that is passed with a chance of 1 - confidence. */
  valueAtRisk: number;
  /** The mean loss when it is passed (CVaR, or expected shortfall). */
  conditionalValueAtRisk: number;
}

const NORMAL_QUANTILES = { 0.95: 1.6448536269514722, 0.99: 2.3263478740408408 };
export type Confidence = keyof typeof NORMAL_QUANTILES;

/** Under a normal law with the forecast's mean and volatility. */
export function normalTailRisk(risk: Risk, periodsPerYear: number, confidence: Confidence): TailRisk {
  const mean = risk.expectedReturn / periodsPerYear;
  const deviation = risk.volatility / Math.sqrt(periodsPerYear);
  const quantile = NORMAL_QUANTILES[confidence];
  const density = Math.exp(-(quantile ** 2) / 2) / Math.sqrt(2 * Math.PI);
  return {
    valueAtRisk: deviation * quantile - mean,
    conditionalValueAtRisk: (deviation * density) / (1 - confidence) - mean,
  };
}

/** The asset returns (T x n) from which the forecast of `asOf` is made. */
export function estimationReturns(market: Market, study: Study, asOf: Day): Float64Array {
  const [n, row] = [market.assets.length, rowAsOf(market, asOf)];
  return market.returns.slice(Math.max(row - windowOf(market, study.window).length, 0) * n, row * n);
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
