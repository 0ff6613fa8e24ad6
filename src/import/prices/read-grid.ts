import type { Series } from '../../engine/series/series';
import { unitOf } from '../../engine/text/numbers';
import { statedCurrency } from '../cells/currencies';
import { isMissing } from '../cells/numbers';
import { tidy, wordsOf } from '../cells/text';
import { type EventList, readEventTable } from './event-table';
import { groupRows, refuseSeriesCount } from './layout/groups';
import { findTables } from './layout/find-tables';
import type { Table } from './layout/table';
import { valueColumns, type ValueColumn } from './layout/value-columns';
import { readCalendar } from './meaning/calendar';
import { decimalFinder } from '../cells/decimal';
import type { Draft } from './meaning/draft';
import { inTimeOrder, readHistory, readNumbers, without, type History } from './meaning/history';
import { eventsInFields, shareHistoryOf } from './meaning/events';
import { seriesOf } from './meaning/series';
import { quotedList, refuse, type Notes } from '../notes';
import { LIMITS } from '../options';
import { commonest, spread } from '../samples';
import type { Sheet } from '../source/grid';

const COLUMNS_AT_ONCE = 64;

/** The series in a sheet, or else its lists of payouts. A series without a name of its own is called `fallbackName`. */
export function readGrid(
  { grid, name }: Sheet,
  fallbackName: string,
  notes: Notes,
): { series: Series[]; events: EventList[] } {
  const tables = findTables(grid, notes);
  const events =
    tables.length === 1 && !notes.options.valueColumn ? readEventTable(tables[0], name, notes) : undefined;
  if (events) return { series: [], events };
  const series = tables.flatMap((table) => {
    // Tables that stand side by side carry their names above them.
    const title =
      tables.length > 1
        ? tidy((table.header.subjects?.cells ?? table.titles[0]?.split('\t'))?.findLast(Boolean) ?? '')
        : '';
    return seriesOf(table, draftsOf(table, title || fallbackName, notes), notes);
  });
  return { series, events: [] };
}

function draftsOf(table: Table, fallbackName: string, notes: Notes): Draft[] {
  const { grid } = table;
  const moments = readCalendar(table, notes);
  const { groups, keys } = groupRows(table, notes);
  const histories = groups.map(({ rows }) => inTimeOrder(rows, moments));
  const columns = valueColumns(table, keys, histories, notes);
  if (groups.length * columns.length > LIMITS.series) refuseSeriesCount(groups.length * columns.length);

  const decimalOf = remembering(
    decimalFinder(
      {
        grid,
        rows: table.rows,
        columns: table.columns
          .filter((column) => column.holds === 'numbers' && !keys.includes(column))
          .map(({ index }) => index),
        hasDottedDates: /^\d\d?\. ?\d\d?\./.test(table.dates.texts[0]),
      },
      notes,
    ),
  );
  const isAccounted = new Uint8Array(grid.rows);
  const byGroup = groups.map((): Draft[] => []);
  for (let start = 0; start < columns.length; start += COLUMNS_AT_ONCE) {
    const some = columns.slice(start, start + COLUMNS_AT_ONCE);
    const numbers = readNumbers(
      grid,
      some.map(({ index }) => ({ index, decimal: decimalOf(index) })),
    );
    some.forEach((column, place) => {
      const source = { grid, column, numbers: numbers[place], moments, isAccounted };
      groups.forEach((group, at) => {
        const history = inOneCurrency(table, readHistory(source, histories[at], notes), notes);
        const isLong = groups.length > 1;
        const ownName = isLong && columns.length === 1 ? group.name : `${group.name} ${column.name}`.trim();
        const lone = columns.length === 1 && !isCalled(fallbackName, group.name) ? group.name : '';
        const name = (isLong ? ownName : column.name) || lone || fallbackName;
        const own = { grid, rows: histories[at], moments, decimalOf, notes };
        const shares = { ...shareHistoryOf(own, column, history), ...eventsInFields(own, column, group) };
        for (const row of shares.eventRows ?? []) isAccounted[row] = 1;
        const line = history.rows.length > 0 ? grid.line(history.rows[0]) : 0;
        byGroup[at].push({
          ...history,
          ...describe(table, column, history),
          name,
          ownName,
          line,
          shares,
          titles: table.titles,
        });
      });
    });
  }
  for (const rows of histories)
    for (const row of rows) if (!isAccounted[row]) notes.skip(grid, row, 'no value');

  const drafts = byGroup.flat();
  const empty = drafts.filter(({ values }) => values.length === 0);
  if (empty.length === drafts.length) refuse('No row has both a date and a value.');
  if (empty.length > 0) notes.warn(`There are no values for ${quotedList(empty.map(({ name }) => name))}.`);
  return drafts.filter(({ values }) => values.length > 0);
}

/** Whether a file's name serves as well as the ticker in it: SPY for SPY.US, or any name for a number. */
function isCalled(fileName: string, ticker: string): boolean {
  const words = wordsOf(ticker);
  return !/\p{L}/u.test(ticker) || wordsOf(fileName).every((word) => words.includes(word));
}

function remembering<Value>(work: (column: number) => Value): (column: number) => Value {
  const known: Value[] = [];
  return (column) => (known[column] ??= work(column));
}

function describe(
  { grid, header, columns, titles }: Table,
  column: ValueColumn,
  { rows }: History,
): Pick<Draft, 'column' | 'details' | 'sign'> {
  const above = header.details.map(({ label, cells }) => ({ label, text: cells[column.index] ?? '' }));
  const texts = rows.length > 0 ? columns.slice(0, 50).filter(({ holds }) => holds === 'text') : [];
  const beside = texts.map(({ heading, index }) => ({
    label: heading,
    text: tidy(grid.cell(rows[rows.length - 1], index)),
  }));
  // A legend above the table says what each column's code stands for.
  const legend = titles
    .filter((title) => column.heading !== '' && title.startsWith(`${column.heading}\t`))
    .flatMap((title) =>
      title
        .split('\t')
        .slice(1)
        .map((text) => ({ label: '', text })),
    );
  return {
    column,
    details: [...above, ...beside, ...legend].filter(({ text }) => !isMissing(text) || text.length === 1),
    sign: commonest(spread(rows, 25).map((row) => unitOf(grid.cell(row, column.index)))) ?? '',
  };
}

/** Values in two currencies, or in pounds and pence, must not be joined into one history. */
function inOneCurrency({ grid, columns }: Table, history: History, notes: Notes): History {
  const column = columns.find(({ role, holds }) => role === 'currency' && holds === 'text');
  if (!column) return history;
  const cells = Array.from(history.rows, (row) => grid.cell(row, column.index));
  const currencies = new Map([...new Set(cells)].map((cell) => [cell, statedCurrency(cell)]));
  const usual = commonest(cells.map((cell) => currencies.get(cell)).filter(Boolean));
  return without(
    history,
    (at) => (currencies.get(cells[at]) ?? usual) !== usual,
    (row) => notes.skip(grid, row, `a currency other than ${usual}`),
  );
}
