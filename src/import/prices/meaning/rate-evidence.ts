import { yearsBetween } from '../../../engine/dates';
import { countOf, median, range, shareOf, stepsOf } from '../../samples';
import type { Profile } from './kind';
import { hasDecimalsUpTo } from './shape';

/** In percent. Funds start at 10 and rates are seldom there, so `usual` lies below it. */
const LEVEL = { usual: 8, highest: 25 };
/** Of a rate that a central bank sets, in percent. */
const SMALLEST_STEP = 0.05;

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
    median(high) * Math.sqrt(periodsPerYear) < 0.12 &&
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

/** Whether a series that nothing names stands where rates do. Exchange rates and units of funds have more decimals. */
export function mayBeRate(profile: Profile): boolean {
  const { isCode, isUnnamed, typical, largest, values } = profile;
  if (typical >= LEVEL.usual || largest >= LEVEL.highest || values[0] === 1) return false;
  return isCode || (isUnnamed && hasDecimalsUpTo(3, profile));
}
