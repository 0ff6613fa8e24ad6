import { toIso } from '../../src/engine/dates';
import type { Series } from '../../src/engine/series/series';
import { readSeriesFile, type ReadOptions } from '../../src/import';

export function read(content: string | Uint8Array, options?: ReadOptions, name = 'file.csv') {
  return readSeriesFile(typeof content === 'string' ? Buffer.from(content) : content, name, options);
}

export function entries({ days, values }: Series) {
  return Array.from(days, (day, at): [string, number] => [toIso(day), values[at]]);
}

export function summary(series: Series) {
  const { name, kind, percent, currency, pair } = series;
  const all = entries(series);
  return { name, kind, percent, currency, pair, count: all.length, first: all[0], last: all.at(-1) };
}
