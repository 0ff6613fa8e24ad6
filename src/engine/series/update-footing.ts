import { adjustedFor, sharesAfter } from './adjustment';
import type { Day } from '../dates';
import { levelsOf } from './levels';
import type { Quotes, Series } from './series';
import { payoutsPerShareOf, priceSourceOf, shareSplitsOf, tradedPricesOf } from './traded';

export function byDay<Event extends { day: Day }>(events: Event[]): Event[] | undefined {
  return events.length > 0 ? events.sort((a, b) => a.day - b.day) : undefined;
}

export function isTotalReturn({ kind, adjusted }: Series): boolean {
  return kind !== 'prices' || adjusted === 'all';
}

/** The same history as total-return values, with its traded prices beside them where they are known. */
function besideCloses(series: Series): Series {
  if (series.closes || series.kind !== 'prices') return series;
  const isTraded = ['quoted', 'rebuilt'].includes(priceSourceOf(series));
  const { days, values } = tradedPricesOf(series);
  return {
    ...series,
    values: levelsOf(series).values,
    adjusted: 'all',
    closes: isTraded ? { days, values } : undefined,
    payouts: series.payouts && payoutsPerShareOf(series),
    splits: series.splits && shareSplitsOf(series).map(({ day, ratio }) => ({ day, ratio })),
  };
}

/** How far two histories are from differing by one factor, over the days that they share. */
function driftBetween(one: Quotes, other: Quotes): number {
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0, at = 0; k < one.days.length; k++) {
    while (other.days[at] < one.days[k]) at++;
    const ratio = other.days[at] === one.days[k] ? Math.log(other.values[at] / one.values[k]) : NaN;
    if (Number.isFinite(ratio)) [low, high] = [Math.min(low, ratio), Math.max(high, ratio)];
  }
  return Math.max(high - low, 0);
}

/**
 * A file of bare prices follows either the stored total return or the stored price. In the one case it must not
 * get the stored payouts again, and in the other it must not lose them.
 */
function asStoredShows(stored: Series, incoming: Series): Series {
  if (!stored.payouts || incoming.payouts || incoming.closes || isTotalReturn(incoming)) return incoming;
  const [traded, splits] = [tradedPricesOf(stored), shareSplitsOf(stored)];
  const inNewShares = { days: traded.days, values: adjustedFor(traded, [], splits) };
  const [fromTraded, fromRestated, fromTotal] = [traded, inNewShares, levelsOf(stored)].map((each) =>
    driftBetween(incoming, each),
  );
  if (fromTotal < Math.min(fromTraded, fromRestated) / 2) return { ...incoming, adjusted: 'all' };
  if (!isTotalReturn(stored)) return incoming;
  const isWithin = ({ day }: { day: Day }): boolean => day > incoming.days[0];
  const isRestated = fromRestated < fromTraded;
  const payouts = payoutsPerShareOf(stored)
    .filter(isWithin)
    .map(({ day, amount }) => ({ day, amount: isRestated ? amount / sharesAfter(splits, day) : amount }));
  const shared = splits.filter(isWithin).map(({ day, ratio }) => ({ day, ratio }));
  return {
    ...incoming,
    adjusted: isRestated ? 'splits' : 'none',
    payouts: byDay(payouts),
    splits: incoming.splits ?? byDay(shared),
  };
}

/** Raw prices cannot be chained to adjusted ones, so where either is adjusted, both are made so. */
export function onOneFooting(stored: Series, file: Series): [Series, Series] {
  const incoming = asStoredShows(stored, file);
  const both = [stored, incoming];
  const isRaw = (series: Series): boolean => !isTotalReturn(series) && priceSourceOf(series) !== 'unknown';
  const differ = both.some(({ closes }) => closes) || (both.some(isTotalReturn) && both.some(isRaw));
  return differ ? [besideCloses(stored), besideCloses(incoming)] : [stored, incoming];
}
