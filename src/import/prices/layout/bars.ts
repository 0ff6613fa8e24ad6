import { medianOf } from '../../../engine/series/statistics';
import { parseNumber } from '../../../engine/text/numbers';
import { range, shareOf } from '../../samples';
import type { Column, Table } from './table';

const ROWS = 300;

/** For evidence alone: the decimal mark is not yet settled. */
export function numbersOf(table: Table, rows: number[], { index }: Column): number[] {
  return rows.map((row) => {
    const cell = table.grid.cell(row, index);
    const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
    return Number.isNaN(point) ? comma : point;
  });
}

/**
 * The close among four neighbouring columns that behave as open, high, low and close: two enclose
 * the others, and one of those starts each day where the other ended. `rows` are oldest first.
 */
export function closeByShape(
  table: Table,
  rows: number[],
  columns: Column[],
  isHeaded: boolean,
): Column | undefined {
  const recent = rows.slice(-ROWS);
  const numbers = columns.slice(0, 12).map((column) => numbersOf(table, recent, column));
  for (let start = 0; start + 4 <= numbers.length; start++) {
    const four = numbers.slice(start, start + 4);
    const bars = range(recent.length)
      .map((day) => four.map((values) => values[day]))
      .filter((bar) => bar.every((value) => value > 0));
    const encloses = (extreme: typeof Math.max, but?: number): number | undefined =>
      [1, 2, 0, 3].find((at) => at !== but && shareOf(bars, (bar) => bar[at] === extreme(...bar)) >= 0.95);
    const high = encloses(Math.max);
    const low = encloses(Math.min, high);
    if (high === undefined || low === undefined) continue;
    if (!(medianOf(bars.map((bar) => bar[high] / bar[low])) < 1.5)) continue;

    const [earlier, later] = range(4).filter((at) => at !== high && at !== low);
    const gap = (open: number, close: number): number =>
      medianOf(bars.slice(1).map((bar, day) => Math.abs(bar[open] / bars[day][close] - 1)));
    const [usual, reversed] = [gap(earlier, later), gap(later, earlier)];
    if (bars.length >= 10 && reversed < usual / 2) return columns[start + earlier];
    // Four assets can also keep their order; headings that we cannot read are overruled only by proof.
    const rises = shareOf(bars, (bar) => bar[later] > bar[earlier]);
    const isProven = bars.length >= 10 && usual < reversed / 1.5 && rises > 0.1 && rises < 0.9;
    if (isProven || !isHeaded) return columns[start + later];
  }
  return undefined;
}

/** The columns whose values lie between the day's low and high. */
export function withinRange(table: Table, columns: Column[], low: Column, high: Column): Column[] {
  const rows = table.rows.slice(0, ROWS);
  const [lows, highs] = [low, high].map((column) => numbersOf(table, rows, column));
  return columns.filter((column) => {
    const values = numbersOf(table, rows, column);
    return shareOf(range(rows.length), (day) => values[day] >= lows[day] && values[day] <= highs[day]) > 0.8;
  });
}
