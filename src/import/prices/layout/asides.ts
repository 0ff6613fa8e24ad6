import { yearOf } from '../../../engine/dates';
import { medianOf } from '../../../engine/series/statistics';
import { DATE_ORDERS } from '../../cells/dates';
import {
  isFieldRole,
  isLatestPayout,
  isPriceRole,
  type Role,
  roleOf,
  splitHeading,
} from '../../cells/headings';
import { wordsOf } from '../../cells/text';
import { type Notes, quote } from '../../notes';
import { shareOf, spread, stepsOf } from '../../samples';
import { numbersOf } from './bars';
import { fundamentalsAmong } from './fundamentals';
import type { Column, Table } from './table';

/** Words for a count or a key. They count only over whole numbers, since a fund may be called anything. */
const COUNTING =
  /\b(volumes?|vol|number|num|nb|count|trades|transactions|shares|shrout|units|outstanding|issue|id|key|code|cd|no|flag|status|indicator|sic|naics|f?year|month|quarter|week|day|weekday|decimals|multiplier)\b|(id|key|cd|code|flag|flg|no|cnt|type)$/;
/** Words that make a column a statistic about a rate or a price, whatever its numbers. */
const ABOUT =
  /\b(volumes?(?! weighted)|volumen|turnover|percentile\d*|number of|standard deviation|shares outstanding|total net assets|market cap\w*|footnote|date fraction|expense ratio)\b|\w fee$|^[mqy]td\b|^(modified |effective |average )?(duration|convexity)$/;
/** Fields whose names are also those of asset classes. */
const ALSO_ASSETS = /^(shares|nominal|dividends?|income|distribution)$/i;
const PAYOUT = /divid|distrib|coupon|payout|ausschutt|分红|分配金|配当/;
const RUN = 120;

function sampleOf(table: Table, rows: number[], column: Column): number[] {
  return numbersOf(table, rows, column).filter(Number.isFinite);
}

function movesAsPrice(values: number[], rows: number): boolean {
  if (values.length < rows / 2 || !values.every((value) => value > 0 && value < 1e6)) return false;
  const moves = stepsOf(values.map(Math.log)).map(Math.abs);
  return (
    shareOf(moves, (move) => move > 0) > 0.6 && medianOf(moves) < 0.15 && !values.every(Number.isInteger)
  );
}

/** Under a heading such as "Dividend paid", an amount now and then. A fund of that name has a price in every row. */
function holdsPayouts(table: Table, column: Column): boolean {
  const words = wordsOf(column.heading).join(' ');
  if (!PAYOUT.test(words) || /yield|date|adj|acc|cum|total|expected|%/.test(words + column.heading))
    return false;
  return isOccasional(table, column);
}

function isOccasional(table: Table, column: Column): boolean {
  const isPaid = numbersOf(table, table.rows.slice(0, 5000), column).map((value) => value > 0);
  const repeats = isPaid.filter((paid, at) => paid && isPaid[at - 1]).length;
  return repeats <= isPaid.filter(Boolean).length / 4;
}

function looksLikePayouts(table: Table, column: Column, price: Column): boolean {
  const rows = table.rows.slice(0, 5000);
  const prices = numbersOf(table, rows, price);
  const shares = numbersOf(table, rows, column).flatMap((value, at) => (value > 0 ? value / prices[at] : []));
  return shares.length < rows.length / 10 && medianOf(shares) > 5e-4 && medianOf(shares) < 0.1;
}

function momentOf({ grid, date }: Table, row: number): number {
  const cell = grid.cell(row, date.index);
  return DATE_ORDERS.map((order) => date.format.parse(cell, order)).find(Number.isFinite) ?? 0;
}

function repeatsTheYear(table: Table, rows: number[], column: Column): boolean {
  const values = numbersOf(table, rows, column);
  const isYear = (value: number, at: number): boolean =>
    Math.abs(value - yearOf(momentOf(table, rows[at]))) <= 1;
  return values.length > 5 && values.every(isYear) && new Set(values).size < values.length / 2;
}

