import { currencyOf } from '../../../engine/text/currencies';
import { isWrittenDate } from '../../cells/dates';
import { isDateHeading, isFieldRole, isValueRole, roleOf } from '../../cells/headings';
import { isMissing, isNumber } from '../../cells/numbers';
import { tidy } from '../../cells/text';
import { bestBy, shareOf, spread } from '../../samples';
import { cellsOf, type Grid } from '../../source/grid';
import { withWrappedHeadingsJoined } from './wrapped-headings';

/** One of the rows above the data. */
export interface HeaderRow {
  row: number;
  /** The first of the rows over which its headings are wrapped. */
  top?: number;
  cells: string[];
  /** The cell over the dates, which in a stack of such rows says what this one holds. */
  label: string;
}

export interface Header {
  /** The row that heads the columns; absent when the data starts at once. */
  headings?: HeaderRow;
  /** A row that says what each field is a field of, such as the tickers over several "Close". */
  subjects?: HeaderRow;
  /** Further rows about the columns: units, descriptions, codes. */
  details: HeaderRow[];
}

const MAX_ROWS = 25;
const UNIT = /^[([].*[)\]]$|^(in )?(%|percent|per cent|pct|points?|units?|index|text|number)\b|^%/i;

/** Tells apart the rows `above` the data, by what they hold over the columns of numbers. */
export function readHeader(grid: Grid, above: number[], dateColumn: number, numeric: number[]): Header {
  const over = ({ cells }: HeaderRow): string[] =>
    spread(numeric, 200)
      .map((column) => cells[column] ?? '')
      .filter((cell) => cell !== '');
  const sampled = Math.min(200, numeric.length);
  const rows = withWrappedHeadingsJoined(
    above.slice(-MAX_ROWS).map((row) => headerRow(grid, row, dateColumn)),
    numeric,
    (row) => grid.line(row),
  );
  const details = rows.filter((row) => over(row).length > 0);

  const isLabelled = ({ label }: HeaderRow): boolean => ['code', 'name'].includes(roleOf(label) ?? '');
  const holdsUnits = (row: HeaderRow): boolean =>
    ['unit', 'currency'].includes(roleOf(row.label) ?? '') ||
    shareOf(over(row), (cell) => UNIT.test(cell) || currencyOf(cell) !== undefined) > 0.6;
  const holdsFields = (row: HeaderRow): boolean => {
    const roles = over(row).map(roleOf);
    return roles.some(isValueRole) && shareOf(roles, isFieldRole) >= 0.5 && roles.length > sampled / 2;
  };
  const merit = (row: HeaderRow): number => {
    const cells = over(row);
    const isDated = isDateHeading(row.label);
    return (
      (new Set(cells).size >= 0.9 * sampled ? 4 : 0) +
      (isDated ? 3 : isLabelled(row) ? (roleOf(row.label) === 'name' ? 2.5 : 2) : row.label === '' ? 1 : 0) -
      (holdsUnits(row) && !isDated ? 5 : 0) -
      (cells.every(isNumber) && !isDated && !isLabelled(row) ? 3 : 0)
    );
  };

  const candidates = details
    .filter(
      (row) => !over(row).every((cell) => isWrittenDate(cell) || (isMissing(cell) && !/\p{L}/u.test(cell))),
    )
    .filter((row) => !(/\d{4}/.test(row.label) && over(row).every(isNumber)))
    .reverse();
  const covering = candidates.filter((row) => over(row).length >= sampled / 2 || isDateHeading(row.label));
  const best = bestBy(covering, merit);
  const fields = bestBy(covering.filter(holdsFields), merit);
  const headings = best && fields && Math.abs(best.row - fields.row) < 5 ? fields : best;
  if (!headings) return { details: [] };

  const isNear = (row: HeaderRow): boolean => row !== headings && Math.abs(row.row - headings.row) < 5;
  const names = bestBy(
    candidates.filter((row) => isNear(row) && (row === best || !holdsUnits(row)) && !holdsFields(row)),
    merit,
  );
  const repeatsOneTicker = (cells: string[]): boolean =>
    cells.length > 1 && new Set(cells).size === 1 && !/\p{Ll}/u.test(cells[0]);
  const prices = numeric
    .map((column) => headings.cells[column] ?? '')
    .filter((cell) => isValueRole(roleOf(cell)));
  const namesFields = (row: HeaderRow): boolean =>
    new Set(prices).size < prices.length ||
    (isDateHeading(row.label) && !isDateHeading(headings.label)) ||
    (isLabelled(row) && row.row > headings.row) ||
    repeatsOneTicker(over(row));
  const subjects = names && prices.length > 0 && namesFields(names) ? names : undefined;
  return { headings, subjects, details: details.filter((row) => row !== headings) };
}

function headerRow(grid: Grid, row: number, dateColumn: number): HeaderRow {
  const cells = cellsOf(grid, row).map(tidy);
  // R writes no heading over its row names, so its quoted headings start one column early.
  const isShifted =
    dateColumn === 0 &&
    cells.length > 1 &&
    (grid.excerpt(row).startsWith('"') || grid.separator === ' ') &&
    grid.width(row + 1) === cells.length + 1 &&
    isNumber(grid.cell(row + 1, cells.length)) &&
    cells[0] !== '' &&
    !isDateHeading(cells[0]);
  if (isShifted) cells.unshift('');
  return { row, cells, label: cells[dateColumn] ?? '' };
}
