import { type Day, firstIndexFrom, lastDayOfYear, yearOf, yearsBetween } from '../../../engine/dates';
import { isWeekend } from '../../../engine/series/frequency';
import { meanOf, medianOf } from '../../../engine/series/statistics';
import { countOf, range, shareOf, stepsOf } from '../../samples';
import type { Profile } from './kind';
import { hasDecimalsUpTo } from './shape';

/** In percent. Funds start at 10 and rates are seldom there, so `usual` lies below it. */
const LEVEL = { usual: 8, highest: 25 };
/** Of a rate that a central bank sets, in percent. */
const SMALLEST_STEP = 0.05;
/** How far a steady yield swings in a year: in points whatever its level, and at most as a part of that level. */
const SWING = { least: 0.3, most: 1, ofLevel: 0.18 };

/** A rate that is set stands still, and then moves by a round step, mostly the way that it moved before. */
function movesBySteps({ values, periodsPerYear }: Profile): boolean {
  const moves = stepsOf(values).filter((step) => step !== 0);
  const isRound = (value: number): boolean => Math.abs(value * 40 - Math.round(value * 40)) < 1e-6;
  return (
    moves.length >= 2 &&
    moves.length < values.length * (periodsPerYear > 20 ? 0.15 : 0.6) &&
    shareOf(moves, (step) => Math.abs(step) > SMALLEST_STEP && isRound(step)) >= 0.8 &&
    shareOf(stepsOf(moves.map(Math.sign)), (turn) => turn === 0) >= 0.6
  );
}

/** A price moves in proportion to its level. A rate is calm when it is high, and wild as a price near zero. */
function isWildNearZero({ days, values, periodsPerYear }: Profile): boolean {
  const top = values.reduce((a, b) => Math.max(a, b));
  const movesWhere = (test: (value: number) => boolean): number[] =>
    range(values.length - 1)
      .filter((at) => test(values[at]))
      .map((at) => Math.abs(values[at + 1] - values[at]) / Math.max(values[at], values[at + 1], 1e-9));
  const [high, low] = [movesWhere((value) => value > top / 2), movesWhere((value) => value < top / 12)];
  if (high.length < 5 || low.length < 5) return false;
  const mean = (moves: number[]): number => moves.reduce((a, b) => a + b) / moves.length;
  // An adjusted share also climbs from a few cents, but over decades and for good.
  const lastLow = values.findLastIndex((value) => value < top / 12);
  const firstHigh = values.findIndex((value) => value > top / 2);
  return (
    yearsBetween(days[lastLow], days[firstHigh]) < 3 &&
    medianOf(high) * Math.sqrt(periodsPerYear) < 0.12 &&
    mean(low) > 3 * mean(high)
  );
}

/** Whether the numbers do what an interest rate does and a price does not. */
export function movesAsRate(profile: Profile): boolean {
  const { largest, values, isNoise } = profile;
  if (largest >= LEVEL.highest || values.length < 12 || isNoise) return false;
  const isAtZero = (value: number, at: number): boolean =>
    value <= 0 && values[at + 1] > 0 && values[at + 1] < 0.035;
  const touchesZero = largest > 0.1 && countOf(values.keys(), (at) => isAtZero(values[at], at)) >= 3;
  return touchesZero || movesBySteps(profile) || isWildNearZero(profile);
}

/** America's bond market rests on October's second Monday and on 11 November. No stock exchange rests on both. */
function keepsBondHolidays({ days }: Profile): boolean {
  const isQuoted = (day: Day): boolean => days[firstIndexFrom(days, day)] === day;
  const skipsMostly = (holidays: Day[]): boolean => {
    const seen = holidays.filter((day) => !isWeekend(day) && (isQuoted(day - 1) || isQuoted(day + 1)));
    return seen.length > 0 && shareOf(seen, (day) => !isQuoted(day)) > 0.7;
  };
  const first = yearOf(days[0]);
  const elevenths = range(yearOf(days[days.length - 1]) - first + 1).map(
    (k) => lastDayOfYear(first + k) - 50,
  );
  const secondWeeks = elevenths.flatMap((day) => range(7).map((k) => day - 34 + k));
  return skipsMostly(elevenths) && skipsMostly(secondWeeks.filter((day) => isWeekend(day - 1)));
}

/**
 * Whether a series under a bare name is quoted on the bond market's days, swings as a steady yield does, or stands
 * still as a deposit rate does. Shares that cost so little mostly swing more, and bond funds less.
 */
export function resemblesYield(profile: Profile): boolean {
  const { isBareName, typical, largest, values, periodsPerYear } = profile;
  if (!isBareName || values.length < 12 || largest >= LEVEL.highest || !hasDecimalsUpTo(3, profile))
    return false;
  if (periodsPerYear > 200 && keepsBondHolidays(profile)) return true;
  if (typical < 1.2 || typical >= LEVEL.usual) return false;
  const moves = stepsOf(values).map(Math.abs);
  // The mean size of a normal move is 0.8 of its deviation.
  const swing = (meanOf(Float64Array.from(moves)) / 0.8) * Math.sqrt(periodsPerYear);
  const standsStill = shareOf(moves, (move) => move === 0) > 0.8 && swing > 0;
  return (standsStill || swing > SWING.least) && swing < Math.min(SWING.most, SWING.ofLevel * typical);
}

/** Whether a series that nothing names stands where rates do. Exchange rates and units of funds have more decimals. */
export function mayBeRate(profile: Profile): boolean {
  const { isCode, isUnnamed, typical, largest, values } = profile;
  if (typical >= LEVEL.usual || largest >= LEVEL.highest || values[0] === 1) return false;
  return isCode || (isUnnamed && hasDecimalsUpTo(3, profile));
}
