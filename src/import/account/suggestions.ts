import { priceOf } from '../../engine/account/transaction';
import { lastIndexUpTo } from '../../engine/dates';
import type { Series } from '../../engine/series/series';
import { medianOf } from '../../engine/series/statistics';
import { tradedPricesOf } from '../../engine/series/traded';
import { wordsOf } from '../cells/text';
import { groupBy } from '../../engine/group-by';
import { shareOf, spread } from '../samples';
import type { Security, Statement } from './statement';

export interface Suggestion {
  series: string;
  by: 'name' | 'price';
}

const COMMON_WORDS = new Set(
  'etf fund ucits trust index inc plc the acc dist class shares usd eur'.split(' '),
);
/** A price within the day, or of the day before, misses the close by up to about this much. */
const PRICE_MISS = 0.015;
const MOST_SUGGESTED = 3;

const tellingWords = (name: string): string[] => wordsOf(name).filter((word) => !COMMON_WORDS.has(word));

/** For each security that has no series, those that are not taken and are like it in name or in price. */
export function suggestionsFor(
  statement: Statement,
  securities: readonly (Security & { series?: string })[],
  names: readonly string[],
  priced: readonly Series[],
): Map<string, Suggestion[]> {
  const unknown = securities.filter(({ series, isCash }) => !series && !isCash);
  if (unknown.length === 0) return new Map();
  const taken = new Set(securities.map(({ series }) => series));
  const free = names.filter((name) => !taken.has(name)).map((name) => ({ name, words: tellingWords(name) }));
  const byPrice = alikeInPrice(statement, priced);
  return new Map(
    unknown.map(({ key, identifiers }) => {
      const own = new Set(identifiers.flatMap(tellingWords));
      const byName = free
        .filter(({ words }) => shareOf(words, (word) => own.has(word)) >= 0.75)
        .map(({ name }) => name);
      const suggestions = [...new Set([...byName, ...(byPrice.get(key) ?? [])])]
        .filter((series) => !taken.has(series))
        .map((series): Suggestion => ({ series, by: byName.includes(series) ? 'name' : 'price' }));
      return [key, suggestions.slice(0, MOST_SUGGESTED)];
    }),
  );
}

/** The series near each security's prices, nearest first. In another currency, a price is near only by chance. */
function alikeInPrice(
  { positions, transactions, asOf = Infinity }: Statement,
  priced: readonly Series[],
): Map<string | undefined, string[]> {
  const closes = priced.filter(({ kind, pair }) => kind === 'prices' && !pair).map(tradedPricesOf);
  const quotes = [
    ...(positions ?? []).map(({ asset, price, priceCurrency }) => ({
      asset,
      day: asOf,
      price,
      currency: priceCurrency,
    })),
    ...transactions.map((each) => ({
      asset: each.asset,
      day: each.day,
      price: priceOf(each),
      currency: each.currency,
    })),
  ].filter(({ price }) => price);
  const found = [...groupBy(quotes, ({ asset }) => asset)].map(([asset, own]) => {
    const [seen, { currency }] = [spread(own, 12), own[0]];
    const near = closes
      .filter((series) => !series.currency || !currency || series.currency === currency)
      .map((series) => ({
        series,
        miss: medianOf(
          seen.map(({ day, price = 0 }) =>
            Math.abs(Math.log(price / series.values[lastIndexUpTo(series.days, day)])),
          ),
        ),
      }))
      .filter(({ miss }) => miss < PRICE_MISS)
      .sort((a, b) => a.miss - b.miss);
    return { asset, near: near.map(({ series }) => series), isSure: !currency || currency === 'USD' };
  });
  const mostAreNear = shareOf(found, ({ near }) => near.length > 0) > 0.5;
  return new Map(
    found.map(({ asset, near, isSure }) => [
      asset,
      near.filter(({ currency }) => currency || isSure || mostAreNear).map(({ name }) => name),
    ]),
  );
}
