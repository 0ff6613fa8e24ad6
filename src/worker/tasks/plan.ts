import { isDeepStrictEqual } from 'node:util';
import type { PlanResult } from '../../contract/ipc/plan';
import { type Portfolio, strategyOf, studyOf } from '../../contract/portfolio';
import { valueHoldings } from '../../engine/account/holdings';
import type { RegimeFits } from '../../engine/forecast/regimes/fits';
import { buildMarketToToday } from '../../engine/market/build';
import type { Market } from '../../engine/market/market';
import type { Frontier } from '../../engine/plan/plan';
import { planRequestOf } from '../../engine/plan/today';
import type { Day } from '../../engine/dates';
import type { Series } from '../../engine/series/series';
import { listOf } from '../../engine/text/wording';
import { studyTasks } from './study';

interface PlanInput {
  portfolio: Portfolio;
  series: Series[];
  asOf?: Day;
  cashFlow: number;
}

type Question = Omit<PlanInput, 'series'> & { market: Market };

let latest: { source: unknown; market: Market } | undefined;

/** Aligning prices costs more than planning on them, and most changes of setting leave the market as it was. */
function marketOf({ portfolio, series }: PlanInput): Market {
  const study = studyOf(portfolio);
  const source = { series, study: { ...study, strategies: [] } };
  if (!latest || !isDeepStrictEqual(latest.source, source))
    latest = { source, market: buildMarketToToday(series, study) };
  return latest.market;
}

function questionOf({
  portfolio,
  market,
  asOf,
  cashFlow,
}: Question): Parameters<typeof studyTasks.plan>[0] & Pick<PlanResult, 'valuation'> {
  const valuation = valueHoldings(portfolio.holdings, market, asOf, cashFlow);
  const request = planRequestOf(valuation, portfolio.tradeRules);
  return { market, study: studyOf(portfolio), strategy: strategyOf(portfolio), request, valuation };
}

/** For callers that plan several portfolios on one market, and share its regime fits. */
export async function planOnMarket(
  input: Question,
  { regimes }: { regimes?: RegimeFits } = {},
): Promise<PlanResult> {
  const question = questionOf(input);
  const plan = await studyTasks.plan({ ...question, regimes });
  const { days, warnings } = input.market;
  const isPast = plan.asOf < days[days.length - 1];
  return { portfolio: input.portfolio, valuation: question.valuation, plan, isPast, warnings };
}

async function planForPortfolio(input: PlanInput): Promise<PlanResult> {
  const market = marketOf(input);
  const result = await planOnMarket({ ...input, market });
  const unpriced = input.series.filter(
    ({ name, kind }) => kind === 'returns' && market.assets.includes(name),
  );
  if (unpriced.length > 0 && !result.valuation.notional) {
    result.valuation.warnings.push(
      `There are only returns, and no prices, for ${listOf(unpriced.map(({ name }) => name))}. Trade them by value: their share counts are of an index from 100.`,
    );
  }
  return result;
}

function frontierForPortfolio(input: PlanInput): Promise<Frontier> {
  return studyTasks.frontier(questionOf({ ...input, market: marketOf(input) }));
}

export const planTasks = { planForPortfolio, frontierForPortfolio };
