import type { PlanQuestion } from '../../contract/ipc/plan';
import { localToday } from '../../engine/dates';
import type { TaskInput } from '../../worker/tasks';
import type { Database } from '../store/database';
import { loadStudy } from '../store/portfolios';

/** With no date given, real prices are judged against today, so that old ones are called stale. */
export function planInput(
  db: Database,
  { portfolioId, asOf, cashFlow }: PlanQuestion,
): TaskInput<'planForPortfolio'> {
  const { portfolio, series, synthetic } = loadStudy(db, portfolioId);
  const newest = Math.max(...series.map(({ days }) => days[days.length - 1]));
  return {
    portfolio,
    series,
    cashFlow,
    asOf: asOf ?? (synthetic ? undefined : Math.max(localToday(), newest)),
  };
}
