import { range } from '../samples';

/** Rows of text cells. Blank rows are left out, and a cell past the end of its row is empty. */
export interface Grid {
  rows: number;
  /** The width of the widest row. */
  columns: number;
  /** Absent when the cells came from a spreadsheet, where they cannot slip into another column. */
  separator?: string;
  /** Whether the last row lacks its line end, as after a broken download. */
  endsAbruptly?: boolean;
  /** What the file says about the table outside its rows. */
  captions?: string[];
  cell(row: number, column: number): string;
  width(row: number): number;
  /** The row's line in the file, from 1. */
  line(row: number): number;
  /** The start of the row, for messages. */
  excerpt(row: number): string;
}

export function cellsOf(grid: Grid, row: number, limit = Infinity): string[] {
  return range(Math.min(limit, grid.width(row))).map((column) => grid.cell(row, column));
}

export interface Sheet {
  name: string;
  /** What the table is about, such as a ticker, where the file says so outside it. */
  subject?: string;
  grid: Grid;
}
