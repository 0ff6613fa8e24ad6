import { type Portfolio, seriesOf, type SeriesRef, studyOf } from '../../contract/portfolio';
import { renameInStrategy } from '../../contract/rename-assets';
import type { Study } from '../../engine/backtest/study';
import { InputError } from '../../engine/errors';
import type { MarketChoice } from '../../engine/market/build';
import type { Series } from '../../engine/series/series';
import type { Database } from './database';
import { fingerprintFor, listSeries, seriesFor } from './series';

/** What a run or a search was made from. It stays as it was when the portfolio, or a series' name, changes. */
export interface Snapshot {
  study: Study;
  /** The stored series behind the study's names. */
  links: SeriesRef[];
  fingerprint: string;
  synthetic: boolean;
}

export function snapshotOf(db: Database, portfolio: Portfolio): Snapshot {
  const study = studyOf(portfolio);
  const links = seriesOf(portfolio).map(({ id, name }) => ({ id, name }));
  const synthetic = listSeries(db).some(
    (series) => series.synthetic && links.some(({ id }) => id === series.id),
  );
  return { study, links, fingerprint: fingerprintFor(db, study), synthetic };
}

/** Today's name for each of the snapshot's. */
function namesToday(db: Database, { links }: Snapshot): Map<string, string> {
  const byId = new Map(listSeries(db).map(({ id, name }) => [id, name]));
  return new Map(links.map(({ id, name }) => [name, byId.get(id) ?? name]));
}

function renamed(
  { assets, drivers, riskFree, baseCurrency }: Study,
  names: Map<string, string>,
): MarketChoice {
  const today = (name: string): string => names.get(name) ?? name;
  return {
    assets: assets.map(({ name, proxy }) => ({
      name: today(name),
      proxy: proxy && { ...proxy, name: today(proxy.name) },
    })),
    drivers: drivers.map(today),
    riskFree: riskFree && today(riskFree),
    baseCurrency,
  };
}

/** Undefined when one of the series that `read` needs has been deleted. */
export function unlessDeleted<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isStale(db: Database, snapshot: Snapshot): boolean {
  const choice = renamed(snapshot.study, namesToday(db, snapshot));
  return unlessDeleted(() => fingerprintFor(db, choice)) !== snapshot.fingerprint;
}

/** `isStale` for a long list, most of which shares a few sets of series. */
export function staleCheck(db: Database): (snapshot: Snapshot) => boolean {
  const known = new Map<string, boolean>();
  return (snapshot) => {
    const key = JSON.stringify([snapshot.fingerprint, snapshot.links, snapshot.study.baseCurrency]);
    const stale = known.get(key) ?? isStale(db, snapshot);
    known.set(key, stale);
    return stale;
  };
}

/** The snapshot's series as they are now, under the names that its study knows. */
export function seriesOfSnapshot(
  db: Database,
  snapshot: Snapshot,
): { series: Series[]; fingerprint: string } {
  const names = namesToday(db, snapshot);
  const former = new Map([...names].map(([then, today]) => [today, then]));
  const { series, fingerprint } = seriesFor(db, renamed(snapshot.study, names));
  return { series: series.map((one) => ({ ...one, name: former.get(one.name) ?? one.name })), fingerprint };
}

export function withStudy(snapshot: Snapshot, changes: Partial<Study>): Snapshot {
  return { ...snapshot, study: { ...snapshot.study, ...changes } };
}

/** The same for two snapshots that differ only in the names of their series, or in what no backtest depends on. */
export function keyOf({ study, links, fingerprint }: Snapshot): string {
  const ids = new Map(links.map(({ id, name }) => [name, `#${id}`]));
  const idOf = (name: string): string => ids.get(name) ?? name;
  const { opening } = study;
  const nameless = {
    ...study,
    ...renamed(study, ids),
    factors: undefined,
    projection: undefined,
    tradeRules: undefined,
    terms: study.assets.map(({ group, costBps }) => ({ group, costBps })),
    opening:
      typeof opening === 'object'
        ? Object.entries(opening).map(([name, weight]) => [idOf(name), weight])
        : opening,
    strategies: study.strategies.map((strategy) => renameInStrategy(strategy, idOf)),
  };
  return JSON.stringify([fingerprint, nameless], (_, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
