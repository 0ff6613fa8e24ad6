import { z } from 'zod';
import { type Search, searchSchema } from '../../engine/research/search';
import type { Span } from '../../engine/backtest/spans';
import type { GridPoint, Trial } from '../../engine/research/tune';
import type { YearChoice } from '../../engine/research/walk-forward';
import { idSchema } from '../portfolio';
import { calculation, call, job } from './define';

const spanSchema = z
  .object({ from: z.int().min(-700_000), to: z.int().max(2_900_000) })
  .refine(({ from, to }) => from < to, 'A span must end after it starts');

const searchDraftSchema = z.object({
  portfolioId: idSchema,
  search: searchSchema,
  /** For a walk-forward: all of its years, those for training only and those traded. */
  training: spanSchema,
  /** Where an adopted trial is run. A walk-forward has none. */
  test: spanSchema.nullable(),
});
export type SearchDraft = z.output<typeof searchDraftSchema>;

/** The saved runs that show how a choice did out of sample. */
export interface TestRuns {
  runId: number;
  benchmarkRunId: number;
}

export interface SearchSummary {
  id: number;
  savedAt: number;
  search: Search;
  training: Span;
  test: Span | null;
  finished: number;
  total: number;
  /** Whether the prices have changed since it began. It cannot be resumed then. */
  stale: boolean;
  /** A walk-forward's outcome, once all its trials are done. */
  chain: (TestRuns & { choices: YearChoice[] }) | null;
}

export interface Adoption extends TestRuns {
  point: GridPoint;
}

export interface SearchResults {
  trials: Trial[];
  adoptions: Adoption[];
}

const oneSearch = z.object({ id: idSchema });
const pointSchema = z.object({
  horizon: z.int(),
  riskAversion: z.number().nullable(),
  tradePenalty: z.number(),
});

export const tuneCalls = {
  /** The dates on which the portfolio can be backtested, and the part of them that has a full estimation window. */
  spans: calculation('Reading prices', z.object({ portfolioId: idSchema })).returns<{
    possible: Span;
    usable: Span;
  }>(),
  /** Newest first. */
  list: call(z.object({ portfolioId: idSchema })).returns<SearchSummary[]>(),
  results: call(oneSearch).returns<SearchResults>(),
  /** Checks and saves a search, and runs nothing. The same search on the same prices keeps its id. */
  create: calculation('Checking the search', searchDraftSchema).returns<number>(),
  /** Runs the trials that the search still lacks, saving each as it ends. */
  run: job('Tuning', oneSearch).returns(),
  /** Adds a trial to the portfolio's strategies, and runs it beside the benchmark on the test span. */
  adopt: job('Held-out test', oneSearch.extend({ point: pointSchema })).returns<TestRuns>(),
  remove: call(oneSearch).returns(),
  restore: call(oneSearch).returns(),
};
