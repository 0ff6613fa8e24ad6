import { type Beside, besideAccount } from '../../engine/account/benchmark';
import type { History } from '../../engine/account/history';
import { salesOf } from '../../engine/account/gains';
import type { Trade } from '../../engine/plan/orders';
import type { Performance } from '../../report/sections/account';
import { type Day, toIso } from '../../engine/dates';
import { orReason } from '../../worker/workflows/context';
import { runStudy } from '../../worker/workflows/study';
import type { StoreContext } from '../compare/backtests';
import { loadAccount } from '../store/ledger';
import { loadStudy } from '../store/portfolios';

/** The portfolio's benchmark, bought on the account's first day and given the same deposits. Or why it cannot be. */
export function benchmarkFor(
  portfolioId: number,
  history: History,
  context: StoreContext,
): Promise<Beside | string> {
  const { portfolio, study: own, series } = loadStudy(context.db, portfolioId);
  const strategy =
    portfolio.strategies.find(({ name }) => name === portfolio.benchmark) ?? portfolio.strategies[0];
  const span = {
    from: toIso(history.days[0] + 1),
    to: undefined,
    cashFlow: undefined,
    opening: 'target' as const,
  };
  const study = { ...own, ...span, strategies: [strategy] };
  async function run(): Promise<Beside> {
    const market = await context.runner.run('alignMarket', { series, study });
    const [track] = await runStudy(market, study, context);
    return besideAccount(history, strategy.name, track);
  }
  return orReason(run());
}

/** For a report on the day of a plan. Undefined without a ledger. */
export async function performanceOf(
  portfolioId: number,
  { day, isPast }: { day: Day; isPast: boolean },
  trades: Trade[],
  context: StoreContext,
): Promise<Performance | string | undefined> {
  const input = loadAccount(context.db, portfolioId);
  if (!input) return undefined;
  const { runner } = context;
  const account = await orReason(runner.run('valueLedger', { ...input, asOf: isPast ? day : undefined }));
  if (typeof account === 'string') return account;
  const sales = isPast ? [] : salesOf(trades);
  const gains = sales.length > 0 ? await runner.run('saleGains', { ...input, day, sales }) : [];
  return {
    account,
    benchmark: await benchmarkFor(portfolioId, account.history, context),
    sales: gains.flatMap((gain, k) => (gain ? [{ ...gain, asset: sales[k].asset }] : [])),
  };
}
