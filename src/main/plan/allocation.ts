import { ALL_CASH, hasHoldings, strategyOf } from '../../contract/portfolio';
import type { Valuation } from '../../engine/account/holdings';
import type { Day } from '../../engine/dates';
import type { Allocation } from '../../report/allocation';
import type { StoreContext } from '../compare/backtests';
import { planInput } from './input';
import { snapshotOf } from '../store/snapshots';

interface Question {
  portfolioId: number;
  strategy?: string;
  asOf?: Day;
  cashFlow?: number;
}

/** The same plan as on the Plan screen, for any of the portfolio's strategies, with the prices behind it. */
export async function allocationOf(
  { portfolioId, strategy: name, asOf, cashFlow = 0 }: Question,
  context: StoreContext,
): Promise<Allocation & { holdings: Valuation }> {
  const input = planInput(context.db, { portfolioId, asOf, cashFlow });
  const { portfolio } = input;
  const strategy = strategyOf(portfolio, name);
  const holdings = hasHoldings(portfolio) || cashFlow > 0 ? portfolio.holdings : ALL_CASH;
  const snapshot = snapshotOf(context.db, portfolio);
  const [market, { plan, valuation }] = await Promise.all([
    context.runner.run('alignMarket', { series: input.series, study: snapshot.study, toToday: true }),
    context.runner.run('planForPortfolio', {
      ...input,
      portfolio: { ...portfolio, holdings, planStrategy: strategy.name },
    }),
  ]);
  const { study, synthetic } = snapshot;
  return { market, study, strategy, plan, holdings: valuation, synthetic, title: portfolio.name };
}
