import { plainDigits } from '../../engine/text/numbers';
import { shareOf, stepsOf } from '../samples';
import { dayOf, DATE_ORDERS, parseWrittenDate, type DateOrder, type Moment } from './dates';

export interface DateFormat {
  parse(cell: string, order: DateOrder): Moment;
  /** How freely an ordinary number passes for such a date: never, seldom or easily. */
  doubt: 0 | 1 | 2;
}

const SERIAL_OF_1970 = 25_569;
/** No history reaches far beyond today; a number that would is something else. */
const LATEST = Date.now() / 86_400_000 + 3 * 365;

function compact(cell: string, order: DateOrder): Moment {
  const digits = plainDigits(cell)
    .replace(/\.0+$/, '')
    .replace(/^\d{7}$/, '0$&');
  const yearFirst = /^((?:1[6-9]|2[01])\d\d)(0\d|1[0-2])(\d\d)(?:(\d\d)(\d\d)(?:\d\d)?)?$/.exec(digits);
  if (yearFirst) {
    const [year, month, day, hour, minute] = yearFirst.slice(1).map((part) => Number(part ?? 0));
    return dayOf(year, month, day) + (hour < 24 && minute < 60 ? (hour * 60 + minute) / 1440 : NaN);
  }
  const parts = /^(\d\d)(\d\d)((?:19|20)?\d\d)$/.exec(digits);
  return parts ? parseWrittenDate(parts.slice(1).join('/'), order) : NaN;
}

/** 202403, 2024.03 or 03.2024. A spreadsheet shortens 2024.10 to 2024.1. */
function compactMonth(cell: string): Moment {
  const text = plainDigits(cell).replace(
    /^(\d\d?)\.(\d{4})$/,
    (_, month: string, year: string) => year + month.padStart(2, '0'),
  );
  const parts = /^(\d{4})(?:\.?(\d\d)|\.1)$/.exec(text);
  return parts ? dayOf(Number(parts[1]), Number(parts[2] ?? 10)) : NaN;
}

/** Seconds, or thousandths, millionths or billionths of them, each told by its size. */
function unixTime(cell: string): Moment {
  if (!/^-?\d{1,19}(\.\d+)?$|^\d\.\d{8,}e\+?\d+$/i.test(cell)) return NaN;
  let seconds = Number(cell);
  while (Math.abs(seconds) > 6e9) seconds /= 1000;
  return seconds / 86_400;
}

function serial(cell: string): Moment {
  return /^\d{3,5}([.,]\d+)?$/.test(cell) ? Number(cell.replace(',', '.')) - SERIAL_OF_1970 : NaN;
}

/** A spreadsheet has no serial for a date before 1900, and leaves it as text. */
function serialOrEarlier(cell: string, order: DateOrder): Moment {
  const written = parseWrittenDate(cell, order);
  return written <= -SERIAL_OF_1970 + 1 ? written : serial(cell);
}

export const WRITTEN = { parse: parseWrittenDate, doubt: 0, typical: /./ } as const;

/** Each with the cells that are typical of it. The first that fits a column best is taken. */
const FORMATS: (DateFormat & { typical: RegExp })[] = [
  WRITTEN,
  { parse: compactMonth, doubt: 1, typical: /^(1[7-9]|20)\d\d\.?\d\d?$|^\d\d?\.(19|20)\d\d$/ },
  { parse: compact, doubt: 1, typical: /^\d{6,14}(\.0+)?$/ },
  { parse: (cell) => (/^\d{4}(\.0)?$/.test(cell) ? dayOf(Number(cell), 12) : NaN), doubt: 2, typical: /./ },
  { parse: serial, doubt: 2, typical: /^\d{5}\b/ },
  { parse: unixTime, doubt: 2, typical: /^-?\d{8,}|e/i },
];

/** The format that reads the most of a column's cells, and those cells. */
export function formatOf(cells: string[]): { format: DateFormat; dated: string[] } | undefined {
  let best: { format: DateFormat; dated: string[] } | undefined;
  for (const format of FORMATS) {
    const isDate = (cell: string): boolean =>
      DATE_ORDERS.some((order) => format.parse(cell, order) < (format.doubt ? LATEST : Infinity));
    const dated = cells.filter((cell) => format.typical.test(cell) && isDate(cell));
    // A looser format must do clearly better: a typing error in 20240231 does not make it Unix time.
    if (dated.length > 1.5 * (best?.dated.length ?? 0)) best = { format, dated };
  }
  if (best?.format === WRITTEN || best?.format.parse === serial) {
    const format = { parse: serialOrEarlier, doubt: 2 } as const;
    const dated = cells.filter((cell) => readsAsDate(format, cell));
    if (dated.length > best.dated.length + 1 && dated.some((cell) => !(serial(cell) < Infinity)))
      return { format, dated };
  }
  return best;
}

/** Whether the cells, in their order, move through time as a history's dates do and prices do not. */
export function runsLikeDates(format: DateFormat, cells: string[]): boolean {
  return DATE_ORDERS.some((order) => {
    const steps = stepsOf(cells.map((cell) => format.parse(cell, order))).filter((step) => step !== 0);
    return (
      Math.max(
        shareOf(steps, (step) => step > 0),
        shareOf(steps, (step) => step < 0),
      ) >= 0.8
    );
  });
}

export function readsAsDate(format: DateFormat, cell: string): boolean {
  return DATE_ORDERS.some((order) => !Number.isNaN(format.parse(cell, order)));
}
