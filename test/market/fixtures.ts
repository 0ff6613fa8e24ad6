import { buildMarket, type MarketChoice } from '../../src/engine/market/build';
import { fromIso } from '../../src/engine/dates';
import { isWeekend } from '../../src/engine/series/frequency';
import { createRandom } from '../../src/engine/series/random';
import type { Series } from '../../src/engine/series/series';

export function quoted(name: string, quotes: Record<string, number>, rest: Partial<Series> = {}): Series {
  const days = Int32Array.from(Object.keys(quotes), fromIso);
  const values = Float64Array.from(Object.values(quotes));
  return { name, kind: 'prices', percent: false, currency: null, days, values, ...rest };
}

/** A random walk on weekdays, from Monday 2020-01-06. */
export function walk(name: string, count: number, seed = 1, deviation = 0.01): Series {
  const random = createRandom(seed);
  const days = Int32Array.from({ length: 2 * count + 7 }, (_, k) => fromIso('2020-01-06') + k)
    .filter((day) => !isWeekend(day))
    .slice(0, count);
  let price = 100;
  const values = Float64Array.from(days, () => (price *= Math.exp(deviation * random.normal())));
  return quoted(name, {}, { days, values });
}

export function keep(series: Series, wanted: (k: number, day: number) => boolean): Series {
  const { days, values } = series;
  return {
    ...series,
    days: days.filter((day, k) => wanted(k, day)),
    values: values.filter((_, k) => wanted(k, days[k])),
  };
}

export function altered(series: Series, change: (value: number, k: number) => number): Series {
  return { ...series, values: series.values.map(change) };
}

export function marketOf(assets: Series[], others: Series[] = [], choice: Partial<MarketChoice> = {}) {
  return buildMarket([...assets, ...others], { assets, drivers: [], ...choice });
}

export function near(values: ArrayLike<number>, digits = 10) {
  return Array.from(values, (value) => Number(value.toFixed(digits)) + 0);
}
