import { CADENCES, type Cadence, type Day } from '../dates';

/** The longest usual step between two quotes of each frequency, in calendar days. */
const LONGEST_STEP = [4, 20, 60, 200, Infinity];

export const PERIODS_PER_YEAR: Record<Cadence, number> = {
  daily: 252,
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  yearly: 1,
};

/** The oldest that a price may be and still be carried forward: a week, or one missed period. */
export const FILL_LIMIT_DAYS: Record<Cadence, number> = {
  daily: 7,
  weekly: 13,
  monthly: 35,
  quarterly: 96,
  yearly: 370,
};

/** The frequency of the median step between the days. */
export function frequencyOf(days: ArrayLike<Day>): Cadence {
  const counts = new Int32Array(CADENCES.length);
  for (let k = 1; k < days.length; k++) {
    let cadence = 0;
    while (days[k] - days[k - 1] > LONGEST_STEP[cadence]) cadence++;
    counts[cadence]++;
  }
  let seen = 0;
  return CADENCES.find((_, cadence) => 2 * (seen += counts[cadence]) >= days.length - 1) ?? 'daily';
}

export function coarsest(frequencies: Cadence[]): Cadence {
  return CADENCES.findLast((cadence) => frequencies.includes(cadence)) ?? 'daily';
}

/** 0 for Monday to 6 for Sunday. */
function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) >= 5;
}
