import { createHash } from 'node:crypto';
import { type Attempt, effortOf, type SearchEffort } from '../../engine/research/deflated-sharpe';
import type { Span } from '../../engine/backtest/spans';
import type { Database } from './database';

const shortened = (settings: string): string => createHash('sha256').update(settings).digest('base64');

export function recordAttempt(db: Database, portfolioId: number, { settings, span, sharpe }: Attempt): void {
  db.prepare('INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?)').run(
    portfolioId,
    shortened(settings),
    span,
    sharpe,
  );
}

export function effortFor(db: Database, portfolioIds: number[]): SearchEffort {
  const attempts = db
    .prepare<[string], Attempt>(
      'SELECT settings, span, sharpe FROM attempts WHERE portfolio_id IN (SELECT value FROM json_each(?))',
    )
    .all(JSON.stringify(portfolioIds));
  return effortOf(attempts);
}

/** Settings that were chosen twice count as trained on both spans, and on what lies between. */
export function recordTraining(
  db: Database,
  portfolioId: number,
  settings: string,
  { from, to }: Span,
): void {
  db.prepare(
    `INSERT INTO trainings VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE
     SET first_day = min(first_day, excluded.first_day), last_day = max(last_day, excluded.last_day)`,
  ).run(portfolioId, shortened(settings), from, to);
}

export function trainingOf(db: Database, portfolioId: number, settings: string): Span | null {
  const span = db
    .prepare<[number, string], Span>(
      'SELECT first_day AS "from", last_day AS "to" FROM trainings WHERE portfolio_id = ? AND settings = ?',
    )
    .get(portfolioId, shortened(settings));
  return span ?? null;
}
