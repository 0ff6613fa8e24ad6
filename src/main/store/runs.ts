import manifest from '../../../package.json' with { type: 'json' };
import type { RunSummary } from '../../contract/ipc/compare';
import type { Portfolio } from '../../contract/portfolio';
import type { Contrast } from '../../engine/research/robustness';
import { settingsKeyOf } from '../../engine/research/variants';
import { metricsOf } from '../../engine/backtest/metrics';
import type { Run, Track } from '../../engine/backtest/run';
import { InputError } from '../../engine/errors';
import { attemptOf } from '../../worker/workflows/robustness';
import { recordAttempt, trainingOf } from './attempts';
import type { Database } from './database';
import { decode, encode } from './encoding';
import { pack, packRun, unpack } from './packing';
import { keyOf, type Snapshot, snapshotOf, staleCheck, unlessDeleted, withStudy } from './snapshots';
import { mapInSteps } from './steps';

export type SavedRun = RunSummary & { run: Run; snapshot: Snapshot };

const { version } = manifest;

type Outcome = Pick<RunSummary, 'warnings' | 'walkForward'>;

interface RunRow {
  id: number;
  portfolioId: number;
  portfolioName: string;
  savedAt: number;
  snapshot: string;
  summary: string;
  varied: number;
}

const LIVE_RUNS = `
  SELECT runs.id, portfolio_id AS portfolioId, saved_at AS savedAt, snapshot, summary,
    portfolios.settings ->> 'name' AS portfolioName,
    EXISTS (SELECT 1 FROM run_contrasts WHERE run_id = runs.id) AS varied
  FROM runs JOIN portfolios ON portfolios.id = portfolio_id
  WHERE runs.deleted_at IS NULL AND portfolios.deleted_at IS NULL`;

function summaryOf(db: Database, row: RunRow, isStale = staleCheck(db)): RunSummary {
  const { id, portfolioId, savedAt } = row;
  const snapshot: Snapshot = JSON.parse(row.snapshot);
  const { study, fingerprint, synthetic } = snapshot;
  const { span, metrics, fallbacks, warnings, walkForward } = decode<RunSummary>(row.summary);
  const [strategy] = study.strategies;
  return {
    id,
    portfolioId,
    savedAt,
    study,
    fingerprint,
    synthetic,
    span,
    metrics,
    fallbacks,
    warnings,
    walkForward,
    name: strategy.name,
    portfolioName: row.portfolioName,
    links: snapshot.links,
    stale: isStale(snapshot),
    trainedOn: walkForward ? null : trainingOf(db, portfolioId, settingsKeyOf(study, strategy)),
    varied: row.varied === 1,
  };
}

/** Newest first. */
export function listRuns(db: Database, portfolioId?: number): Promise<RunSummary[]> {
  const isStale = staleCheck(db);
  const rows = db
    .prepare<[number | null], RunRow>(
      `${LIVE_RUNS} AND portfolio_id = ifnull(?, portfolio_id) ORDER BY runs.id DESC`,
    )
    .all(portfolioId ?? null);
  return mapInSteps(rows, (row) => summaryOf(db, row, isStale));
}

export function loadRuns(db: Database, ids: number[]): Promise<SavedRun[]> {
  return mapInSteps(ids, (id) => loadRun(db, id));
}

export function loadRun(db: Database, id: number): SavedRun {
  const row = db.prepare<[number], RunRow>(`${LIVE_RUNS} AND runs.id = ?`).get(id);
  if (!row) throw new InputError('That run has been deleted.');
  const history = db.prepare('SELECT run FROM run_histories WHERE run_id = ?').pluck().get(id) as Buffer;
  return { ...summaryOf(db, row), run: unpack<Run>(history), snapshot: JSON.parse(row.snapshot) };
}

/** The saved run that this version of Ballast made from these settings and prices, under whatever names, if there is one. */
export function findRun(db: Database, portfolioId: number, snapshot: Snapshot): number | undefined {
  const key = keyOf(snapshot);
  return db
    .prepare<[number, string, string], RunRow>(
      `${LIVE_RUNS} AND portfolio_id = ? AND snapshot ->> 'fingerprint' = ? AND summary ->> 'version' = ?
       AND NOT summary ->> 'walkForward'`,
    )
    .all(portfolioId, snapshot.fingerprint, version)
    .find((row) => keyOf(JSON.parse(row.snapshot)) === key)?.id;
}

export function currentRuns(db: Database, portfolio: Portfolio): (number | undefined)[] {
  const snapshot = unlessDeleted(() => snapshotOf(db, portfolio));
  return portfolio.strategies.map(
    (strategy) => snapshot && findRun(db, portfolio.id, withStudy(snapshot, { strategies: [strategy] })),
  );
}

/** The snapshot's study holds the run's strategy alone. The history may have been packed on another thread. */
export function saveRun(
  db: Database,
  portfolioId: number,
  snapshot: Snapshot,
  run: Run,
  outcome: Outcome,
  history: Uint8Array = packRun(run),
): number {
  const span = { from: run.days[1], to: run.days[run.returns.length] };
  const summary = { ...outcome, version, span, metrics: metricsOf(run), fallbacks: run.fallbacks.length };
  const attempt = attemptOf(snapshot.study, run);
  return db.transaction(() => {
    const id = db
      .prepare('INSERT INTO runs (portfolio_id, saved_at, snapshot, summary) VALUES (?, ?, ?, ?)')
      .run(portfolioId, Date.now(), JSON.stringify(snapshot), encode(summary)).lastInsertRowid;
    db.prepare('INSERT INTO run_histories VALUES (?, ?)').run(id, history);
    // A walk-forward is an idea of its own, apart from the settings that it starts with.
    const settings = `${attempt.settings}${outcome.walkForward ? ` walk-forward ${id}` : ''}`;
    recordAttempt(db, portfolioId, { ...attempt, settings });
    return Number(id);
  })();
}

export function saveContrasts(db: Database, { id }: RunSummary, contrasts: Contrast<Track>[]): void {
  db.prepare('INSERT OR REPLACE INTO run_contrasts VALUES (?, ?)').run(id, pack(contrasts));
}

export function loadContrasts(db: Database, id: number): Contrast<Track>[] {
  const saved = db
    .prepare<[number], Buffer>('SELECT contrasts FROM run_contrasts WHERE run_id = ?')
    .pluck()
    .get(id);
  return saved ? unpack(saved) : [];
}
