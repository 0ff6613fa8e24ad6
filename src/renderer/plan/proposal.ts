import type { PlanResult } from '../../contract/ipc/plan';
import { strategyOf } from '../../contract/portfolio';
import type { PlanRecord } from '../../contract/saved-plan';
import type { Holdings, Valuation } from '../../engine/account/holdings';
import { type Risk, riskOf } from '../../engine/risk/contributions';
import { holdingsAfter, type TradeList, tradeList, type TradeRules } from '../../engine/plan/orders';

/** A plan with its orders, and the forecast for the holdings and for the target. */
export interface Proposal extends PlanResult {
  orders: TradeList;
  before: Risk;
  after: Risk;
  /** Undefined where amounts are per 100,000 of nothing in particular. */
  currency: string | undefined;
  cautions: string[];
  /** Why there are no orders, when there are none. */
  noTrade: string | null;
}

export function proposalOf(result: PlanResult, rules: TradeRules): Proposal {
  const { portfolio, plan, valuation } = result;
  const { next, periodsPerYear } = plan.outlook;
  const { limits } = strategyOf(portfolio);
  const orders = tradeList({ valuation, target: plan.weights, study: portfolio, limits, rules });
  const fallback =
    plan.fallback?.outcome === 'general-solver'
      ? [`The general solver made this plan. ${plan.fallback.reason}`]
      : [];
  return {
    ...result,
    orders,
    before: riskOf(plan.held, next, periodsPerYear),
    after: riskOf(plan.weights, next, periodsPerYear),
    currency: valuation.notional ? undefined : portfolio.baseCurrency,
    noTrade: orders.trades.length ? null : whyNoOrders(result),
    cautions: [...fallback, ...plan.notices, ...orders.warnings],
  };
}

function whyNoOrders({ plan, portfolio }: PlanResult): string {
  if (plan.noTradeReason) return plan.noTradeReason;
  const onlyInvestsCash = plan.weights.every((weight, i) => weight >= plan.held[i]);
  return onlyInvestsCash && strategyOf(portfolio).parameters.tradePenalty
    ? 'The gain from switching between assets does not cover the trade penalty, and the spare cash is too little to place.'
    : 'Every planned change is smaller than one share, or than the minimum trade.';
}

/** Weights without a total stay weights: share counts of an assumed total would be made up. */
function holdingsOnceTraded(valuation: Valuation, orders: TradeList): Holdings {
  if (!valuation.notional) return holdingsAfter(valuation, orders);
  const positions = valuation.assets.map((asset, i) => ({ asset, amount: orders.weightsAfter[i] }));
  return {
    unit: 'weights',
    positions: positions.filter(({ amount }) => amount > 0),
    cash: orders.cashAfter / orders.totalAfter,
  };
}

export function recordOf({
  portfolio,
  plan,
  valuation,
  orders,
  currency,
  cautions,
  noTrade,
}: Proposal): PlanRecord {
  return {
    asOf: plan.asOf,
    strategy: strategyOf(portfolio).name,
    currency,
    cashFlow: valuation.cashFlow,
    total: valuation.total,
    weights: plan.assets.map((asset, i) => ({ asset, held: plan.held[i], target: plan.weights[i] })),
    trades: orders.trades,
    notes: [...(noTrade ? [noTrade] : []), ...plan.binding.map(({ message }) => message), ...cautions],
    before: portfolio.holdings,
    after: holdingsOnceTraded(valuation, orders),
  };
}
