import { readFile } from 'node:fs/promises';
import type { LatestMarket } from '../../contract/ipc/portfolios';
import { readStudyFile, writeStudyFile } from '../../contract/study';
import type { Study } from '../../engine/backtest/study';
import { buildMarketToToday } from '../../engine/market/build';
import { sampleSeries } from '../../engine/series/sample';
import type { Series } from '../../engine/series/series';
import { digestOf } from '../digest';
import { previewOf } from '../set-up-preview';

export interface ChosenFile {
  path: string;
  name: string;
}

function latestMarket({ study, series }: { study: Study; series: Series[] }): LatestMarket {
  const market = buildMarketToToday(series, study);
  const n = market.assets.length;
  const none = new Float64Array();
  return {
    first: market.days[0],
    latest: {
      ...market,
      days: market.days.slice(-1),
      prices: market.prices.slice(-n),
      ownPrices: market.ownPrices?.slice(-n),
      quotedOn: market.quotedOn.slice(-n),
      returns: none,
      riskFree: none,
      driverReturns: none,
    },
  };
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
  latestMarket,
  previewOf,
  studyAsJson,
  readStudy,
};
