import { type Day, firstIndexFrom, lastIndexUpTo, toIso } from '../dates';
import { lastDayOf, returnsOf } from '../series/levels';
import type { Quotes, Series, Split } from '../series/series';
import { deviationOf } from '../series/statistics';
import { priceSourceOf, shareSplitsOf, tradedPricesOf } from '../series/traded';
import type { Rates } from './rates';
import { grossOf, priceOf, shareSign, type Transaction } from './transaction';

/** `closes`: as the series has them. `anchored`: the series, drawn to the ledger's trades. `trades`: those alone. */
export type PriceBasis = 'closes' | 'anchored' | 'trades';

export interface PastPrices {
  /** Of one of the ledger's shares on each day, in the base currency. */
  prices: Float64Array;
  basis: PriceBasis;
  /** A trade at a price that no adjustment for payouts explains. */
  doubt?: string;
}

/** A broker may book a split some days from its date in the prices. */
export const SPLIT_DAYS = 7;
/** Payouts since a trade raise its price above the adjusted close by less than this a year. */
const HIGHEST_YIELD = 0.15;

/** The split as the quotes show it, if they jump by about its ratio near its day. */
function jumpOf({ days, values }: Quotes, { day, ratio }: Split): Split[] {
  const size = Math.log(ratio);
  if (Math.abs(size) < 0.15) return [];
  for (
    let k = Math.max(firstIndexFrom(days, day - SPLIT_DAYS), 1);
    days[k - 1] < day + SPLIT_DAYS && k < days.length;
    k++
  ) {
    if (Math.abs(Math.log(values[k] / values[k - 1]) + size) < Math.abs(size) / 3)
      return [{ day: days[k], ratio }];
  }
  return [];
}

function sharesSince(splits: readonly Split[], day: Day): number {
  return splits.reduce((shares, split) => (split.day > day ? shares * split.ratio : shares), 1);
}

/** Traded prices for one of today's shares: without the jumps of listed splits, or of the ledger's. */
function smoothCloses(series: Series, booked: readonly Split[]): Quotes {
  const traded = tradedPricesOf(series);
  const without = ({ days, values }: Quotes, splits: readonly Split[]): Quotes => ({
    days,
    values: values.map((value, k) => value / sharesSince(splits, days[k])),
  });
  const listed = without(traded, shareSplitsOf(series));
  return without(
    listed,
    booked.flatMap((split) => jumpOf(listed, split)),
  );
}

/** By row: the average price of the day's trades, and its dividends, each for one of today's shares. */
function evidenceOf(
  entries: readonly Transaction[],
  days: Int32Array,
  splits: readonly Split[],
  rates: Rates,
): { traded: Map<number, number>; paid: Map<number, number> } {
  const trades = new Map<number, { value: number; shares: number }>();
  const paid = new Map<number, number>();
  let held = 0;
  let [heldOvernight, today] = [0, NaN];
  for (const entry of entries) {
    const { day, kind, currency } = entry;
    if (day !== today) [heldOvernight, today] = [held, day];
    const [row, since, rate] = [lastIndexUpTo(days, day), sharesSince(splits, day), rates.on(currency, day)];
    const shares = Math.abs(shareSign(kind)) * (entry.shares ?? 0) * since;
    held += shareSign(kind) * shares;
    const price = shares > 0 && priceOf(entry);
    if (price) {
      const earlier = trades.get(row) ?? { value: 0, shares: 0 };
      trades.set(row, {
        value: earlier.value + (shares * price * rate) / since,
        shares: earlier.shares + shares,
      });
    } else if (kind === 'dividend' && heldOvernight > 1e-6) {
      paid.set(row, (paid.get(row) ?? 0) + (grossOf(entry) * rate) / heldOvernight);
    }
  }
  return { traded: new Map([...trades].map(([row, { value, shares }]) => [row, value / shares])), paid };
}

/**
 * Scales adjusted closes to meet every trade. Going back from the last close, which is a traded price, each
 * dividend of the ledger is put back into the price, so that it is not earned twice; what is then left
 * between two trades is spread evenly over the days between them.
 */
function anchor(
  closes: Float64Array,
  days: Int32Array,
  last: number,
  traded: Map<number, number>,
  paid: Map<number, number>,
): void {
  let [scale, later] = [1, last];
  for (let row = last - 1; row >= 0 && closes[row] > 0; row--) {
    const dividend = (paid.get(row + 1) ?? 0) / closes[row];
    // A dividend on shares that have just been sold is no measure of one share's.
    if (Math.abs(dividend) < scale / 4) scale += dividend;
    closes[row] *= scale;
    const price = traded.get(row);
    if (price === undefined) continue;
    const gap = price / closes[row];
    for (let at = row; at < later; at++)
      closes[at] *= gap ** ((days[later] - days[at]) / (days[later] - days[row]));
    [scale, later] = [scale * gap, row];
  }
}

