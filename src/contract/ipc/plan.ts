import { z } from 'zod';
import type { Valuation } from '../../engine/account/holdings';
import type { Frontier, Plan } from '../../engine/plan/plan';
import { fillSchema } from '../ledger';
import { idSchema, type Portfolio } from '../portfolio';
import { planRecordSchema, type SavedPlan } from '../saved-plan';
import { calculation, call } from './define';
import { onePortfolio } from './portfolios';

export interface PlanResult {
  /** As it was when the plan was made. */
  portfolio: Portfolio;
  valuation: Valuation;
  plan: Plan;
  /** There are later prices than the plan's. */
  isPast: boolean;
  /** About the prices. */
  warnings: string[];
}

const onePlan = z.object({ planId: idSchema });
const planQuestion = onePortfolio.extend({
  /** The latest close by default. */
  asOf: z.int().optional(),
  /** A deposit, or a withdrawal if negative. */
  cashFlow: z.number().default(0),
});
export type PlanQuestion = z.output<typeof planQuestion>;

export const planCalls = {
  today: calculation('Planning trades', planQuestion).returns<PlanResult>(),
  frontier: calculation('Tracing the frontier', planQuestion).returns<Frontier>(),
  list: call(onePortfolio).returns<SavedPlan[]>(),
  save: call(onePortfolio.extend({ plan: planRecordSchema })).returns<number>(),
  /** Moves the holdings to those after the plan, or back to those before it. */
  apply: calculation(
    'Applying the plan',
    onePlan.extend({
      applied: z.boolean(),
      day: z.int().optional(),
      fills: z.array(fillSchema).max(5000).optional(),
    }),
  ).returns(),
  remove: call(onePlan).returns(),
};
