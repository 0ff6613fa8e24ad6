import { medianOf } from '../../../engine/series/statistics';
import { wordsOf } from '../../cells/text';
import { countOf, spread } from '../../samples';
import { numbersOf } from './bars';
import type { Column, Table } from './table';

const RETURN =
  /\b(returns?|ret|tr|reinvest\w*|\w*rendite\w*|rendement|performance)\b|日增长率|^(dly|mth|[dm])ret$|^trt1m$/;
const TOTAL = /\b(total|gross|net|tr|reinvest\w*)\b/;
const OF_SOMETHING_ELSE = /\b(benchmark|market|excess|price return|ytd|cum\w*|annual\w*|log|ln)\b/;
const MOST_ROWS = 20_000;

/** The change of the price into each row beside that of `column`, and how much of their difference may be rounding. */
interface Step {
  price: number;
  other: number;
  rounding: number;
}

/** Half a unit of the last decimal that the numbers use. */
function roundingOf(values: number[]): number {
  const sample = spread(values.filter(Number.isFinite), 200);
  const places = [0, 1, 2, 3, 4, 5].find((each) =>
    sample.every((value) => value === Number(value.toFixed(each))),
  );
  return 0.5 * 10 ** -(places ?? 6);
}

/** `scale` is 1 for fractions and 100 for percent; without it the column holds levels. */
function stepsBeside(prices: number[], others: number[], scale?: number): Step[] {
  const [ofPrice, ofOther] = [roundingOf(prices), roundingOf(others)];
  return prices
    .slice(1)
    .map((price, k) => ({
      // A negative price marks the middle of bid and ask.
      price: Math.abs(price / prices[k]) - 1,
      other: scale ? others[k + 1] / scale : others[k + 1] / others[k] - 1,
      rounding:
        3 * (ofPrice / Math.min(Math.abs(price), Math.abs(prices[k])) + ofOther / (scale ?? others[k])) +
        1e-5,
    }))
    .filter(({ price, other }) => Number.isFinite(price + other));
}

function tracks(steps: Step[]): boolean {
  const usual = medianOf(steps.map(({ price }) => Math.abs(price)));
  const gap = medianOf(steps.map(({ price, other }) => Math.abs(price - other)));
  return steps.length >= 3 && gap <= 0.5 * usual && steps.some(({ price }) => price !== 0);
}

function addsToPrice(steps: Step[]): boolean {
  const above = countOf(steps, ({ price, other, rounding }) => other - price > rounding);
  const below = steps.filter(({ price, other, rounding }) => price - other > rounding);
  const reverseSplits = countOf(
    below,
    ({ price, other }) => price > 0.4 && Math.abs(other - Math.log1p(price)) > 0.1 && price - other > 0.3,
  );
  return above + reverseSplits > 2 * (below.length - reverseSplits);
}

/**
 * A column of total returns, or of their index, beside a raw price: it moves with the price, but for payouts
 * and splits. One that only repeats the price's change is passed over. `groups` are rows, oldest first.
 */
export function totalReturnBeside<Field extends Column>(
  table: Table,
  price: Column,
  others: Field[],
  groups: number[][],
): { column: Field; holds: 'returns' | 'levels' } | undefined {
  const some = spread(groups, Math.max(20, Math.floor(MOST_ROWS / (groups[0]?.length || 1))));
  const wordsIn = ({ heading }: Column): string => wordsOf(heading).join(' ');
  const candidates = others.filter(
    (each) => RETURN.test(wordsIn(each)) && !OF_SOMETHING_ELSE.test(wordsIn(each)),
  );
  for (const column of candidates.slice(0, 6)) {
    const numbers = some.map((rows) =>
      [price, column].map((each) => numbersOf(table, rows.slice(-MOST_ROWS), each)),
    );
    for (const scale of [1, 100, undefined]) {
      const steps = numbers.flatMap(([prices, values]) => stepsBeside(prices, values, scale));
      const hasMidpoints = numbers.some(([prices]) => prices.some((value) => value < 0));
      if (tracks(steps) && (addsToPrice(steps) || hasMidpoints || TOTAL.test(wordsIn(column))))
        return { column, holds: scale ? 'returns' : 'levels' };
    }
  }
  return undefined;
}
