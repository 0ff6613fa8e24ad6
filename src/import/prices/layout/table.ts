import { readsAsDate } from '../../cells/date-formats';
import { isFieldRole, isPriceRole, roleOf, type Role } from '../../cells/headings';
import { isMissing, isNumber } from '../../cells/numbers';
import { quote, refuse, type Notes } from '../../notes';
import type { ReadChoice } from '../../options';
import { countOf, range, spread, spreadPlaces } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import { firstDataRow, readBody, type Body } from './body';
import type { DateColumn } from './date-columns';
import { readHeader, type Header } from './header';

export interface Column {
  index: number;
  /** Empty when there is none. */
  heading: string;
  role?: Role;
  holds: 'numbers' | 'text' | 'nothing';
  /** Set on a key, a flag or a count, which is never a series. */
  isAside?: boolean;
  /** The heading of the prices that its payouts or splits belong to, in a table of several. */
  owner?: string;
  /** How many cells of a sample are filled. */
  filled: number;
}

export interface Table extends Body {
  grid: Grid;
  date: DateColumn;
  header: Header;
  /** All but the date column. */
  columns: Column[];
  /** The lines above the data that are no part of the header, with tabs between their cells. */
  titles: string[];
}

export function layOut(grid: Grid, date: DateColumn, notes: Notes): Table {
  const { headerLine } = notes.options;
  const first =
    firstDataRow(grid, date, headerLine) ?? refuse(`No row has a date in column ${date.index + 1}.`);

  const isDated = (row: number): boolean => readsAsDate(date.format, grid.cell(row, date.index));
  const sample = spreadPlaces(grid.rows - first, Math.min(200, Math.ceil(600_000 / grid.columns)))
    .map((step) => first + step)
    .filter(isDated);
  const contents = range(grid.columns)
    .filter((index) => index !== date.index)
    .map((index) => ({ index, ...contentOf(grid, index, sample, first, isDated) }));
  const numeric = contents.filter(({ holds }) => holds === 'numbers').map(({ index }) => index);
  const listsSplits = (): boolean =>
    first > 0 && cellsOf(grid, first - 1, 20).some((cell) => roleOf(cell) === 'split');
  if (numeric.length === 0 && listsSplits()) numeric.push(...contents.map(({ index }) => index));
  if (numeric.length === 0) {
    refuse(
      `There are dates but no numbers beside them, as on line ${grid.line(first)}: ${quote(grid.excerpt(first))}.`,
    );
  }

  const above = range(first).filter((row) => headerLine !== 0 && grid.line(row) >= (headerLine ?? 0));
  const header = readHeader(grid, above, date.index, numeric);
  const headerRows = [header.headings, header.subjects].flatMap((each) =>
    each ? range(each.row + 1).slice(each.top ?? each.row) : [],
  );
  const top = Math.min(first, ...headerRows);
  const titles = range(first).filter((row) => !headerRows.includes(row));
  for (const row of titles) {
    const isOnlyLabel =
      row > top && cellsOf(grid, row).filter(Boolean).length === 1 && roleOf(grid.cell(row, date.index));
    if (!isOnlyLabel) notes.skip(grid, row, 'text above the table');
  }
  const lines = range(Math.min(first, 30)).map((row) => ({
    value: grid.line(row),
    label: `Line ${grid.line(row)}: ${grid.excerpt(row)}`,
  }));
  notes.guess('headerLine', 'Headings', header.headings ? grid.line(top) : 0, [
    ...lines,
    { value: 0, label: 'None' },
  ]);

  const columns = contents.map((column) => {
    const heading = header.headings?.cells[column.index] ?? '';
    return { ...column, heading, role: roleOf(heading) };
  });
  return {
    grid,
    date,
    header,
    columns: withTickersUnread(columns),
    titles: [
      ...titles.slice(-60).map((row) => cellsOf(grid, row, 30).join('\t').slice(0, 400)),
      ...(grid.captions ?? []),
    ],
    ...readBody(grid, first, { date, header, numeric }, notes),
  };
}

/** CL, TRI, MA and SPOT abbreviate fields, but among other tickers they are tickers. */
function withTickersUnread(columns: Column[]): Column[] {
  const numeric = columns.filter(({ holds, heading }) => holds === 'numbers' && heading !== '');
  const fields = numeric.filter(({ role }) => isFieldRole(role));
  const isShort = ({ heading }: Column): boolean => /^[a-z]{1,4}$/i.test(heading);
  const isBar = ['high', 'low'].every((role) => fields.some((column) => column.role === role));
  const areFields =
    (isBar && fields.length > numeric.length / 4) ||
    (numeric.length < 20 &&
      fields.some(({ role }) => role === 'return') &&
      fields.some(({ role }) => isPriceRole(role))) ||
    countOf(fields, (column) => !isShort(column)) > numeric.length / 20 ||
    columns.some((column) => column.role === 'code' && (column.holds === 'text' || !isShort(column))) ||
    (fields.length === numeric.length &&
      (fields.length === 1 || fields.some(({ heading }) => /\p{Ll}|^(NAV|LAST|BID)$/u.test(heading))));
  return columns.map((column) =>
    !areFields && isShort(column) && fields.includes(column) ? { ...column, role: undefined } : column,
  );
}

function contentOf(
  grid: Grid,
  index: number,
  sample: number[],
  first: number,
  isDated: (row: number) => boolean,
): Pick<Column, 'holds' | 'filled'> {
  const cells = sample.map((row) => grid.cell(row, index)).filter((cell) => !isMissing(cell));
  const numbers = countOf(cells, isNumber);
  // EUR1 and 3M are numbers on their own, but a few such cells that recur down a column are codes.
  const areCodes =
    new Set(cells).size <= cells.length / 3 &&
    cells.every((cell) => /^(?=.*[A-Za-z])[^., ]+$/.test(cell) && !/^\d+e/i.test(cell));
  if (areCodes && cells.length > sample.length / 2 && numbers > 0)
    return { holds: 'text', filled: cells.length };
  if (numbers > cells.length / 5) return { holds: 'numbers', filled: numbers };
  // A short history in a long table can fall between the sampled rows.
  const isSparse = cells.length === 0 || (new Set(cells).size === 1 && cells.length < sample.length);
  for (let row = first; isSparse && row < grid.rows; row++) {
    const cell = grid.cell(row, index);
    if (/\d/.test(cell) && isNumber(cell) && isDated(row)) return { holds: 'numbers', filled: 0 };
  }
  return { holds: cells.length > 0 ? 'text' : 'nothing', filled: cells.length };
}

export function labelOf({ index, heading }: Pick<Column, 'index' | 'heading'>): string {
  return heading || `column ${index + 1}`;
}

export function columnChoices(columns: Pick<Column, 'index' | 'heading'>[]): ReadChoice[] {
  return columns.slice(0, 60).map((column) => ({ value: column.index + 1, label: labelOf(column) }));
}

export function sampleCells(table: Table, column: Column, count = 200): string[] {
  return spread(table.rows, count).map((row) => table.grid.cell(row, column.index));
}
