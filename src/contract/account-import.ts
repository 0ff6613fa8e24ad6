import { z } from 'zod';
import { HOLDING_UNITS, type Holdings } from '../engine/account/holdings';
import type { Difference } from '../engine/account/reconcile';
import type { Transaction } from '../engine/account/transaction';
import type { Match } from '../import/account/matching';
import { type Statement, statementOptionsSchema } from '../import/account/statement';
import { grantToken } from './ipc/files';
import { idSchema } from './portfolio';

export { ACTION_CHOICES, ROLES, type Role } from '../import/account/statement';

export const MOST_PASTED = 2_000_000;

/** A broker's file, with all that the user has said about it. */
export const accountImportSchema = z.object({
  /** Absent while a portfolio is being set up. */
  portfolioId: idSchema.optional(),
  source: z.union([z.object({ token: grantToken }), z.object({ text: z.string().max(MOST_PASTED) })]),
  /** What a plain list's numbers are, where it does not say. */
  unit: z.enum(HOLDING_UNITS).default('shares'),
  options: statementOptionsSchema.default({}),
  /** For a security, by the file's name for it: a series, null for cash, or '' for neither. */
  matches: z
    .array(z.tuple([z.string().max(500), z.string().max(500).nullable()]))
    .max(5000)
    .default([]),
  /** Series that are to join the portfolio's assets. */
  added: z.array(z.string().max(500)).max(5000).default([]),
  /** Whether to add what the transactions lack, to end at what is held. By default, if the file says what that is. */
  opens: z.boolean().optional(),
  /** Whether to add the deposits that a record of trades alone implies. */
  funds: z.boolean().default(true),
});
export type AccountImport = z.output<typeof accountImportSchema>;

export interface MatchView extends Match {
  shares?: number;
  value?: number;
  currency?: string;
}

export interface LedgerPreview {
  count: number;
  /** The newest of them. */
  sample: Transaction[];
  duplicates: number;
  /** Typed lines and plans' fills that the broker's lines take the place of. */
  replaced: number;
  /** Lines from before the ledger's opening balance, which stands for them. */
  early: number;
  /** What an opening balance would be worked out from, if one is needed. */
  opensFrom: 'file' | 'holdings' | null;
  opens: boolean;
  isUnfunded: boolean;
}

export interface AccountPreview extends Pick<
  Statement,
  'question' | 'tables' | 'layout' | 'accounts' | 'unread' | 'warnings'
> {
  /** What the file can be taken as, and what it is. */
  kinds: ('positions' | 'transactions')[];
  kind: 'positions' | 'transactions';
  /** `unread` has the first few hundred. */
  unreadCount: number;
  /** The securities that are held afterwards, and those that count as cash by the user's word. */
  matches: MatchView[];
  /** The portfolio's, afterwards. */
  holdings: Holdings;
  currency?: string;
  ledger?: LedgerPreview;
  /** Of positions from the portfolio's ledger. Absent without one. */
  differences?: Difference[];
}
