import { InputError } from '../errors';
import { type Cadence, periodOf, toIso } from '../dates';
import { findingsWithin } from '../market/findings';
import { firstAssetRow, startOf } from '../market/lives';
import type { Market, MarketFinding } from '../market/market';

/** About eight years at any frequency, like the paper's 2,000 days. */
export const DEFAULT_WINDOW: Record<Cadence, number> = {
  daily: 2000,
  weekly: 416,
  monthly: 96,
  quarterly: 32,
  yearly: 10,
};

const MINIMUM_HISTORY: Record<Cadence, number> = {
  daily: 60,
  weekly: 26,
  monthly: 24,
  quarterly: 12,
  yearly: 10,
};

/** A forecast sees the last `length` returns, or all that exist if there are at least `minimum`. */
export interface EstimationWindow {
  length: number;
  minimum: number;
}

export function windowOf(market: Market, length = DEFAULT_WINDOW[market.frequency]): EstimationWindow {
  return { length, minimum: Math.min(length, MINIMUM_HISTORY[market.frequency]) };
}

/** The first row at which a forecast can be made. */
export function firstForecastRow(market: Market, { minimum }: EstimationWindow): number {
  return firstAssetRow(market) + minimum;
}

export function requireHistory(market: Market, window: EstimationWindow, row: number): void {
  const first = firstForecastRow(market, window);
  if (row >= first) return;
  const { name, day } = startOf(market);
  const remedy =
    first + 1 < market.days.length
      ? `Start on ${toIso(market.days[first + 1])} or later, or leave it out.`
      : 'Import a longer history, or leave it out.';
  throw new InputError(
    `A forecast needs at least ${window.minimum} ${market.frequency} returns, and on ${toIso(market.days[row])} ` +
      `there are ${Math.max(row - firstAssetRow(market), 0)}. "${name}" cuts the history short: it starts on ${toIso(day)}. ${remedy}`,
  );
}

/** Rows from `from` up to, but not including, `to`. */
export interface Rows {
  from: number;
  to: number;
}

/**
 * The rows of the calendar month around `row` that have enough history. Estimates start afresh on the
 * first of them, so that a date's forecast does not depend on where a backtest began.
 */
export function monthAround(days: Int32Array, { minimum }: EstimationWindow, row: number): Rows {
  const month = periodOf(days[row], 'monthly');
  let from = row;
  let to = row + 1;
  while (from > minimum && periodOf(days[from - 1], 'monthly') === month) from--;
  while (to < days.length && periodOf(days[to], 'monthly') === month) to++;
  return { from, to };
}

export function monthsCovering(days: Int32Array, window: EstimationWindow, { from, to }: Rows): Rows[] {
  const months: Rows[] = [];
  for (let row = from; row < to; row = months[months.length - 1].to)
    months.push(monthAround(days, window, row));
  return months;
}

/** The findings on the returns that decisions at the rows `from` to `to` see or earn. */
export function findingsInUse(
  market: Market,
  { length }: EstimationWindow,
  { from, to }: Rows,
): MarketFinding[] {
  const { days } = market;
  return findingsWithin(market, days[Math.max(from - length, 0)], days[Math.min(to, days.length - 1)]);
}
