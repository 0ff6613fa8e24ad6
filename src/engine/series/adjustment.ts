import type { Day } from '../dates';
import type { Payout, Quotes, Series, Split } from './series';

/** What became of one share between the quote before `at` and that at `at`. */
export interface ShareChange {
  at: number;
  shares: number;
  cash: number;
}

/** An event on a day without a quote shows in the next. A payout on the day of a split is for a new share. */
export function shareChanges(
  days: Int32Array,
  payouts: readonly Payout[],
  splits: readonly Split[],
): ShareChange[] {
  const events = [...splits, ...payouts].sort((a, b) => a.day - b.day);
  const changes: ShareChange[] = [];
  let at = 0;
  for (const event of events) {
    while (at < days.length && days[at] < event.day) at++;
    if (at === 0 || at === days.length) continue;
    if (changes.at(-1)?.at !== at) changes.push({ at, shares: 1, cash: 0 });
    const change = changes[changes.length - 1];
    if ('ratio' in event) change.shares *= event.ratio;
    else change.cash += change.shares * event.amount;
  }
  return changes;
}

/** Works back from the last value. `step` gives the factor for the values before a change, from that after it. */
function scaledBack(
  { days, values }: Quotes,
  payouts: readonly Payout[],
  splits: readonly Split[],
  step: (factor: number, change: ShareChange) => number,
): Float64Array {
  const changes = shareChanges(days, payouts, splits);
  if (changes.length === 0) return values;
  const scaled = new Float64Array(values.length);
  for (let k = values.length - 1, next = changes.length - 1, factor = 1; k >= 0; k--) {
    scaled[k] = values[k] * factor;
    if (next >= 0 && changes[next].at === k) factor = step(factor, changes[next--]);
  }
  return scaled;
}

/** Prices adjusted back from the last, so that each return is (shares x price + payouts) / previous price. */
export function adjustedFor(
  prices: Quotes,
  payouts: readonly Payout[],
  splits: readonly Split[],
): Float64Array {
  return scaledBack(prices, payouts, splits, (factor, { at, shares, cash }) =>
    prices.values[at] > 0 ? factor / (shares + cash / prices.values[at]) : factor / shares,
  );
}

/** Undoes the vendors' adjustment, which multiplies earlier prices by 1 - payout / previous price. */
export function withPayoutsUndone(prices: Quotes, payouts: readonly Payout[]): Float64Array {
  return scaledBack(prices, payouts, [], (factor, { at, cash }) =>
    prices.values[at - 1] > 0 ? factor + cash / prices.values[at - 1] : factor,
  );
}

export function withSplitsUndone(prices: Quotes, splits: readonly Split[]): Float64Array {
  return scaledBack(prices, [], splits, (factor, { shares }) => factor * shares);
}

/** How many shares one held on `day` has become by the end. */
export function sharesAfter(splits: readonly Split[], day: Day): number {
  return splits.reduce((shares, split) => (split.day > day ? shares * split.ratio : shares), 1);
}

/** The splits that the values already allow for, so that they show no jump there. */
export function splitsInValues({ adjusted = 'none', splits = [] }: Series): Split[] {
  return adjusted === 'none' ? [] : splits.filter(({ mends }) => !mends);
}

/** A series of prices with the payouts and splits applied that its values do not already allow for. */
export function totalReturnValues(series: Series): Float64Array {
  const { adjusted = 'none', payouts = [], splits = [] } = series;
  const pending = adjusted === 'none' ? splits : splits.filter(({ mends }) => mends);
  return adjustedFor(series, adjusted === 'all' ? [] : payouts, pending);
}
