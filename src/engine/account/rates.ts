import { InputError } from '../errors';
import { findConversion } from '../market/currency';
import { type Day, lastIndexUpTo, toIso } from '../dates';
import type { Series } from '../series/series';
import { groupBy } from '../group-by';
import type { Transaction } from './transaction';

/** What one unit of a currency is worth in the base currency. Money without a currency is not converted. */
export interface Rates {
  has(currency: string | null | undefined): boolean;
  /** Throws InputError for a currency that there is no rate for. */
  on(currency: string | null | undefined, day: Day): number;
  /** Grows as rates are asked for. */
  warnings: Set<string>;
}

/** An older rate is still used, and remarked on. */
const FRESH_DAYS = 35;

/** Goes by the exchange rates among `series`, and failing those by the ledger's own exchanges. */
export function ratesOf(
  series: readonly Series[],
  base: string | undefined,
  transactions: readonly Transaction[] = [],
): Rates {
  const quoted = series.filter(({ pair }) => pair);
  const warnings = new Set<string>();
  const known = new Map<string, ((day: Day) => number) | null>();

  function find(currency: string, to: string): ((day: Day) => number) | null {
    const market = findConversion(currency, to, quoted);
    const conversion = market ?? findConversion(currency, to, [...quoted, ...ownRates(transactions)]);
    if (!conversion) return null;
    if (!market)
      warnings.add(`${currency} is valued at the ledger’s own exchanges. Import ${currency}/${to} rates.`);
    let isRemarked = !market;
    return (day) =>
      conversion.legs.reduce((product, { rate, inverted }) => {
        const at = Math.max(lastIndexUpTo(rate.days, day), 0);
        if (!isRemarked && Math.abs(day - rate.days[at]) > FRESH_DAYS) {
          isRemarked = true;
          warnings.add(
            `${rate.name} has no rate near ${toIso(day)}, so that of ${toIso(rate.days[at])} is used.`,
          );
        }
        return inverted ? product / rate.values[at] : product * rate.values[at];
      }, conversion.factor);
  }

  function rateOf(currency: string | null | undefined): ((day: Day) => number) | null {
    if (!currency || !base || currency === base) return () => 1;
    if (!known.has(currency)) known.set(currency, find(currency, base));
    return known.get(currency) ?? null;
  }

  return {
    warnings,
    has: (currency) => rateOf(currency) !== null,
    on(currency, day) {
      const rate = rateOf(currency);
      if (rate) return rate(day);
      throw new InputError(`There is no rate from ${currency} to ${base}. Import ${currency}/${base} rates.`);
    },
  };
}

/** The rates that the days' exchanges were made at. */
function ownRates(transactions: readonly Transaction[]): Series[] {
  const exchanges = transactions.filter(({ kind, currency }) => kind === 'exchange' && currency);
  const quotes = [...groupBy(exchanges, ({ day }) => day)].flatMap(([day, lines]) => {
    const sides = [...groupBy(lines, ({ currency = '' }) => currency)].sort(([a], [b]) => (a < b ? -1 : 1));
    if (sides.length !== 2) return [];
    const [base, quote] = sides.map(([, side]) =>
      side.reduce((total, { amount }) => total + Math.abs(amount), 0),
    );
    return base > 0 && quote > 0
      ? [{ day, pair: { base: sides[0][0], quote: sides[1][0] }, value: quote / base }]
      : [];
  });
  quotes.sort((a, b) => a.day - b.day);
  return [...groupBy(quotes, ({ pair }) => `${pair.base}/${pair.quote}`)].map(([name, history]) => ({
    name,
    kind: 'prices',
    percent: false,
    currency: null,
    pair: history[0].pair,
    days: Int32Array.from(history, ({ day }) => day),
    values: Float64Array.from(history, ({ value }) => value),
  }));
}
