import { hasHoldings, type Portfolio } from '../../contract/portfolio';
import { type Valuation, valueHoldings } from '../../engine/account/holdings';
import type { Study } from '../../engine/backtest/study';
import type { Market } from '../../engine/market/market';
import type { StoreContext } from '../compare/backtests';
import { loadStudy } from '../store/portfolios';

/** A portfolio at the latest close, with all of its history: the span of its backtests does not apply. */
export async function standingOf(
  portfolioId: number,
  { db, runner, signal }: StoreContext,
): Promise<{ portfolio: Portfolio; market: Market; study: Study; valuation: Valuation | null }> {
  const { portfolio, study, series } = loadStudy(db, portfolioId);
  const market = await runner.run('alignMarket', { series, study, toToday: true }, { signal });
  const valuation = hasHoldings(portfolio) ? valueHoldings(portfolio.holdings, market) : null;
  return { portfolio, market, study: { ...study, from: undefined, to: undefined }, valuation };
}
