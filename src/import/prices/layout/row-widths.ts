import { isNumber } from '../../cells/numbers';
import { quote, refuse, type Notes } from '../../notes';
import { commonest, countOf, spreadPlaces } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import type { Header } from './header';

/**
 * A test of whether a row's cells are where they belong. A separator inside a number pushes the
 * cells after it to the right, and a lost one pulls them to the left.
 */
export function widthCheck(
  grid: Grid,
  first: number,
  { headings }: Header,
  notes: Notes,
): (row: number) => boolean {
  if (grid.separator === undefined) return () => true;
  const sample = spreadPlaces(grid.rows - first, 200).map((step) => first + step);
  const usual = commonest(sample.map((row) => grid.width(row))) ?? 0;
  const headed = headings?.cells.length ?? usual;
  const splitsNumbers = grid.separator === ',' || grid.separator === ' ';
  const width = splitsNumbers ? headed : Math.max(usual, headed);
  const named = headings ? headings.cells.findLastIndex((cell) => cell !== '') + 1 : width;
  const overflows = (row: number): boolean => {
    if (grid.width(row) <= width) return false;
    const cells = cellsOf(grid, row);
    const last = cells.findLastIndex((cell) => cell !== '');
    return last >= (grid.width(row) > usual ? named : width) && isNumber(cells[last]);
  };

  const overflowing = sample.filter(overflows);
  if (overflowing.length > 1 + sample.length / 10 || overflowing.length === sample.length) {
    const row = overflowing[0];
    refuse(
      `Line ${grid.line(row)} has ${grid.width(row)} cells where ${width} are expected: ${quote(grid.excerpt(row))}. ` +
        'Give every column a heading; if numbers hold the separator, export them in quotes or with semicolons.',
    );
  }

  const isShort = (row: number): boolean => grid.width(row) < Math.min(usual, headed);
  // Some programs leave out the empty cells that end a row; then many rows are short.
  const trimsRows = countOf(sample, isShort) > 1 + sample.length / 20 && grid.separator !== ' ';
  let hasWarned = trimsRows;
  return (row) => {
    if (overflows(row)) {
      notes.skip(grid, row, 'more cells than the table has columns');
      return false;
    }
    if (!isShort(row) || trimsRows) return true;
    if (grid.separator === ' ' || (row === grid.rows - 1 && grid.endsAbruptly)) {
      notes.skip(grid, row, 'fewer cells than the table has columns');
      return false;
    }
    if (!hasWarned)
      notes.warn(
        `Line ${grid.line(row)} has fewer cells than the others. The last ones were taken as empty.`,
      );
    hasWarned = true;
    return true;
  };
}
