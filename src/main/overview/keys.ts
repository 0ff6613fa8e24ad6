import { createHash } from 'node:crypto';
import { type Portfolio, seriesOf } from '../../contract/portfolio';
import type { SeriesSummary } from '../../contract/series';
import type { Database } from '../store/database';
import { listSeries } from '../store/series';
import { mapInSteps } from '../store/steps';

const digestOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** A summary holds the checksum of its values, and all else that a calculation sees of a series. */
export function seriesKeyOf(summary: SeriesSummary): string {
  return digestOf(summary);
}

/** For each portfolio, a digest of all that its standing depends on. */
export function keysOf(db: Database, portfolios: Portfolio[]): Promise<string[]> {
  const stored = listSeries(db);
  const digests = new Map(stored.map((summary) => [summary.name, seriesKeyOf(summary)]));
  const exchangeRates = digestOf(stored.filter(({ pair }) => pair));
  const allSeries = digestOf([...digests.values()]);
  const ledgerOf = db.prepare('SELECT balances, settings FROM ledgers WHERE portfolio_id = ?');
  const batchesOf = db.prepare<[number], { links: string; rows: Buffer }>(
    'SELECT links, rows FROM ledger_batches WHERE portfolio_id = ? AND removed_at IS NULL ORDER BY id',
  );

  return mapInSteps(portfolios, (portfolio) => {
    const ledger = ledgerOf.get(portfolio.id);
    // A ledger may name any series. Its revision will not do for its rows: a restore sets that back.
    const series = ledger ? allSeries : seriesOf(portfolio).map(({ name }) => digests.get(name));
    const hash = createHash('sha256').update(JSON.stringify([portfolio, ledger, series, exchangeRates]));
    if (ledger) for (const { links, rows } of batchesOf.all(portfolio.id)) hash.update(links).update(rows);
    return hash.digest('hex');
  });
}
