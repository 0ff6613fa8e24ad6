import { z } from 'zod';
import type { Fragility } from '../../engine/research/fragility';
import type { Robustness } from '../../engine/research/robustness';
import type { Span } from '../../engine/backtest/spans';
import type { Metrics } from '../../engine/backtest/metrics';
import type { Run, Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import type { Day } from '../../engine/dates';
import { idSchema, type SeriesRef } from '../portfolio';
import { calculation, call, job } from './define';

export interface RunSummary {
  id: number;
  portfolioId: number;
  portfolioName: string;
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** The settings that it ran with, under the names of that time. Its strategy is the only one. */
  study: Study;
  /** The stored series behind those names. */
  links: SeriesRef[];
  /** Of the prices that it ran on. */
  fingerprint: string;
  /** Whether those prices have changed since. */
  stale: boolean;
  synthetic: boolean;
  span: Span;
  metrics: Metrics;
  fallbacks: number;
  /** What was assumed in aligning the prices. */
  warnings: string[];
  /** Where its settings were chosen, if they came from a search. */
  trainedOn: Span | null;
  walkForward: boolean;
  /** Whether it has been run with and without each ingredient. */
  varied: boolean;
}

export interface RunInProgress {
  name: string;
  track: Track;
  /** The close on which the track will end. */
  end: Day;
}

export const MOST_COMPARED = 40;
const runIds = z.array(idSchema).min(1);

/** Runs side by side, over the returns dated from `from` to `to`. */
export const comparisonSchema = z.object({
  runIds: runIds.max(MOST_COMPARED),
  /** The first run when absent. */
  benchmarkId: idSchema.optional(),
  from: z.int().optional(),
  to: z.int().optional(),
});
export type Comparison = z.output<typeof comparisonSchema>;

export const compareCalls = {
  /** Newest first; of every portfolio when none is given. */
  list: call(z.object({ portfolioId: idSchema.optional() }).prefault({})).returns<RunSummary[]>(),
  /** For each of the portfolio's strategies, the run that has today's settings and prices, if there is one. */
  current: call(z.object({ portfolioId: idSchema })).returns<(number | undefined)[]>(),
  load: call(z.object({ id: idSchema })).returns<Run>(),
  /** Gives a run for each of the portfolio's strategies. One that is saved and up to date is not run again. */
  start: job('Backtest', z.object({ portfolioId: idSchema })).returns<number[], RunInProgress>(),
  remove: call(z.object({ runIds })).returns(),
  restore: call(z.object({ runIds })).returns(),
  robustness: calculation('Robustness', comparisonSchema).returns<Robustness>(),
  /** Without `run`, null unless the nearby cases have been run already. */
  fragility: calculation(
    'Fragility',
    comparisonSchema.extend({ run: z.boolean() }),
  ).returns<Fragility | null>(),
  vary: job('Variants', z.object({ runIds })).returns(),
};
