import type { FilePreview, SeriesPreview } from '../../contract/import';
import type { SeriesDetails, SeriesSummary } from '../../contract/series';
import { guessAssetClass } from '../../engine/series/asset-class';
import { frequencyOf } from '../../engine/series/frequency';
import { lastDayOf } from '../../engine/series/levels';
import type { Series } from '../../engine/series/series';
import type { Reading, ReadOptions } from '../../import/options';

export interface ReadFile {
  name: string;
  options: ReadOptions;
  /** Whether an update reads it again. */
  isReread: boolean;
}

const CHART_BUCKETS = 60;
const MOST_SKIPPED_ROWS = 5000;

/** Keeps each bucket's lowest and highest value, so that a misread number shows as a spike. */
function thinned({ days, values }: Series): SeriesPreview['chart'] {
  const kept = new Set([0]);
  const size = Math.ceil(days.length / CHART_BUCKETS);
  for (let start = 0; start < days.length; start += size) {
    let [low, high] = [start, start];
    for (let k = start; k < Math.min(start + size, days.length); k++) {
      if (values[k] < values[low]) low = k;
      if (values[k] > values[high]) high = k;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
  }
  const points = [...kept.add(days.length - 1)];
  return { days: points.map((k) => days[k]), values: points.map((k) => values[k]) };
}

/** Stored series by the names that a file may have for them: their own, or the one they were renamed from. */
function byFileName(stored: SeriesSummary[]): Map<string, SeriesSummary | undefined> {
  const real = stored.filter(({ synthetic }) => !synthetic);
  const known = new Map<string, SeriesSummary | undefined>();
  for (const summary of real) {
    // A name that several were read as, such as "data", points to none of them.
    if (summary.readAs) known.set(summary.readAs, known.has(summary.readAs) ? undefined : summary);
  }
  for (const summary of real) known.set(summary.name, summary);
  return known;
}

/**
 * What the user once said about a stored series serves where the file says nothing. Where its own file is
 * read again, it also overrules the reader's guesses. A stored rate keeps its basis.
 */
function detailsFor(
  read: Series,
  before: SeriesSummary | undefined,
  { isReread, options }: ReadFile,
  isAssumed: boolean,
): SeriesDetails {
  const corrected = isReread ? before : undefined;
  const isReadAlike = corrected?.readKind?.kind === read.kind && corrected.readKind.percent === read.percent;
  const { kind, percent } = isReadAlike ? corrected : read;
  const name = before?.name ?? read.name;
  const pair = corrected ? corrected.pair : (read.pair ?? before?.pair);
  const currency = read.currency ?? before?.currency ?? null;
  const { basis, termDays } =
    before?.kind === 'rate' && kind === 'rate' && (isReread || !options.basis) ? before : read;
  const adjusted = (isAssumed ? before?.adjusted : undefined) ?? read.adjusted;
  const assetClass = before ? before.assetClass : pair ? null : guessAssetClass(name);
  return { name, kind, percent, currency, pair, adjusted, basis, termDays, assetClass };
}

export function previewOf(reading: Reading, stored: SeriesSummary[], file: ReadFile): FilePreview {
  const known = byFileName(stored);
  // A lone series that was once named after this file may now be named by the ticker in it.
  const namesake = reading.series.length === 1 ? known.get(file.name.replace(/\.\w+$/, '')) : undefined;
  const series = reading.series.map((each): SeriesPreview => {
    const { days } = each;
    const before =
      known.get(each.name) ?? (namesake?.source === file.name && !namesake.readKind ? namesake : undefined);
    return {
      details: detailsFor(each, before, file, reading.assumed.includes(each.name)),
      known: before !== undefined,
      payouts: each.payouts?.length ?? 0,
      splits: each.splits?.length ?? 0,
      frequency: frequencyOf(days),
      first: days[0],
      last: lastDayOf(each),
      count: days.length,
      chart: thinned(each),
    };
  });
  const { skipped } = reading;
  return { ...reading, series, skipped: skipped.slice(0, MOST_SKIPPED_ROWS), skippedCount: skipped.length };
}
