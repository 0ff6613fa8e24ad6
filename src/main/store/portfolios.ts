import {
  freeName,
  type Portfolio,
  type PortfolioDraft,
  type SeriesRef,
  studyOf,
} from '../../contract/portfolio';
import { renameAssets } from '../../contract/rename-assets';
import type { Study } from '../../engine/backtest/study';
import { InputError } from '../../engine/errors';
import type { Database } from './database';
import { withLedgerHoldings } from './ledger-holdings';
import { listSeries, seriesFor } from './series';

interface Row {
  id: number;
  settings: string;
}

/** A deleted portfolio, with its runs and plans, stays in the store this long. */
const KEEP_DELETED_MS = 7 * 86_400_000;

/** Follows series that were renamed, and finds by name those that were deleted and imported again. */
function withCurrentLinks(portfolio: Portfolio, stored: readonly SeriesRef[]): Portfolio {
  function current<Ref extends SeriesRef>(ref: Ref): Ref {
    const series = stored.find(({ id }) => id === ref.id) ?? stored.find(({ name }) => name === ref.name);
    return series ? { ...ref, id: series.id, name: series.name } : ref;
  }
  const { assets, drivers, riskFree } = portfolio;
  const linked = assets.map((asset) => ({
    ...current(asset),
    ...(asset.proxy && { proxy: current(asset.proxy) }),
  }));
  const names = new Map(assets.map(({ name }, i) => [name, linked[i].name]));
  return {
    ...renameAssets(portfolio, (name) => names.get(name) ?? name),
    assets: linked,
    drivers: drivers.map(current),
    ...(riskFree && { riskFree: current(riskFree) }),
  };
}

export function listPortfolios(db: Database): Portfolio[] {
  const stored = listSeries(db);
  return db
    .prepare<[], Row>('SELECT id, settings FROM portfolios WHERE deleted_at IS NULL ORDER BY id')
    .all()
    .map(({ id, settings }) => withCurrentLinks({ ...JSON.parse(settings), id }, stored))
    .map((portfolio) => withLedgerHoldings(db, portfolio, stored));
}

export function loadPortfolio(db: Database, portfolioId: number): Portfolio {
  const portfolio = listPortfolios(db).find(({ id }) => id === portfolioId);
  if (!portfolio) throw new InputError('That portfolio has been deleted.');
  return portfolio;
}

/** A portfolio with all that a calculation on it needs. */
export function loadStudy(
  db: Database,
  portfolioId: number,
): { portfolio: Portfolio; study: Study } & ReturnType<typeof seriesFor> {
  const portfolio = loadPortfolio(db, portfolioId);
  const study = studyOf(portfolio);
  return { portfolio, study, ...seriesFor(db, study) };
}

/** A name that is taken gets a number. Gives the id. */
export function insertPortfolio(db: Database, draft: PortfolioDraft): number {
  const settings = JSON.stringify({ ...draft, name: freeName(draft.name, listPortfolios(db)) });
  return Number(db.prepare('INSERT INTO portfolios (settings) VALUES (?)').run(settings).lastInsertRowid);
}

export function savePortfolio(db: Database, { id, ...draft }: Portfolio): void {
  const update = db.prepare('UPDATE portfolios SET settings = ? WHERE id = ? AND deleted_at IS NULL');
  if (update.run(JSON.stringify(draft), id).changes === 0)
    throw new InputError('That portfolio has been deleted.');
}

export function deletePortfolio(db: Database, portfolioId: number, now = Date.now()): void {
  db.transaction(() => {
    db.prepare('DELETE FROM portfolios WHERE deleted_at < ?').run(now - KEEP_DELETED_MS);
    db.prepare('UPDATE portfolios SET deleted_at = ? WHERE id = ?').run(now, portfolioId);
  })();
}

export function restorePortfolio(db: Database, portfolioId: number): void {
  db.prepare('UPDATE portfolios SET deleted_at = NULL WHERE id = ?').run(portfolioId);
}
