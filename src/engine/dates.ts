import { InputError } from './errors';

/** A calendar date, as whole days since 1970-01-01. It has no time and no zone. */
export type Day = number;

export const CADENCES = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'] as const;
export type Cadence = (typeof CADENCES)[number];

const MS_PER_DAY = 86_400_000;

export function toIso(day: Day): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

export function fromIso(text: string): Day {
  const day = /^\d{4}-\d{2}-\d{2}$/.test(text) ? Date.parse(text) / MS_PER_DAY : NaN;
  if (Number.isNaN(day) || toIso(day) !== text) {
    throw new InputError(`"${text}" is not a date. Write it as YYYY-MM-DD, such as 2006-01-31.`);
  }
  return day;
}

export function toMilliseconds(day: Day): number {
  return day * MS_PER_DAY;
}

export function yearOf(day: Day): number {
  return new Date(day * MS_PER_DAY).getUTCFullYear();
}

export function lastDayOfYear(year: number): Day {
  return Date.UTC(year, 11, 31) / MS_PER_DAY;
}

/** A month's last close can fall this many days before its last day. */
const LONG_WEEKEND = 3;

/** The same day some months earlier. From the end of a month, it is the end of that earlier month. */
export function monthsBefore(day: Day, months: number): Day {
  const date = new Date(day * MS_PER_DAY);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const dayOf = (inMonth: number, ofMonth: number): Day => Date.UTC(year, inMonth, ofMonth) / MS_PER_DAY;
  const monthEnd = dayOf(month - months + 1, 0);
  const isLastClose =
    day === dayOf(month + 1, 0) || (date.getUTCDay() === 5 && dayOf(month + 1, 0) - day < LONG_WEEKEND);
  return isLastClose ? monthEnd : Math.min(dayOf(month - months, date.getUTCDate()), monthEnd);
}

/** A number that is the same for all days of one calendar week (from Monday), month, quarter or year. */
export function periodOf(day: Day, cadence: Cadence): number {
  if (cadence === 'daily') return day;
  if (cadence === 'weekly') return Math.floor((day + 3) / 7);
  const date = new Date(day * MS_PER_DAY);
  const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
  return Math.floor(month / { monthly: 1, quarterly: 3, yearly: 12 }[cadence]);
}

export function yearsBetween(first: Day, last: Day): number {
  return (last - first) / 365.25;
}

/** The index of the first of the ascending `days` that is on or after `day`; their count if none is. */
export function firstIndexFrom(days: ArrayLike<Day>, day: Day): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (days[middle] < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last of the ascending `days` that is on or before `day`; -1 if none is. */
export function lastIndexUpTo(days: ArrayLike<Day>, day: Day): number {
  return firstIndexFrom(days, day + 1) - 1;
}

/** Today's date where this computer is. */
export function localToday(): Day {
  const now = new Date();
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / MS_PER_DAY;
}
