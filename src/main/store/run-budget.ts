import { RUN_BUDGET_BYTES, type RunKeeping } from '../../contract/ipc/safekeeping';
import type { Database } from './database';
import { loadPortfolio } from './portfolios';
import { currentRuns } from './runs';

type Row = { id: number; portfolioId: number; bytes: number; pinned: number; superseded: number };

/** The length of a BLOB is known without reading it. */
const BYTES = Object.entries({ run_histories: 'run', run_contrasts: 'contrasts', run_nudges: 'nudged' })
  .map(([table, column]) => `ifnull((SELECT length(${column}) FROM ${table} WHERE run_id = runs.id), 0)`)
  .join(' + ');

/** Of those that are deleted too. */
export function bytesOfAllRuns(db: Database): number {
  return db.prepare(`SELECT total(${BYTES}) FROM runs`).pluck().get() as number;
}

/** Newest first. */
function rowsOf(db: Database): Row[] {
  return db
    .prepare<[], Row>(
      `SELECT runs.id, portfolio_id AS portfolioId, pinned,
         ${BYTES} AS bytes,
         runs.id < max(runs.id) OVER (
           PARTITION BY portfolio_id, snapshot ->> '$.study.strategies[0].name', summary ->> 'walkForward'
         ) AS superseded
       FROM runs JOIN portfolios ON portfolios.id = portfolio_id
       WHERE runs.deleted_at IS NULL AND portfolios.deleted_at IS NULL ORDER BY runs.id DESC`,
    )
    .all();
}

export function listKeeping(db: Database): RunKeeping[] {
  return rowsOf(db).map(({ id, bytes, pinned, superseded }) => ({
    id,
    bytes,
    pinned: pinned === 1,
    superseded: superseded === 1,
  }));
}

export function setPinned(db: Database, runIds: number[], pinned: boolean): void {
  db.prepare('UPDATE runs SET pinned = ? WHERE id IN (SELECT value FROM json_each(?))').run(
    Number(pinned),
    JSON.stringify(runIds),
  );
}

/** The superseded runs that are not pinned and, being the oldest, no longer fit in the budget. */
export function* runsOverBudget(db: Database, budget = RUN_BUDGET_BYTES): Generator<number> {
  let total = 0;
  for (const { id, portfolioId, bytes, pinned, superseded } of rowsOf(db)) {
    if (pinned || !superseded || (total += bytes) <= budget) continue;
    // Settings that were changed and changed back make an older run the one on show.
    if (!currentRuns(db, loadPortfolio(db, portfolioId)).includes(id)) yield id;
  }
}