/** The prices that value one security's replayed entries. Outside its series, the last trade's price stands. */
export function pastPrices(
  entries: readonly Transaction[],
  series: Series | undefined,
  days: Int32Array,
  rates: Rates,
): PastPrices {
  const splits = entries.flatMap(({ kind, day, ratio = 1 }) => (kind === 'split' ? [{ day, ratio }] : []));
  const { traded, paid } = evidenceOf(entries, days, splits, rates);
  const prices = new Float64Array(days.length).fill(NaN);
  let found: Omit<PastPrices, 'prices'> = { basis: 'trades' };
  let last = -1;

  if (series) {
    const quotes = smoothCloses(series, splits);
    const currency = series.currency ?? currencyOfTrades(entries, quotes, splits, rates);
    last = lastIndexUpTo(days, lastDayOf(quotes));
    for (let row = firstIndexFrom(days, quotes.days[0]), k = 0; row < days.length; row++) {
      while (quotes.days[k + 1] <= days[row]) k++;
      prices[row] = quotes.values[k] * rates.on(currency, days[row]);
    }
    const yieldAfter = new Float64Array(days.length + 1);
    for (let row = last - 1; row >= 0; row--)
      yieldAfter[row] = yieldAfter[row + 1] + ((paid.get(row + 1) ?? 0) / prices[row] || 0);
    const gaps = [...traded]
      .filter(([row]) => row <= last && prices[row] > 0)
      .map(([row, price]) => ({ day: days[row], gap: Math.log(price / prices[row]), paid: yieldAfter[row] }));
    found = judge(series, quotes, gaps);
    if (found.basis === 'anchored') anchor(prices, days, last, traded, paid);
  }

  const first =
    traded.values().next().value ?? prices.find((price) => price >= 0) ?? costPerShare(entries, rates);
  for (let row = 0, standing = first, isTraded = false; row < days.length; row++) {
    standing = traded.get(row) ?? standing;
    isTraded ||= row > last && traded.has(row);
    if (isTraded || Number.isNaN(prices[row])) prices[row] = standing;
    prices[row] *= sharesSince(splits, days[row]);
  }
  return { prices, ...found };
}

/** Prices that name no currency are in that of the last trade, if they are nearer to it so than in the base currency. */
function currencyOfTrades(
  entries: readonly Transaction[],
  { days, values }: Quotes,
  splits: readonly Split[],
  rates: Rates,
): string | undefined {
  const trade = entries.findLast((entry) => priceOf(entry) && entry.day >= days[0]);
  if (!trade) return undefined;
  const gap = (priceOf(trade) ?? 0) / sharesSince(splits, trade.day) / values[lastIndexUpTo(days, trade.day)];
  return Math.abs(Math.log(gap)) < Math.abs(Math.log(gap * rates.on(trade.currency, trade.day)))
    ? trade.currency
    : undefined;
}

function costPerShare(entries: readonly Transaction[], rates: Rates): number {
  const { cost = 0, shares = 1, currency, day = 0 } = entries.find((entry) => entry.cost) ?? {};
  return (cost * rates.on(currency, day)) / shares;
}

/** A trade misses the close by about a day's move. Prices that the trades miss by more, or by just the dividends since, are adjusted. */
function judge(
  series: Series,
  quotes: Quotes,
  gaps: { day: Day; gap: number; paid: number }[],
): Omit<PastPrices, 'prices'> {
  const recent = quotes.values.subarray(firstIndexFrom(quotes.days, (gaps[0]?.day ?? 0) - 365));
  const move = deviationOf(returnsOf(recent).filter(Number.isFinite));
  const margin = Math.max(0.08, 6 * move);
  const payouts = (day: Day): number => (HIGHEST_YIELD * (lastDayOf(quotes) - day)) / 365;
  const odd = gaps.findLast(({ day, gap }) => gap < -margin || gap > margin + payouts(day));
  const mean = gaps.reduce((total, { gap }) => total + gap, 0) / gaps.length;
  const source = priceSourceOf(series);
  const paid = gaps.reduce((total, each) => total + each.paid, 0) / gaps.length;
  const isBeyondNoise = mean > Math.max(0.005, (2 * move) / Math.sqrt(gaps.length));
  const looksAdjusted = source === 'unknown' && (isBeyondNoise || Math.abs(mean - paid) < paid / 4);
  return {
    basis: odd || looksAdjusted || source === 'adjusted' ? 'anchored' : 'closes',
    doubt:
      odd &&
      `${series.name} was traded on ${toIso(odd.day)} at ${Math.exp(odd.gap).toPrecision(3)} times its series’ price. ` +
        'Check for a missing split, another currency or a wrong match.',
  };
}
