import type { PlanResult } from '../../contract/ipc/plan';
import { type Portfolio, strategyOf, studyOf } from '../../contract/portfolio';
import { valueHoldings } from '../../engine/account/holdings';
import { buildMarket } from '../../engine/market/build';
import type { Frontier } from '../../engine/plan/plan';
import type { Day } from '../../engine/series/dates';
import type { Series } from '../../engine/series/series';
import { listOf } from '../../engine/wording';
import { studyTasks } from './study';

interface PlanInput {
  portfolio: Portfolio;
  series: Series[];
  asOf?: Day;
  cashFlow: number;
}

function questionOf({
  portfolio,
  series,
  asOf,
  cashFlow,
}: PlanInput): Parameters<typeof studyTasks.plan>[0] & Pick<PlanResult, 'valuation'> {
  const study = studyOf(portfolio);
  const market = buildMarket(series, study);
  const valuation = valueHoldings(portfolio.holdings, market, asOf, cashFlow);
  const request = { asOf: valuation.asOf, held: valuation.weights };
  return { market, study, strategy: strategyOf(portfolio), request, valuation };
}

async function planForPortfolio(input: PlanInput): Promise<PlanResult> {
  const question = questionOf(input);
  const { valuation, market } = question;
  const unpriced = input.series.filter(
    ({ name, kind }) => kind === 'returns' && market.assets.includes(name),
  );
  if (unpriced.length > 0) {
    valuation.warnings.push(
      `There are only returns, and no prices, for ${listOf(unpriced.map(({ name }) => name))}. Trade them by value: their share counts are of an index from 100.`,
    );
  }
  return {
    portfolio: input.portfolio,
    valuation,
    plan: await studyTasks.plan(question),
    warnings: market.warnings,
  };
}

function frontierForPortfolio(input: PlanInput): Promise<Frontier> {
  return studyTasks.frontier(questionOf(input));
}

export const planTasks = { planForPortfolio, frontierForPortfolio };
