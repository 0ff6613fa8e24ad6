import type { BatchOrigin, BatchSummary, LedgerSummary } from '../../contract/ledger';
import type { Portfolio } from '../../contract/portfolio';
import type { SeriesSummary } from '../../contract/series';
import { type GainSettings, gainSettingsSchema } from '../../engine/account/gains';
import type { Transaction } from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { type LedgerWrite, type PackedLedger, withBatch } from '../../worker/account/batches';
import type { Database } from './database';
import { toBlob } from './encoding';
import { currentNames, type Link, loadBalances, ratesFor } from './ledger-holdings';
import { loadPortfolio, savePortfolio } from './portfolios';
import { listSeries, loadUsable } from './series';

interface BatchRow {
  id: number;
  origin: BatchOrigin;
  label: string;
  plan_id: number | null;
  links: string;
  rows: Buffer;
}

interface StoredAccount<Prices> {
  ledger: PackedLedger;
  series: Prices[];
  settings: GainSettings;
}

/** A batch that was taken out can be put back for this long. */
const KEEP_REMOVED_MS = 7 * 86_400_000;

function revisionOf(db: Database, portfolioId: number): number {
  return (
    db
      .prepare<[number], number>('SELECT revision FROM ledgers WHERE portfolio_id = ?')
      .pluck()
      .get(portfolioId) ?? 0
  );
}

/** `restored` names batches that were taken out, to be loaded with the rest. */
export function loadLedger(db: Database, portfolioId: number, restored: number[] = []): PackedLedger {
  const stored = listSeries(db);
  const rows = db
    .prepare<[number, string], BatchRow>(
      `SELECT * FROM ledger_batches
       WHERE portfolio_id = ? AND (removed_at IS NULL OR id IN (SELECT value FROM json_each(?))) ORDER BY id`,
    )
    .all(portfolioId, JSON.stringify(restored));
  return {
    revision: revisionOf(db, portfolioId),
    baseCurrency: loadPortfolio(db, portfolioId).baseCurrency,
    batches: rows.map(({ id, origin, label, plan_id, links, rows }) => ({
      id,
      origin,
      label,
      planId: plan_id ?? undefined,
      rows,
      renames: currentNames(JSON.parse(links), stored),
    })),
  };
}

/** What the task `valueLedger` takes, or null for a portfolio without transactions. */
export function loadAccount(db: Database, portfolioId: number): StoredAccount<Series> | null {
  const account = accountWithoutQuotes(db, portfolioId);
  return account && { ...account, series: loadUsable(db, account.series) };
}

export function accountWithoutQuotes(db: Database, portfolioId: number): StoredAccount<SeriesSummary> | null {
  const balances = loadBalances(db, portfolioId);
  if (!balances) return null;
  const ledger = loadLedger(db, portfolioId);
  const names = new Set(ledger.batches.flatMap(({ renames }) => renames.map(([, current]) => current)));
  const stored = listSeries(db);
  const held = stored.filter(({ name }) => names.has(name));
  const currencies = [...balances.currencies, ...held.map(({ currency }) => currency)];
  return {
    ledger,
    series: [...held, ...ratesFor(stored, currencies, ledger.baseCurrency ?? balances.currencies.at(0))],
    settings: loadGainSettings(db, portfolioId),
  };
}

export function ledgerSummary(db: Database, portfolioId: number): LedgerSummary {
  const balances = loadBalances(db, portfolioId);
  const batches = db
    .prepare<[number], BatchSummary>(
      `SELECT id, origin, label, count, saved_at AS savedAt FROM ledger_batches
       WHERE portfolio_id = ? AND removed_at IS NULL ORDER BY id DESC`,
    )
    .all(portfolioId);
  return {
    span: balances
      ? { count: balances.count, first: balances.first, last: balances.last, currencies: balances.currencies }
      : null,
    revision: revisionOf(db, portfolioId),
    batches,
    settings: loadGainSettings(db, portfolioId),
  };
}

