import { z } from 'zod';
import { HOLDING_UNITS, type Valuation } from '../../engine/account/holdings';
import type { ParsedHoldings } from '../../import/account/holdings-parser';
import type { Frontier, Plan } from '../../engine/plan/plan';
import type { Day } from '../../engine/series/dates';
import type { Market } from '../../engine/market/market';
import { idSchema, type Portfolio, portfolioDraftSchema, portfolioSchema } from '../portfolio';
import { planRecordSchema, type SavedPlan } from '../saved-plan';
import { calculation, call } from './define';
import { grantToken } from './files';

/** What a portfolio's series come to once aligned. */
export interface Overview {
  first: Day;
  /** The market's last row alone, which is enough to value holdings. */
  latest: Market;
}

export interface PlanResult {
  /** As it was when the plan was made. */
  portfolio: Portfolio;
  valuation: Valuation;
  plan: Plan;
  /** About the prices. */
  warnings: string[];
}

const onePortfolio = z.object({ portfolioId: idSchema });
const onePlan = z.object({ planId: idSchema });
const planQuestion = onePortfolio.extend({
  /** The latest close by default. */
  asOf: z.int().optional(),
  /** A deposit, or a withdrawal if negative. */
  cashFlow: z.number().default(0),
});
export type PlanQuestion = z.output<typeof planQuestion>;

/** Calls that make a portfolio return its id. */
export const portfoliosCalls = {
  list: call(z.void()).returns<Portfolio[]>(),
  create: call(portfolioDraftSchema).returns<number>(),
  createSample: call(z.void()).returns<number>(),
  save: call(portfolioSchema).returns(),
  remove: call(onePortfolio).returns(),
  restore: call(onePortfolio).returns(),
  overview: calculation('Aligning prices', onePortfolio).returns<Overview>(),
  readHoldings: calculation(
    'Reading holdings',
    z.object({ token: grantToken, assets: z.array(z.string()), unit: z.enum(HOLDING_UNITS) }),
  ).returns<ParsedHoldings>(),
  /** Returns the file's name, or null when the user cancels. */
  exportStudy: calculation('Exporting a study', onePortfolio).returns<string | null>(),
  importStudy: calculation('Importing a study', z.object({ token: grantToken })).returns<{
    portfolioId: number;
    /** Series that came in under another name, because theirs was taken by different data. */
    renamed: string[];
  }>(),

  plan: calculation('Planning trades', planQuestion).returns<PlanResult>(),
  frontier: calculation('Tracing the frontier', planQuestion).returns<Frontier>(),
  plans: call(onePortfolio).returns<SavedPlan[]>(),
  savePlan: call(onePortfolio.extend({ plan: planRecordSchema })).returns<number>(),
  /** Moves the holdings to those after the plan, or back to those before it. */
  applyPlan: call(onePlan.extend({ applied: z.boolean() })).returns(),
  removePlan: call(onePlan).returns(),
};
