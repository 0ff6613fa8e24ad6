import { type Search, searchSchema } from '../../src/engine/research/search';
import { studySchema } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { type Day, fromIso, lastIndexUpTo } from '../../src/engine/dates';
import type { Market } from '../../src/engine/market/market';
import { createRandom } from '../../src/engine/series/random';
import { sampleSeries } from '../../src/engine/series/sample';

const sample = sampleSeries();
const end = lastIndexUpTo(sample.series[0].days, fromIso('2004-06-30')) + 1;

/** Four of the sample's assets, for four and a half years. */
const series = sample.series.map((one) => ({
  ...one,
  days: one.days.slice(0, end),
  values: one.values.slice(0, end),
}));

export const study = studySchema.parse({
  assets: [0, 3, 6, 8].map((index) => sample.assets[index]),
  drivers: sample.drivers,
  riskFree: sample.riskFree,
  window: 250,
  from: '2001-01-01',
});

export const market = buildMarket(series, study);

export function searchOf(kind: string): Search {
  const grid = { horizons: [1, 4], riskAversions: [0.1, 200], tradePenalties: [0.0001, 0.002, 0.5] };
  return searchSchema.parse({ strategy: { name: 'Base', kind }, grid });
}

export function marketScrambledAfter(day: Day): Market {
  const random = createRandom(3);
  const scrambled = series.map((one) => ({
    ...one,
    values: one.values.map((price, k) =>
      one.days[k] > day ? price * (1 + (one.name === study.riskFree ? 1e-4 : 0.03) * random.normal()) : price,
    ),
  }));
  return buildMarket(scrambled, study);
}
