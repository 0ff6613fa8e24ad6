import type { Notes } from '../notes';
import type { Cells } from './cells';
import { type Column, columnFor } from './columns';
import { type Entry, ISIN, type Mention, mentionIn, type Register } from './securities';
import type { Layout, Role, StatedPosition, UnreadRow } from './statement';
import type { Row, Table } from './tables';

/** What the readers of one file's tables share. */
export interface Reading {
  layout: Layout;
  notes: Notes;
  register: Register;
  unread: UnreadRow[];
}

/** A table whose columns have their roles. */
export interface Understood extends Table {
  kind: 'positions' | 'transactions' | null;
  columns: Column[];
  cells: Cells;
}

export function columnsByRole({ columns }: Understood): Partial<Record<Role, Column>> {
  return Object.fromEntries(columns.map(({ role }) => [role, columnFor(columns, role)]));
}

export function unreadRow({ line, cells }: Row, reason: string): UnreadRow {
  return { line, reason, text: cells.filter(Boolean).join(', ').replace(/\s+/g, ' ').slice(0, 160) };
}

/** Where a comma within a number has split it, every later cell of the row stands under the wrong heading. */
export function overflows({ cells }: Row, { headings }: Table): boolean {
  return cells.length > headings.length && cells.findLastIndex(Boolean) >= headings.length;
}

/** The security that a row's own columns name, completed from its description. */
export function mentionOf(
  row: Row,
  at: Partial<Record<Role, Column>>,
  cells: Cells,
  description = '',
): Mention {
  const [symbol, isin, cusip, name] = [at.symbol, at.isin, at.cusip, at.name].map((column) =>
    cells.text(row, column),
  );
  const told = `${description} ${name ?? ''}`;
  const within = told.length > 12 ? mentionIn(told) : {};
  const codes = [isin, symbol?.replace(/\*+$/, '')];
  return {
    symbol: codes.findLast((code) => code && !ISIN.test(code) && !/ISIN/.test(code)) ?? within.symbol,
    isin: codes.find((code) => code && ISIN.test(code)) ?? mentionIn(isin ?? '').isin ?? within.isin,
    cusip: cusip ?? within.cusip,
    name,
  };
}

export interface Held extends Omit<StatedPosition, 'asset'> {
  entry: Entry;
  row: Row;
}
