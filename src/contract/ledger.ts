import type { Day } from '../engine/series/dates';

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
