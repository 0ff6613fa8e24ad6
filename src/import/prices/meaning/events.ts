import type { Day } from '../../../engine/dates';
import type { Payout, Quotes, Split } from '../../../engine/series/series';
import { type Decimal, parseNumber } from '../../../engine/text/numbers';
import { isLatestPayout, roleOf } from '../../cells/headings';
import { isMissing } from '../../cells/numbers';
import { type Notes, quote } from '../../notes';
import { groupBy } from '../../../engine/group-by';
import { countOf } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import type { Group } from '../layout/groups';
import type { Column } from '../layout/table';
import type { ValueColumn } from '../layout/value-columns';
import { currencyInHeading } from './currency';
import { type History, inTimeOrder } from './history';
import { partsNamedIn, type PayoutColumn, payoutsBehind, repeatsGains, sumOfParts } from './payout-checks';
import type { ShareHistory } from './share-history';

/** The rows of one security, oldest first, and what is needed to read them. */
export interface EventRows {
  grid: Grid;
  rows: number[];
  /** By row of the grid. */
  moments: Float64Array;
  decimalOf(column: number): Decimal;
  notes: Notes;
}

const RATIO = /^(\d+(?:\.\d+)?) ?(?::|\/|-? ?for ?-?|-? ?to ?-?) ?(\d+(?:\.\d+)?)(?: \D*)?$/i;

function numberReader({ grid, decimalOf }: EventRows, { index }: Column): (row: number) => number {
  const decimal = decimalOf(index);
  return (row) => parseNumber(grid.cell(row, index), decimal);
}

/** As `numberReader`, and reports a cell that it cannot read. */
function eventReader(source: EventRows, column: Column, what: string): (row: number) => number {
  const read = numberReader(source, column);
  return (row) => {
    const [value, cell] = [read(row), source.grid.cell(row, column.index)];
    if (Number.isNaN(value) && !isMissing(cell))
      source.notes.skip(source.grid, row, `a ${what} that cannot be read, which the return lacks`, cell);
    return value;
  };
}

/** A column that carries the latest payout forward shows a new one by changing. */
function payoutReader(source: EventRows, column: Column): (row: number) => number {
  const read = eventReader(source, column, 'payout');
  if (!isLatestPayout(column.heading)) return read;
  source.notes.warn(
    `Each change of ${quote(column.heading)} was taken as a payout. One that equals the payout before it is missed.`,
  );
  let latest = NaN;
  return (row) => {
    const [before, value] = [latest, read(row)];
    if (value > 0) latest = value;
    return value === before ? 0 : value;
  };
}

/** The columns add up, unless one is their total or repeats another. So do the rows of one day. */
export function readPayouts(source: EventRows, columns: Column[]): Payout[] {
  if (columns.length === 0) return [];
  const totals = columns.filter(({ heading }) => /total|gesamt/i.test(heading));
  const used = totals.length > 0 ? totals.slice(0, 1) : columns;
  const readers = used.map((column) => payoutReader(source, column));
  const paid = source.rows.flatMap((row) =>
    readers.flatMap((read, at) => {
      const amount = read(row);
      if (!(amount > 0)) return [];
      const label = used.length > 1 ? used[at].heading : cellsOf(source.grid, row, 20).join(' ');
      return { day: Math.floor(source.moments[row]), amount, part: partsNamedIn(label) };
    }),
  );
  return [...groupBy(paid, ({ day }) => day)].map(([day, parts]) => ({ day, amount: sumOfParts(parts) }));
}

