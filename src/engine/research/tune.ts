import { z } from 'zod';
import type { Metrics } from '../backtest/metrics';

export const TUNABLE_KINDS = ['mean-variance', 'risk-parity', 'risk-budget'] as const;

export const MOST_TRIALS = 5000;

const axis = (value: z.ZodNumber): z.ZodType<number[], number[]> =>
  z
    .array(value)
    .min(1)
    .max(100)
    .transform((values) => [...new Set(values)].sort((a, b) => a - b));

/** The values to try. Only mean-variance has a risk aversion. The trade penalty of risk budgets is their tolerance. */
export const gridSchema = z.strictObject({
  horizons: axis(z.number().int().min(1)),
  riskAversions: axis(z.number().min(0)),
  tradePenalties: axis(z.number().min(0)),
});
export type Grid = z.output<typeof gridSchema>;

/** The grid of Li, Uysal and Mulvey: 432 mean-variance trials, or 72 for risk parity. */
export const PAPER_GRID: Grid = {
  horizons: [1, 2, 5, 10, 15, 30],
  riskAversions: [0.01, 0.1, 1, 3, 5, 10],
  tradePenalties: [0.0001, 0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10, 25],
};

const RISK_BUDGET_GRID: Grid = {
  ...PAPER_GRID,
  horizons: [1, 5, 15, 30],
  tradePenalties: [0.025, 0.05, 0.1, 0.15, 0.25, 0.5, 1],
};

/** The strategy's own setting that a point's `tradePenalty` stands for. */
export function penaltyKeyOf(kind: string): 'tolerance' | 'tradePenalty' {
  return kind === 'risk-budget' ? 'tolerance' : 'tradePenalty';
}

export function defaultGridOf(kind: string): Grid {
  return kind === 'risk-budget' ? RISK_BUDGET_GRID : PAPER_GRID;
}

export interface GridPoint {
  horizon: number;
  /** Null for all but mean-variance. */
  riskAversion: number | null;
  tradePenalty: number;
}

/** One backtest of a search, measured on the training span. */
export interface Trial extends GridPoint {
  metrics: Metrics;
  fallbacks: number;
  /** In a walk-forward search: the Sharpe ratio over the past that each year's choice may see. */
  pastSharpes?: (number | null)[];
}

/** By horizon, then risk aversion, then trade penalty. */
export function pointsOf(grid: Grid, kind: string): GridPoint[] {
  const riskAversions = kind === 'mean-variance' ? grid.riskAversions : [null];
  return grid.horizons.flatMap((horizon) =>
    riskAversions.flatMap((riskAversion) =>
      grid.tradePenalties.map((tradePenalty) => ({ horizon, riskAversion, tradePenalty })),
    ),
  );
}

export function keyOf({ horizon, riskAversion, tradePenalty }: GridPoint): string {
  return `${horizon}/${riskAversion}/${tradePenalty}`;
}

/**
 * The trial with the highest score. A tie goes to the shorter horizon, then the lower risk aversion and
 * penalty, so the order in which trials finished never matters.
 */
export function bestTrial(
  trials: Trial[],
  score: (trial: Trial) => number | null = (trial) => trial.metrics.sharpe,
): Trial | undefined {
  return trials
    .filter((trial) => score(trial) !== null)
    .sort(
      (a, b) =>
        (score(b) ?? 0) - (score(a) ?? 0) ||
        a.horizon - b.horizon ||
        (a.riskAversion ?? 0) - (b.riskAversion ?? 0) ||
        a.tradePenalty - b.tradePenalty,
    )[0];
}

/** The trials that differ from `point` only in their trade penalty, lowest penalty first. */
export function rowOf(trials: Trial[], point: GridPoint): Trial[] {
  return trials
    .filter(({ horizon, riskAversion }) => horizon === point.horizon && riskAversion === point.riskAversion)
    .sort((a, b) => a.tradePenalty - b.tradePenalty);
}

/** A gain in the Sharpe ratio that is too small to count as help. */
export const KINK_TOLERANCE = 0.02;

/**
 * Among trials that differ only in their trade penalty: the first that no higher penalty beats by more than
 * `KINK_TOLERANCE`. Undefined when the Sharpe ratio is still rising at the highest penalty tried.
 */
export function kinkOf(trials: Trial[]): Trial | undefined {
  const row = trials
    .filter((trial) => trial.metrics.sharpe !== null)
    .sort((a, b) => a.tradePenalty - b.tradePenalty);
  const sharpes = row.map((trial) => trial.metrics.sharpe ?? 0);
  return row.slice(0, -1).find((_, k) => Math.max(...sharpes.slice(k + 1)) - sharpes[k] <= KINK_TOLERANCE);
}

/** Maximising CRRA utility W^γ / γ is close to mean-variance with a risk aversion of (1 − γ) / 2. */
export function riskAversionFromCrra(crra: number): number {
  return Number(((1 - crra) / 2).toPrecision(12));
}

export function crraFromRiskAversion(riskAversion: number): number {
  return Number((1 - 2 * riskAversion).toPrecision(12));
}
