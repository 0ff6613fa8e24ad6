import { z } from 'zod';
import { toIso } from '../dates';

export const TRANSACTION_KINDS = [
  'buy',
  'sell',
  'dividend',
  'interest',
  'fee',
  'tax',
  'deposit',
  'withdrawal',
  'split',
  'transfer-in',
  'transfer-out',
  'exchange',
] as const;
export type TransactionKind = (typeof TRANSACTION_KINDS)[number];

export const KIND_LABELS: Record<TransactionKind, string> = {
  buy: 'Purchase',
  sell: 'Sale',
  dividend: 'Dividend',
  interest: 'Interest',
  fee: 'Fee',
  tax: 'Tax',
  deposit: 'Deposit',
  withdrawal: 'Withdrawal',
  split: 'Split',
  'transfer-in': 'Shares in',
  'transfer-out': 'Shares out',
  exchange: 'Currency exchange',
};

/** Valuing a ledger takes memory in proportion to its securities times its days. Days run from 1950 to 2099. */
export const LEDGER_LIMITS = { transactions: 500_000, securities: 2000, firstDay: -7305, lastDay: 47_481 };

const text = z.string().min(1).max(500);

/** One line of a ledger. A reinvestment is a dividend and a purchase; an exchange is a line for each currency. */
export const transactionSchema = z
  .strictObject({
    day: z.int().min(LEDGER_LIMITS.firstDay).max(LEDGER_LIMITS.lastDay),
    kind: z.enum(TRANSACTION_KINDS),
    /** A series' name, or the broker's own where no series matches. */
    asset: text.optional(),
    /** Positive, as the kind gives the direction. For a split, the shares that it added or, if negative, took. */
    shares: z.number().optional(),
    /** What the cash changed by, after `fee` and `tax`: negative for a purchase. */
    amount: z.number(),
    /** Of every sum on the line. The base currency when absent. */
    currency: z.string().min(3).max(3).optional(),
    fee: z.number().optional(),
    tax: z.number().optional(),
    /** A split's new shares for each old one, where `shares` is not given. */
    ratio: z.number().positive().optional(),
    /** A transfer's price per share on its day. The close when absent. */
    price: z.number().positive().optional(),
    /** What shares that came in had cost in all. Their value on the day when absent. */
    cost: z.number().min(0).optional(),
    account: text.optional(),
    /** The broker's own number for it. */
    reference: text.optional(),
    note: text.optional(),
    /** Set on an imported line that was edited: how the file had it, so that it is not imported again. */
    importedAs: z.string().max(2000).optional(),
  })
  .superRefine((transaction, context) => {
    const message = faultOf(transaction);
    if (message) context.addIssue({ code: 'custom', message });
  });
export type Transaction = z.output<typeof transactionSchema>;

const SHARE_SIGNS: Partial<Record<TransactionKind, 1 | -1>> = {
  buy: 1,
  'transfer-in': 1,
  sell: -1,
  'transfer-out': -1,
};

/** 1 if the kind adds shares, -1 if it takes them, and 0 for the rest, splits included. */
export function shareSign(kind: TransactionKind): number {
  return SHARE_SIGNS[kind] ?? 0;
}

interface Checked {
  kind: TransactionKind;
  asset?: string;
  shares?: number;
  ratio?: number;
  amount: number;
}

/** What keeps a line from making sense, if anything. */
export function faultOf({ kind, asset, shares, ratio, amount }: Checked): string | undefined {
  if ((shareSign(kind) !== 0 || kind === 'split') && asset === undefined) return 'It names no security';
  if (shareSign(kind) !== 0 && !(shares !== undefined && shares > 0)) return 'It gives no number of shares';
  if (kind === 'split' && !shares && ratio === undefined)
    return 'It gives neither a ratio nor the new shares';
  if ((kind === 'buy' || kind === 'withdrawal') && amount > 0) return 'Its amount must be negative';
  if (kind === 'deposit' && amount < 0) return 'Its amount must be positive';
  return undefined;
}

/** The amount before fees and tax: a trade's shares times its price, or a dividend as declared. */
export function grossOf({ amount, fee = 0, tax = 0 }: Transaction): number {
  return amount + fee + tax;
}

/** The price per share, in the line's currency, if it has one. */
export function priceOf(transaction: Transaction): number | undefined {
  const { kind, shares, price } = transaction;
  if (kind !== 'buy' && kind !== 'sell') return price;
  return (shares && Math.abs(grossOf(transaction)) / shares) || undefined;
}

/** Such as "the sale of SPY on 2025-03-04". */
export function describeTransaction({ kind, asset, day }: Transaction): string {
  return `the ${KIND_LABELS[kind].toLowerCase()}${asset ? ` of ${asset}` : ''} on ${toIso(day)}`;
}

/** Half a cent goes away from zero, also where binary fractions leave it a hair short. */
export function toCents(amount: number): number {
  return (Math.sign(amount) * Math.round(Math.abs(amount) * 100 + 1e-6)) / 100 + 0;
}

/** Rounding each sum to millionths keeps the errors of binary fractions from adding up. */
export function addMoney(a: number, b: number): number {
  return Math.round((a + b) * 1e6) / 1e6 + 0;
}

export function addShares(a: number, b: number): number {
  return Math.round((a + b) * 1e10) / 1e10 + 0;
}

/** Files show more or less of an account's number, so it goes by its last three digits, or by its name. */
export function accountKeyOf({ account }: Pick<Transaction, 'account'>): string | undefined {
  return account && (/(\d{3})\D*$/.exec(account)?.[1] ?? account);
}
