import { ordersFor, type TradeList } from '../engine/plan/orders';
import type { TradeRules } from '../engine/strategy/trade-rules';
import type { PlanResult } from './ipc/plan';
import { strategyOf } from './portfolio';

/** A portfolio's orders, the same on every screen. Rules that only round can be changed without planning again. */
export function ordersOf(
  { plan, valuation, portfolio }: Pick<PlanResult, 'plan' | 'valuation' | 'portfolio'>,
  { fractional, minimumTrade }: Pick<TradeRules, 'fractional' | 'minimumTrade'> = portfolio.tradeRules,
): TradeList {
  const rules = { ...portfolio.tradeRules, fractional, minimumTrade };
  return ordersFor(plan, valuation, { study: portfolio, limits: strategyOf(portfolio).limits, rules });
}
