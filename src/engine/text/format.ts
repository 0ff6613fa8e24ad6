/** How figures are written in every message, screen and report. A missing figure is a dash. */
import { type Cadence, type Day, toIso } from '../dates';

type Figure = number | null | undefined;
type Currency = string | null | undefined;

export const MISSING = '–';
export const NOT_ADVICE =
  'Backtests and forecasts are not investment advice, and past results do not predict future ones.';

/** The decimal mark, and the one between thousands. */
export interface NumberMarks {
  decimal: string;
  group: string;
}

const PLAIN_MARKS: NumberMarks = { decimal: '.', group: ',' };
let marks = PLAIN_MARKS;

/** The marks of a locale such as "de-CH". One that is unknown, or has other digits, gets point and comma. */
export function marksOf(locale: string): NumberMarks {
  try {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1_234_567.8);
    const [decimal, group] = ['decimal', 'group'].map(
      (mark) => parts.find(({ type }) => type === mark)?.value,
    );
    return group && (decimal === '.' || decimal === ',') ? { decimal, group } : PLAIN_MARKS;
  } catch {
    return PLAIN_MARKS;
  }
}

/** Every figure of this process is written with these from now on. */
export function setNumberMarks(wanted: NumberMarks): void {
  marks = wanted;
}

export function numberMarks(): NumberMarks {
  return marks;
}

const formats = new Map<string, Intl.NumberFormat>();

function write(value: Figure, options: Intl.NumberFormatOptions): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  // Building a format costs far more than using one, and tables ask thousands of times.
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options });
  formats.set(key, format);
  return format
    .format(value)
    .replace('-', '−')
    .replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === '.' ? marks.decimal : marks.group));
}

function fixed(digits: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

/** 0.1234 is "12.3%". */
export function percent(fraction: Figure, digits = 1): string {
  return write(fraction, { style: 'percent', ...fixed(digits) });
}

/** With no needless zeros, for sentences: 0.455 is "45.5%". */
export function percentText(fraction: number, mostDigits = 4): string {
  return write(fraction, { style: 'percent', maximumFractionDigits: mostDigits });
}

/** 0.1234 is "+12.3%". */
export function signedPercent(fraction: Figure, digits = 1): string {
  return write(fraction, { style: 'percent', signDisplay: 'exceptZero', ...fixed(digits) });
}

/** Any plain number with fixed decimals: "1,234.57". */
export function ratio(value: Figure, digits = 2): string {
  return write(value, fixed(digits));
}

export function signedRatio(value: Figure, digits = 2): string {
  return write(value, { signDisplay: 'exceptZero', ...fixed(digits) });
}

export function count(value: Figure): string {
  return write(value, fixed(0));
}

/** Settings, with only the decimals they need: "12", "0.0001". */
export function quantity(value: Figure): string {
  return write(value, { maximumFractionDigits: 8 });
}

/** "45", "379.0368": four decimals at most, or six digits of a small fraction of a coin. */
export function shares(value: Figure): string {
  return Math.abs(value ?? 0) < 1
    ? write(value && Number(value.toFixed(8)), { maximumSignificantDigits: 6 })
    : write(value, { maximumFractionDigits: 4 });
}

/** A difference between two shares of the whole: 0.032 is "3.2 pts". */
export function points(fraction: Figure, digits = 1): string {
  const figure = ratio(fraction == null ? null : 100 * fraction, digits);
  return figure === MISSING ? figure : `${figure} pts`;
}

function inCurrency(value: Figure, currency: Currency, options: Intl.NumberFormatOptions): string {
  if (currency && /^[A-Z]{3}$/.test(currency))
    return write(value, { style: 'currency', currency, ...options });
  const figure = write(value, options.notation ? options : { ...fixed(2), ...options });
  return currency && figure !== MISSING ? `${figure} ${currency}` : figure;
}

/**
 * "$1,234.50" or "¥1,235": the currency's own decimals, unless `digits` is given. A code that is not ISO, such
 * as GBp, follows the figure; no code gives the figure alone.
 */
export function money(value: Figure, currency?: Currency, digits?: number): string {
  return inCurrency(value, currency, digits === undefined ? {} : fixed(digits));
}

/** "+$1,234.50". */
export function signedMoney(value: Figure, currency?: Currency, digits?: number): string {
  return inCurrency(value, currency, {
    signDisplay: 'exceptZero',
    ...(digits !== undefined && fixed(digits)),
  });
}

/** "$1.25M", for axes. */
export function compactMoney(value: Figure, currency?: Currency): string {
  return inCurrency(value, currency, { notation: 'compact', maximumSignificantDigits: 3 });
}

/** The price of one share. Under 1 it keeps four decimals: "$0.0412". */
export function price(value: Figure, currency?: Currency): string {
  return money(value, currency, value && Math.abs(value) < 1 ? 4 : undefined);
}

/** ISO, since day-first and month-first readers must agree on it. */
export function date(day: Day | null | undefined): string {
  return day == null || !Number.isFinite(day) ? MISSING : toIso(day);
}

export function dateSpan(first: Day, last: Day): string {
  return `${date(first)} to ${date(last)}`;
}

/** What one period of the data is called. */
export const PERIOD_NAMES: Record<Cadence, string> = {
  daily: 'day',
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
};
