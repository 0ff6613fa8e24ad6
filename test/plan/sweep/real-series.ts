import { readdirSync, readFileSync } from 'node:fs';
import { fromIso } from '../../../src/engine/dates';
import { readSeriesFile } from '../../../src/import';
import { sharedPath } from '../../support/shared';

async function read(path) {
  return (await readSeriesFile(readFileSync(sharedPath(`data/${path}`)), path.split('/').at(-1))).series;
}

/** Draws funds, or stocks for the larger portfolios, and a date on which all of them have two years of prices. */
export async function realSeries() {
  const files = readdirSync(sharedPath('data/etf')).filter((name) => name.endsWith('.csv'));
  const funds = (await Promise.all(files.map((name) => read(`etf/${name}`)))).flat();
  const stocks = await read('stocks-74.csv');
  const drivers = ['SPY', 'IEF'].map((wanted) => funds.find(({ name }) => name === wanted));
  return (count, draw) => {
    const pool = count > 8 || draw.uniform() < 0.15 ? [...funds, ...stocks] : funds;
    const shuffled = pool.map((each) => [draw.uniform(), each]).sort(([a], [b]) => a - b);
    const series = shuffled.slice(0, count).map(([, each]) => each);
    const first = Math.max(fromIso('2005-01-01'), ...series.map(({ days }) => days[0])) + 730;
    const last = Math.min(...series.map(({ days }) => days.at(-1)));
    return { series, drivers, asOf: Math.round(first + draw.uniform() * (last - first)) };
  };
}
