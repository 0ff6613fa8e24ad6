import {
  type Day,
  lastDayOfYear,
  lastIndexUpTo,
  monthsBefore,
  periodOf,
  yearOf,
  yearsBetween,
} from '../dates';
import { wealthOf } from './metrics';
import type { Track } from './run';

export interface YearOfMonths {
  year: number;
  /** From January; null for a month in which no return is dated. */
  months: (number | null)[];
  /** Compounded over those months. */
  total: number;
}

/** The return in each calendar month, oldest year first. */
export function monthlyReturns({ days, returns }: Track): YearOfMonths[] {
  const years: YearOfMonths[] = [];
  const compound = (before: number | null, value: number): number => (1 + (before ?? 0)) * (1 + value) - 1;
  returns.forEach((value, k) => {
    const period = periodOf(days[k + 1], 'monthly');
    const year = Math.floor(period / 12);
    if (years.at(-1)?.year !== year) years.push({ year, months: new Array(12).fill(null), total: 0 });
    const entry = years[years.length - 1];
    entry.months[period % 12] = compound(entry.months[period % 12], value);
    entry.total = compound(entry.total, value);
  });
  return years;
}

/** `months` is null for the calendar year so far. */
export const TRAILING_PERIODS = [
  { label: '1 month', months: 1 },
  { label: '3 months', months: 3 },
  { label: 'Year to date', months: null },
  { label: '1 year', months: 12 },
  { label: '3 years', months: 36 },
  { label: '5 years', months: 60 },
  { label: '10 years', months: 120 },
] as const;

/** The day from whose close one of `TRAILING_PERIODS` runs, if it ends on `last`. */
export function trailingStart(last: Day, months: number | null): Day {
  return months === null ? lastDayOfYear(yearOf(last) - 1) : monthsBefore(last, months);
}

/**
 * The return over each of `TRAILING_PERIODS` up to the track's last close, as a yearly rate where the period is
 * longer than a year. Null where the track is shorter, or has no close near the period's start.
 */
export function trailingReturns({ days, returns }: Track): (number | null)[] {
  const wealth = wealthOf(returns);
  const end = returns.length;
  return TRAILING_PERIODS.map(({ months }) => {
    const opens = trailingStart(days[end], months);
    const start = lastIndexUpTo(days, opens);
    if (start < 0 || wealth[start] === 0 || opens - days[start] > Math.max((days[end] - opens) / 2, 7))
      return null;
    const growth = wealth[end] / wealth[start];
    return (
      (months !== null && months > 12 ? growth ** (1 / yearsBetween(days[start], days[end])) : growth) - 1
    );
  });
}
