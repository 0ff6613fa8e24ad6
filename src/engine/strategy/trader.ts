import { normalised, sum } from '../dense';
import { optionFor } from '../fields';
import { type Forecast, nextStep } from '../forecast/forecast';
import type { Market } from '../market/market';
import { SAME } from '../kernels/source/active-set/point';
import type { StepLimits } from '../solver/problem';
import { STRATEGIES, type StrategySettings } from '.';
import { exposureOf } from './leverage';
import { checkLimits, type Ranges } from './limits';
import { isStatic, stepLimitsOf } from './limits/steps';
import { emptyProblem, isWithinLimits, periodsPerStep } from './planning';
import type { Setup } from './policy';
import { createSolve, type Fallback, SolveFailure, type Solvers } from './solving';
import { costRatiosOf, type TradingTerms } from './costs';

/** A decision as it is traded: within the limits, and levered. */
export interface Order {
  /** Fractions of wealth. An untraded asset equals its holding exactly. */
  weights: Float64Array;
  /** The strategy's own path (steps x assets), before leverage. The next decision may overwrite it. */
  path: Float64Array;
  /** What weight limits are measured against. */
  exposure: number;
  objective?(): number;
  fallback: Omit<Fallback, 'day'> | null;
  notices: Set<string>;
}

export interface Trader {
  budgets: Float64Array | null;
  ranges: Ranges;
  decide(held: Float64Array, forecast: () => Forecast, isOpening: boolean): Order;
  /** Fits weights that were decided earlier to the limits as they stand now. */
  carryOut(held: Float64Array, weights: Float64Array, exposure: number): Order;
}

/** A strategy under its mandate. Backtests and today's plan both decide through this, and so agree. */
export function createTrader(
  market: Market,
  study: TradingTerms,
  strategy: StrategySettings,
  solvers: Solvers,
): Trader {
  const isLevered = strategy.leverage.kind !== 'none';
  let fallback: Order['fallback'] = null;
  let notices = new Set<string>();
  const setup: Setup = {
    assets: study.assets,
    costRatios: costRatiosOf(study),
    periodsPerStep: periodsPerStep(market, strategy.rebalance),
    solve: createSolve(solvers, (reason) => (fallback = { outcome: 'general-solver', reason })),
  };
  const policy = optionFor(STRATEGIES, strategy.kind).create(strategy.parameters, setup);
  const ranges = checkLimits(strategy.limits, study.assets, policy.budgets);

  const projection = emptyProblem(setup, 1, 0);
  for (let i = 0; i < projection.assets; i++) projection.quadratic[i * projection.assets + i] = 1;

  const staticLimits = new Map<number, StepLimits>();
  function limitsFor(invested: Float64Array, exposure: number, steps: number): StepLimits {
    if (!isStatic(ranges))
      return stepLimitsOf({ ...ranges, turnover: ranges.turnover / exposure }, invested, steps, notices);
    if (!staticLimits.has(steps)) staticLimits.set(steps, stepLimitsOf(ranges, invested, steps, notices));
    return staticLimits.get(steps)!;
  }

  /** `exposure` times the weights within the limits that are nearest to `wanted`. */
  function conform(held: Float64Array, wanted: Float64Array, exposure: number): Float64Array {
    projection.held = scaled(held, 1 / exposure);
    projection.limits = limitsFor(projection.held, exposure, 1);
    if (!isWithinLimits(projection, wanted)) {
      projection.linear = scaled(wanted, -1);
      setup.solve(projection, wanted);
    }
    for (let i = 0; i < held.length; i++) {
      wanted[i] = Math.abs(wanted[i] - projection.held[i]) <= SAME ? held[i] : exposure * wanted[i];
    }
    return wanted;
  }

  function orHold(held: Float64Array, attempt: () => Omit<Order, 'fallback' | 'notices'>): Order {
    fallback = null;
    notices = new Set();
    try {
      const { weights, path, exposure, objective } = attempt();
      return { weights, path, exposure, objective, fallback, notices };
    } catch (error) {
      if (!(error instanceof SolveFailure)) throw error;
      const exposure = isLevered ? sum(held) || 1 : 1;
      fallback = { outcome: 'held', reason: error.message };
      return {
        weights: held,
        path: scaled(held, 1 / exposure),
        exposure,
        fallback,
        notices,
      };
    }
  }

  return {
    budgets: policy.budgets ?? null,
    ranges,
    decide: (held, forecast, isOpening) =>
      orHold(held, () => {
        // Under leverage the strategy manages the invested part, and the exposure is set afterwards.
        const current = isLevered ? sum(held) || 1 : 1;
        const invested = scaled(held, 1 / current);
        const limits = (steps: number): StepLimits => limitsFor(invested, current, steps);
        const { path, objective } = policy.decide({ held: invested, isOpening, forecast, limits });
        let first: Float64Array = path.slice(0, held.length);
        if (!isLevered) return { weights: conform(held, first, 1), path, exposure: 1, objective };

        first = normalised(scaled(conform(held, first, current), 1 / current));
        const annualCovariance = (): Float64Array =>
          scaled(nextStep(forecast()).covariance, market.periodsPerYear);
        const exposure = exposureOf(strategy.leverage, first, annualCovariance);
        return { weights: conform(held, first, exposure), path, exposure, objective };
      }),
    carryOut: (held, weights, exposure) =>
      orHold(held, () => ({
        weights: conform(held, scaled(weights, 1 / exposure), exposure),
        path: weights,
        exposure,
      })),
  };
}

function scaled(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}
