import { z } from 'zod';
import type { Account } from '../engine/account/account';
import type { GainSettings } from '../engine/account/gains';
import { type Transaction, transactionSchema } from '../engine/account/transaction';
import type { Day } from '../engine/dates';
import { idSchema } from './portfolio';

/** An `opening` stands for all that happened up to its day. */
export type BatchOrigin = 'import' | 'typed' | 'plan' | 'opening';

/** Transactions that entered a ledger together, and can be taken out together. */
export interface BatchSummary {
  id: number;
  origin: BatchOrigin;
  label: string;
  count: number;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export interface LedgerSpan {
  count: number;
  first: Day;
  last: Day;
  currencies: string[];
}

export interface LedgerSummary {
  /** Null for a portfolio without transactions. */
  span: LedgerSpan | null;
  /** Counts the changes. */
  revision: number;
  batches: BatchSummary[];
  settings: GainSettings;
}

export interface LedgerRow {
  batchId: number;
  index: number;
  transaction: Transaction;
}

const some = z.array(transactionSchema).max(5000);

export const ledgerChangeSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('add'),
    origin: z.enum(['typed', 'opening']),
    label: z.string().max(200),
    transactions: some.min(1),
  }),
  /** Puts `transactions` in the place of `count` rows, provided that the ledger is as it was shown. */
  z.object({
    type: z.literal('splice'),
    revision: z.int(),
    batchId: idSchema,
    index: z.int().min(0),
    count: z.int().min(0),
    transactions: some,
  }),
  z.object({ type: z.literal('remove'), batchIds: z.array(idSchema).min(1) }),
  z.object({ type: z.literal('restore'), batchIds: z.array(idSchema).min(1) }),
  z.object({ type: z.literal('rename'), from: z.string().min(1), to: z.string().min(1).max(500) }),
]);
export type LedgerChange = z.output<typeof ledgerChangeSchema>;

export interface AccountView extends Account {
  /** That the series list and the ledger lacks. */
  missingSplits: Transaction[];
}

/** An order as the broker filled it. Shares are negative for a sale; money is in the base currency. */
export const fillSchema = z.strictObject({
  asset: z.string().min(1),
  shares: z.number(),
  price: z.number().positive(),
  fee: z.number().min(0),
});
export type Fill = z.output<typeof fillSchema>;
