import type { PlanQuestion, portfoliosCalls } from '../../contract/ipc/portfolios';
import { InputError } from '../../engine/errors';
import { toMilliseconds } from '../../engine/series/dates';
import { LIMITS } from '../../import/options';
import type { TaskInput } from '../../worker/tasks';
import type { Context, Handlers } from '../context';
import { saveAs } from '../dialogs';
import { type GrantedFile, grantedFile } from '../grants';
import type { Database } from '../store/database';
import { insertSamplePortfolio, insertStudy } from '../store/new-portfolios';
import { deletePlan, insertPlan, listPlans, setPlanApplied } from '../store/plans';
import {
  deletePortfolio,
  insertPortfolio,
  listPortfolios,
  loadStudy,
  restorePortfolio,
  savePortfolio,
} from '../store/portfolios';

/** A handler that writes to the store, and then tells the screens. */
function writing<Input, Result>(
  write: (db: Database, input: Input) => Result,
): (input: Input, context: Context) => Result {
  return (input, { db, changed }) => {
    const result = write(db, input);
    changed('portfolios');
    return result;
  };
}

/** With no date given, real prices are judged against today, so that old ones are called stale. */
export function planInput(
  db: Database,
  { portfolioId, asOf, cashFlow }: PlanQuestion,
): TaskInput<'planForPortfolio'> {
  const { portfolio, series, synthetic } = loadStudy(db, portfolioId);
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / toMilliseconds(1);
  const newest = Math.max(...series.map(({ days }) => days[days.length - 1]));
  return { portfolio, series, cashFlow, asOf: asOf ?? (synthetic ? undefined : Math.max(today, newest)) };
}

function readableFile(token: string): GrantedFile {
  const file = grantedFile(token);
  if (file.size > LIMITS.bytes)
    throw new InputError(`${file.name} is larger than ${LIMITS.bytes / 2 ** 20} MB.`);
  return file;
}

export const portfoliosHandlers: Handlers<typeof portfoliosCalls> = {
  list: (_input, { db }) => listPortfolios(db),
  create: writing(insertPortfolio),
  save: writing(savePortfolio),
  remove: writing((db, { portfolioId }) => deletePortfolio(db, portfolioId)),
  restore: writing((db, { portfolioId }) => restorePortfolio(db, portfolioId)),
  createSample(_input, { db, changed }) {
    const portfolioId = insertSamplePortfolio(db);
    changed('data');
    changed('portfolios');
    return portfolioId;
  },
  overview: ({ portfolioId }, { db, runner }) => runner.run('overviewOf', loadStudy(db, portfolioId)),
  readHoldings: ({ token, ...wanted }, { runner }) =>
    runner.run('readHoldings', { ...readableFile(token), ...wanted }),
  exportStudy({ portfolioId }, { db, runner, window }) {
    const loaded = loadStudy(db, portfolioId);
    return saveAs(window, `${loaded.portfolio.name}.json`, () => runner.run('studyAsJson', loaded));
  },
  async importStudy({ token }, context) {
    const file = readableFile(token);
    const read = await context.runner.run('readStudy', file);
    const imported = insertStudy(context.db, { fileName: file.name, ...read });
    context.changed('data');
    context.changed('portfolios');
    return imported;
  },

  plan: (question, { db, runner }) => runner.run('planForPortfolio', planInput(db, question)),
  frontier: (question, { db, runner }) => runner.run('frontierForPortfolio', planInput(db, question)),
  plans: ({ portfolioId }, { db }) => listPlans(db, portfolioId),
  savePlan: writing((db, { portfolioId, plan }) => insertPlan(db, portfolioId, plan)),
  applyPlan: writing((db, { planId, applied }) => setPlanApplied(db, planId, applied)),
  removePlan: writing((db, { planId }) => deletePlan(db, planId)),
};