/** All of a change or none of it. Gives the ids of the batches that were put. */
export function writeLedger(
  db: Database,
  portfolioId: number,
  { revision, put, remove, balances }: LedgerWrite,
): number[] {
  return db.transaction(() => {
    if (revisionOf(db, portfolioId) !== revision)
      throw new InputError('The ledger has changed in the meantime, so nothing was saved. Try again.');
    const portfolio = loadPortfolio(db, portfolioId);
    const seriesIds = new Map(listSeries(db).map(({ name, id }) => [name, id]));
    const linksOf = (names: string[]): Link[] => names.map((name) => [name, seriesIds.get(name) ?? null]);
    const typed = db
      .prepare<unknown[], string>(
        `INSERT INTO ledgers (portfolio_id, revision, balances, typed_holdings) VALUES (?, 1, ?, ?)
         ON CONFLICT DO UPDATE SET revision = revision + 1, balances = excluded.balances,
           typed_holdings = iif(balances IS NULL, excluded.typed_holdings, typed_holdings)
         RETURNING typed_holdings`,
      )
      .pluck()
      .get(
        portfolioId,
        balances &&
          JSON.stringify({ ...balances, links: linksOf(balances.positions.map(({ asset }) => asset)) }),
        JSON.stringify(portfolio.holdings),
      );
    if (!balances && typed) savePortfolio(db, withTypedHoldings(portfolio, JSON.parse(typed)));

    const now = Date.now();
    db.prepare('DELETE FROM ledger_batches WHERE removed_at < ?').run(now - KEEP_REMOVED_MS);
    for (const id of remove) db.prepare('UPDATE ledger_batches SET removed_at = ? WHERE id = ?').run(now, id);
    const upsert = db.prepare<unknown[], number>(
      `INSERT INTO ledger_batches VALUES (?, ?, ?, ?, ?, ?, NULL, ?, ?, ?) ON CONFLICT DO UPDATE
       SET removed_at = NULL, count = excluded.count, links = excluded.links, rows = excluded.rows RETURNING id`,
    );
    const ids = put.flatMap(({ id = null, origin, label, planId = null, count, assets, rows }) =>
      upsert
        .pluck()
        .all(
          id,
          portfolioId,
          origin,
          label,
          planId,
          now,
          count,
          JSON.stringify(linksOf(assets)),
          toBlob(rows),
        ),
    );
    db.prepare(
      `UPDATE plans SET applied = EXISTS (SELECT 1 FROM ledger_batches WHERE plan_id = plans.id AND removed_at IS NULL)
       WHERE id IN (SELECT plan_id FROM ledger_batches WHERE id IN (SELECT value FROM json_each(?)))`,
    ).run(JSON.stringify([...ids, ...remove]));
    return ids;
  })();
}

/** An asset may have left the portfolio since the holdings were typed. */
function withTypedHoldings(portfolio: Portfolio, typed: Portfolio['holdings']): Portfolio {
  const positions = typed.positions.filter(({ asset }) =>
    portfolio.assets.some(({ name }) => name === asset),
  );
  return { ...portfolio, holdings: { ...typed, positions } };
}

/**
 * Adds transactions as one batch, and gives its id. It unpacks the ledger in this process, so it suits a small
 * one. For any other, a worker makes the change and `writeLedger` stores it.
 */
export function insertTransactions(
  db: Database,
  portfolioId: number,
  transactions: Transaction[],
  label: string,
): number {
  const write = withBatch(loadLedger(db, portfolioId), { origin: 'import', label, transactions });
  return writeLedger(db, portfolioId, write)[0];
}

function loadGainSettings(db: Database, portfolioId: number): GainSettings {
  const json = db
    .prepare<[number], string>('SELECT settings FROM ledgers WHERE portfolio_id = ?')
    .pluck()
    .get(portfolioId);
  return gainSettingsSchema.parse(JSON.parse(json ?? '{}'));
}

export function saveGainSettings(db: Database, portfolioId: number, settings: GainSettings): void {
  db.prepare(
    'INSERT INTO ledgers (portfolio_id, settings) VALUES (?, ?) ON CONFLICT DO UPDATE SET settings = excluded.settings',
  ).run(portfolioId, JSON.stringify(settings));
}
