import { type Day, yearOf, yearsBetween } from '../dates';
import { firstDayOf } from './performance';

/** The dates of the first and the last return, both included. */
export interface Span {
  from: Day;
  to: Day;
}

export function overlapOf(a: Span, b: Span): Span | null {
  const shared = { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) };
  return shared.from <= shared.to ? shared : null;
}

/** Li, Uysal and Mulvey train on 8 of their 23 years. */
const TRAINING_SHARE = 8 / 23;
const FEWEST_YEARS_TO_ROUND = 6;

/** The early part of `usable` for training, in whole calendar years where it is long enough, and the rest. */
export function suggestedSplit(usable: Span): { training: Span; test: Span } {
  const years = yearsBetween(usable.from, usable.to);
  const firstYear = yearOf(usable.from - 7) + 1;
  const training =
    years < FEWEST_YEARS_TO_ROUND
      ? { from: usable.from, to: Math.round((usable.from + usable.to) / 2) }
      : {
          from: Math.max(firstDayOf(firstYear), usable.from),
          to: firstDayOf(firstYear + Math.round(years * TRAINING_SHARE)) - 1,
        };
  return { training, test: { from: training.to + 1, to: usable.to } };
}
