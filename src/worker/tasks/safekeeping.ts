import { KIND_LABELS, type Transaction } from '../../engine/account/transaction';
import { toIso } from '../../engine/series/dates';
import { type CsvCell, toCsv } from '../../report/csv';
import { type PackedLedger, transactionsOf } from '../account/batches';

const LEDGER_COLUMNS: Record<string, (line: Transaction) => CsvCell> = {
  Date: ({ day }) => toIso(day),
  Type: ({ kind }) => KIND_LABELS[kind],
  Security: ({ asset }) => asset,
  Shares: ({ shares }) => shares,
  'Net amount': ({ amount }) => amount,
  Currency: ({ currency }) => currency,
  Fee: ({ fee }) => fee,
  Tax: ({ tax }) => tax,
  Ratio: ({ ratio }) => ratio,
  Price: ({ price }) => price,
  'Cost basis': ({ cost }) => cost,
  Account: ({ account }) => account,
  Reference: ({ reference }) => reference,
  Note: ({ note }) => note,
};

function ledgerAsCsv(ledger: PackedLedger): string {
  const cells = Object.values(LEDGER_COLUMNS);
  const lines = transactionsOf(ledger).sort((a, b) => a.day - b.day);
  return toCsv([Object.keys(LEDGER_COLUMNS), ...lines.map((line) => cells.map((cell) => cell(line)))]);
}

export const safekeepingTasks = { ledgerAsCsv };
