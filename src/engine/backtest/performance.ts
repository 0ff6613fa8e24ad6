import { drawdownsOf, RISKLESS_BELOW, sliceTrack, wealthOf } from './metrics';
import type { Track } from './run';
import { sum } from '../dense';
import { type Day, fromIso, yearOf, yearsBetween } from '../dates';

export interface YearResult {
  year: number;
  /** Compounded over the part of the year that the track covers; not annualised. */
  return: number;
  /** Buys plus sells, as a multiple of wealth. */
  turnover: number;
  /** Trading costs, as a fraction of wealth. */
  costs: number;
  /** Whether the track starts after the year began or stops before it ended. */
  partial: boolean;
}

export interface Rolling {
  /** The last close of each window. */
  days: Int32Array;
  volatility: Float64Array;
  /** NaN where the window has no volatility. */
  sharpe: Float64Array;
}

export interface Drawdown {
  /** A positive fraction. */
  depth: number;
  peak: Day;
  trough: Day;
  /** The first close back at the peak; null if the track ends before it. */
  recovery: Day | null;
  /** Calendar days from the peak to the recovery, or to the end of the track. */
  length: number;
}

export interface Trading {
  /** Buys plus sells in a year, as a multiple of wealth. */
  turnover: number;
  /** Trading costs in a year, as a fraction of wealth. */
  annualCost: number;
  /** Money paid in costs, from a start of 100. */
  paid: number;
  tradingPeriods: number;
  periods: number;
  /** The largest single rebalance, as a fraction of wealth. */
  largestTrade: number;
}

/** Weekends and holidays may put a year's first or last close this many days from New Year. */
const NEW_YEAR_SLACK = 4;
/** A variance from running sums is rounding error below this. */
const NEGLIGIBLE_VARIANCE = 1e-16;
const NEGLIGIBLE_LOSS = 1e-12;

export const firstDayOf = (year: number): Day => fromIso(`${String(year).padStart(4, '0')}-01-01`);

/** How many periods a year of this track holds, as observed. */
export function periodsPerYearOf({ days, returns }: Track): number {
  return returns.length / yearsBetween(days[0], days[returns.length]);
}

/** Each calendar year in which a return is dated. */
export function yearlyResults(track: Track): YearResult[] {
  const periods = track.returns.length;
  if (periods === 0) return [];
  const periodLength = (track.days[periods] - track.days[0]) / periods;
  const slack = Math.max(NEW_YEAR_SLACK, Math.min(periodLength, 7));
  const results: YearResult[] = [];
  for (let year = yearOf(track.days[1]); year <= yearOf(track.days[periods]); year++) {
    const [first, last] = [firstDayOf(year), firstDayOf(year + 1) - 1];
    const { returns, traded, costs } = sliceTrack(track, first, last);
    if (returns.length === 0) continue;
    results.push({
      year,
      return: wealthOf(returns, 1)[returns.length] - 1,
      turnover: sum(traded),
      costs: sum(costs),
      partial: track.days[0] > first + slack || track.days[periods] < last - slack,
    });
  }
  return results;
}

/** Entry k is the sum of `term` over the first k values. */
export function runningTotal(values: Float64Array, term: (value: number) => number): Float64Array {
  const totals = new Float64Array(values.length + 1);
  for (let k = 0; k < values.length; k++) totals[k + 1] = totals[k] + term(values[k]);
  return totals;
}

/** Volatility and Sharpe ratio over each trailing window, defined as in `metricsOf`. Empty if the track is shorter. */
export function rollingOf(track: Track, windowYears = 1): Rolling {
  const window = Math.max(Math.round(periodsPerYearOf(track) * windowYears) || 0, 2);
  const count = Math.max(track.returns.length - window + 1, 0);
  const sums = runningTotal(track.returns, (value) => value);
  const squares = runningTotal(track.returns, (value) => value * value);
  const growth = runningTotal(track.returns, Math.log1p);
  const cashGrowth = runningTotal(track.riskFree, Math.log1p);
  const volatility = new Float64Array(count);
  const sharpe = new Float64Array(count).fill(NaN);
  for (let start = 0; start < count; start++) {
    const within = (totals: Float64Array): number => totals[start + window] - totals[start];
    const years = yearsBetween(track.days[start], track.days[start + window]);
    const variance = (within(squares) - within(sums) ** 2 / window) / (window - 1);
    if (variance < NEGLIGIBLE_VARIANCE) continue;
    volatility[start] = Math.sqrt((variance * window) / years);
    const excessReturn = Math.exp(within(growth) / years) - Math.exp(within(cashGrowth) / years);
    if (volatility[start] > RISKLESS_BELOW.any) sharpe[start] = excessReturn / volatility[start];
  }
  return { days: track.days.slice(window, window + count), volatility, sharpe };
}

/** The deepest falls from a peak, deepest first. They never overlap. */
export function worstDrawdowns({ days, returns }: Track, count = 5): Drawdown[] {
  const losses = drawdownsOf(wealthOf(returns));
  const found: Drawdown[] = [];
  for (let close = 1; close < losses.length; close++) {
    if (losses[close] <= NEGLIGIBLE_LOSS) continue;
    const peak = days[close - 1];
    let trough = close;
    for (; close < losses.length && losses[close] > NEGLIGIBLE_LOSS; close++) {
      if (losses[close] > losses[trough]) trough = close;
    }
    const recovery = close < losses.length ? days[close] : null;
    const length = (recovery ?? days[returns.length]) - peak;
    found.push({ depth: losses[trough], peak, trough: days[trough], recovery, length });
  }
  return found.sort((a, b) => b.depth - a.depth).slice(0, count);
}

export function tradingOf({ days, returns, traded, costs }: Track): Trading {
  const years = yearsBetween(days[0], days[returns.length]);
  const wealth = wealthOf(returns);
  return {
    turnover: sum(traded) / years,
    annualCost: sum(costs) / years,
    paid: costs.reduce((total, cost, k) => total + cost * wealth[k], 0),
    tradingPeriods: traded.filter((value) => value > 0).length,
    periods: returns.length,
    largestTrade: traded.reduce((largest, value) => Math.max(largest, value), 0),
  };
}
