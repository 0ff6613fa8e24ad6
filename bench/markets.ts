/** The markets that the benchmarks run on: real ones where the licensed files are present, and generated ones. */
import { readFileSync } from 'node:fs';
import { buildMarket, defineStudy, type Market, PRESETS, sampleSeries, type Series } from '../src/engine';
import type { StrategySettings, Study } from '../src/engine';
import { createRandom } from '../src/engine/series/random';
import { readSeriesFile } from '../src/import';
import { hasShared, sharedPath } from '../test/support/shared';

export interface Subject {
  market: Market;
  study: Study;
}

/** Fifteen years to test on, eight to tune on, and the first of a hundred stressed days. */
export const SPANS = hasShared
  ? { test: { from: '2006-01-01' }, training: { from: '1998-01-01', to: '2005-12-31' }, stress: '2008-09-15' }
  : {
      test: { from: '2010-01-01' },
      training: { from: '2008-01-01', to: '2015-12-31' },
      stress: '2012-09-15',
    };

export const DATA_FLAGS = hasShared
  ? ['--prices', sharedPath('data/paper-assets.csv'), '--risk-free', sharedPath('data/t-bill.csv')]
  : ['--sample'];

export function strategyOf(id: string, parameters: StrategySettings['parameters'] = {}): StrategySettings {
  const { settings } = PRESETS.find((preset) => preset.id === id)!;
  return { ...settings, parameters: { ...settings.parameters, ...parameters } };
}

function subjectOf(series: Series[], span: Pick<Study, 'from' | 'to'> = {}): Subject {
  const study = defineStudy({ assets: series.map(({ name }) => ({ name })), ...span });
  return { market: buildMarket(series, study), study };
}

async function read(name: string): Promise<Series[]> {
  return (await readSeriesFile(readFileSync(sharedPath(`data/${name}`)), name)).series;
}

export async function tenAssets(span: Pick<Study, 'from' | 'to'> = SPANS.test): Promise<Subject> {
  return subjectOf(await tenPrices(), span);
}

export async function tenPrices(): Promise<Series[]> {
  return hasShared ? read('paper-assets.csv') : sampleSeries().series.slice(0, 10);
}

export async function stockPrices(): Promise<Series[]> {
  return hasShared ? read('stocks-74.csv') : generatedPrices(74, 6000);
}

export async function seventyFourStocks(): Promise<Subject> {
  return subjectOf(await stockPrices());
}

export function generatedStocks(count: number, length: number): Subject {
  return subjectOf(generatedPrices(count, length));
}

/** A market factor that switches between calm and stress, sectors for the other factors, and each stock's own noise. */
export function generatedPrices(count: number, length: number, factors = 11): Series[] {
  const random = createRandom(count);
  const days = Int32Array.from({ length }, (_, k) => 4 + k + 2 * Math.floor(k / 5));
  const sectors = factors - 1;
  let isCalm = true;
  const shocks = Array.from(days, () => {
    if (random.uniform() > (isCalm ? 0.99 : 0.96)) isCalm = !isCalm;
    return Array.from({ length: factors }, () => (isCalm ? 0.007 : 0.018) * random.normal());
  });
  return Array.from({ length: count }, (_, i): Series => {
    const [beta, own] = [0.5 + random.uniform(), 0.005 + 0.015 * random.uniform()];
    let price = 100;
    const values = Float64Array.from(
      shocks,
      (shock) =>
        (price *= Math.exp(2e-4 + beta * shock[sectors] + 0.5 * shock[i % sectors] + own * random.normal())),
    );
    return { name: `S${i}`, kind: 'prices', percent: false, currency: null, days, values };
  });
}
