import type { planCalls } from '../../contract/ipc/plan';
import { applyPlan } from '../account/apply-plan';
import type { Handlers } from '../context';
import { writing } from '../portfolios/writing';
import { deletePlan, insertPlan, listPlans } from '../store/plans';
import { planInput } from './input';

export const planHandlers: Handlers<typeof planCalls> = {
  today: (question, { db, runner }) => runner.run('planForPortfolio', planInput(db, question)),
  frontier: (question, { db, runner }) => runner.run('frontierForPortfolio', planInput(db, question)),
  list: ({ portfolioId }, { db }) => listPlans(db, portfolioId),
  save: writing((db, { portfolioId, plan }) => insertPlan(db, portfolioId, plan)),
  apply: applyPlan,
  remove: writing((db, { planId }) => deletePlan(db, planId)),
};
