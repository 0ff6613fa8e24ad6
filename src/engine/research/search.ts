import { z } from 'zod';
import { backtest, type BacktestOptions } from '../backtest/backtest';
import { metricsOf } from '../backtest/metrics';
import type { Study } from '../backtest/study';
import { InputError } from '../errors';
import { optionFor } from '../fields';
import type { Market } from '../market/market';
import { parseInput } from '../parse';
import { STRATEGIES, type StrategySettings, strategySchema } from '../strategy';
import { percentText } from '../text/format';
import {
  type GridPoint,
  gridSchema,
  MOST_TRIALS,
  penaltyKeyOf,
  pointsOf,
  type Trial,
  TUNABLE_KINDS,
} from './tune';
import { type Fold, pastSharpesOf, walkForwardSchema } from './walk-forward';

/** What to try. The span is the study's. */
export const searchSchema = z.strictObject({
  /** Each trial keeps all of its settings but those of the grid. */
  strategy: strategySchema,
  grid: gridSchema,
  walkForward: walkForwardSchema.optional(),
});
export type Search = z.output<typeof searchSchema>;

export function isTunable({ kind }: StrategySettings): boolean {
  return TUNABLE_KINDS.some((tunable) => tunable === kind);
}

export function describePoint({ horizon, riskAversion, tradePenalty }: GridPoint, kind = ''): string {
  const penalty =
    penaltyKeyOf(kind) === 'tolerance' ? `tolerance ${percentText(tradePenalty)}` : `penalty ${tradePenalty}`;
  return `horizon ${horizon}, ${riskAversion === null ? '' : `risk aversion ${riskAversion}, `}${penalty}`;
}

export function strategyAt(base: StrategySettings, point: GridPoint): StrategySettings {
  const { horizon, riskAversion, tradePenalty } = point;
  const { label, parameters } = optionFor(STRATEGIES, base.kind);
  const wanted = {
    ...base.parameters,
    horizon,
    [penaltyKeyOf(base.kind)]: tradePenalty,
    ...(riskAversion !== null && { riskAversion }),
  };
  return {
    ...base,
    name: `${label} (${describePoint(point, base.kind)})`,
    parameters: parseInput(parameters, wanted, `The trial with ${describePoint(point, base.kind)}`),
  };
}

/** Every point of the search, each checked against the strategy's own bounds. */
export function checkedPointsOf({ strategy, grid }: Search): GridPoint[] {
  if (!isTunable(strategy)) {
    throw new InputError(
      `"${strategy.name}" has nothing to tune. Choose risk budgets, risk parity or mean-variance.`,
    );
  }
  const points = pointsOf(grid, strategy.kind);
  if (points.length > MOST_TRIALS) {
    throw new InputError(`This grid has ${points.length} trials, and a search takes at most ${MOST_TRIALS}.`);
  }
  for (const point of points) strategyAt(strategy, point);
  return points;
}

/** An ordinary backtest, of which only the figures are kept. */
export function runTrial(
  market: Market,
  study: Study,
  base: StrategySettings,
  point: GridPoint,
  { folds, ...options }: BacktestOptions & { folds?: Fold[] },
): Trial {
  const run = backtest(market, study, strategyAt(base, point), options);
  const trial = { ...point, metrics: metricsOf(run), fallbacks: run.fallbacks.length };
  return folds ? { ...trial, pastSharpes: pastSharpesOf(run, folds) } : trial;
}
