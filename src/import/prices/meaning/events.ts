import type { Day } from '../../../engine/series/dates';
import type { Payout, Quotes, Split } from '../../../engine/series/series';
import { type Decimal, parseNumber } from '../../cells/numbers';
import { countOf, groupBy } from '../../samples';
import type { Grid } from '../../source/grid';
import type { Column } from '../layout/table';
import type { ValueColumn } from '../layout/value-columns';
import type { History } from './history';
import type { ShareHistory } from './share-history';

/** The rows of one security, oldest first, and what is needed to read them. */
export interface EventRows {
  grid: Grid;
  rows: number[];
  /** By row of the grid. */
  moments: Float64Array;
  decimalOf(column: number): Decimal;
}

const RATIO = /^(\d+(?:\.\d+)?) ?(?::|\/|-? ?for ?-?|-? ?to ?-?) ?(\d+(?:\.\d+)?)(?: \D*)?$/i;

function numberReader({ grid, decimalOf }: EventRows, { index }: Column): (row: number) => number {
  const decimal = decimalOf(index);
  return (row) => parseNumber(grid.cell(row, index), decimal);
}

/** The columns add up, unless one is their total or repeats another. So do the rows of one day. */
export function readPayouts(source: EventRows, columns: Column[]): Payout[] {
  if (columns.length === 0) return [];
  const totals = columns.filter(({ heading }) => /total|gesamt/i.test(heading));
  const readers = (totals.length > 0 ? totals.slice(0, 1) : columns).map((column) =>
    numberReader(source, column),
  );
  const paid = source.rows.flatMap((row) =>
    readers
      .map((read) => read(row))
      .filter((amount) => amount > 0)
      .map((amount) => ({ day: Math.floor(source.moments[row]), amount })),
  );
  return [...groupBy(paid, ({ day }) => day)].map(([day, parts]) => ({
    day,
    amount: [...new Set(parts.map(({ amount }) => amount))].reduce((sum, amount) => sum + amount),
  }));
}

/** A ratio such as 4, 4:1 or 4-for-1, on the day of the split. On other days the cell is 0, 1 or empty. */
export function readSplits(source: EventRows, column: Column): Split[] {
  const read = numberReader(source, column);
  const splits = new Map<Day, number>();
  for (const row of source.rows) {
    const cell = source.grid.cell(row, column.index);
    const parts = cell.length > 2 ? RATIO.exec(cell) : null;
    const ratio = parts ? Number(parts[1]) / Number(parts[2]) : read(row);
    if (ratio > 0 && ratio !== 1 && ratio < Infinity) splits.set(Math.floor(source.moments[row]), ratio);
  }
  return [...splits].map(([day, ratio]) => ({ day, ratio }));
}

/** Whether a column of factors is a running product, and not 1 on all days but those of a split. */
function isCumulative(source: EventRows, column: Column): boolean {
  const values = source.rows.map(numberReader(source, column));
  return countOf(values.keys(), (k) => values[k] > 0 && values[k] !== 1 && values[k] === values[k - 1]) > 0;
}

/** By how much a running factor changes, on each day that it does. */
function factorSteps(source: EventRows, column: Column): Split[] {
  const read = numberReader(source, column);
  const rows = source.rows.filter((row) => read(row) > 0);
  return rows
    .slice(1)
    .map((row, k) => ({ day: Math.floor(source.moments[row]), ratio: read(row) / read(rows[k]) }))
    .filter(({ ratio }) => Math.abs(ratio - 1) > 1e-5);
}

function closesIn(source: EventRows, raw: Column, { days, rows }: History): Quotes | undefined {
  const read = numberReader(source, raw);
  // A negative price marks the middle of bid and ask.
  const values = Float64Array.from(rows, (row) => Math.abs(read(row)));
  const closes = { days: days.filter((_, k) => values[k] > 0), values: values.filter((value) => value > 0) };
  return closes.days.length > 0 ? closes : undefined;
}

/** What the columns beside a security's values say of it. */
export function shareHistoryOf(
  source: EventRows,
  { role, heading, events, raw }: ValueColumn,
  history: History,
): ShareHistory {
  const factors = events.filter((column) => column.role !== 'payout');
  const running = factors.find((column) => column.holds === 'numbers' && isCumulative(source, column));
  const daily = factors.find((column) => column !== running && (column.role === 'split' || !running));
  const isAdjusted = role === 'adjusted';
  return {
    payouts: readPayouts(
      source,
      events.filter((column) => column.role === 'payout' && column.holds === 'numbers'),
    ),
    inCents: events.some((column) =>
      /\b(cents?|cpu|cps|pence|GBp|GBX)\b|\([cp]\)/.test(
        column.heading.replace(/Cents?|CPU|Pence/, (word) => word.toLowerCase()),
      ),
    ),
    splits: daily ? readSplits(source, daily) : [],
    factorSteps: running && factorSteps(source, running),
    closes: raw && closesIn(source, raw, history),
    headed: isAdjusted
      ? /split/i.test(heading) && !/div/i.test(heading)
        ? 'split-adjusted'
        : 'adjusted'
      : role === 'nav'
        ? 'nav'
        : undefined,
  };
}
