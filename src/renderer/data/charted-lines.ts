import { adjustedFor } from '../../engine/series/adjustment';
import { levelsOf } from '../../engine/series/levels';
import type { Quotes, Series } from '../../engine/series/series';
import { shareSplitsOf, tradedPricesOf } from '../../engine/series/traded';

/** The values as printed or, where payouts set the two apart, the total return and the price, in today's shares. */
export function chartedLines(series: Series): (Quotes & { name: string })[] {
  const { name, kind, days, values } = series;
  if (kind !== 'prices') return [{ name, days, values }];
  const [total, traded] = [
    levelsOf(series).values,
    adjustedFor(tradedPricesOf(series), [], shareSplitsOf(series)),
  ];
  if (total.every((value, k) => Math.abs(value - traded[k]) <= 1e-4 * value))
    return [{ name, days, values: total }];
  return [
    { name: 'With payouts reinvested', days, values: total.map((value) => (value * traded[0]) / total[0]) },
    { name: 'Price alone', days, values: traded },
  ];
}