/** A ratio such as 4, 4:1 or 4-for-1, on the day of the split. On other days the cell is 0, 1 or empty. */
export function readSplits(source: EventRows, column: Column): Split[] {
  const read = eventReader(source, column, 'split');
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

/** A page of prices may give an event a row of its own, such as "0.24 Dividend" or "4:1 Stock Split". */
function eventsInRows(
  { grid, rows, moments }: EventRows,
  history: History,
): Pick<ShareHistory, 'payouts' | 'splits' | 'eventRows'> {
  const found = { payouts: [] as Payout[], splits: [] as Split[], eventRows: [] as number[] };
  const priced = new Set(rows.length > history.rows.length ? history.rows : rows);
  for (const row of rows.filter((each) => !priced.has(each))) {
    for (const cell of cellsOf(grid, row, 4)) {
      const [, figure = '', words = ''] = /^(\S*\d) (\D+)$/.exec(cell) ?? [];
      const [day, role, parts] = [Math.floor(moments[row]), roleOf(words), RATIO.exec(figure)];
      const amount = parseNumber(figure, figure.includes(',') && !figure.includes('.') ? 'comma' : 'point');
      if (role === 'payout' && amount > 0) found.payouts.push({ day, amount });
      else if (role === 'split' && parts && Number(parts[1]) * Number(parts[2]) > 0)
        found.splits.push({ day, ratio: Number(parts[1]) / Number(parts[2]) });
      else continue;
      found.eventRows.push(row);
    }
  }
  return found;
}

/** In a table with a row to each field, the payouts and splits stand in the column of the prices. */
export function eventsInFields(
  source: EventRows,
  column: Column,
  { events = {} }: Group,
): Partial<ShareHistory> {
  const { payout = [], split = [] } = events;
  const of = (rows: number[]): EventRows => ({ ...source, rows: inTimeOrder(rows, source.moments) });
  return payout.length + split.length > 0
    ? { payouts: readPayouts(of(payout), [column]), splits: readSplits(of(split), column) }
    : {};
}

/** The columns of payouts, less one of capital gains that the dividends include. */
function withoutRepeatedGains(source: EventRows, columns: Column[], prices: Quotes): Column[] {
  const gains = columns.find(({ heading }) => /gain/i.test(heading));
  const other = columns.find(({ heading }) => !/gain|total|income/i.test(heading));
  if (columns.length !== 2 || !gains || !other) return columns;
  const listed = (column: Column): PayoutColumn => ({
    heading: column.heading,
    payouts: readPayouts(source, [column]),
  });
  return repeatsGains(prices, listed(other), listed(gains), source.notes) ? [other] : columns;
}

function headedAs({ role, heading }: Column): ShareHistory['headed'] {
  if (role !== 'adjusted') return role === 'nav' ? 'nav' : undefined;
  return /split/i.test(heading) && !/div/i.test(heading) ? 'split-adjusted' : 'adjusted';
}

/** What the columns and rows beside a security's values say of it. */
export function shareHistoryOf(source: EventRows, column: ValueColumn, history: History): ShareHistory {
  const { events, raw, name, previous } = column;
  const closes = raw && closesIn(source, raw, history);
  const [paying, factors] = [
    withoutRepeatedGains(
      source,
      events.filter(({ role }) => role === 'payout'),
      closes ?? history,
    ),
    events.filter(({ role }) => role !== 'payout'),
  ];
  const running = factors.filter((each) => each.holds === 'numbers' && isCumulative(source, each));
  const daily = factors.find(
    (each) => !running.includes(each) && (each.role === 'split' || running.length === 0),
  );
  const inColumns = { payouts: readPayouts(source, paying), splits: daily ? readSplits(source, daily) : [] };
  const listed = events.length === 0 && name === '' ? eventsInRows(source, history) : inColumns;
  const implied =
    previous && column.role === 'close' && !raw && events.length + listed.payouts.length === 0
      ? payoutsBehind(
          Array.from(history.rows, numberReader(source, previous)),
          history,
          previous.heading,
          source.notes,
        )
      : [];
  return {
    ...listed,
    ...(implied.length > 0 && { payouts: implied, isTraded: true }),
    payoutCurrency: paying.map(({ heading }) => currencyInHeading(heading, true)).find(Boolean),
    inCents: paying.some(
      ({ heading }) => /\b(cents?|cpu|cps|pence|gbx)\b|\([cp]\)/i.test(heading) || heading.includes('GBp'),
    ),
    factorSteps: running.length > 0 ? running.map((each) => factorSteps(source, each)) : undefined,
    closes,
    headed: headedAs(column),
  };
}
