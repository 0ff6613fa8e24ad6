import { z } from 'zod';
import { metricsOf, sliceTrack } from '../backtest/metrics';
import type { Track } from '../backtest/run';
import type { Study } from '../backtest/study';
import { decisionRows } from '../backtest/terms';
import { InputError } from '../errors';
import { type Day, lastIndexUpTo, toIso, yearOf } from '../dates';
import type { Market } from '../market/market';
import { firstDayOf } from '../backtest/performance';
import { bestTrial, type GridPoint, type Trial } from './tune';

export const walkForwardSchema = z.strictObject({
  /** The first calendar year to be traded. The study's span before it is for training only. */
  firstYear: z.int().min(1000).max(9000),
  /** How many past years each choice looks at. All of them when absent. */
  lookback: z.int().min(1).max(200).optional(),
});
export type WalkForward = z.output<typeof walkForwardSchema>;

/** One traded year, and the dates of the returns from which its settings are chosen. */
export interface Fold {
  year: number;
  from: Day;
  to: Day;
}

export interface YearChoice extends Fold, GridPoint {
  /** On the fold's training span. */
  sharpe: number;
}

const FEWEST_TRAINING_RETURNS = 12;

export function foldsOf(market: Market, study: Study, { firstYear, lookback }: WalkForward): Fold[] {
  const rows = decisionRows(market, study);
  const [first, last] = [market.days[rows.from + 1], market.days[rows.to]];
  const lastRowBefore = (year: number): number => lastIndexUpTo(market.days, firstDayOf(year) - 1);
  const past = Math.max(lastRowBefore(firstYear) - rows.from, 0);
  if (past < FEWEST_TRAINING_RETURNS || rows.to - lastRowBefore(firstYear) < 2) {
    throw new InputError(
      `A walk-forward from ${firstYear} needs at least ${FEWEST_TRAINING_RETURNS} returns before that year and ` +
        `two from then on. The returns run from ${toIso(first)} to ${toIso(last)}.`,
    );
  }
  return Array.from({ length: yearOf(last) - firstYear + 1 }, (_, offset) => {
    const year = firstYear + offset;
    const from = Math.max(first, lookback ? firstDayOf(Math.max(year - lookback, 0)) : first);
    return { year, from, to: firstDayOf(year) - 1 };
  });
}

/** A backtest never looks ahead, so one long one, cut at each year's end, gives every fold's score. */
export function pastSharpesOf(track: Track, folds: Fold[]): (number | null)[] {
  return folds.map(({ from, to }) => {
    const past = sliceTrack(track, from, to);
    return past.returns.length < 2 ? null : metricsOf(past).sharpe;
  });
}

export function choicesOf(folds: Fold[], trials: Trial[]): YearChoice[] {
  return folds.map((fold, index) => {
    const scoreOf = (trial: Trial): number | null => trial.pastSharpes?.[index] ?? null;
    const best = bestTrial(trials, scoreOf);
    if (!best) {
      throw new InputError(
        `No trial has a Sharpe ratio from ${toIso(fold.from)} to ${toIso(fold.to)}, so nothing can be chosen for ${fold.year}.`,
      );
    }
    const { horizon, riskAversion, tradePenalty } = best;
    return { ...fold, horizon, riskAversion, tradePenalty, sharpe: scoreOf(best) ?? 0 };
  });
}
