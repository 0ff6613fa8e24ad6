import { majorUnit } from '../../engine/market/currency';
import type { Series } from '../../engine/series/series';
import { byCurrency, type Matched, statedCurrency } from '../../import/account/matched';
import { commonest } from '../../import/samples';

/** The file's own, if the prices are in it or can be converted to it; else that of the prices. */
export function homeCurrency(file: Matched, held: Series[], all: Series[]): string | undefined {
  const priced = commonest(held.flatMap(({ currency }) => (currency ? majorUnit(currency) : [])));
  const own = statedCurrency(file);
  const isConvertible = all.some(({ pair }) => pair && [pair.base, pair.quote].includes(own ?? ''));
  return priced === undefined
    ? (commonest(file.positions?.flatMap(({ priceCurrency }) => priceCurrency ?? []) ?? []) ?? own)
    : isConvertible
      ? own
      : priced;
}

export function withCurrency(file: Matched, base: string | undefined): Matched {
  const stated = <Item extends { currency?: string }>(item: Item): Item =>
    item.currency ? item : { ...item, currency: base };
  return {
    ...file,
    transactions: file.transactions.map(stated),
    cash: file.cash && byCurrency(file.cash.map(stated)),
  };
}
