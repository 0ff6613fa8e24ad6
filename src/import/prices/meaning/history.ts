import { toIso } from '../../../engine/dates';
import { type Decimal, parseNumber } from '../../../engine/text/numbers';
import { isMissing } from '../../cells/numbers';
import { labelOf, type Column } from '../layout/table';
import { ask, quote, type Notes } from '../../notes';
import type { Grid } from '../../source/grid';

/** One column's values by date, oldest first, with the rows that they came from. */
export interface History {
  days: Int32Array;
  values: Float64Array;
  rows: Int32Array;
}

export interface Source {
  grid: Grid;
  column: Column;
  /** By row of the grid; NaN where the cell holds no number. */
  numbers: Float64Array;
  /** By row of the grid. */
  moments: Float64Array;
  /** By row of the grid: set once a cell of the row has been read or reported. */
  isAccounted: Uint8Array;
}

/** What statistical sources write for "no value". */
const SENTINELS = new Set([-99.99, -999, -999.99, -9999, -99_999]);

/** The rows that have a date, oldest first; rows of one moment keep the file's order. */
export function inTimeOrder(rows: number[], moments: Float64Array): number[] {
  const dated = rows.filter((row) => !Number.isNaN(moments[row]));
  return dated.sort((a, b) => moments[a] - moments[b] || a - b);
}

/** The numbers of some columns, read row by row: going down one column would miss the cache at every cell. */
export function readNumbers(grid: Grid, columns: { index: number; decimal: Decimal }[]): Float64Array[] {
  const numbers = columns.map(() => new Float64Array(grid.rows));
  for (let row = 0; row < grid.rows; row++) {
    for (let at = 0; at < columns.length; at++) {
      numbers[at][row] = parseNumber(grid.cell(row, columns[at].index), columns[at].decimal);
    }
  }
  return numbers;
}

/** `rows` are in time order. Of several rows for one day, the latest time wins; a tie is a question. */
export function readHistory(source: Source, rows: number[], notes: Notes): History {
  const { grid, column, moments } = source;
  const history = {
    days: new Int32Array(rows.length),
    values: new Float64Array(rows.length),
    rows: new Int32Array(rows.length),
  };
  let count = 0;
  for (const row of rows) {
    const value = source.numbers[row];
    if (Number.isNaN(value)) {
      const cell = grid.cell(row, column.index);
      if (isMissing(cell)) continue;
      source.isAccounted[row] = 1;
      notes.skip(grid, row, 'a value that is not a number', `${labelOf(column)}: ${cell.slice(0, 60)}`);
      continue;
    }
    if (value < 0 && SENTINELS.has(value)) continue;
    source.isAccounted[row] = 1;
    const day = Math.floor(moments[row]);
    if (count > 0 && history.days[count - 1] === day) {
      if (!replaces(source, history.rows[count - 1], row, value === history.values[count - 1], notes))
        continue;
      count--;
    }
    history.days[count] = day;
    history.values[count] = value;
    history.rows[count++] = row;
  }
  if (count === rows.length) return history;
  return {
    days: history.days.slice(0, count),
    values: history.values.slice(0, count),
    rows: history.rows.slice(0, count),
  };
}

function replaces(
  { grid, column, moments }: Source,
  earlier: number,
  later: number,
  isSame: boolean,
  notes: Notes,
): boolean {
  if (moments[later] > moments[earlier]) {
    notes.skip(grid, earlier, 'the same day has a later time, whose value was kept');
    return true;
  }
  if (isSame) {
    notes.skip(grid, later, 'a repeat of an earlier row');
    return false;
  }
  const keep = notes.options.repeats;
  const choices = [
    { value: 'first', label: 'Keep the first in the file' },
    { value: 'last', label: 'Keep the last in the file' },
  ];
  if (!keep) {
    const [one, other] = [earlier, later].map(
      (row) => `${quote(grid.cell(row, column.index))} on line ${grid.line(row)}`,
    );
    const date = toIso(Math.floor(moments[later]));
    ask(
      'repeats',
      grid.line(later),
      `The date ${date} is repeated with two different values for ${quote(labelOf(column))}: ${one} and ${other}.`,
      choices,
    );
  }
  notes.guess('repeats', 'Repeated dates', keep, choices);
  notes.skip(grid, keep === 'last' ? earlier : later, 'another value for the same date was kept');
  return keep === 'last';
}

/** The history without the entries that `isBad` names by their place, each of which is reported. */
export function without(
  history: History,
  isBad: (at: number) => boolean,
  report: (row: number) => void,
): History {
  if (!history.rows.some((_, at) => isBad(at))) return history;
  history.rows.filter((_, at) => isBad(at)).forEach((row) => report(row));
  const isGood = (_: number, at: number): boolean => !isBad(at);
  return {
    days: history.days.filter(isGood),
    values: history.values.filter(isGood),
    rows: history.rows.filter(isGood),
  };
}
