import type { Series } from '../../engine/series/series';
import { statedCurrency } from '../cells/currencies';
import { isMissing, unitOf } from '../cells/numbers';
import { tidy } from '../cells/text';
import { groupRows, refuseSeriesCount } from './layout/groups';
import { findTables } from './layout/find-tables';
import { labelOf, type Table } from './layout/table';
import { valueColumns, type ValueColumn } from './layout/value-columns';
import { readCalendar } from './meaning/calendar';
import { readCurrencies } from './meaning/currency';
import { decimalFinder } from '../cells/decimal';
import type { Draft } from './meaning/draft';
import { inTimeOrder, readHistory, readNumbers, without, type History } from './meaning/history';
import { readKinds } from './meaning/kind';
import { readPairs } from './meaning/pairs';
import { inPercent } from './meaning/units';
import { quotedList, quote, refuse, type Notes } from '../notes';
import { LIMITS } from '../options';
import { commonest, spread } from '../samples';
import type { Grid } from '../source/grid';

const COLUMNS_AT_ONCE = 64;

/** The series in a grid of cells. One that has no name of its own is called `fallbackName`. */
export function readGrid(grid: Grid, fallbackName: string, notes: Notes): Series[] {
  const tables = findTables(grid, notes);
  return tables.flatMap((table) => {
    // Tables that stand side by side carry their names above them.
    const title =
      tables.length > 1
        ? tidy((table.header.subjects?.cells ?? table.titles[0]?.split('\t'))?.findLast(Boolean) ?? '')
        : '';
    return finish(table, draftsOf(table, title || fallbackName, notes), notes);
  });
}

function draftsOf(table: Table, fallbackName: string, notes: Notes): Draft[] {
  const { grid } = table;
  const moments = readCalendar(table, notes);
  const { groups, keys } = groupRows(table, notes);
  const histories = groups.map(({ rows }) => inTimeOrder(rows, moments));
  const columns = valueColumns(table, keys, histories[0] ?? [], notes);
  if (groups.length * columns.length > LIMITS.series) refuseSeriesCount(groups.length * columns.length);

  const decimalOf = decimalFinder(
    {
      grid,
      rows: table.rows,
      columns: table.columns
        .filter((column) => column.holds === 'numbers' && !keys.includes(column))
        .map(({ index }) => index),
      hasDottedDates: /^\d\d?\. ?\d\d?\./.test(table.dates.texts[0]),
    },
    notes,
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
        const name = (isLong ? ownName : column.name) || fallbackName;
        const line = history.rows.length > 0 ? grid.line(history.rows[0]) : 0;
        byGroup[at].push({ ...history, ...describe(table, column, history), name, ownName, line });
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

function describe(
  { grid, header, columns }: Table,
  column: ValueColumn,
  { rows }: History,
): Pick<Draft, 'column' | 'details' | 'sign'> {
  const above = header.details.map(({ label, cells }) => ({ label, text: cells[column.index] ?? '' }));
  const texts = rows.length > 0 ? columns.slice(0, 50).filter(({ holds }) => holds === 'text') : [];
  const beside = texts.map(({ heading, index }) => ({
    label: heading,
    text: tidy(grid.cell(rows[rows.length - 1], index)),
  }));
  return {
    column,
    details: [...above, ...beside].filter(({ text }) => !isMissing(text) || text.length === 1),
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

function finish({ grid, titles }: Table, drafts: Draft[], notes: Notes): Series[] {
  const profiles = readKinds(drafts, notes);
  const percents = new Set(
    (['returns', 'rate'] as const).flatMap((kind) =>
      inPercent(
        kind,
        profiles.filter((profile) => profile.kind === kind),
        titles,
        notes,
      ),
    ),
  );
  const kinds = profiles.map((profile) => ({ kind: profile.kind, percent: percents.has(profile) }));
  const priced = drafts.filter((_, at) => kinds[at].kind === 'prices');
  const pairs = readPairs(priced, notes);
  const currencies = readCurrencies(priced, titles, notes);
  const places = new Map(priced.map((draft, at) => [draft, at]));

  return drafts.flatMap((draft, at): Series[] => {
    const { name, column } = draft;
    const place = places.get(draft);
    if (place === undefined)
      return [{ name, ...kinds[at], currency: null, days: draft.days, values: draft.values }];
    const { days, values } = without(
      draft,
      (entry) => draft.values[entry] === 0,
      (row) =>
        notes.skip(
          grid,
          row,
          'a price of zero, taken as missing',
          `${labelOf(column)}: ${grid.cell(row, column.index)}`,
        ),
    );
    const negative = draft.values.findIndex((value) => value < 0);
    if (negative >= 0)
      notes.warn(`${quote(name)} has a negative price on line ${grid.line(draft.rows[negative])}.`);
    const pair = pairs[place];
    const currency = pair?.quote ?? currencies[place];
    return days.length > 0 ? [{ name, ...kinds[at], currency, ...(pair && { pair }), days, values }] : [];
  });
}
