import type { Track } from '../backtest/run';
import { sum } from '../dense';
import { normalCdf, normalQuantile } from '../series/normal-distribution';
import { periodsPerYearOf } from '../backtest/performance';

/** One backtest that was looked at. The same settings on another span are the same trial. */
export interface Attempt {
  settings: string;
  span: string;
  sharpe: number | null;
}

/** How widely the user has searched. */
export interface SearchEffort {
  trials: number;
  /** The variance of the trials' annual Sharpe ratios. */
  sharpeVariance: number;
}

export interface DeflatedSharpe {
  /** The annual Sharpe ratio that the best of the trials would show by luck alone. */
  luckySharpe: number;
  /** The confidence that the true Sharpe ratio is above that. */
  probability: number;
}

/** Excess returns, per period. Kurtosis is 3 for a normal distribution. */
export interface ReturnShape {
  sharpe: number;
  skewness: number;
  kurtosis: number;
  periods: number;
}

const EULER_GAMMA = 0.5772156649015329;

/** The variance is pooled within spans: a gap between two decades is the market's doing, not the search's. */
export function effortOf(attempts: Attempt[]): SearchEffort {
  const spans = new Map<string, Map<string, number>>();
  for (const { settings, span, sharpe } of attempts) {
    if (sharpe !== null)
      spans.set(span, (spans.get(span) ?? new Map<string, number>()).set(settings, sharpe));
  }
  let [squares, freedom] = [0, 0];
  for (const span of spans.values()) {
    const sharpes = Float64Array.from(span.values());
    const mean = sum(sharpes) / sharpes.length;
    squares += sum(sharpes.map((sharpe) => (sharpe - mean) ** 2));
    freedom += sharpes.length - 1;
  }
  const trials = new Set(attempts.map(({ settings }) => settings)).size;
  return { trials, sharpeVariance: freedom > 0 ? squares / freedom : 0 };
}

/** The expected highest of the trials' Sharpe ratios, if none had any skill. */
export function luckySharpeOf({ trials, sharpeVariance }: SearchEffort): number {
  if (trials < 2) return 0;
  const highest =
    (1 - EULER_GAMMA) * normalQuantile(1 - 1 / trials) +
    EULER_GAMMA * normalQuantile(1 - 1 / (trials * Math.E));
  return Math.sqrt(sharpeVariance) * highest;
}

/** The probabilistic Sharpe ratio: the confidence that the true ratio per period exceeds `threshold`. */
export function probabilityAbove(
  { sharpe, skewness, kurtosis, periods }: ReturnShape,
  threshold: number,
): number {
  const variance = (1 - skewness * sharpe + ((kurtosis - 1) / 4) * sharpe ** 2) / (periods - 1);
  return normalCdf((sharpe - threshold) / Math.sqrt(Math.max(variance, Number.MIN_VALUE)));
}

function shapeOf({ returns, riskFree }: Track): ReturnShape | null {
  const periods = returns.length;
  const excess = returns.map((value, k) => value - riskFree[k]);
  const mean = sum(excess) / periods;
  const moment = (order: number): number => sum(excess.map((value) => (value - mean) ** order)) / periods;
  const variance = moment(2);
  if (!(variance > 1e-24)) return null;
  return {
    sharpe: mean / Math.sqrt((variance * periods) / (periods - 1)),
    skewness: moment(3) / variance ** 1.5,
    kurtosis: moment(4) / variance ** 2,
    periods,
  };
}

/** Bailey and López de Prado's deflated Sharpe ratio. Null when the excess returns never vary. */
export function deflatedSharpe(track: Track, effort: SearchEffort): DeflatedSharpe | null {
  const shape = shapeOf(track);
  if (!shape) return null;
  const luckySharpe = luckySharpeOf(effort);
  return {
    luckySharpe,
    probability: probabilityAbove(shape, luckySharpe / Math.sqrt(periodsPerYearOf(track))),
  };
}
