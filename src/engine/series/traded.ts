import { adjustedFor, sharesAfter, splitsInValues, withPayoutsUndone, withSplitsUndone } from './adjustment';
import { type Levels, levelsOf } from './levels';
import type { Payout, Quotes, Series, Split } from './series';

/**
 * Where `tradedPricesOf` has its prices from. `quoted`: the file printed them. `rebuilt`: listed payouts and
 * splits were taken out of adjusted prices. `adjusted`: only adjusted prices or returns exist, so that past
 * prices are not those that were paid. `unknown`: the file does not say whether its prices are adjusted.
 */
export type PriceSource = 'quoted' | 'rebuilt' | 'adjusted' | 'unknown';

export function priceSourceOf(series: Series): PriceSource {
  const { kind, adjusted, closes, payouts = [] } = series;
  if (closes) return 'quoted';
  if (kind !== 'prices') return 'adjusted';
  if (adjusted === 'all') return payouts.length > 0 ? 'rebuilt' : 'adjusted';
  if (splitsInValues(series).length > 0) return 'rebuilt';
  return adjusted === undefined && payouts.length + shareSplitsOf(series).length === 0 ? 'unknown' : 'quoted';
}

/** A day without a close takes the total return since the close before it. */
function closesOn(levels: Levels, closes: Quotes): Float64Array {
  const ratios = new Float64Array(levels.days.length).fill(NaN);
  const prices = new Float64Array(levels.days.length).fill(NaN);
  for (let k = 0, at = 0; k < prices.length; k++) {
    while (at < closes.days.length && closes.days[at] < levels.days[k]) at++;
    if (closes.days[at] !== levels.days[k]) continue;
    prices[k] = closes.values[at];
    if (levels.values[k] > 0) ratios[k] = prices[k] / levels.values[k];
  }
  let ratio = ratios.find((each) => each > 0) ?? 1;
  return prices.map((price, k) => {
    if (ratios[k] > 0) ratio = ratios[k];
    return Number.isNaN(price) ? levels.values[k] * ratio : price;
  });
}

/**
 * What one share cost on each day of `levelsOf(series)`: it falls by each payout and is divided at each split.
 * For share counts and account values. `priceSourceOf` says how far it can be trusted.
 */
export function tradedPricesOf(series: Series): Levels {
  const { name, currency, closes, payouts = [], splits = [] } = series;
  const unitChanges = splits.filter(({ mends }) => mends === 'unit');
  if (series.kind !== 'prices' || closes) {
    const levels = levelsOf(series);
    const inOneUnit = closes && { days: closes.days, values: adjustedFor(closes, [], unitChanges) };
    return {
      name,
      currency,
      days: levels.days,
      values: inOneUnit ? closesOn(levels, inOneUnit) : levels.values,
    };
  }
  const { days } = series;
  const exPayouts = series.adjusted === 'all' ? withPayoutsUndone(series, payouts) : series.values;
  const values = withSplitsUndone({ days, values: exPayouts }, splitsInValues(series));
  return { name, currency, days, values: adjustedFor({ days, values }, [], unitChanges) };
}

/** The splits that change the number of shares held. */
export function shareSplitsOf({ splits = [] }: Series): Split[] {
  return splits.filter(({ mends }) => mends !== 'unit');
}

/** Each payout for one share as it was then, to go with `tradedPricesOf`. */
export function payoutsPerShareOf(series: Series): Payout[] {
  const { closes, payouts = [], splits = [] } = series;
  const restated = closes ? [] : splitsInValues(series);
  const unitChanges = splits.filter(({ mends }) => mends === 'unit');
  return payouts.map(({ day, amount }) => ({
    day,
    amount: (amount * sharesAfter(restated, day)) / sharesAfter(unitChanges, day),
  }));
}
