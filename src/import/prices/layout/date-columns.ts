import { formatOf, runsLikeDates, WRITTEN, type DateFormat } from '../../cells/date-formats';
import {
  isDateHeading,
  isExDateHeading,
  isFieldRole,
  isSecondaryDateHeading,
  isValueRole,
  roleOf,
} from '../../cells/headings';
import { isNumber } from '../../cells/numbers';
import { wordsOf } from '../../cells/text';
import { bestBy, countOf, range, spread, spreadPlaces } from '../../samples';
import type { Grid } from '../../source/grid';

export interface DateColumn {
  index: number;
  format: DateFormat;
  /** Empty unless it says "date" in some language. */
  heading: string;
  /** How many different dates a sample of its cells holds. */
  variety: number;
}

const HEADING_ROWS = 60;

/** Every column that holds dates, from left to right. */
export function findDateColumns(grid: Grid): DateColumn[] {
  const rows = sampleRows(grid);
  return range(grid.columns).flatMap((index) => dateColumnAt(grid, index, rows) ?? []);
}

/** A column that the user names holds dates if anything in it can be read as one. */
export function givenDateColumn(grid: Grid, index: number): DateColumn | undefined {
  const found = formatOf(sampleRows(grid).map((row) => grid.cell(row, index)));
  return found && { index, format: found.format, heading: 'date', variety: found.dated.length };
}

function sampleRows(grid: Grid): number[] {
  return spreadPlaces(grid.rows, Math.min(150, Math.ceil(600_000 / grid.columns)));
}

function topCells(grid: Grid, index: number): string[] {
  const cells = range(Math.min(grid.rows, HEADING_ROWS)).map((row) => grid.cell(row, index));
  return cells.filter((cell) => /\p{L}/u.test(cell));
}

function dateColumnAt(grid: Grid, index: number, rows: number[]): DateColumn | undefined {
  const cells = rows.map((row) => grid.cell(row, index)).filter((cell) => /\p{Nd}/u.test(cell));
  const found = formatOf(cells);
  if (!found) return undefined;
  const { format, dated } = found;
  const top = topCells(grid, index);
  const heading = top.findLast(isDateHeading) ?? '';
  if (dated.length < cells.length / (format === WRITTEN && heading ? 10 : 3)) return undefined;
  if ((format !== WRITTEN || dated.length < 3) && !heading) {
    // A bare number, or the odd date in a title, counts only where dates belong, and only if it runs like one.
    const middle = grid.rows >> 1;
    const numbersBefore = countOf(range(Math.min(index, 5)), (each) => isNumber(grid.cell(middle, each)));
    if (index > 4 || numbersBefore > 2 - format.doubt) return undefined;
    if (top.some((cell) => isFieldRole(roleOf(cell))) && index > 0) return undefined;
    const run = range(Math.min(100, grid.rows - middle)).map((step) => grid.cell(middle + step, index));
    if (!runsLikeDates(format, dated) && !runsLikeDates(format, run)) return undefined;
  }
  return { index, format, heading, variety: new Set(dated).size };
}

/** The column that dates the rows: one with many dates, written out if possible, and then the first. */
export function mainDateColumn(columns: DateColumn[]): DateColumn | undefined {
  const isSure = ({ format, heading }: DateColumn): boolean => format === WRITTEN || heading !== '';
  const sure = columns.filter((column) => isSure(column) && column.variety > 2);
  const likely = sure.length > 0 ? sure : columns;
  const primary = likely.filter(({ heading }) => !isSecondaryDateHeading(heading));
  const candidates = primary.length > 0 ? primary : likely;
  const most = Math.max(...candidates.map(({ variety }) => variety));
  return bestBy(
    candidates.filter(({ variety }) => variety > most / 2),
    (column) =>
      Number(column.format === WRITTEN) * 2 +
      Number(roleOf(column.heading) === 'date') * 2.5 +
      Number(isExDateHeading(column.heading)) * 0.5 +
      Number(isSure(column)),
  );
}

/** Whether a heading has a word of its own that does not name the values after it, as "Gold date" would. */
function isQualified(grid: Grid, { index, heading }: DateColumn, first: DateColumn): boolean {
  const known = new Set([first.heading, ...topCells(grid, index + 1)].flatMap(wordsOf));
  return wordsOf(heading.replace(/\d/g, '')).some(
    (word) => word.length > 2 && !known.has(word) && !roleOf(word),
  );
}

/** The dates of one row stay days apart and in one order. Two calendars drift. */
function isShortLag(lags: number[]): boolean {
  const known = lags.filter(Number.isFinite);
  return (
    known.length >= 0.8 * lags.length &&
    (known.every((lag) => lag > 0 && lag <= 10) || known.every((lag) => lag < 0 && lag >= -10))
  );
}

/**
 * The date columns of tables that stand side by side, each with its own calendar; none if the file
 * is one table. Reading them against the first date column would put prices on wrong days.
 */
export function sideBySide(grid: Grid, columns: DateColumn[]): DateColumn[] {
  const rows = spread(sampleRows(grid), 40);
  const varied = columns.filter(
    ({ heading, variety }) => heading !== '' && variety > 1 && !isSecondaryDateHeading(heading),
  );
  const holdsValues = (index: number): boolean =>
    rows.some((row) => isNumber(grid.cell(row, index))) &&
    topCells(grid, index)
      .map(roleOf)
      .every((role) => isValueRole(role) || !isFieldRole(role));
  const leaders = varied.filter(({ index }, at) =>
    range((varied[at + 1]?.index ?? grid.columns) - index - 1).some((step) => holdsValues(index + 1 + step)),
  );
  const [first, ...others] = leaders;
  const dayAt = ({ format, index }: DateColumn, row: number): number =>
    Math.floor(format.parse(grid.cell(row, index), 'dmy'));
  const standsAlone = (column: DateColumn): boolean => {
    if (column.heading.replace(/\.\d+$/, '') === first.heading) return true;
    const lags = rows.map((row) => dayAt(column, row) - dayAt(first, row));
    return lags.some((lag) => Math.abs(lag) > 0) && !(isQualified(grid, column, first) && isShortLag(lags));
  };
  return others.some(standsAlone) ? leaders : [];
}
