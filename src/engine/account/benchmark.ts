import { wealthOf } from '../backtest/metrics';
import type { Track } from '../backtest/run';
import { InputError } from '../errors';
import { lifeOf } from '../market/lives';
import type { Market } from '../market/market';
import { type Day, firstIndexFrom, lastIndexUpTo, toIso } from '../dates';
import type { Dealings, History } from './history';
import { calendarSpans, type PeriodReturn, returnOver, trailingSpans, withSameFlows } from './returns';

/** What an account's deposits and withdrawals would have become in a strategy, on the account's days and periods. */
export interface Beside {
  name: string;
  values: Float64Array;
  periods: PeriodReturn[];
  calendarYears: PeriodReturn[];
}

/** A month's prices may start this long after the account. */
const LATEST_START = 31;

export function besideAccount(history: History, name: string, { days, returns }: Track): Beside {
  if (days[0] > history.days[0] + LATEST_START)
    throw new InputError(`The portfolio’s prices start on ${toIso(days[0])}, after the first transaction.`);
  const beside = withSameFlows(history, { days, values: wealthOf(returns) });
  const [periods, calendarYears] = [trailingSpans(history.days), calendarSpans(history.days, 'yearly')].map(
    (spans) => spans.map((span) => returnOver(beside, span)),
  );
  return { name, values: beside.values, periods, calendarYears };
}

/** Levels on a market's rows as a track, so that it can stand beside backtests. Null with too few returns to measure. */
function trackOf(market: Market, from: number, levels: Float64Array): Track | null {
  const periods = levels.length - 1;
  if (periods < 2) return null;
  return {
    days: market.days.slice(from, from + levels.length),
    returns: levels.subarray(1).map((level, k) => (levels[k] > 0 ? level / levels[k] - 1 : 0)),
    riskFree: market.riskFree.slice(from, from + periods),
    traded: new Float64Array(periods),
    costs: new Float64Array(periods),
  };
}

/** The account's time-weighted returns between the market's closes. */
export function accountTrack(
  { days, values, growth, traded, fees }: History & Dealings,
  market: Market,
): Track | null {
  const from = firstIndexFrom(market.days, days[0]);
  const closes = market.days.subarray(from, lastIndexUpTo(market.days, days[days.length - 1]) + 1);
  const track = trackOf(
    market,
    from,
    Float64Array.from(closes, (day) => growth[lastIndexUpTo(days, day)]),
  );
  days.forEach((day, row) => {
    const period = firstIndexFrom(closes, day) - 1;
    if (!track || period < 0 || period >= track.returns.length || !(values[row] > 0)) return;
    track.traded[period] += traded[row] / values[row];
    track.costs[period] += fees[row] / values[row];
  });
  return track;
}

/** Weights that are bought on `first`, or once all their assets exist, and never traded. The rest is cash. */
export function heldTrack(weights: Float64Array, market: Market, first: Day): Track | null {
  const n = weights.length;
  const start = weights.reduce(
    (latest, weight, i) => (weight > 0 ? Math.max(latest, lifeOf(market, i).first) : latest),
    first,
  );
  const from = firstIndexFrom(market.days, start);
  const values = weights.slice();
  let cash = 1 - weights.reduce((total, weight) => total + weight, 0);
  const levels = new Float64Array(Math.max(market.days.length - from, 0)).fill(1);
  for (let k = 1; k < levels.length; k++) {
    const row = from + k - 1;
    levels[k] = cash *= 1 + market.riskFree[row];
    for (let i = 0; i < n; i++) levels[k] += values[i] *= 1 + market.returns[row * n + i];
  }
  return trackOf(market, from, levels);
}
