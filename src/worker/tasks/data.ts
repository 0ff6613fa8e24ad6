import { readFile, stat } from 'node:fs/promises';
import { MOST_CORRELATED, type Survey } from '../../contract/ipc/data';
import type { SeriesDigest } from '../../contract/series';
import { InputError } from '../../engine/errors';
import { buildMarket, type MarketChoice } from '../../engine/market/build';
import { type Day, toIso } from '../../engine/dates';
import { lastDayOf, levelsOf } from '../../engine/series/levels';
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

// The importer is loaded on demand, so that a worker which only runs backtests starts without the parsers.
async function bytesOf({ path, name }: { path: string; name: string }): Promise<Uint8Array> {
  const { checkFileSize } = await import('../../import');
  const unreadable = (): Promise<never> =>
    Promise.reject(new InputError(`${name} cannot be opened. It may have been moved or deleted.`));
  checkFileSize((await stat(path).catch(unreadable)).size, name);
  return readFile(path).catch(unreadable);
}

async function readPriceFile(file: { path: string; name: string; options: ReadOptions }): Promise<Reading> {
  const { readSeriesFile } = await import('../../import');
  return readSeriesFile(await bytesOf(file), file.name, file.options);
}

async function addPayouts(file: {
  path: string;
  name: string;
  series: Series;
}): Promise<{ series: Series; warnings: string[] }> {
  const { addPayoutsFile } = await import('../../import');
  const { series, warnings } = await addPayoutsFile([file.series], await bytesOf(file), file.name);
  return { series: series[0], warnings };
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

/** One column a series, blank where it has no value. Prices are adjusted, so that the file keeps their return. */
function seriesAsCsv(stored: Series[]): string {
  const series = stored.map((each) => (each.kind === 'prices' ? levelsOf(each) : each));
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

export const dataTasks = { readPriceFile, addPayouts, compareWithStore, surveySeries, seriesAsCsv };