/** A key stays the same through each security's rows. With thousands points, 3.711 is a whole number too. */
function isKeyOfGroups(table: Table, { index }: Column, groups: number[][]): boolean {
  const runs = spread(groups, 20).map((group) =>
    group
      .slice(-RUN)
      .map((row) => table.grid.cell(row, index))
      .filter(Boolean),
  );
  const repeats = runs.flatMap((cells) => cells.slice(1).map((cell, at) => cell === cells[at]));
  const isWhole = (cell: string): boolean => /^-?\d+(\.0+)?$|^[1-9]\d{0,2}([., ']\d{3})+$/.test(cell);
  return repeats.length >= 10 && shareOf(repeats, Boolean) > 0.9 && runs.flat().every(isWhole);
}

function isKeyOrCount(table: Table, column: Column, groups: number[][]): boolean {
  if (groups.length > 1 && isKeyOfGroups(table, column, groups)) return true;
  if (!sampleOf(table, spread(table.rows, 5), column).every(Number.isInteger)) return false;
  const rows = spread(table.rows, 200);
  const values = sampleOf(table, rows, column);
  if (values.length < 3 || !values.every(Number.isInteger)) return false;
  // KEY and ID are also tickers.
  if (COUNTING.test(wordsOf(column.heading).join(' ')) && !/^[A-Z]{1,4}$/.test(column.heading)) return true;
  if (values.includes(0) && values.every((value) => value === 0 || value === 1)) return values.length > 5;
  if (repeatsTheYear(table, rows, column)) return true;

  const runs = spread(groups, 20).map((group) => group.slice(-RUN));
  const steps = runs.flatMap((run) =>
    stepsOf(sampleOf(table, run, column).map((value) => Math.log1p(Math.abs(value)))),
  );
  if (steps.length < 10) return false;
  const isDaily = medianOf(stepsOf(runs[0].map((row) => momentOf(table, row))).map(Math.abs)) < 5;
  return isDaily && medianOf(values) > 100 && medianOf(steps.map(Math.abs)) > 0.1;
}

/** A fund's assets or its number of units, which dwarf its price as no index does. */
function isSize(table: Table, column: Column, price: Column): boolean {
  const levelOf = (each: Column): number => medianOf(sampleOf(table, spread(table.rows, 50), each));
  return levelOf(column) > Math.max(1e6, 1e4 * levelOf(price));
}

/** The column of prices that "AAA Dividend" goes with: "AAA", or else the likes of "AAA Close". */
function ownerOf(subject: string, event: Role, numeric: Column[]): string | undefined {
  if (numeric.some(({ heading }) => heading === subject)) return subject;
  return numeric.find(({ heading }) => {
    const parts = heading.includes(subject) ? splitHeading(heading) : undefined;
    const role = parts?.subject === subject ? roleOf(parts.field) : undefined;
    // A split beside a close is known as a field of the same quote.
    return event === 'split' ? role === 'price' : isPriceRole(role);
  })?.heading;
}

/**
 * Corrects the headings' roles by what the columns hold. Keys, flags and counts are set aside, and a column
 * that is named like one but moves as a price is an asset. `groups` are the rows of each security, oldest first.
 */
export function sortColumns(table: Table, numeric: Column[], groups: number[][], notes: Notes): Column[] {
  if (numeric.length < 2) return numeric;
  const price = numeric.find(({ heading }) => isPriceRole(roleOf(heading)));
  const recent = (groups[0] ?? []).slice(-RUN);
  const fundamentals = fundamentalsAmong(table, numeric, recent);
  const sorted = numeric.map((column): Column => {
    const { heading, role } = column;
    if (fundamentals.includes(column)) {
      const isPaid = role === 'payout' && (price !== undefined || isOccasional(table, column));
      return { ...column, role: isPaid ? role : 'other', isAside: true };
    }
    if (!price && ALSO_ASSETS.test(heading) && movesAsPrice(sampleOf(table, recent, column), recent.length))
      return { ...column, role: undefined };
    if (isFieldRole(role) && role !== 'other') return column;
    const parts = role ? undefined : splitHeading(heading);
    const event = parts && roleOf(parts.field);
    if (parts && (event === 'split' || (event === 'payout' && isOccasional(table, column)))) {
      const owner = ownerOf(parts.subject, event, numeric);
      if (owner !== undefined) return { ...column, role: event, isAside: true, owner };
    }
    if (!role && (isLatestPayout(heading) || holdsPayouts(table, column)))
      return { ...column, role: 'payout' };
    if (!role && price && numeric.length <= 8 && looksLikePayouts(table, column, price))
      notes.warn(
        `${quote(heading)} holds small amounts now and then. If they are payouts, head it "Dividend": as it is, the return lacks them.`,
      );
    if (ABOUT.test(wordsOf(heading).join(' ')) || (price && isSize(table, column, price)))
      return { ...column, role: 'other', isAside: true };
    return isKeyOrCount(table, column, groups) ? { ...column, isAside: true } : column;
  });
  return sorted.every(({ isAside }) => isAside) ? numeric : sorted;
}
