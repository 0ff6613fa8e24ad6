import { toIso } from '../../src/engine/dates';
import type { Series } from '../../src/engine/series/series';
import { toCsv } from '../../src/report/csv';

/** Series that share their days, a column each. */
export function wideCsv(series: Series[]): string {
  const rows = Array.from(series[0].days, (day, k) => [toIso(day), ...series.map(({ values }) => values[k])]);
  return toCsv([['Date', ...series.map(({ name }) => name)], ...rows]);
}
