/** How figures are written on every screen and in every report. A missing figure is a dash. */
import { type Cadence, type Day, toIso } from '../engine/series/dates';

type Figure = number | null | undefined;

export const MISSING = '–';
export const NOT_ADVICE =
  'Backtests and forecasts are not investment advice, and past results do not predict future ones.';

const formats = new Map<string, Intl.NumberFormat>();

function write(value: Figure, options: Intl.NumberFormatOptions): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  // Building a format costs far more than using one, and tables ask thousands of times.
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

function fixed(digits: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

/** 0.1234 is "12.3%". */
export function percent(fraction: Figure, digits = 1): string {
  return write(fraction, { style: 'percent', ...fixed(digits) });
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

/** Shares and settings, with only the decimals they need: "12", "0.0001". */
export function quantity(value: Figure): string {
  return write(value, { maximumFractionDigits: 8 });
}

/** "$1,234.50". A code that is not ISO, such as GBp, follows the figure; no code gives the figure alone. */
export function money(value: Figure, currency?: string | null, digits = 2): string {
  if (currency && /^[A-Z]{3}$/.test(currency)) {
    return write(value, { style: 'currency', currency, ...fixed(digits) });
  }
  const figure = ratio(value, digits);
  return currency && figure !== MISSING ? `${figure} ${currency}` : figure;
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
