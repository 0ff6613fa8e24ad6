import type { Preview, RulePreview } from '../contract/ipc/portfolios';
import { ALL_CASH, hasHoldings, type PortfolioDraft, studyOf } from '../contract/portfolio';
import { valueHoldings } from '../engine/account/holdings';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { buildMarketToToday } from '../engine/market/build';
import { needsFractions } from '../engine/plan/orders';
import { yearReturnOf } from '../engine/plan/year-ahead';
import { yearsBetween } from '../engine/dates';
import type { Series } from '../engine/series/series';
import { adviceFor, latestRegimes } from './overview/advice';

/** What each strategy of a portfolio that is not yet stored would want today. */
export async function previewOf({
  draft,
  series,
}: {
  draft: PortfolioDraft;
  series: Series[];
}): Promise<Preview> {
  const market = buildMarketToToday(series, studyOf(draft));
  const regimes = latestRegimes(market, draft.window);
  const holdings = hasHoldings(draft) ? draft.holdings : ALL_CASH;
  const { weights: held, shares, total, notional } = valueHoldings(holdings, market);
  const preview: Preview = {
    held,
    shares,
    value: notional ? undefined : total,
    years: yearsBetween(market.days[0], market.days[market.days.length - 1]),
    rules: [],
  };

  async function ruleOf(planStrategy: string): Promise<RulePreview> {
    const { plan, orders } = await adviceFor({ ...draft, id: 0, holdings, planStrategy }, market, regimes);
    const target = plan.aim;
    const volatilityOf = (weights: Float64Array): number =>
      yearReturnOf(weights, plan.outlook.year).volatility;
    if (sum(held) > 0) preview.volatility ??= volatilityOf(held);
    return {
      target,
      volatility: volatilityOf(target),
      bought: orders.bought / total,
      sold: orders.sold / total,
      cashLike: plan.cashLike,
      needsFractions: needsFractions(plan, orders, draft.tradeRules),
    };
  }

  for (const { name } of draft.strategies) {
    preview.rules.push(
      await ruleOf(name).catch((error: unknown) => {
        if (error instanceof InputError) return { problem: error.message };
        throw error;
      }),
    );
  }
  return preview;
}
