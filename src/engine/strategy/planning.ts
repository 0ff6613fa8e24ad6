import type { z } from 'zod';
import { numberField } from '../fields';
import { requirePlanSize } from '../kernels/size';
import type { Market } from '../market/market';
import type { Cadence } from '../dates';
import { openLimits, type PlanProblem, violationOf } from '../solver/problem';
import type { Setup } from './policy';

/** What the strategies that optimise share. */

export function horizonField(initial: number, { advanced = false } = {}): z.ZodDefault<z.ZodNumber> {
  return numberField(initial, {
    label: 'Horizon',
    help: 'How many rebalances to plan ahead. Only the first is traded.',
    control: 'integer',
    unit: 'steps',
    min: 1,
    max: 500,
    advanced,
  });
}

export function tradePenaltyField(initial: number): z.ZodDefault<z.ZodNumber> {
  return numberField(initial, {
    label: 'Trade penalty',
    help: 'How much a trade must gain to be worth making. Higher trades less.',
    control: 'number',
    unit: '× amount traded',
    min: 0,
    max: 1000,
  });
}

/** A problem of the right size, to be filled in for each decision. */
export function emptyProblem({ costRatios }: Setup, steps: number, tradePenalty: number): PlanProblem {
  const n = costRatios.length;
  requirePlanSize(n, steps);
  return {
    assets: n,
    steps,
    quadratic: new Float64Array(steps * n * n),
    linear: new Float64Array(steps * n),
    held: new Float64Array(n),
    penalty: costRatios.map((ratio) => ratio * tradePenalty),
    limits: openLimits(n, steps),
  };
}

export function isWithinLimits({ limits, held }: PlanProblem, plan: Float64Array): boolean {
  return violationOf(limits, held, plan) <= 1e-10;
}

export function periodsPerStep({ periodsPerYear }: Market, rebalance: Cadence): number {
  const stepsPerYear = { daily: Infinity, weekly: 52, monthly: 12, quarterly: 4, yearly: 1 }[rebalance];
  return Math.max(Math.round(periodsPerYear / stepsPerYear), 1);
}
