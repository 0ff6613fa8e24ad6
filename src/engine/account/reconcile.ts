import { type Day, lastIndexUpTo } from '../dates';
import type { Series } from '../series/series';
import { shareSplitsOf, tradedPricesOf } from '../series/traded';
import { groupBy } from '../group-by';
import { replay } from './balances';
import { SPLIT_DAYS } from './past-prices';
import { addShares, priceOf, shareSign, toCents, type Transaction } from './transaction';
import { money } from '../text/format';

/** What a broker says is held. Null cash is not stated, and so is not compared; likewise the positions. */
export interface Stated {
  positions:
    | readonly {
        asset: string;
        shares?: number;
        cost?: number;
        costCurrency?: string;
        price?: number;
        priceCurrency?: string;
      }[]
    | null;
  cash: readonly { currency?: string; amount: number }[] | null;
}

/** Shares of an asset or, without one, cash. */
export interface Difference {
  asset?: string;
  currency?: string;
  ledger: number;
  stated: number;
}

/** Statements print shares to three or four decimals. */
const SHARE_ROUNDING = 6e-4;

/** Where the sums of a ledger's lines up to a day depart from a statement. A sale that nothing covers counts as it stands. */
export function differencesOf(
  transactions: readonly Transaction[],
  { positions, cash: purses }: Stated,
  until: Day = Infinity,
): Difference[] {
  const ledger = replay(transactions, until);
  // A ledger that names no currency is in the statement's main one.
  const main =
    ledger.entries.length > 0 &&
    !ledger.entries.some(({ currency }) => currency) &&
    (purses?.find(({ currency }) => currency === 'USD') ?? purses?.[0]);
  const cash =
    purses && purses.map((purse) => (purse === main ? { amount: purse.amount, currency: undefined } : purse));
  const booked = new Map(ledger.positions.map(({ asset, shares }) => [asset, shares]));
  const stated = new Map(
    positions?.flatMap(({ asset, shares }) => (shares === undefined ? [] : [[asset, shares]])),
  );
  const assets = positions ? [...new Set([...stated.keys(), ...booked.keys()])] : [];
  const currencies = cash ? [...new Set([...cash, ...ledger.cash].map(({ currency }) => currency))] : [];
  const amountIn = (some: Stated['cash'], wanted?: string): number =>
    toCents(some?.find(({ currency }) => currency === wanted)?.amount ?? 0);
  return [
    ...assets
      .map((asset) => ({ asset, ledger: booked.get(asset) ?? 0, stated: stated.get(asset) ?? 0 }))
      .filter((each) => Math.abs(each.ledger - each.stated) > SHARE_ROUNDING),
    ...currencies
      .map((currency) => ({
        currency,
        ledger: amountIn(ledger.cash, currency),
        stated: amountIn(cash, currency),
      }))
      .filter((each) => Math.abs(each.ledger - each.stated) > 0.015),
  ];
}

export function describeDifference({ asset, currency, ledger, stated }: Difference): string {
  return asset
    ? `${asset}: the transactions leave ${ledger} shares, and the statement has ${stated}.`
    : `Cash: the transactions leave ${money(ledger, currency)}, and the statement has ${money(stated, currency)}.`;
}

/** Transfers and deposits that close the differences. They are money put in or taken out, never a gain. */
export function adjustmentsFor(
  differences: readonly Difference[],
  { positions }: Stated,
  day: Day,
  note: string,
): Transaction[] {
  return differences.map(({ asset, currency, ledger, stated }): Transaction => {
    const change = addShares(stated, -ledger);
    if (asset === undefined)
      return { day, kind: change > 0 ? 'deposit' : 'withdrawal', amount: toCents(change), currency, note };
    if (change < 0) return { day, kind: 'transfer-out', asset, shares: -change, amount: 0, note };
    const { cost, costCurrency } = positions?.find((each) => each.asset === asset) ?? {};
    return {
      day,
      kind: 'transfer-in',
      asset,
      shares: change,
      amount: 0,
      note,
      ...(cost && cost > 0 && { cost: toCents((cost * change) / stated), currency: costCurrency }),
    };
  });
}

/** What must have been there before the first of some transactions, for them to end at a statement. */
export function openingFor(transactions: readonly Transaction[], stated: Stated, day: Day): Transaction[] {
  const net = new Map<string, { shares: number; multiple: number }>();
  for (const { kind, asset, shares = 0, ratio = 1 } of [...transactions].sort((a, b) => a.day - b.day)) {
    if (asset === undefined) continue;
    const before = net.get(asset) ?? { shares: 0, multiple: 1 };
    const factor = kind === 'split' && !shares ? ratio : 1;
    net.set(asset, {
      shares: addShares(before.shares * factor, (kind === 'split' ? 1 : shareSign(kind)) * shares),
      multiple: before.multiple * factor,
    });
  }
  const held = new Map(stated.positions?.map(({ asset, shares = 0 }) => [asset, shares]));
  const shares = stated.positions
    ? [...new Set([...held.keys(), ...net.keys()])].map((asset) => {
        const { shares = 0, multiple = 1 } = net.get(asset) ?? {};
        return { asset, ledger: 0, stated: addShares(((held.get(asset) ?? 0) - shares) / multiple, 0) };
      })
    : [];
  // A statement's cost is of today's shares, so it serves only where none were traded since.
  const untraded = {
    ...stated,
    positions: stated.positions?.filter(({ asset }) => !net.get(asset)?.shares) ?? null,
  };
  const cash = differencesOf(transactions, { positions: null, cash: stated.cash });
  return adjustmentsFor(
    [...shares.filter((each) => each.stated > SHARE_ROUNDING), ...cash],
    untraded,
    day,
    'Opening balance',
  );
}

/** The splits that the series list and the ledger lacks, of shares that it bought at the price before them. */
export function missingSplits(
  transactions: readonly Transaction[],
  series: readonly Series[],
): Transaction[] {
  const splitting = series.filter((each) => shareSplitsOf(each).length > 0);
  const byAsset = groupBy(splitting.length > 0 ? transactions : [], ({ asset }) => asset);
  return splitting.flatMap((each) => {
    const own = [...(byAsset.get(each.name) ?? [])].sort((a, b) => a.day - b.day);
    const { days, values } = tradedPricesOf(each);
    const found: Transaction[] = [];
    for (const { day, ratio } of shareSplitsOf(each)) {
      if (own.some((line) => line.kind === 'split' && Math.abs(line.day - day) <= 3 * SPLIT_DAYS)) continue;
      if (replay([...own, ...found], day - 1).positions.length === 0) continue;
      // A tracker may have restated its old trades in today's shares.
      const trade = own.findLast((line) => line.day < day && priceOf(line));
      const gap = trade ? Math.log((priceOf(trade) ?? 0) / values[lastIndexUpTo(days, trade.day)]) : 0;
      if (!(gap / Math.log(ratio) < -0.5))
        found.push({ day, kind: 'split', asset: each.name, ratio, amount: 0, note: 'From the prices' });
    }
    return found;
  });
}
