import type { LedgerSpan } from '../../contract/ledger';
import type { Portfolio, SeriesRef } from '../../contract/portfolio';
import { quotedSpan, type SeriesSummary } from '../../contract/series';
import type { Balances } from '../../engine/account/balances';
import { holdingsOfBalances } from '../../engine/account/held';
import { ratesOf } from '../../engine/account/rates';
import { findConversion } from '../../engine/market/currency';
import type { Database } from './database';
import { loadUsable } from './series';

/** A name in a ledger, with the id that its series had when it was written. */
export type Link = [name: string, seriesId: number | null];

export type StoredBalances = Balances & LedgerSpan & { links: Link[] };

export function currentNames(links: Link[], stored: readonly SeriesRef[]): [string, string][] {
  return links.map(([name, seriesId]) => [name, stored.find(({ id }) => id === seriesId)?.name ?? name]);
}

/** Undefined for a portfolio without transactions. */
export function loadBalances(db: Database, portfolioId: number): StoredBalances | undefined {
  const json = db
    .prepare<[number], string | null>('SELECT balances FROM ledgers WHERE portfolio_id = ?')
    .pluck()
    .get(portfolioId);
  return json ? JSON.parse(json) : undefined;
}

/** The stored exchange rates that lead from these currencies to the base. */
export function ratesFor(
  stored: readonly SeriesSummary[],
  currencies: Iterable<string | null | undefined>,
  base: string | undefined,
): SeriesSummary[] {
  const rates = stored.filter(({ pair }) => pair).map(quotedSpan);
  const legs = [...new Set(currencies)].flatMap(
    (from) => (from && base && findConversion(from, base, rates)?.legs) || [],
  );
  return [...new Set(legs.map(({ rate }) => rate.id))].flatMap((id) =>
    stored.filter((each) => each.id === id),
  );
}

/** With a ledger, a portfolio's holdings are what the ledger leaves, whatever its settings say. */
export function withLedgerHoldings(
  db: Database,
  portfolio: Portfolio,
  stored: readonly SeriesSummary[],
): Portfolio {
  const balances = loadBalances(db, portfolio.id);
  if (!balances) return portfolio;
  // Without a base currency, two currencies must still not be added as they are.
  const { baseCurrency = balances.currencies.at(0), assets } = portfolio;
  const names = new Map(currentNames(balances.links, stored));
  const positions = balances.positions.map((each) => ({
    ...each,
    asset: names.get(each.asset) ?? each.asset,
  }));
  const currencies = balances.cash.map(({ currency }) => currency);
  const series = loadUsable(db, ratesFor(stored, currencies, baseCurrency));
  const holdings = holdingsOfBalances(
    { positions, cash: balances.cash },
    assets.map(({ name }) => name),
    ratesOf(series, baseCurrency),
    Math.max(balances.last, ...series.map(({ days }) => days[days.length - 1])),
  );
  return { ...portfolio, holdings };
}
