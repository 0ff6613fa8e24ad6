import type { LedgerChange, LedgerRow } from '../../contract/ledger';
import { fingerprintOf } from '../../engine/account/merge';
import { KIND_LABELS, priceOf, shareSign, type TransactionKind } from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import { toIso } from '../../engine/dates';
import { type CsvDialect, toCsv } from '../../report/csv';
import { type Batch, effectiveRows, type LedgerWrite, type PackedLedger, unpack, writeOf } from './batches';

/** A batch that is to be restored, or edited after its last row went, must have been loaded with the rest. */
export function changeLedger({
  ledger,
  change,
}: {
  ledger: PackedLedger;
  change: LedgerChange;
}): LedgerWrite {
  const before = unpack(ledger);
  return writeOf(ledger, before, changed(before, change, ledger.revision));
}

function changed(batches: (Batch & { id: number })[], change: LedgerChange, revision: number): Batch[] {
  switch (change.type) {
    case 'add':
      return [...batches, { origin: change.origin, label: change.label, transactions: change.transactions }];
    case 'remove':
      return batches.filter(({ id }) => !change.batchIds.includes(id));
    case 'restore':
      return batches.map((batch) => (change.batchIds.includes(batch.id) ? { ...batch } : batch));
    case 'rename':
      return renamed(batches, new Map([[change.from, change.to]]));
    case 'splice':
      if (change.revision !== revision)
        throw new InputError('The ledger has changed since this was shown, so nothing was saved.');
      return batches.map((batch) => {
        if (batch.id !== change.batchId) return batch;
        const old =
          batch.origin === 'import' && change.count > 0 ? batch.transactions[change.index] : undefined;
        const rows = change.transactions.map((row, k) =>
          k === 0 && old ? { ...row, importedAs: old.importedAs ?? fingerprintOf(old) } : row,
        );
        return { ...batch, transactions: batch.transactions.toSpliced(change.index, change.count, ...rows) };
      });
  }
}

export function renamed(batches: Batch[], names: ReadonlyMap<string | undefined, string>): Batch[] {
  return batches.map((batch) =>
    batch.transactions.some(({ asset }) => names.has(asset))
      ? {
          ...batch,
          transactions: batch.transactions.map((row) => ({
            ...row,
            asset: names.get(row.asset) ?? row.asset,
          })),
        }
      : batch,
  );
}

function datedRows(ledger: PackedLedger): LedgerRow[] {
  return effectiveRows(unpack(ledger)).sort((a, b) => a.transaction.day - b.transaction.day);
}

export function ledgerRows({
  ledger,
  search,
  kind,
  skip,
  take,
}: {
  ledger: PackedLedger;
  search: string;
  kind?: TransactionKind;
  skip: number;
  take: number;
}): {
  rows: LedgerRow[];
  count: number;
  revision: number;
} {
  const terms = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = datedRows(ledger).filter(({ transaction: row }) => {
    if (kind && row.kind !== kind) return false;
    const text =
      terms.length > 0
        ? [toIso(row.day), row.asset, row.note, row.account, row.amount].join(' ').toLowerCase()
        : '';
    return terms.every((term) => text.includes(term));
  });
  return { rows: found.reverse().slice(skip, skip + take), count: found.length, revision: ledger.revision };
}

/** In a layout that the importer reads back. */
export function ledgerCsv({ ledger, dialect }: { ledger: PackedLedger; dialect?: CsvDialect }): string {
  const rows = datedRows(ledger).map(({ transaction: row }) => {
    const { day, kind, asset, shares, amount, fee, tax, currency, ratio, cost, account, reference, note } =
      row;
    const price = cost && shares ? cost / shares : priceOf(row);
    const signed = shares && (shareSign(kind) || 1) * shares;
    return [
      toIso(day),
      KIND_LABELS[kind],
      asset,
      signed,
      price && Number(price.toPrecision(12)),
      amount,
      fee,
      tax,
      currency,
      ratio,
      account,
      reference,
      note,
    ];
  });
  return toCsv(
    [
      'Date,Action,Symbol,Shares,Price,Net amount,Fee,Tax,Currency,Ratio,Account,Reference,Note'.split(','),
      ...rows,
    ],
    dialect,
  );
}
