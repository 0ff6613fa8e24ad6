import { createHash } from 'node:crypto';
import type { ReadOptions } from '../../contract/import';
import { freeName, type SeriesRef } from '../../contract/portfolio';
import { quotedSpan, type SeriesSummary } from '../../contract/series';
import { InputError } from '../../engine/errors';
import { guessAssetClass } from '../../engine/series/asset-class';
import type { MarketChoice } from '../../engine/market/build';
import { findConversion } from '../../engine/market/currency';
import { withoutDays } from '../../engine/series/health';
import { sampleSeries } from '../../engine/series/sample';
import type { Series } from '../../engine/series/series';
import { digestOf } from '../../worker/digest';
import type { Database } from './database';
import { decode, encode, fromBlob, toBlob } from './encoding';

/** The file that a series came from, and how it was read. */
export interface Origin {
  path: string;
  options: ReadOptions;
  /** In milliseconds since 1970. */
  readAt: number;
  /** Whether its whole folder was chosen, so that new files there are read too. */
  inFolder?: boolean;
  /** The name of the first download, where `path` is a later copy of it. */
  namedBy?: string;
  /** The files that its payouts or splits were added from. */
  lists?: Pick<Origin, 'path' | 'readAt'>[];
}

/** A series with every value that was imported, the excluded ones too. */
export type StoredSeries = SeriesSummary & Series & { origin?: Origin };

export interface SeriesRow {
  id: number;
  name: string;
  summary: string;
  days: Buffer;
  quotes: Buffer;
  share_history: string | null;
  origin: string | null;
}

function summaryOf({ id, name, summary }: Pick<SeriesRow, 'id' | 'name' | 'summary'>): SeriesSummary {
  return { ...JSON.parse(summary), id, name };
}

export function storedSeriesOf(row: SeriesRow): StoredSeries {
  return {
    ...summaryOf(row),
    ...(row.share_history && decode<Partial<Series>>(row.share_history)),
    ...(row.origin && { origin: JSON.parse(row.origin) }),
    days: new Int32Array(fromBlob(row.days)),
    values: new Float64Array(fromBlob(row.quotes)),
  };
}

/** In the order in which they were first imported. */
export function listSeries(db: Database): SeriesSummary[] {
  return db.prepare<[], SeriesRow>('SELECT id, name, summary FROM series ORDER BY id').all().map(summaryOf);
}

export function listOrigins(db: Database): { name: string; origin: Origin }[] {
  return db
    .prepare<[], { name: string; origin: string }>(
      'SELECT name, origin FROM series WHERE origin NOT NULL ORDER BY id',
    )
    .all()
    .map(({ name, origin }) => ({ name, origin: JSON.parse(origin) }));
}

export function setOrigin(db: Database, id: number, origin: Origin): void {
  db.prepare('UPDATE series SET origin = ? WHERE id = ?').run(JSON.stringify(origin), id);
}

export function loadSeries(db: Database, id: number): StoredSeries {
  const row = db.prepare<[number], SeriesRow>('SELECT * FROM series WHERE id = ?').get(id);
  if (!row) throw new InputError('That series has been deleted.');
  return storedSeriesOf(row);
}

/** The series as calculations see it: without its excluded values, or anything that only the store needs. */
export function usableSeries(stored: StoredSeries): Series {
  const { name, kind, percent, currency, days, values } = stored;
  const { pair, adjusted, payouts, splits, closes, basis, termDays } = stored;
  const optional = Object.entries({ pair, adjusted, payouts, splits, closes, basis, termDays });
  const present = Object.fromEntries(optional.filter(([, value]) => value !== undefined));
  return withoutDays({ name, kind, percent, currency, ...present, days, values }, stored.excluded);
}

export function loadUsable(db: Database, wanted: readonly SeriesRef[]): Series[] {
  return wanted.map(({ id }) => usableSeries(loadSeries(db, id)));
}

/** Inserts a series, or overwrites the one with its id. Gives the id. */
export function saveSeries(db: Database, series: Omit<StoredSeries, 'id'> & { id?: number }): number {
  const { id = null, name, days, values, payouts, splits, closes, origin, ...summary } = series;
  const shareHistory = (payouts ?? splits ?? closes) ? encode({ payouts, splits, closes }) : null;
  if (db.prepare('SELECT 1 FROM series WHERE name = ? AND id IS NOT ?').get(name, id)) {
    throw new InputError(`Another series is already named "${name}".`);
  }
  return db
    .prepare(
      `INSERT INTO series VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
       SET name = excluded.name, summary = excluded.summary, days = excluded.days, quotes = excluded.quotes,
           share_history = excluded.share_history, origin = excluded.origin
       RETURNING id`,
    )
    .pluck()
    .get(
      id,
      name,
      JSON.stringify(summary),
      toBlob(days),
      toBlob(values),
      shareHistory,
      origin ? JSON.stringify(origin) : null,
    ) as number;
}

