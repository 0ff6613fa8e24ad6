import { correlationOf, medianOf } from '../../../engine/series/statistics';
import { wordsOf } from '../../cells/text';
import { stepsOf } from '../../samples';
import { numbersOf } from './bars';
import type { Column, Table } from './table';

const ABOUT_EARNINGS =
  /^((real|nominal|trailing|forward|operating|reported|diluted|tr|scaled|ttm) )*(earnings?( per share)?( e| ttm)?|eps|book value( per share)?|(shiller |excess )?(cape|p ?e ?10|p ?e)( ratio| yield)?|price (to )?(earnings|book)( ratio)?)$/;
const DIVIDENDS = /^((real|nominal|trailing|annual|ttm) )*(dividends?( per share)?( d| ttm)?|dps)$/;
const TICKER = /^[A-Z]{1,4}$/;
/** A year's dividends are a smaller part of the price than this. */
const HIGHEST_YIELD = 0.15;

/** A sum over the last twelve months keeps its course from row to row, as no price does. */
function isRunningSum(table: Table, rows: number[], column: Column, price: Column): boolean {
  const [values, prices] = [column, price].map((each) => numbersOf(table, rows, each));
  const yields = values.map((value, at) => value / prices[at]).filter((share) => share > 0);
  const moves = Float64Array.from(stepsOf(values.filter((value) => value > 0).map(Math.log)));
  return (
    moves.length >= 12 &&
    medianOf(yields) < HIGHEST_YIELD &&
    (correlationOf(moves.subarray(1), moves.subarray(0, -1)) ?? 0) > 0.5
  );
}

/** The earnings, dividends and valuations beside an index, which nobody can hold. `rows` are oldest first. */
export function fundamentalsAmong(table: Table, numeric: Column[], rows: number[]): Column[] {
  if (['P', 'D', 'E', 'CPI'].every((letter) => numeric.some(({ heading }) => heading === letter)))
    return numeric.filter(({ heading }) => /^(D|E|CAPE)$/.test(heading) || isHeaded(heading, ABOUT_EARNINGS));
  const [earnings, dividends] = [ABOUT_EARNINGS, DIVIDENDS].map((pattern) =>
    numeric.filter(({ heading }) => isHeaded(heading, pattern)),
  );
  // EPS and CAPE are also funds, and so is "Dividend".
  const isSpelled = ({ heading }: Column): boolean => !TICKER.test(heading);
  const price = numeric.find((column) => !earnings.includes(column) && !dividends.includes(column));
  const isEvident =
    earnings.some(isSpelled) ||
    (price && dividends.some((column) => isSpelled(column) && isRunningSum(table, rows, column, price)));
  return isEvident ? [...earnings, ...dividends] : [];
}

function isHeaded(heading: string, pattern: RegExp): boolean {
  return pattern.test(wordsOf(heading.replace(/\(.*\)$/, '')).join(' '));
}
