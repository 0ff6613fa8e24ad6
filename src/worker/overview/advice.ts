import { type PortfolioDraft, strategyOf, studyOf } from '../../contract/portfolio';
import { type Valuation, valueHoldings } from '../../engine/account/holdings';
import { fitMonth, type RegimeFits } from '../../engine/forecast/regimes/fits';
import { monthAround, windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import { type TradeList, tradeList } from '../../engine/plan/orders';
import { forecastOn } from '../../engine/plan/outlook';
import type { Plan } from '../../engine/plan/plan';
import { plan } from '../../engine/plan/today';
import { createTrader } from '../../engine/strategy/trader';
import { withFallback } from '../fallback-solver';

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

/** What Plan shows at the latest close, and the weights that the strategy wants if trading were free. */
export async function adviceFor(
  portfolio: PortfolioDraft,
  market: Market,
  regimes: RegimeFits,
): Promise<{ valuation: Valuation; plan: Plan; orders: TradeList; target: Float64Array }> {
  const [study, strategy, solvers] = [studyOf(portfolio), strategyOf(portfolio), await withFallback()];
  const valuation = valueHoldings(portfolio.holdings, market);
  const held = valuation.weights;
  const made = plan(market, study, strategy, { held }, { ...solvers, regimes });
  const orders = tradeList({
    valuation,
    target: made.weights,
    study,
    limits: strategy.limits,
    rules: portfolio.tradeRules,
  });
  const target = createTrader(market, study, strategy, solvers).target(
    () => forecastOn(market, study, strategy.forecast, market.days.length - 1, regimes),
    { held },
  );
  return { valuation, plan: made, orders, target };
}
