import type { PlanResult } from '../../contract/ipc/plan';
import { ordersOf } from '../../contract/plan-orders';
import type { Portfolio } from '../../contract/portfolio';
import { fitMonth, type RegimeFits } from '../../engine/forecast/regimes/fits';
import { monthAround, windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import type { TradeList } from '../../engine/plan/orders';
import { planOnMarket } from '../tasks/plan';

/** The latest month's regime fits, for all the plans made on one market. None if it is too short for them. */
export function latestRegimes(market: Market, length: number | undefined): RegimeFits {
  const window = windowOf(market, length);
  const row = market.days.length - 1;
  if (market.drivers.length === 0 || row < window.minimum) return [];
  return [
    fitMonth(
      market.driverReturns,
      market.drivers.length,
      window.length,
      monthAround(market.days, window, row),
    ),
  ];
}

/** What Plan shows at the latest close. */
export async function adviceFor(
  portfolio: Portfolio,
  market: Market,
  regimes: RegimeFits,
): Promise<PlanResult & { orders: TradeList }> {
  const result = await planOnMarket({ portfolio, market, cashFlow: 0 }, { regimes });
  return { ...result, orders: ordersOf(result) };
}
