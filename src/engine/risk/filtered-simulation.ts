import { sum } from '../dense';
import { type Cadence, firstIndexFrom } from '../dates';
import { normalQuantile } from '../series/normal-distribution';
import { type Confidence, normalShortfall, type TailRisk } from './tails';

/** The periods after which a squared return counts half. Three weeks, where the data are fine enough. */
export const HALF_LIFE: Record<Cadence, number> = {
  daily: 15,
  weekly: 8,
  monthly: 6,
  quarterly: 6,
  yearly: 6,
};
/** The most past periods that are rescaled: twenty of them lie beyond the 99% mark. */
const MOST_SCENARIOS = 2000;
/** Volatility stays above this share of its slow average, or the end of a stale spell would count as a crash. */
const FLOOR = 0.25;
const SLOW = 16;

export function fewestReturns(frequency: Cadence): number {
  return frequency === 'yearly' || frequency === 'quarterly' ? 10 : 3 * HALF_LIFE[frequency];
}

/** A portfolio's returns, each set against the volatility that was expected just before it. */
export interface Filtered {
  /** T + 1: entry t is known before return t. */
  volatility: Float64Array;
  /** T returns over their volatility. */
  shocks: Float64Array;
  /** The first return with enough before it for a volatility. */
  warmUp: number;
}

export function filtered(returns: Float64Array, frequency: Cadence): Filtered {
  const halfLife = HALF_LIFE[frequency];
  const [fast, slow] = [halfLife, SLOW * halfLife].map((periods) => ({
    decay: 0.5 ** (1 / periods),
    squares: 0,
    weight: 0,
  }));
  const volatility = new Float64Array(returns.length + 1);
  returns.forEach((value, t) => {
    for (const average of [fast, slow]) {
      average.squares = average.decay * average.squares + value * value;
      average.weight = average.decay * average.weight + 1;
    }
    volatility[t + 1] = Math.sqrt(
      Math.max(fast.squares / fast.weight, (FLOOR ** 2 * slow.squares) / slow.weight),
    );
  });
  const shocks = returns.map((value, t) => (volatility[t] > 0 ? value / volatility[t] : 0));
  return { volatility, shocks, warmUp: halfLife };
}

/** The first return that serves as a scenario at the close of `row`. */
export function firstScenario({ warmUp }: Filtered, row: number): number {
  return Math.max(Math.min(warmUp, Math.floor(row / 2)), row - MOST_SCENARIOS);
}

/**
 * The tail of ascending outcomes, and how many of them it holds. A new draw falls below the k-th of N with a
 * chance of k / (N + 1), so that is where the quantile is read. With too few to reach it, the worst is
 * stretched as a bell curve's would be.
 */
export function tailOf(ascending: ArrayLike<number>, confidence: Confidence): TailRisk & { count: number } {
  const place = (ascending.length + 1) * (1 - confidence);
  const count = Math.floor(place + 1e-9);
  if (count === 0) {
    const deviation = ascending[0] / normalQuantile(1 / (ascending.length + 1));
    return {
      valueAtRisk: deviation * normalQuantile(confidence),
      conditionalValueAtRisk: deviation * normalShortfall(confidence),
      count: 1,
    };
  }
  const quantile = ascending[count - 1] + (place - count) * (ascending[count] - ascending[count - 1]);
  return { valueAtRisk: 0 - quantile, conditionalValueAtRisk: 0 - sum(ascending, 0, count) / count, count };
}

/**
 * Filtered historical simulation: the quantile of past shocks, times the volatility of the day. Gives the value
 * at risk for the period after any row, from the returns before it. Fastest on ascending rows.
 */
export function rollingValueAtRisk(past: Filtered): (row: number, confidence: Confidence) => number {
  const { shocks, volatility } = past;
  let [from, to] = [0, 0];
  let ascending: number[] = [];
  return (row, confidence) => {
    const first = firstScenario(past, row);
    if (row < to || row > to + 1) {
      ascending = Array.from(shocks.slice(first, row).sort());
      [from, to] = [first, row];
    }
    for (; to < row; to++) ascending.splice(firstIndexFrom(ascending, shocks[to]), 0, shocks[to]);
    for (; from < first; from++) ascending.splice(firstIndexFrom(ascending, shocks[from]), 1);
    return tailOf(ascending, confidence).valueAtRisk * volatility[row];
  };
}
