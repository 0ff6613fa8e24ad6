import { readFile } from 'node:fs/promises';
import type { Overview, PlanResult } from '../../contract/ipc/portfolios';
import { type Portfolio, strategyOf, studyOf } from '../../contract/portfolio';
import { readStudyFile, writeStudyFile } from '../../contract/study';
import { type HoldingUnit, valueHoldings } from '../../engine/account/holdings';
import { type ParsedHoldings, parseHoldingsTable } from '../../import/account/holdings-parser';
import type { Frontier } from '../../engine/plan/plan';
import type { Study } from '../../engine/backtest/study';
import { buildMarket } from '../../engine/market/build';
import type { Day } from '../../engine/series/dates';
import { sampleSeries } from '../../engine/series/sample';
import type { Series } from '../../engine/series/series';
import { listOf } from '../../engine/wording';
import { digestOf } from '../digest';
import { studyTasks } from './study';

interface PlanInput {
  portfolio: Portfolio;
  series: Series[];
  asOf?: Day;
  cashFlow: number;
}

interface ChosenFile {
  path: string;
  name: string;
}

function overviewOf({ study, series }: { study: Study; series: Series[] }): Overview {
  const market = buildMarket(series, study);
  const n = market.assets.length;
  const none = new Float64Array();
  return {
    first: market.days[0],
    latest: {
      ...market,
      days: market.days.slice(-1),
      prices: market.prices.slice(-n),
      quotedOn: market.quotedOn.slice(-n),
      returns: none,
      riskFree: none,
      driverReturns: none,
    },
  };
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

async function readHoldings({
  path,
  name,
  assets,
  unit,
}: ChosenFile & { assets: string[]; unit: HoldingUnit }): Promise<ParsedHoldings> {
  const { readTable } = await import('../../import');
  const { rows } = await readTable(await readFile(path), name);
  return parseHoldingsTable(rows, assets, unit);
}

function studyAsJson({ study, series }: { study: Study; series: Series[] }): string {
  return writeStudyFile(study, series);
}

async function readStudy({
  path,
  name,
}: ChosenFile): Promise<{ study: Study; real: Series[]; synthetic: Series[] }> {
  const { study, series } = readStudyFile(await readFile(path, 'utf8'), name);
  const sample = new Set(sampleSeries().series.map((each) => digestOf(each).checksum));
  const synthetic = series.filter((each) => sample.has(digestOf(each).checksum));
  return { study, synthetic, real: series.filter((each) => !synthetic.includes(each)) };
}

export const portfoliosTasks = {
  overviewOf,
  planForPortfolio,
  frontierForPortfolio,
  readHoldings,
  studyAsJson,
  readStudy,
};
