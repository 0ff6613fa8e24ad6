import { z } from 'zod';
import type { HoldingUnit } from '../../engine/account/holdings';
import { TRANSACTION_KINDS, type Transaction } from '../../engine/account/transaction';
import type { Day } from '../../engine/dates';

export const ROLES = [
  ...['date', 'time', 'action', 'description', 'symbol', 'isin', 'cusip', 'name'],
  ...['shares', 'price', 'value', 'debit', 'credit', 'fee', 'tax', 'cost', 'balance', 'ratio'],
  ...['currency', 'account', 'reference', 'status', 'level', 'ignore'],
] as const;
/** What a column holds. `value` is a position's worth or a transaction's amount. */
export type Role = (typeof ROLES)[number];

export const ACTION_CHOICES = [...TRANSACTION_KINDS, 'ignore'] as const;

export const ACCOUNT_LIMITS = { bytes: 128 * 2 ** 20, rows: 500_000, columns: 200, cells: 12e6 };

const text = z.string().max(500);

/** Corrections that hold for every file with the same headings. */
export const layoutSchema = z.strictObject({
  /** By heading, or by "#3" for the third column. */
  columns: z
    .array(z.tuple([text, z.enum(ROLES)]))
    .max(400)
    .optional(),
  /** By the file's word for a kind of transaction. */
  actions: z
    .array(z.tuple([text, z.enum(ACTION_CHOICES)]))
    .max(400)
    .optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  /** Where a security's first row is the sum of its others: whether it is their summary or one more lot. */
  repeats: z.enum(['summary', 'lots']).optional(),
});
export type Layout = z.output<typeof layoutSchema>;

export const statementOptionsSchema = layoutSchema.extend({
  /** Which to go by, of a file that has both. */
  kind: z.enum(['positions', 'transactions']).optional(),
  /** One account of several. */
  account: text.optional(),
});

/** A security as the file knows it. `key` is its name in the statement's positions and transactions. */
export interface Security {
  key: string;
  /** Every ticker, ISIN, CUSIP and name that the file gives it. */
  identifiers: string[];
  name?: string;
  /** A money-market fund, a sweep or a cash line. */
  isCash: boolean;
}

export interface StatedPosition {
  asset: string;
  shares?: number;
  weight?: number;
  price?: number;
  priceCurrency?: string;
  value?: number;
  /** Of `value`. */
  currency?: string;
  cost?: number;
  costCurrency?: string;
  account?: string;
}

export interface UnreadRow {
  line: number;
  reason: string;
  text: string;
  /** Set where the kind is unknown: the word to give one for, in `actions`. */
  action?: string;
  movesShares?: boolean;
}

export interface StatementQuestion {
  option: 'dateOrder' | 'decimal' | 'repeats' | 'columns';
  message: string;
  choices: { value: string; label: string }[];
}

/** A table as it was understood, for the user to check and correct. */
export interface TableView {
  kind: 'positions' | 'transactions' | null;
  title: string;
  columns: { key: string; heading: string; role: Role }[];
  rows: string[][];
}

/** What a broker's file says. Cash lines are positions until the securities have been matched. */
export interface Statement {
  unit: HoldingUnit;
  securities: Security[];
  /** Null when the file lists none. */
  positions: StatedPosition[] | null;
  /** Oldest first. */
  transactions: Transaction[];
  /** The running balance after the last transaction, in each currency that has one. */
  closingCash: { currency?: string; amount: number; account?: string }[];
  /** What its values in two currencies imply: one `base` costs `value` of `quote`. */
  rates: { base: string; quote: string; value: number }[];
  asOf?: Day;
  accounts: string[];
  unread: UnreadRow[];
  /** Nothing else is read until it is answered. */
  question?: StatementQuestion;
  warnings: string[];
  tables: TableView[];
  /** Names the layout, by its headings. */
  signature: string;
  /** The corrections that it was read with, remembered ones included. */
  layout: Layout;
}

/** Stops a reading at something that the file cannot settle. */
export class Open extends Error {
  constructor(readonly question: StatementQuestion) {
    super(question.message);
  }
}
