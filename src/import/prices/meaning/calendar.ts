import { toIso } from '../../../engine/dates';
import { medianOf } from '../../../engine/series/statistics';
import { WRITTEN } from '../../cells/date-formats';
import { parseTime } from '../../cells/dates';
import { sampleCells, type Table } from '../layout/table';
import { refuse, type Notes } from '../../notes';
import { spread, stepsOf } from '../../samples';
import { describe, settleOrder, travel } from './date-order';
import { mendEvenings } from './time-zones';

const CENTURY = 36_525;

/** The moment of each row, by row of the grid. NaN for a row whose date does not exist. */
export function readCalendar(table: Table, notes: Notes): Float64Array {
  const { order, moments } = settleOrder(table, notes);
  if (order !== 'ymd') checkSwappedDates(table, moments);
  checkMissingYears(table, moments);
  mendEvenings(table, moments, notes);

  if (table.date.format.doubt === 2 && !table.date.heading) {
    notes.warn(
      `Column ${table.date.index + 1} was read as dates: ${table.dates.texts[0]} is ${toIso(Math.floor(moments[0]))}.`,
    );
  }

  const time = table.columns.find((column) => {
    const cells = sampleCells(table, column, 20);
    return cells.every((cell) => parseTime(cell) >= 0 && (column.role === 'date' || cell.includes(':')));
  });
  const byRow = new Float64Array(table.grid.rows).fill(NaN);
  for (const row of table.rows) {
    const moment = moments[table.dateOf[row]];
    byRow[row] =
      time && Number.isInteger(moment) ? moment + (parseTime(table.grid.cell(row, time.index)) || 0) : moment;
    if (Number.isNaN(moment)) notes.skip(table.grid, row, 'not a valid date');
  }
  unwrapCenturies(table, byRow);
  warnOfStrays(table, moments, notes);
  return byRow;
}

/** A mistyped date is still a date, but it lies far from both its neighbours, or in the future. */
function warnOfStrays(table: Table, moments: Float64Array, notes: Notes): void {
  const isStray = (moment: number, at: number): boolean => {
    const [before, after] = [moment - moments[at - 1], moment - moments[at + 1]];
    return before * after > 0 && Math.abs(before - after) < 10 && Math.abs(before) > 25;
  };
  const stray = moments.findIndex(isStray);
  if (stray >= 0) notes.warn(`The date ${describe(table, stray)} is far from the rows around it. Check it.`);
  const nextQuarter = Date.now() / 86_400_000 + 92;
  const future = moments.findIndex((moment) => moment > nextQuarter);
  if (future >= 0) notes.warn(`The date ${describe(table, future)} lies in the future.`);
}

/** A spreadsheet set to the other order turns the dates that it can, and leaves the rest as text. */
function checkSwappedDates(table: Table, moments: Float64Array): void {
  const { texts } = table.dates;
  const turned = texts.map((text) => /^(\d{4})-(\d\d)-(0\d|1[0-2])\b/.exec(text));
  const restored = moments.map((moment, at) => {
    const parts = turned[at];
    return parts ? WRITTEN.parse(`${parts[1]}-${parts[3]}-${parts[2]}`, 'ymd') : moment;
  });
  const first = turned.findIndex((parts) => parts && parts[2] !== parts[3]);
  if (first >= 0 && travel(restored) < travel(moments) / 2) {
    refuse(
      `${describe(table, first)} and others seem to have had day and month swapped by a spreadsheet. Import the original file.`,
    );
  }
}

/** "Jan-20" is January 2020, unless the next row is "Jan-21": then these are days without a year. */
function checkMissingYears(table: Table, moments: Float64Array): void {
  const { texts } = table.dates;
  const isShort = (text: string): boolean => /^\D+\d\d?$|^\d\d?\D+$/.test(text);
  if (
    texts.length > 2 &&
    spread(texts, 20).every(isShort) &&
    medianOf(stepsOf(moments).map(Math.abs)) > 300
  ) {
    refuse(`The dates have no year, as ${describe(table, 0)}. Write them as YYYY-MM-DD.`);
  }
}

/** In a history of more than a century, a two-digit year is placed by its neighbours. */
function unwrapCenturies({ dates, rows }: Table, moments: Float64Array): void {
  if (/\d{4}/.test(dates.texts[0]) || rows.length < 3) return;
  const isOldestFirst = medianOf(stepsOf(rows.slice(0, 1000).map((row) => moments[row]))) > 0;
  const order = isOldestFirst ? rows.toReversed() : rows;
  const wrap = order.findIndex(
    (at, step) => step > 0 && moments[at] - moments[order[step - 1]] > 0.95 * CENTURY,
  );
  for (const at of wrap < 0 ? [] : order.slice(wrap)) {
    const date = new Date(moments[at] * 86_400_000);
    moments[at] = date.setUTCFullYear(date.getUTCFullYear() - 100) / 86_400_000;
  }
}
