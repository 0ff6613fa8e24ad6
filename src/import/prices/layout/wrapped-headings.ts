import { isFieldRole, isValueRole, roleOf } from '../../cells/headings';
import { isNumber } from '../../cells/numbers';
import { countOf, shareOf } from '../../samples';

interface Row {
  row: number;
  cells: string[];
  label: string;
}

const MOST_ROWS = 6;
const LONGEST_FRAGMENT = 24;

/**
 * Joins headings that are written down several rows. Each column's words then end on the last row, and start
 * on rows of their own choosing; names over groups of fields, or a row of units, line up instead.
 */
export function withWrappedHeadingsJoined<Each extends Row>(
  rows: Each[],
  numeric: number[],
  lineOf: (row: number) => number,
): (Each & { top?: number })[] {
  const last = rows.at(-1);
  if (!last || numeric.length > 60) return rows;
  const over = ({ cells }: Row): string[] => numeric.map((column) => cells[column] ?? '');
  // A blank line parts a legend from the headings.
  const gapAfter = ({ row }: Row): number => lineOf(row + 1) - lineOf(row);
  const isFragments = (row: Row): boolean =>
    (row.label === '' || gapAfter(row) <= gapAfter(last)) &&
    over(row).some(Boolean) &&
    over(row).every((cell) => cell.length <= LONGEST_FRAGMENT) &&
    shareOf(over(row).filter(Boolean), isNumber) < 0.3 &&
    !roleOf(row.label) &&
    !row.label.endsWith(':');
  let count = 0;
  while (count < Math.min(MOST_ROWS, rows.length - 1) && isFragments(rows[rows.length - 2 - count])) count++;
  if (count === 0) return rows;

  const stack = rows.slice(-count - 1);
  const stacks = numeric
    .map((column) => stack.map(({ cells }) => cells[column] ?? ''))
    .filter((words) => words.some(Boolean));
  const heights = stacks.map((words) => countOf(words, Boolean));
  const isBottomAligned =
    shareOf(stacks, (words) => words.slice(words.findIndex(Boolean)).every(Boolean)) >= 0.8;
  const bottom = over(last).filter(Boolean);
  const areAllFields = bottom.every((cell) => isFieldRole(roleOf(cell)));
  const prices = bottom.filter((cell) => isValueRole(roleOf(cell)));
  const isRagged = new Set(heights).size > 1 && countOf(heights, (height) => height > 1) >= 2;
  // A name that is merged over the fields of its security also leaves cells empty.
  const namesGroups =
    areAllFields || (prices.length > 0 && countOf(heights, (height) => height > 1) <= prices.length);
  const joined = stacks.map((words) => words.filter(Boolean).join(' '));
  if (!isBottomAligned || !isRagged || namesGroups || new Set(joined).size < joined.length) return rows;
  if (
    count === 1 &&
    (stack[0].label !== '' ||
      (new Set(bottom).size === bottom.length &&
        !over(stack[0]).every((cell) => /^\S*$/.test(cell) && (cell === '' || /\p{Ll}/u.test(cell)))))
  )
    return rows;

  const cells = last.cells.map((cell, column) =>
    numeric.includes(column)
      ? stack
          .map((row) => row.cells[column] ?? '')
          .filter(Boolean)
          .join(' ')
      : cell,
  );
  return [...rows.slice(0, -count - 1), { ...last, cells, top: stack[0].row }];
}
