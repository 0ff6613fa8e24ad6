import type { Payout, Split } from '../../engine/series/series';
import { medianOf } from '../../engine/series/statistics';
import { parseNumber } from '../../engine/text/numbers';
import { statedCurrency } from '../cells/currencies';
import { decimalFinder } from '../cells/decimal';
import { isExDateHeading, isPriceRole, roleOf } from '../cells/headings';
import { tidy, wordsOf } from '../cells/text';
import type { Notes } from '../notes';
import { groupBy } from '../../engine/group-by';
import { commonest, stepsOf } from '../samples';
import { type Column, sampleCells, type Table } from './layout/table';
import { readCalendar } from './meaning/calendar';
import { type EventRows, readPayouts, readSplits } from './meaning/events';
import { inTimeOrder } from './meaning/history';

/** The payouts and splits of one security, from a table that lists nothing else. */
export interface EventList {
  /** Empty where the table does not name it. */
  name: string;
  currency?: string;
  payouts: Payout[];
  splits: Split[];
}

const AMOUNT =
  /^(amount|cash amount|cash|value|rate|share|per share( amount)?|amount per share|rate per share|betrag|montant|importe)$/;
const NEW_SHARES = /^(numerator|split to|to factor|new shares)$/;
const OLD_SHARES = /^(denominator|split from|from factor|old shares)$/;

function headed({ columns }: Table, pattern: RegExp): Column | undefined {
  return columns.find(
    ({ heading, holds }) => holds === 'numbers' && pattern.test(wordsOf(heading).join(' ')),
  );
}

/** Payouts come months apart or jump about, unlike the prices of a fund that is called "Income". */
function isOccasional(table: Table, column: Column): boolean {
  const days = table.dates.texts
    .slice(0, 200)
    .map(
      (text) =>
        table.date.format.parse(text, 'ymd') ||
        table.date.format.parse(text, 'mdy') ||
        table.date.format.parse(text, 'dmy'),
    );
  const values = sampleCells(table, column).map(
    (cell) => parseNumber(cell, 'point') || parseNumber(cell, 'comma') || 0,
  );
  return (
    days.length < 3 ||
    medianOf(values) === 0 ||
    (medianOf(stepsOf(days.toSorted((a, b) => a - b))) > 20 && medianOf(values) < 25)
  );
}

function eventColumns(table: Table, sheetName: string): { payouts: Column[]; split?: Column } | undefined {
  const { columns, date, header } = table;
  const numeric = columns.filter(({ holds }) => holds === 'numbers');
  const isByExDate = isExDateHeading(header.headings?.cells[date.index] ?? '');
  const split = columns.find(({ role, holds }) => role === 'split' && holds !== 'nothing');
  const named = numeric.filter(({ role }) => role === 'payout');
  const hasPayDates = columns.some(({ heading }) =>
    /^(record|pay\w*) date$/.test(wordsOf(heading).join(' ')),
  );
  const amount =
    isByExDate || hasPayDates || roleOf(sheetName) === 'payout' ? headed(table, AMOUNT) : undefined;
  const payouts = named.length > 0 ? named : amount ? [amount] : [];
  if (headed(table, NEW_SHARES) && headed(table, OLD_SHARES)) return { payouts: [] };
  if (payouts.length === 0 && !split) return undefined;
  const others = numeric.filter((column) => !payouts.includes(column) && column !== split);
  const isList =
    isByExDate ||
    (!others.some(({ role }) => isPriceRole(role)) &&
      (hasPayDates ||
        (others.every(({ role }) => role === 'other' || role === 'date') &&
          payouts.every((each) => isOccasional(table, each)))));
  return isList ? { payouts, split } : undefined;
}

function splitsByShares(table: Table, { grid, rows, moments }: EventRows): Split[] {
  const [after, before] = [headed(table, NEW_SHARES), headed(table, OLD_SHARES)];
  if (!after || !before) return [];
  const sharesIn = (row: number, { index }: Column): number => parseNumber(grid.cell(row, index), 'point');
  return rows
    .map((row) => ({ day: Math.floor(moments[row]), ratio: sharesIn(row, after) / sharesIn(row, before) }))
    .filter(({ ratio }) => ratio > 0 && ratio !== 1 && ratio < Infinity);
}

/** Undefined unless the table is a list of payouts or splits, which must never be taken for prices. */
export function readEventTable(table: Table, sheetName: string, notes: Notes): EventList[] | undefined {
  const found = eventColumns(table, sheetName);
  if (!found) return undefined;
  const { grid, columns } = table;
  const moments = readCalendar(table, notes);
  const numeric = columns.filter(({ holds }) => holds === 'numbers').map(({ index }) => index);
  const decimalOf = decimalFinder(
    {
      grid,
      rows: table.rows,
      columns: numeric,
      hasDottedDates: /^\d\d?\. ?\d\d?\./.test(table.dates.texts[0]),
    },
    notes,
  );
  const texts = columns.filter(({ holds }) => holds === 'text');
  const key =
    texts.find(({ heading }) => /ticker|symbol/i.test(heading)) ??
    texts.find(({ role }) => role === 'code' || role === 'name');
  const currency = texts.find(({ role }) => role === 'currency');
  const cellOf = (row: number, column?: Column): string => (column ? tidy(grid.cell(row, column.index)) : '');

  return [...groupBy(table.rows, (row) => cellOf(row, key))].map(([name, own]) => {
    const source = { grid, rows: inTimeOrder(own, moments), moments, decimalOf, notes };
    return {
      name,
      currency: statedCurrency(commonest(own.map((row) => cellOf(row, currency))) ?? ''),
      payouts: readPayouts(source, found.payouts),
      splits: found.split ? readSplits(source, found.split) : splitsByShares(table, source),
    };
  });
}
