import { gunzipSync, gzipSync } from 'node:zlib';
import type { BatchOrigin, LedgerRow, LedgerSpan } from '../../contract/ledger';
import { type Balances, replay } from '../../engine/account/balances';
import { superseded } from '../../engine/account/merge';
import type { Transaction } from '../../engine/account/transaction';

/** A ledger as main holds it and hands it to a worker: without looking at a single row. */
export interface PackedLedger {
  revision: number;
  baseCurrency?: string;
  batches: (BatchHead & { id: number; rows: Uint8Array; renames: [stored: string, current: string][] })[];
}

interface BatchHead {
  /** Absent until it is stored. */
  id?: number;
  origin: BatchOrigin;
  label: string;
  planId?: number;
}

export interface Batch extends BatchHead {
  transactions: Transaction[];
}

/** What main writes, in one transaction, provided that the ledger is still at `revision`. */
export interface LedgerWrite {
  revision: number;
  put: (BatchHead & { count: number; assets: string[]; rows: Uint8Array })[];
  remove: number[];
  /** Null when no transaction is left. */
  balances: (Balances & LedgerSpan) | null;
}

/** Securities come under the names that their series have now. */
export function unpack({ batches }: PackedLedger): (Batch & { id: number })[] {
  return batches.map(({ rows, renames, ...head }) => {
    const transactions: Transaction[] = JSON.parse(gunzipSync(rows).toString());
    const names = new Map(renames);
    for (const row of transactions)
      if (row.asset !== undefined) row.asset = names.get(row.asset) ?? row.asset;
    return { ...head, transactions };
  });
}

/**
 * The rows that count. A typed line or a plan's fill gives way to the broker's own line in a later import, and
 * so returns when that import is undone.
 */
export function effectiveRows(batches: readonly Batch[]): LedgerRow[] {
  const hidden = new Set<Transaction>();
  let noted: Transaction[] = [];
  for (const { origin, transactions } of batches) {
    if (origin === 'typed' || origin === 'plan') noted = noted.concat(transactions);
    if (origin !== 'import' || noted.length === 0) continue;
    for (const row of superseded(noted, transactions)) hidden.add(row);
    noted = noted.filter((row) => !hidden.has(row));
  }
  return batches.flatMap(({ id = 0, transactions }) =>
    transactions
      .map((transaction, index) => ({ batchId: id, index, transaction }))
      .filter(({ transaction }) => !hidden.has(transaction)),
  );
}

export function transactionsIn(batches: readonly Batch[]): Transaction[] {
  return effectiveRows(batches).map(({ transaction }) => transaction);
}

/** The write that turns the unpacked batches `before` into those `after`. A changed batch is a new object. */
export function writeOf(
  { revision, baseCurrency }: PackedLedger,
  before: Batch[],
  after: Batch[],
): LedgerWrite {
  // A line keeps its currency even if the portfolio's changes.
  const stated = (batch: Batch): Batch => ({
    ...batch,
    transactions: batch.transactions.map((row) => ({ ...row, currency: row.currency ?? baseCurrency })),
  });
  const unchanged = new Set(before);
  const kept = after
    .filter(({ transactions }) => transactions.length > 0)
    .map((batch) => (unchanged.has(batch) ? batch : stated(batch)));
  const all = transactionsIn(kept);
  const { positions, cash, entries } = replay(all);
  const currencies = [...new Set(all.map(({ currency }) => currency))].filter((code) => code !== undefined);
  const ids = new Set(kept.map(({ id }) => id));
  return {
    revision,
    put: kept
      .filter((batch) => !unchanged.has(batch))
      .map(({ transactions, ...head }) => ({
        ...head,
        count: transactions.length,
        assets: [...new Set(transactions.flatMap(({ asset }) => asset ?? []))],
        rows: gzipSync(JSON.stringify(transactions), { level: 3 }),
      })),
    remove: before.flatMap(({ id }) => (id === undefined || ids.has(id) ? [] : [id])),
    balances:
      all.length === 0
        ? null
        : {
            positions,
            cash,
            count: all.length,
            first: entries[0].day,
            last: entries[entries.length - 1].day,
            currencies,
          },
  };
}

export function withBatch(ledger: PackedLedger, batch: Batch): LedgerWrite {
  const before = unpack(ledger);
  return writeOf(ledger, before, [...before, batch]);
}
