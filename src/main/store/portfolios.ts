import {
  freeName,
  type Portfolio,
  type PortfolioAsset,
  type PortfolioDraft,
  type SeriesRef,
  studyOf,
} from '../../contract/portfolio';
import { renameAssets } from '../../contract/rename-assets';
import type { SeriesSummary } from '../../contract/series';
import type { Study } from '../../engine/backtest/study';
import { InputError } from '../../engine/errors';
import type { Database } from './database';
import { withLedgerHoldings } from './ledger-holdings';
import { listSeries, seriesFor } from './series';

interface Row {
  id: number;
  settings: string;
  hasLedger: number;
}

const LIVE_PORTFOLIOS = `
  SELECT id, settings, id IN (SELECT portfolio_id FROM ledgers) AS hasLedger
  FROM portfolios WHERE deleted_at IS NULL`;

/** A deleted portfolio, with its runs and plans, stays in the store this long. */
const KEEP_DELETED_MS = 7 * 86_400_000;

/** Follows a series that was renamed, and finds by name one that was deleted and imported again. */
function currentLink<Ref extends SeriesRef>(ref: Ref, stored: readonly SeriesRef[]): Ref {
  const series = stored.find(({ id }) => id === ref.id) ?? stored.find(({ name }) => name === ref.name);
  return series ? { ...ref, id: series.id, name: series.name } : ref;
}

/** The assets under today's names, and the way from the old names to those. */
export function currentAssets(
  saved: PortfolioAsset[],
  stored: readonly SeriesRef[],
): { assets: PortfolioAsset[]; rename: (name: string) => string } {
  const assets = saved.map((asset) => ({
    ...currentLink(asset, stored),
    ...(asset.proxy && { proxy: currentLink(asset.proxy, stored) }),
  }));
  const names = new Map(saved.map(({ name }, i) => [name, assets[i].name]));
  return { assets, rename: (name) => names.get(name) ?? name };
}

function portfolioOf(
  db: Database,
  { id, settings, hasLedger }: Row,
  stored: readonly SeriesSummary[],
): Portfolio {
  const saved: Portfolio = { ...JSON.parse(settings), id };
  const { assets, rename } = currentAssets(saved.assets, stored);
  const isRenamed = saved.assets.some(({ name }) => rename(name) !== name);
  const portfolio = {
    ...(isRenamed ? renameAssets(saved, rename) : saved),
    assets,
    drivers: saved.drivers.map((driver) => currentLink(driver, stored)),
    ...(saved.riskFree && { riskFree: currentLink(saved.riskFree, stored) }),
  };
  return hasLedger ? withLedgerHoldings(db, portfolio, stored) : portfolio;
}

export function listPortfolios(db: Database): Portfolio[] {
  const stored = listSeries(db);
  return db
    .prepare<[], Row>(`${LIVE_PORTFOLIOS} ORDER BY id`)
    .all()
    .map((row) => portfolioOf(db, row, stored));
}

export function loadPortfolio(db: Database, portfolioId: number): Portfolio {
  const row = db.prepare<[number], Row>(`${LIVE_PORTFOLIOS} AND id = ?`).get(portfolioId);
  if (!row) throw new InputError('That portfolio has been deleted.');
  return portfolioOf(db, row, listSeries(db));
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
  const taken = db
    .prepare<[], { name: string }>(
      "SELECT settings ->> 'name' AS name FROM portfolios WHERE deleted_at IS NULL",
    )
    .all();
  const settings = JSON.stringify({ ...draft, name: freeName(draft.name, taken) });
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
