import { majorUnit } from '../../engine/market/currency';
import { currencyOf } from '../../engine/text/currencies';
import { type Decimal, parseNumber, unitOf } from '../../engine/text/numbers';
import { statedCurrency } from '../cells/currencies';
import { decimalFinder } from '../cells/decimal';
import { decimalShownBy, isMissing } from '../cells/numbers';
import { tidy } from '../cells/text';
import type { Notes } from '../notes';
import { bestBy, countOf } from '../samples';
import type { Column } from './columns';
import { currencyIn, NAMES_CURRENCY, OF_INSTRUMENT } from './headings';
import type { Row, Table } from './tables';
import { plain } from './words';

export interface Money {
  amount: number;
  /** Never a minor unit. "$" stands for whichever dollar the account is in. */
  currency?: string;
}

export interface Cells {
  text(row: Row, column: Column | undefined): string | undefined;
  /** Undefined for a blank cell, and NaN for one that holds something else. */
  number(row: Row, column: Column | undefined): number | undefined;
  /** `ownOnly` leaves out a currency that is given for the row as a whole. */
  money(row: Row, column: Column | undefined, ownOnly?: boolean): Money | undefined;
}

export function currencyOfCell(cell: string): string | undefined {
  const unit = unitOf(cell);
  return unit === '$' ? unit : (currencyOf(unit) ?? undefined);
}

export function inMajorUnit(amount: number, currency: string | undefined): Money {
  const major = currency && majorUnit(currency);
  return { amount: major === currency ? amount : amount / 100, currency: major };
}

/** Reads a table's cells. A cell with two readings, such as 1.234, goes by the others of its column and file. */
export function cellsIn(table: Table, columns: Column[], notes: Notes): Cells {
  const marks: (Decimal | undefined)[] = [];
  const tidied = new Map<string, string | undefined>();
  const sources = columns.map((column) => currencySources(column, columns));

  function number(row: Row, column: Column | undefined): number | undefined {
    const written = column && row.cells[column.index];
    const cell = written?.startsWith('@') ? written.slice(1) : written;
    if (!column || !cell) return undefined;
    const point = parseNumber(cell, 'point');
    if (/^-?\d+(\.\d\d?)?$/.test(cell)) return point;
    const comma = parseNumber(cell, 'comma');
    if (Number.isNaN(point)) return Number.isNaN(comma) && isMissing(cell) ? undefined : comma;
    if (Number.isNaN(comma) || point === comma) return point;
    return (marks[column.index] ??= decimalOf(table, column, columns, row, notes)) === 'point'
      ? point
      : comma;
  }

  return {
    number,
    text(row, column) {
      const cell = column && row.cells[column.index];
      if (!cell) return undefined;
      if (!tidied.has(cell))
        tidied.set(
          cell,
          /[\p{L}\d]/u.test(cell) && !/^n\/a$/i.test(cell) ? tidy(cell) || undefined : undefined,
        );
      return tidied.get(cell);
    },
    money(row, column, ownOnly = false) {
      const amount = number(row, column);
      if (amount === undefined || !column) return undefined;
      const { own, stated, general } = sources[column.index];
      const codeIn = (source: Column | undefined): string | undefined =>
        source && statedCurrency(row.cells[source.index] ?? '');
      const signed = currencyOfCell(row.cells[column.index]);
      const found = [signed, codeIn(own), stated, ownOnly ? undefined : codeIn(general)];
      return inMajorUnit(amount, found.find((code) => code && code !== '$') ?? found.find(Boolean));
    },
  };
}

/**
 * The mark that the column's other cells prove, or else the table's; then the country's habit, or the user.
 * Unlike prices, the figures of a column differ in size, so that 10 says nothing of 1,200.
 */
function decimalOf({ grid }: Table, column: Column, columns: Column[], row: Row, notes: Notes): Decimal {
  const leadIn = (some: Column[]): number => {
    const shown = some.flatMap(({ sample }) => sample.map(decimalShownBy));
    return countOf(shown, (mark) => mark === 'point') - countOf(shown, (mark) => mark === 'comma');
  };
  const lead = leadIn([column]) || leadIn(columns.filter(({ isFigures }) => isFigures));
  if (lead !== 0 && !notes.options.decimal) return lead > 0 ? 'point' : 'comma';
  const hasDottedDates = columns.some(({ sample }) => /^\d\d?\.\d\d?\.\d\d/.test(sample[0] ?? ''));
  // A list with semicolons may well write 1.200 for a thousand and two hundred.
  const isDoubtful = hasDottedDates || grid.separator === ';';
  return decimalFinder(
    { grid, rows: [row.index], columns: [column.index], hasDottedDates: isDoubtful },
    notes,
  )(column.index);
}

/** Where a column of money has its currency from: a column for it alone, its heading, or one for the whole row. */
function currencySources(
  column: Column,
  columns: Column[],
): { own?: Column; stated?: string; general?: Column } {
  const all = columns.filter(({ role }) => role === 'currency');
  const subjectOf = ({ heading }: Column): string => plain(heading).replace(NAMES_CURRENCY, '').trim();
  const subject = plain(column.heading);
  const isBeside = (each: Column): boolean =>
    subjectOf(each) === '' && all.filter((other) => subjectOf(other) === '').length > 1;
  const own =
    all.find((each) => subject !== '' && subjectOf(each) === subject) ??
    all.find((each) => each.index === column.index + 1 && (each.heading === '' || isBeside(each)));
  const free = all.filter(
    (each) =>
      !columns.some(
        (other) => other.isFigures && subjectOf(each) !== '' && plain(other.heading) === subjectOf(each),
      ),
  );
  const suits = (each: Column): number =>
    Number(OF_INSTRUMENT.test(plain(each.heading)) === (column.role === 'price'));
  const general = bestBy(
    free,
    (each) =>
      suits(each) +
      Number(subjectOf(each) === '') / 2 +
      Number(subjectOf(each) !== '' && subject.includes(subjectOf(each))) * 2,
  );
  // A security's currency is not that of the account's money, where a heading names another.
  const named = columns.flatMap(({ heading, isFigures }) => (isFigures && currencyIn(heading)) || [])[0];
  const isOfSecurity = general && column.role !== 'price' && OF_INSTRUMENT.test(plain(general.heading));
  return { own, stated: currencyIn(column.heading) ?? (isOfSecurity ? named : undefined), general };
}
