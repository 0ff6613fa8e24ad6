import { isDeepStrictEqual } from 'node:util';
import type { PlanRecord, SavedPlan } from '../../contract/saved-plan';
import { InputError } from '../../engine/errors';
import type { Database } from './database';
import { loadPortfolio, savePortfolio } from './portfolios';

interface Row {
  id: number;
  portfolio_id: number;
  saved_at: number;
  applied: number;
  record: string;
}

function planOf({ id, saved_at, applied, record }: Row): SavedPlan {
  return { ...(JSON.parse(record) as PlanRecord), id, savedAt: saved_at, applied: applied === 1 };
}

/** Newest first. */
export function listPlans(db: Database, portfolioId: number): SavedPlan[] {
  return db
    .prepare<[number], Row>('SELECT * FROM plans WHERE portfolio_id = ? ORDER BY id DESC')
    .all(portfolioId)
    .map(planOf);
}

/** Saving the newest plan again, unchanged and not yet applied, adds nothing. */
export function insertPlan(db: Database, portfolioId: number, plan: PlanRecord): number {
  const record = JSON.stringify(plan);
  const newest = db
    .prepare<[number], Row>('SELECT * FROM plans WHERE portfolio_id = ? ORDER BY id DESC LIMIT 1')
    .get(portfolioId);
  if (newest?.record === record && !newest.applied) return newest.id;
  const insert = db.prepare('INSERT INTO plans (portfolio_id, saved_at, record) VALUES (?, ?, ?)');
  return Number(insert.run(portfolioId, Date.now(), record).lastInsertRowid);
}

export function deletePlan(db: Database, planId: number): void {
  db.prepare('DELETE FROM plans WHERE id = ?').run(planId);
}

export function loadPlan(db: Database, planId: number): SavedPlan & { portfolioId: number } {
  const row = db.prepare<[number], Row>('SELECT * FROM plans WHERE id = ?').get(planId);
  if (!row) throw new InputError('That plan is no longer in the history.');
  return { ...planOf(row), portfolioId: row.portfolio_id };
}

/** Keeps the orders as they were filled. */
export function rewritePlan(
  db: Database,
  planId: number,
  { id: _id, savedAt: _at, applied: _applied, ...record }: SavedPlan,
): void {
  db.prepare('UPDATE plans SET record = ? WHERE id = ?').run(JSON.stringify(record), planId);
}

/** For typed holdings. Refuses when the holdings are not the ones the plan starts from, so that no trade is counted twice. */
export function setPlanApplied(db: Database, planId: number, applied: boolean): void {
  db.transaction(() => {
    const { before, after: traded, portfolioId } = loadPlan(db, planId);
    const after = { ...traded, ...(before.setAside && { setAside: before.setAside }) };
    const portfolio = loadPortfolio(db, portfolioId);
    if (!isDeepStrictEqual(portfolio.holdings, applied ? before : after)) {
      throw new InputError(
        applied
          ? 'The holdings have changed since this plan was made, so it was not applied. Make a new plan.'
          : 'The holdings have changed since this plan was applied, so it was not undone. Edit them on Portfolios.',
      );
    }
    savePortfolio(db, { ...portfolio, holdings: applied ? after : before });
    db.prepare('UPDATE plans SET applied = ? WHERE id = ?').run(Number(applied), planId);
  })();
}
