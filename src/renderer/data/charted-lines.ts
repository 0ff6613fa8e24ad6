import { levelsOf } from '../../engine/series/levels';
import type { Quotes, Series } from '../../engine/series/series';
import { tradedPricesOf } from '../../engine/series/traded';

/** The values as printed or, where payouts or splits set the two apart, the total return and the traded price. */
export function chartedLines(series: Series): (Quotes & { name: string })[] {
  const { name, kind, days, values } = series;
  if (kind !== 'prices') return [{ name, days, values }];
  const [total, traded] = [levelsOf(series).values, tradedPricesOf(series).values];
  if (total.every((value, k) => value === traded[k])) return [{ name, days, values: total }];
  return [
    { name: 'With payouts and splits', days, values: total },
    { name: 'Traded price', days, values: traded },
  ];
}
