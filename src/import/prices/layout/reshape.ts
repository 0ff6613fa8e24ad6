import { monthOf } from '../../cells/calendar-words';
import { isWrittenDate } from '../../cells/dates';
import { fold } from '../../cells/text';
import { countOf, range } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';

const HEADING_ROWS = 30;
const YEAR = /^(year|yr|jahr|annee|an|ano|anno|jaar|ar|rok|год|年|年份|년)$/;
const MONTH = /^(month|mon|mo|monat|mois|mes|mese|maand|manad|miesiac|месяц|月|月份|월)$/;
const DAY = /^(day|tag|jour|dia|giorno|dag|dzien|день|日|일)$/;

function topRows(grid: Grid): number[] {
  return range(Math.min(grid.rows, HEADING_ROWS));
}

function monthNumber(cell: string): number {
  return monthOf(fold(cell.slice(0, 20)).replace(/\.$/, '')) || Number(cell);
}

/** The columns from `start` up to `end`, as a table of their own. */
export function columnsBetween(grid: Grid, start: number, end: number): Grid {
  const isFilled = (row: number): boolean =>
    range(end - start).some((step) => grid.cell(row, start + step) !== '');
  const rows = range(grid.rows).filter(isFilled);
  const view: Grid = {
    rows: rows.length,
    columns: end - start,
    cell: (row, column) => (start + column < end ? grid.cell(rows[row], start + column) : ''),
    width: () => end - start,
    line: (row) => grid.line(rows[row]),
    excerpt: (row) => cellsOf(view, row, 6).join(' '),
  };
  return view;
}

/** A table whose dates run along a row, turned so that they run down a column. */
export function transposed(grid: Grid): Grid | undefined {
  const isDate = (cell: string): boolean => isWrittenDate(cell) || /^(19|20)\d\d$/.test(cell);
  const top = topRows(grid).find((row) => {
    const cells = cellsOf(grid, row, 40).filter((cell) => cell !== '');
    return countOf(new Set(cells), isDate) >= Math.max(2, cells.length / 2);
  });
  if (top === undefined) return undefined;
  // Of the labels before the dates, the first names the series.
  const labels = cellsOf(grid, top, 40).findIndex(isDate);
  const columnOf = (row: number): number => (row === 0 || labels === 0 ? row : row + labels - 1);
  const view: Grid = {
    rows: grid.columns - Math.max(0, labels - 1),
    columns: grid.rows - top,
    cell: (row, column) => (column < view.columns ? grid.cell(top + column, columnOf(row)) : ''),
    width: () => view.columns,
    line: () => grid.line(top),
    excerpt: (row) => cellsOf(view, row, 6).join(' '),
  };
  return view;
}

/** A table with the year, the month and perhaps the day in columns of their own, with those joined. */
export function withDatePartsJoined(grid: Grid): Grid | undefined {
  for (const top of topRows(grid)) {
    const headings = cellsOf(grid, top, 40).map((cell) => fold(cell.slice(0, 20)));
    const [year, month, day] = [YEAR, MONTH, DAY].map((part) =>
      headings.findIndex((text) => part.test(text)),
    );
    if (year < 0 || month < 0 || top + 1 === grid.rows) continue;
    const hasWholeDates = cellsOf(grid, top + 1, 40).some(isWrittenDate);
    if (hasWholeDates) return undefined;
    const dateAt = (row: number): string =>
      [
        grid.cell(row, year),
        monthNumber(grid.cell(row, month)),
        ...(day < 0 ? [] : [grid.cell(row, day)]),
      ].join('-');
    return {
      ...grid,
      cell(row, column) {
        if (column === month || column === day) return '';
        return column === year && row > top ? dateAt(row) : grid.cell(row, column);
      },
    };
  }
  return undefined;
}

/** A fund's table of a row a year and a column a month, as one row a month. */
export function unfoldedMonths(grid: Grid): Grid | undefined {
  for (const top of topRows(grid)) {
    if (top + 1 === grid.rows || !/^\d{4}$/.test(grid.cell(top + 1, 0))) continue;
    const months = cellsOf(grid, top, 20).map((cell) => (/\d/.test(cell) ? 0 : monthNumber(cell)));
    const january = months.indexOf(1);
    if (january < 1 || !range(12).every((month) => months[january + month] === month + 1)) continue;
    const source = (row: number): number => top + 1 + Math.floor(row / 12);
    return {
      rows: (grid.rows - top - 1) * 12,
      columns: 2,
      cell: (row, column) =>
        [`${grid.cell(source(row), 0)}-${(row % 12) + 1}`, grid.cell(source(row), january + (row % 12))][
          column
        ] ?? '',
      width: () => 2,
      line: (row) => grid.line(source(row)),
      excerpt: (row) => grid.excerpt(source(row)),
    };
  }
  return undefined;
}

const BAR_LETTERS = new Map(
  Object.entries({
    t: 'time',
    o: 'open',
    h: 'high',
    l: 'low',
    c: 'close',
    v: 'volume',
    vw: 'vwap',
    n: 'trades',
  }),
);

/** A table of bars that is headed t, o, h, l, c and v, with those spelled out. */
export function withBarLettersSpelled(grid: Grid): Grid | undefined {
  const headings = cellsOf(grid, 0, 16);
  if (grid.columns > 15 || ![...'ohlc'].every((letter) => headings.includes(letter))) return undefined;
  const spelled = headings.map(
    (heading) => BAR_LETTERS.get(heading) ?? (heading === 'T' ? 'ticker' : heading),
  );
  return { ...grid, cell: (row, column) => (row === 0 ? (spelled[column] ?? '') : grid.cell(row, column)) };
}
