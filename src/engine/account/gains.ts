import { z } from 'zod';
import { sum } from '../dense';
import { type Day, toMilliseconds, yearOf } from '../dates';
import { groupBy } from '../group-by';
import { LotsByAccount, LOT_METHODS, type Lot, type LotMethod, Lots } from './lots';
import type { Rates } from './rates';
import { accountKeyOf, addMoney, grossOf, shareSign, toCents, type Transaction } from './transaction';

const taxRate = z.number().min(0).max(1);

export const gainSettingsSchema = z.strictObject({
  lots: z.enum(LOT_METHODS).default('fifo'),
  /** On gains, as a fraction. Without it no tax is estimated. */
  taxRate: taxRate.optional(),
  /** On shares held for more than a year, where that differs. */
  longTermTaxRate: taxRate.optional(),
});
export type GainSettings = z.output<typeof gainSettingsSchema>;

/** Sums in the base currency, each at the exchange rate of its day. Fees and tax are positive when paid. */
export interface Totals {
  deposits: number;
  withdrawals: number;
  /** Before tax, as is `interest`. */
  dividends: number;
  interest: number;
  /** Those of trades too, although they also lessen the gains. */
  fees: number;
  tax: number;
  proceeds: number;
  realisedGain: number;
  /** The part of `realisedGain` from shares held for more than a year. */
  longTermGain: number;
}

export interface Gains {
  /** Open lots by security, in the order in which they would be sold. */
  lots: Map<string, Lot[]>;
  realised: Map<string, number>;
  years: (Totals & { year: number })[];
  totals: Totals;
}

const NOTHING: Totals = {
  deposits: 0,
  withdrawals: 0,
  dividends: 0,
  interest: 0,
  fees: 0,
  tax: 0,
  proceeds: 0,
  realisedGain: 0,
  longTermGain: 0,
};
const MEMBERS = Object.keys(NOTHING) as (keyof Totals)[];

function isLongTerm(acquired: Day, sold: Day): boolean {
  const anniversary = new Date(toMilliseconds(acquired));
  return toMilliseconds(sold) > anniversary.setUTCFullYear(anniversary.getUTCFullYear() + 1);
}

function gainOn(parts: Lot[], proceeds: number, day: Day): { gain: number; longTermGain: number } {
  const shares = sum(parts.map((part) => part.shares));
  const total = (some: Lot[]): number =>
    sum(some.map((part) => (proceeds * part.shares) / shares - part.cost));
  return {
    gain: total(parts),
    longTermGain: total(parts.filter(({ acquired }) => isLongTerm(acquired, day))),
  };
}

/** A fee in another currency than its trade's has a line of its own, under the same order number. Each is given once. */
function feesBeside(entries: readonly Transaction[], rates: Rates): (trade: Transaction) => number {
  const orderOf = ({ day, asset, reference }: Transaction): string => `${day} ${asset} ${reference}`;
  const fees = groupBy(
    entries.filter(({ kind, asset, reference }) => kind === 'fee' && asset && reference),
    orderOf,
  );
  return (trade) => {
    const own = (fees.size > 0 && fees.get(orderOf(trade))?.splice(0)) || [];
    return -sum(own.map(({ amount, currency, day }) => amount * rates.on(currency, day)));
  };
}

/**
 * Lots, gains and income from replayed entries. What a purchase paid in fees and duty enters its cost, and a
 * sale's fee lessens its proceeds; tax withheld from a sale does not. `valueOf` prices shares that came in.
 */
export function gainsOf(
  entries: readonly Transaction[],
  method: LotMethod,
  rates: Rates,
  valueOf: (transfer: Transaction) => number,
): Gains {
  const books = new Map<string, LotsByAccount>();
  const hasAccounts = new Set(entries.flatMap((entry) => accountKeyOf(entry) ?? [])).size > 1;
  const realised = new Map<string, number>();
  const years = new Map<number, Totals>();
  const feeBeside = feesBeside(entries, rates);

  for (const entry of entries) {
    const { day, kind, asset = '', shares = 0, amount, fee = 0, tax = 0, cost, ratio = 1 } = entry;
    const rate = rates.on(entry.currency, day);
    const year = years.get(yearOf(day)) ?? { ...NOTHING };
    years.set(yearOf(day), year);
    const gross = grossOf(entry) * rate;
    year.fees += fee * rate - (kind === 'fee' ? gross : 0);
    year.tax += tax * rate - (kind === 'tax' ? gross : 0);
    if (kind === 'deposit') year.deposits += gross;
    else if (kind === 'withdrawal') year.withdrawals -= gross;
    else if (kind === 'dividend') year.dividends += gross;
    else if (kind === 'interest') year.interest += gross;
    if (shareSign(kind) === 0 && kind !== 'split') continue;

    const book = books.get(asset) ?? new LotsByAccount(method);
    books.set(asset, book);
    const account = hasAccounts ? accountKeyOf(entry) : undefined;
    if (kind === 'split') book.split(ratio);
    else if (kind === 'buy')
      book.add(account, { acquired: day, shares, cost: feeBeside(entry) - amount * rate });
    else if (kind === 'transfer-in')
      book.add(account, { acquired: day, shares, cost: cost === undefined ? valueOf(entry) : cost * rate });
    else if (kind === 'transfer-out') book.take(account, shares);
    else {
      const proceeds = (amount + tax) * rate - feeBeside(entry);
      const { gain, longTermGain } = gainOn(book.take(account, shares), proceeds, day);
      year.proceeds += proceeds;
      year.realisedGain += gain;
      year.longTermGain += longTermGain;
      realised.set(asset, (realised.get(asset) ?? 0) + gain);
    }
  }

  const added = (some: Totals[]): Totals => {
    const totals = { ...NOTHING };
    for (const member of MEMBERS)
      totals[member] = toCents(some.reduce((all, each) => addMoney(all, each[member]), 0));
    return totals;
  };
  return {
    lots: new Map([...books].map(([asset, lots]) => [asset, lots.open()])),
    realised,
    years: [...years].map(([year, totals]) => ({ year, ...added([totals]) })),
    totals: added([...years.values()]),
  };
}

export interface SaleGain {
  gain: number;
  longTermGain: number;
  /** Negative for a loss, which is worth that much against other gains. Null without a rate. */
  tax: number | null;
}

/** What selling `shares` for `proceeds`, after costs, would realise. Null if the lots do not hold that many. */
export function gainOfSale(
  open: readonly Lot[],
  { shares, proceeds, day }: { shares: number; proceeds: number; day: Day },
  { taxRate, longTermTaxRate = taxRate }: GainSettings,
): SaleGain | null {
  if (sum(open.map((lot) => lot.shares)) < shares - 1e-6) return null;
  const lots = new Lots('fifo');
  for (const lot of open) lots.add(lot);
  const { gain, longTermGain } = gainOn(lots.take(shares), proceeds, day);
  const tax =
    taxRate === undefined
      ? null
      : toCents((gain - longTermGain) * taxRate + longTermGain * (longTermTaxRate ?? 0));
  return { gain: toCents(gain), longTermGain: toCents(longTermGain), tax };
}

/** The sales among a plan's orders, each with what it brings in after its cost. */
export function salesOf(
  trades: readonly { asset: string; shares: number; value: number; cost: number }[],
): { asset: string; shares: number; proceeds: number }[] {
  return trades
    .filter(({ shares }) => shares < 0)
    .map(({ asset, shares, value, cost }) => ({ asset, shares: -shares, proceeds: -value - cost }));
}
