import type { PlanResult } from '../../contract/ipc/plan';
import { ordersOf } from '../../contract/plan-orders';
import { strategyOf } from '../../contract/portfolio';
import type { PlanRecord } from '../../contract/saved-plan';
import type { Holdings, Valuation } from '../../engine/account/holdings';
import { summaryOfOrders } from '../../engine/plan/order-summary';
import { holdingsAfter, needsFractions, type TradeList, weightsNow } from '../../engine/plan/orders';
import { type Prospects, prospectsOf } from '../../engine/plan/outlook';
import { warningsOf } from '../../engine/plan/warnings';
import type { TradeRules } from '../../engine/strategy/trade-rules';
import { money, percent } from '../../engine/text/format';

/** A plan with its orders, and the forecast for the holdings before and after them. */
export interface Proposal extends PlanResult {
  orders: TradeList;
  before: Prospects;
  after: Prospects;
  /** Undefined where the holdings are only weights. */
  currency: string | undefined;
  /** An amount in money or, where the holdings are only weights, as a part of them. */
  amountText(amount: number, digits?: number): string;
  cautions: string[];
  /** What the orders do and why, or why there are none. */
  summary: string;
  noTrade: boolean;
  needsFractions: boolean;
}

export function proposalOf(result: PlanResult, rules: TradeRules): Proposal {
  const { portfolio, plan, valuation } = result;
  const orders = ordersOf(result, rules);
  const currency = valuation.notional ? undefined : portfolio.baseCurrency;
  return {
    ...result,
    orders,
    before: prospectsOf(weightsNow(valuation), plan.outlook),
    after: prospectsOf(orders.weightsAfter, plan.outlook),
    currency,
    amountText: (amount, digits) =>
      orders.inPercent
        ? percent(amount / valuation.total, digits === 0 ? 1 : 2)
        : money(amount, currency, digits),
    summary: summaryOfOrders(plan, valuation, orders, currency),
    noTrade: orders.trades.length === 0,
    needsFractions: needsFractions(plan, orders, rules),
    cautions: warningsOf(plan, orders).filter((warning) => !plan.outlook.repairs.includes(warning)),
    warnings: [...plan.outlook.repairs, ...result.warnings],
  };
}

/** A path that moves by under half a point after today looks flat, and is not worth a chart. */
export function hasLaterTrades({ path }: PlanResult['plan']): boolean {
  return path.some((weights) => weights.some((weight, i) => Math.abs(weight - path[0][i]) > 0.005));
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
  summary,
}: Proposal): PlanRecord {
  return {
    asOf: plan.asOf,
    strategy: strategyOf(portfolio).name,
    currency,
    cashFlow: valuation.cashFlow,
    total: valuation.total,
    weights: plan.assets.map((asset, i) => ({ asset, held: plan.held[i], target: plan.weights[i] })),
    trades: orders.trades,
    notes: [summary, ...plan.reasons, ...plan.binding.map(({ message }) => message), ...cautions],
    before: portfolio.holdings,
    after: holdingsOnceTraded(valuation, orders),
  };
}
