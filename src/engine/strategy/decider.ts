import { normalised, sum } from '../dense';
import { optionFor } from '../fields';
import { type Forecast, nextStep } from '../forecast/forecast';
import { SAME } from '../kernels/source/active-set/point';
import type { StepLimits } from '../solver/problem';
import { STRATEGIES, type StrategySettings } from '.';
import { exposureOf } from './leverage';
import type { Ranges } from './limits';
import { isStatic, stepLimitsOf } from './limits/steps';
import { emptyProblem, isWithinLimits } from './planning';
import type { Policy, Setup } from './policy';
import { createSolve, type Fallback, SolveFailure, type Solvers } from './solving';

/** A decision as it is traded: within the limits, and levered. */
export interface Rebalance {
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

type Answer = Omit<Rebalance, 'fallback' | 'notices'>;

export interface Question {
  held: Float64Array;
  forecast(): Forecast;
  isOpening: boolean;
  ranges: Ranges;
  /** The fraction of wealth that stays in cash. Limits apply to the rest. */
  reserve: number;
}

export interface Decider {
  aims: Pick<Policy, 'budgets' | 'mix' | 'expected'>;
  decide(question: Question): Rebalance;
  carryOut(held: Float64Array, weights: Float64Array, exposure: number, ranges: Ranges): Rebalance;
}

/** A strategy's policy, with limits and leverage laid over it, for one list of assets that can all be traded. */
export function createDecider(
  terms: Omit<Setup, 'solve'>,
  strategy: StrategySettings,
  solvers: Solvers,
): Decider {
  const isLevered = strategy.leverage.kind !== 'none';
  let fallback: Rebalance['fallback'] = null;
  let notices = new Set<string>();
  const solve = createSolve(solvers, (reason) => (fallback = { outcome: 'general-solver', reason }));
  const setup: Setup = { ...terms, solve };
  const policy = optionFor(STRATEGIES, strategy.kind).create(strategy.parameters, setup);

  const projection = emptyProblem(setup, 1, 0);
  for (let i = 0; i < projection.assets; i++) projection.quadratic[i * projection.assets + i] = 1;

  const staticLimits = new WeakMap<Ranges, StepLimits[]>();
  function limitsFor(ranges: Ranges, invested: Float64Array, exposure: number, steps: number): StepLimits {
    if (!isStatic(ranges))
      return stepLimitsOf({ ...ranges, turnover: ranges.turnover / exposure }, invested, steps, notices);
    if (!staticLimits.has(ranges)) staticLimits.set(ranges, []);
    return (staticLimits.get(ranges)![steps] ??= stepLimitsOf(ranges, invested, steps, notices));
  }

  /** `exposure` times the weights within the limits that are nearest to `wanted`. */
  function conform(held: Float64Array, wanted: Float64Array, exposure: number, ranges: Ranges): Float64Array {
    projection.held = scaled(held, 1 / exposure);
    projection.limits = limitsFor(ranges, projection.held, exposure, 1);
    if (!isWithinLimits(projection, wanted)) {
      projection.linear = scaled(wanted, -1);
      solve(projection, wanted);
    }
    for (let i = 0; i < held.length; i++) {
      wanted[i] = Math.abs(wanted[i] - projection.held[i]) <= SAME ? held[i] : exposure * wanted[i];
    }
    return wanted;
  }

  /** The strategy divides `exposure` times the wealth, as if that were all. */
  function divide({ held, forecast, isOpening, ranges }: Question, exposure: number): Answer {
    const invested = scaled(held, 1 / exposure);
    const limits = (steps: number): StepLimits => limitsFor(ranges, invested, exposure, steps);
    const { path, objective } = policy.decide({ held: invested, isOpening, forecast, limits });
    if (!Number.isFinite(sum(path)))
      throw new Error(
        `The strategy "${strategy.name}" (${strategy.kind}) gave weights that are not numbers.`,
      );
    return {
      weights: conform(held, path.slice(0, held.length), exposure, ranges),
      path,
      exposure,
      objective,
    };
  }

  function answer(question: Question): Answer {
    const { held, forecast, isOpening, ranges, reserve } = question;
    const least = ranges.buyOnly ? sum(held) : 0;
    if (!isLevered) return divide(question, Math.max(1 - reserve, least));

    // Under leverage the strategy manages the invested part, and the exposure is set afterwards.
    const current = sum(held);
    const divided = divide(question, current || 1);
    const first = normalised(scaled(divided.weights, 1 / divided.exposure));
    const annualCovariance = (): Float64Array =>
      scaled(nextStep(forecast()).covariance, setup.periodsPerYear);
    const wanted = exposureOf(strategy.leverage, first, annualCovariance, isOpening ? null : current || null);
    const exposure = Math.max(Math.min(wanted, reserve > 0 ? 1 - reserve : Infinity), least);
    // With no sales the invested part cannot move, so the choice lies in where the added exposure goes.
    if (ranges.buyOnly) return divide(question, exposure);
    return { ...divided, weights: conform(held, first, exposure, ranges), exposure };
  }

  function orHold(held: Float64Array, attempt: () => Answer): Rebalance {
    fallback = null;
    notices = new Set(policy.notices);
    try {
      const { weights, path, exposure, objective } = attempt();
      return { weights, path, exposure, objective, fallback, notices };
    } catch (error) {
      if (!(error instanceof SolveFailure)) throw error;
      const exposure = isLevered ? sum(held) || 1 : 1;
      fallback = { outcome: 'held', reason: error.message };
      return { weights: held, path: scaled(held, 1 / exposure), exposure, fallback, notices };
    }
  }

  return {
    aims: policy,
    decide: (question) => orHold(question.held, () => answer(question)),
    carryOut: (held, weights, exposure, ranges) =>
      orHold(held, () => ({
        weights: conform(held, scaled(weights, 1 / exposure), exposure, ranges),
        path: weights,
        exposure,
      })),
  };
}

function scaled(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}
