import { readsAsDate } from '../../cells/date-formats';
import { isDateHeading } from '../../cells/headings';
import { isMissing, isNumber } from '../../cells/numbers';
import { tidy } from '../../cells/text';
import { quote, refuse, type Notes } from '../../notes';
import { countOf, range, spread } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import type { DateColumn } from './date-columns';
import type { Header } from './header';
import { widthCheck } from './row-widths';

/** The dated rows of a table. A date that many rows share is read once. */
export interface Body {
  rows: number[];
  /** The different texts of the date column, in the order of their first rows. */
  dates: { texts: string[]; firstRows: number[] };
  /** By row of the grid, its place in `dates`. */
  dateOf: Int32Array;
}

const MAX_PREAMBLE = 5000;

/** The first dated row, past any title that happens to hold a date. */
export function firstDataRow(grid: Grid, { index, format }: DateColumn, headerLine = 0): number | undefined {
  const rows = range(Math.min(grid.rows, MAX_PREAMBLE)).filter((row) => grid.line(row) > headerLine);
  const isDated = (row: number): boolean => readsAsDate(format, grid.cell(row, index));
  const others = (row: number): string[] => cellsOf(grid, row, 60).filter((_, column) => column !== index);
  const isHeading = (row: number): boolean =>
    isDateHeading(grid.cell(row, index)) && others(row).some((cell) => !isMissing(cell) && !isNumber(cell));

  const first = rows.findIndex(isDated);
  if (first < 0) return undefined;
  if (headerLine > 0) return rows[first];
  const next = rows.slice(first, first + 12);
  const heading = next.findIndex(isHeading);
  const holdsData = (row: number): boolean => isDated(row) && others(row).some(isNumber);
  const isHeaded = first > 0 && isHeading(rows[first - 1]) && holdsData(rows[first]);
  const isTitle = heading > 0 && !isHeaded && countOf(next.slice(0, heading), holdsData) < 2;
  if (isTitle) return rows.slice(first + heading).find(isDated);
  return grid.width(rows[first]) === 1 ? (next.find(holdsData) ?? rows[first]) : rows[first];
}

/** Walks the rows from `first`, and reports each one that is not data. */
export function readBody(
  grid: Grid,
  first: number,
  layout: { date: DateColumn; header: Header; numeric: number[] },
  notes: Notes,
): Body {
  const body: Body = { rows: [], dates: { texts: [], firstRows: [] }, dateOf: new Int32Array(grid.rows) };
  const places = new Map<string, number>();
  const { date, header } = layout;
  const numeric = spread(layout.numeric, 50);
  const fits = widthCheck(grid, first, header, notes);
  const unreadable: number[] = [];

  for (let row = first; row < grid.rows; row++) {
    const text = grid.cell(row, date.index);
    let place = places.get(text);
    if (place === undefined && readsAsDate(date.format, text)) {
      place = body.dates.texts.push(text) - 1;
      body.dates.firstRows.push(row);
      places.set(text, place);
    }
    if (place !== undefined) {
      body.dateOf[row] = place;
      if (fits(row)) body.rows.push(row);
    } else if (startsAnotherTable(row)) {
      notes.warn(`Another table starts at line ${grid.line(row)}. Only the first one was read.`);
      for (; row < grid.rows; row++) notes.skip(grid, row, 'part of another table');
    } else {
      const isBadDate = /\d/.test(text) && numeric.some((column) => isNumber(grid.cell(row, column)));
      if (isBadDate) unreadable.push(row);
      notes.skip(grid, row, isBadDate ? 'not a valid date' : 'no date');
    }
  }
  if (unreadable.length > 3 + body.rows.length / 4) {
    const example = quote(grid.cell(unreadable[0], date.index));
    refuse(
      `${unreadable.length} rows have a date that cannot be read, such as ${example} on line ${grid.line(unreadable[0])}. Write dates as YYYY-MM-DD.`,
    );
  }
  return body;

  /** Headings that come again go on with the table, unless they differ or follow a title and start afresh. */
  function startsAnotherTable(row: number): boolean {
    const { headings } = header;
    if (!headings || row + 1 === grid.rows) return false;
    const label = tidy(grid.cell(row, date.index));
    if (label !== headings.label && !isDateHeading(label)) return false;
    const cells = numeric.map((column) => tidy(grid.cell(row, column)));
    if (countOf(cells, (cell) => !isMissing(cell) && !isNumber(cell)) < cells.length / 2) return false;
    if (!numeric.some((column) => isNumber(grid.cell(row + 1, column)))) return false;
    if (cells.some((cell, at) => cell !== (headings.cells[numeric[at]] ?? ''))) return true;
    const nextDate = grid.cell(row + 1, date.index);
    const followsTitle = body.rows.at(-1) !== row - 1;
    return followsTitle && (places.has(nextDate) || !readsAsDate(date.format, nextDate));
  }
}
