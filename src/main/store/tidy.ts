import type { Database } from './database';
import { runsOverBudget } from './run-budget';
import { ownTurn } from './steps';

/** A deleted portfolio, with its runs and plans, stays in the store this long. */
const KEEP_DELETED_MS = 7 * 86_400_000;
const PAGES_A_STEP = 256;

export interface Tidying {
  /** Runs and searches that were deleted by this time go for good. */
  deletedBefore: number;
  /** The same for portfolios. */
  expired?: number;
  budget?: number;
}

export function freeBytes(db: Database): number {
  const read = (name: string): number => db.pragma(name, { simple: true }) as number;
  return read('freelist_count') * read('page_size');
}

/**
 * Removes for good what was deleted, and the runs over the budget, then gives the space back.
 * It works in short steps, between which main answers the window. Tells whether any run on show went.
 */
export async function tidy(
  db: Database,
  { deletedBefore, expired = Date.now() - KEEP_DELETED_MS, budget }: Tidying,
): Promise<boolean> {
  const ofExpiredPortfolio = `portfolio_id IN (SELECT id FROM portfolios WHERE deleted_at < ${expired})`;
  for (const table of ['runs', 'searches']) {
    const remove = db.prepare(`DELETE FROM ${table} WHERE deleted_at <= ? OR ${ofExpiredPortfolio} LIMIT 1`);
    while (remove.run(deletedBefore).changes > 0) await ownTurn();
  }
  const removePortfolio = db.prepare('DELETE FROM portfolios WHERE deleted_at < ? LIMIT 1');
  while (removePortfolio.run(expired).changes > 0) await ownTurn();

  let dropped = 0;
  for (const id of runsOverBudget(db, budget)) {
    dropped += db.prepare('DELETE FROM runs WHERE id = ? AND NOT pinned').run(id).changes;
    await ownTurn();
  }
  await shrink(db);
  return dropped > 0;
}

async function shrink(db: Database): Promise<void> {
  if (freeBytes(db) === 0) return;
  for (let before = Infinity, free = freeBytes(db); free > 0 && free < before; free = freeBytes(db)) {
    before = free;
    db.exec(`PRAGMA incremental_vacuum(${PAGES_A_STEP})`);
    // The file is cut when the log is played into it.
    db.pragma('wal_checkpoint(PASSIVE)');
    await ownTurn();
  }
  emptyLog(db);
}

/** Moving pages swells the log, which would keep that size. While another program reads it, main does not wait. */
function emptyLog(db: Database): void {
  const patience = db.pragma('busy_timeout', { simple: true }) as number;
  db.pragma('busy_timeout = 0');
  try {
    db.pragma('wal_checkpoint(TRUNCATE)');
  } finally {
    db.pragma(`busy_timeout = ${patience}`);
  }
}
