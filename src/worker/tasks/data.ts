import { readFile, stat } from 'node:fs/promises';
import { MOST_CORRELATED, type Survey } from '../../contract/ipc/data';
import type { SeriesDigest } from '../../contract/series';
import { InputError } from '../../engine/errors';
import { buildMarket, type MarketChoice } from '../../engine/market/build';
import { type Day, toIso } from '../../engine/series/dates';
import { lastDayOf } from '../../engine/series/levels';
import type { Series } from '../../engine/series/series';
import { assetCorrelations, assetStatistics } from '../../engine/backtest/asset-statistics';
import { planUpdate, type Update } from '../../engine/series/update';
import type { Reading, ReadOptions } from '../../import/options';
import { toCsv } from '../../report/csv';
import { digestOf } from '../digest';

export interface ImportCandidate {
  incoming: Series;
  /** The stored series of that name. */
  stored?: Series & { excluded: Day[] };
}

export interface Comparison {
  digest: SeriesDigest;
  update?: Omit<Update, 'merged'> & { merged: (Series & SeriesDigest) | null };
}

async function readPriceFile(file: { path: string; name: string; options: ReadOptions }): Promise<Reading> {
  // Loaded on demand, so that a worker which only runs backtests starts without the parsers.
  const { checkFileSize, readSeriesFile } = await import('../../import');
  const unreadable = (): Promise<never> =>
    Promise.reject(new InputError(`${file.name} cannot be opened. It may have been moved or deleted.`));
  checkFileSize((await stat(file.path).catch(unreadable)).size, file.name);
  return readSeriesFile(await readFile(file.path).catch(unreadable), file.name, file.options);
}

function compareWithStore(candidates: ImportCandidate[]): Comparison[] {
  return candidates.map(({ incoming, stored }) => {
    const digest = digestOf(incoming);
    if (!stored) return { digest };
    const { merged, ...update } = planUpdate(stored, incoming);
    return {
      digest,
      update: { ...update, merged: merged && { ...merged, ...digestOf(merged, stored.excluded) } },
    };
  });
}

function surveySeries({ series, choice }: { series: Series[]; choice: MarketChoice }): Survey {
  const market = buildMarket(series, choice);
  const { assets, days, frequency, limitedBy, warnings } = market;
  return {
    assets,
    frequency,
    limitedBy,
    warnings,
    first: days[0],
    last: lastDayOf(market),
    periods: days.length - 1,
    statistics: assetStatistics(market),
    correlations: assets.length <= MOST_CORRELATED ? assetCorrelations(market) : null,
  };
}

/** One column a series, blank where it has no value. Nothing is filled or converted. */
function seriesAsCsv(series: Series[]): string {
  const rows = new Map<Day, (number | null)[]>();
  series.forEach(({ days, values }, column) =>
    days.forEach((day, k) => {
      const row = rows.get(day) ?? series.map((): number | null => null);
      row[column] = values[k];
      rows.set(day, row);
    }),
  );
  const dated = [...rows].sort(([a], [b]) => a - b).map(([day, row]) => [toIso(day), ...row]);
  return toCsv([['Date', ...series.map(({ name }) => name)], ...dated]);
}

export const dataTasks = { readPriceFile, compareWithStore, surveySeries, seriesAsCsv };
