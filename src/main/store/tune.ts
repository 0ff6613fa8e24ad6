import type { Adoption, SearchDraft, SearchResults, SearchSummary } from '../../contract/ipc/tune';
import { strategyAt } from '../../engine/research/search';
import { keyOf, pointsOf, type Trial } from '../../engine/research/tune';
import { settingsKeyOf } from '../../engine/research/variants';
import { InputError } from '../../engine/errors';
import { recordAttempt } from './attempts';
import type { Database } from './database';
import { decode, encode } from './encoding';
import { type Snapshot, staleCheck } from './snapshots';

export type SavedSearch = SearchSummary & { portfolioId: number; snapshot: Snapshot };

interface SearchRow {
  id: number;
  portfolioId: number;
  savedAt: number;
  snapshot: string;
  request: string;
  chain: string | null;
  finished: number;
}

const LIVE_SEARCHES = `
  SELECT id, portfolio_id AS portfolioId, saved_at AS savedAt, snapshot, request, chain,
    (SELECT count(*) FROM trials WHERE search_id = id) AS finished
  FROM searches WHERE deleted_at IS NULL`;

function summaryOf(row: SearchRow, isStale: (snapshot: Snapshot) => boolean): SearchSummary {
  const { id, savedAt, finished } = row;
  const { search, training, test }: SearchDraft = JSON.parse(row.request);
  const total = pointsOf(search.grid, search.strategy.kind).length;
  const stale = isStale(JSON.parse(row.snapshot));
  return {
    id,
    savedAt,
    search,
    training,
    test,
    finished,
    total,
    stale,
    chain: JSON.parse(row.chain ?? 'null'),
  };
}

export function listSearches(db: Database, portfolioId: number): SearchSummary[] {
  const isStale = staleCheck(db);
  return db
    .prepare<[number], SearchRow>(`${LIVE_SEARCHES} AND portfolio_id = ? ORDER BY id DESC`)
    .all(portfolioId)
    .map((row) => summaryOf(row, isStale));
}

export function loadSearch(db: Database, id: number): SavedSearch {
  const row = db.prepare<[number], SearchRow>(`${LIVE_SEARCHES} AND id = ?`).get(id);
  if (!row) throw new InputError('That search has been deleted.');
  return {
    ...summaryOf(row, staleCheck(db)),
    portfolioId: row.portfolioId,
    snapshot: JSON.parse(row.snapshot),
  };
}

/** The same search on the same snapshot is saved once, so starting it again resumes it. */
export function saveSearch(
  db: Database,
  { portfolioId, ...request }: SearchDraft,
  snapshot: Snapshot,
): number {
  const identity = [portfolioId, JSON.stringify(snapshot), JSON.stringify(request)];
  const known = db
    .prepare<unknown[], SearchRow>(`${LIVE_SEARCHES} AND portfolio_id = ? AND snapshot = ? AND request = ?`)
    .get(...identity);
  if (known) return known.id;
  const insert = db.prepare(
    'INSERT INTO searches (portfolio_id, snapshot, request, saved_at) VALUES (?, ?, ?, ?)',
  );
  return Number(insert.run(...identity, Date.now()).lastInsertRowid);
}

export function saveTrial(
  db: Database,
  { id, portfolioId, snapshot, search }: SavedSearch,
  trial: Trial,
): void {
  const settings = settingsKeyOf(snapshot.study, strategyAt(search.strategy, trial));
  db.transaction(() => {
    db.prepare('INSERT OR IGNORE INTO trials VALUES (?, ?, ?, NULL)').run(id, keyOf(trial), encode(trial));
    recordAttempt(db, portfolioId, { settings, span: `search ${id}`, sharpe: trial.metrics.sharpe });
  })();
}

export function saveChain(db: Database, id: number, chain: SearchSummary['chain']): void {
  db.prepare('UPDATE searches SET chain = ? WHERE id = ?').run(JSON.stringify(chain), id);
}

export function saveAdoption(db: Database, id: number, adoption: Adoption): void {
  db.prepare('UPDATE trials SET adoption = ? WHERE search_id = ? AND point = ?').run(
    JSON.stringify(adoption),
    id,
    keyOf(adoption.point),
  );
}

export function loadResults(db: Database, id: number): SearchResults {
  const rows = db
    .prepare<[number], { trial: string; adoption: string | null }>(
      'SELECT trial, adoption FROM trials WHERE search_id = ? ORDER BY point',
    )
    .all(id);
  return {
    trials: rows.map(({ trial }) => decode<Trial>(trial)),
    adoptions: rows.flatMap(({ adoption }) => (adoption ? [JSON.parse(adoption)] : [])),
  };
}