export function editSeries(db: Database, id: number, change: Partial<StoredSeries>): void {
  const series = { ...loadSeries(db, id), ...change };
  db.transaction(() => saveSeries(db, { ...series, ...digestOf(series, series.excluded) }))();
}

export function removeSeries(db: Database, ids: number[]): void {
  db.prepare('DELETE FROM series WHERE id IN (SELECT value FROM json_each(?))').run(JSON.stringify(ids));
}

/** The name that a synthetic series takes when a real one has, or wants, its own. */
export function syntheticName(name: string, taken: readonly { name: string }[]): string {
  return freeName(`${name} (synthetic)`, taken);
}

/**
 * Stores series that come with a study, and changes none that are there: one with the same name and values
 * is reused, and one with other values keeps its name. Gives each series' id and its name in the store.
 */
export function addSeries(
  db: Database,
  series: (Series & { assetClass?: string })[],
  origin: { source: string; synthetic: boolean },
): SeriesRef[] {
  return db.transaction(() => {
    const stored = listSeries(db);
    const taken: { name: string }[] = [...stored, ...series];
    const names = new Set(series.map(({ name }) => name));
    return series.map((each) => {
      const digest = digestOf(each);
      const isCopy = (name: string): boolean =>
        name === each.name || (name.startsWith(`${each.name} `) && !names.has(name));
      const twin = stored.find(({ name, checksum }) => checksum === digest.checksum && isCopy(name));
      if (twin) return { id: twin.id, name: twin.name };
      const clashes = stored.some(({ name }) => name === each.name);
      const name = clashes ? (origin.synthetic ? syntheticName : freeName)(each.name, taken) : each.name;
      taken.push({ name });
      const assetClass = each.assetClass ?? (each.pair ? null : guessAssetClass(each.name));
      return { id: saveSeries(db, { ...each, ...digest, ...origin, name, assetClass, excluded: [] }), name };
    });
  })();
}

/** Stores what is missing of the synthetic sample, and gives the links for a portfolio of it. */
export function addSample(db: Database): {
  assets: (SeriesRef & { group: string })[];
  drivers: SeriesRef[];
  riskFree: SeriesRef;
  baseCurrency: string;
} {
  const { series, assets, drivers, riskFree, baseCurrency } = sampleSeries();
  const refs = addSeries(db, series, { source: 'Synthetic sample', synthetic: true });
  const refOf = (wanted: string): SeriesRef => refs[series.findIndex(({ name }) => name === wanted)];
  return {
    assets: assets.map(({ name, group }) => ({ ...refOf(name), group })),
    drivers: drivers.map(refOf),
    riskFree: refOf(riskFree),
    baseCurrency,
  };
}

/** The series that a study names, then the exchange rates that convert them. */
export function neededBy(
  db: Database,
  { assets, drivers, riskFree, baseCurrency }: MarketChoice,
): SeriesSummary[] {
  const stored = listSeries(db);
  const byName = new Map(stored.map((summary) => [summary.name, summary]));
  const named = (name: string): SeriesSummary => {
    const summary = byName.get(name);
    if (!summary)
      throw new InputError(
        `The series "${name}" has been deleted. Import it again, or take it out of the portfolio.`,
      );
    return summary;
  };
  const priced = [
    ...assets.flatMap(({ name, proxy }) => (proxy ? [name, proxy.name] : name)),
    ...drivers,
  ].map(named);
  const rates = stored.filter(({ pair }) => pair).map(quotedSpan);
  const legs = [...new Set(priced.map(({ currency }) => currency))].flatMap((currency) =>
    currency && baseCurrency ? (findConversion(currency, baseCurrency, rates)?.legs ?? []) : [],
  );
  const cash = riskFree === undefined ? [] : [named(riskFree)];
  return [...new Set([...priced, ...cash, ...legs.map(({ rate }) => named(rate.name))])];
}

function hashOf(needed: SeriesSummary[]): string {
  return createHash('sha256')
    .update(needed.map(({ checksum }) => checksum).join())
    .digest('hex');
}

/** The same as `seriesFor` gives, without reading any values. Renaming a series leaves it unchanged. */
export function fingerprintFor(db: Database, study: MarketChoice): string {
  return hashOf(neededBy(db, study));
}

/** All that `buildMarket` needs for a study. */
export function seriesFor(
  db: Database,
  study: MarketChoice,
): { series: Series[]; fingerprint: string; synthetic: boolean } {
  const needed = neededBy(db, study);
  return {
    series: loadUsable(db, needed),
    fingerprint: hashOf(needed),
    synthetic: needed.some(({ synthetic }) => synthetic),
  };
}
