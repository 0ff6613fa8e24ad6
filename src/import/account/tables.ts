import { isWrittenDate } from '../cells/dates';
import { isNumber } from '../cells/numbers';
import { tidy } from '../cells/text';
import { refuse } from '../notes';
import { countOf } from '../samples';
import { cellsOf, type Grid, type Sheet } from '../source/grid';
import { isKnownHeading } from './headings';
import { ACCOUNT_LIMITS } from './statement';
import { count } from '../../engine/text/format';

export interface Row {
  /** Its place in the grid. */
  index: number;
  line: number;
  cells: string[];
}

export interface Table {
  grid: Grid;
  /** A section's name, or else the lone cell above the headings, or else the sheet's name. */
  title: string;
  /** Whether each of its rows starts with the section's name and the row's sort, which are left blank here. */
  isSection: boolean;
  headings: string[];
  rows: Row[];
}

const isFigure = (cell: string): boolean => /\d/.test(cell) && (isNumber(cell) || isWrittenDate(cell));
const filledIn = (cells: string[]): number => countOf(cells, (cell) => cell !== '');

/** Splits sheets at each row of headings. Gives the tables, and all rows for what stands outside them. */
export function findTables(sheets: Sheet[]): { tables: Table[]; rows: Row[] } {
  const size = (measure: (grid: Grid) => number): number =>
    sheets.reduce((total, { grid }) => total + measure(grid), 0);
  const { rows: mostRows, cells: mostCells, columns: mostColumns } = ACCOUNT_LIMITS;
  if (
    size(({ rows }) => rows) > mostRows ||
    size(({ rows, columns }) => rows * Math.min(columns, mostColumns)) > mostCells
  )
    refuse(
      `The file has more than ${count(mostRows)} rows or ${mostCells / 1e6} million cells. Split it by years.`,
    );
  const read = sheets.map(({ name, grid }) => {
    const rows = Array.from({ length: grid.rows }, (_, index) => ({
      index,
      line: grid.line(index),
      cells: cellsOf(grid, index, mostColumns),
    }));
    return { rows, tables: tablesIn(rows, grid, sheets.length > 1 ? name : '') };
  });
  return { tables: read.flatMap(({ tables }) => tables), rows: read.flatMap(({ rows }) => rows) };
}

function tablesIn(rows: Row[], grid: Grid, sheetName: string): Table[] {
  const tables: Table[] = [];
  let open: { table: Table; section?: string } | undefined;
  let title = sheetName;
  for (const row of rows) {
    const { cells, index } = row;
    const [before, after] = [rows[index - 1], rows[index + 1]];
    if (open?.section !== undefined && cells[0] !== open.section) open = undefined;
    const isApart =
      !open || (row.line > before.line + 1 && !before.cells.some((cell) => cell.includes('\n')));
    if (after && isHeadingRow(cells, isApart, open?.table.headings.length ?? 0)) {
      const isSection =
        cells[0] !== '' &&
        cells[0] === after.cells[0] &&
        cells[1] !== after.cells[1] &&
        /^\p{L}+$/u.test(after.cells[1] ?? '');
      const headings = cells.map((cell, column) => (isSection && column < 2 ? '' : tidy(cell)));
      const table = { grid, title: isSection ? tidy(cells[0]) : title, isSection, headings, rows: [] };
      tables.push(table);
      open = { table, section: isSection ? cells[0] : undefined };
    } else if (filledIn(cells) === 1 && !cells.some(isFigure)) title = tidy(cells.find(Boolean) ?? '');
    else if (
      open &&
      !cells.every((cell, column) => cell === '' || tidy(cell) === open?.table.headings[column])
    )
      open.table.rows.push(row);
  }
  return tables.filter((table) => table.rows.length > 0);
}

/** Words without a figure. Within a table, it takes several known headings to start another. */
function isHeadingRow(cells: string[], isApart: boolean, openWidth: number): boolean {
  const filled = filledIn(cells);
  if (filled < 2 || cells.some(isFigure)) return false;
  const known = countOf(cells, (cell) => cell !== '' && isKnownHeading(cell));
  return (
    known >= Math.max(3, filled / 2) || (isApart && (filled >= Math.max(3, openWidth / 2) || known >= 2))
  );
}
