import { createHash } from 'node:crypto';
import type { SeriesDigest } from '../contract/series';
import { InputError } from '../engine/errors';
import type { Day } from '../engine/dates';
import { frequencyOf } from '../engine/series/frequency';
import { checkHealth, withoutDays } from '../engine/series/health';
import { lastDayOf } from '../engine/series/levels';
import { termOf } from '../engine/series/rate-basis';
import type { Series } from '../engine/series/series';

/** A series without payouts, splits, closes or a basis keeps the checksum under which its runs were saved. */
function checksumOf(series: Series): string {
  const { kind, percent, currency, pair, days, values, payouts = [], splits = [], closes } = series;
  const hash = createHash('sha256')
    .update(JSON.stringify([kind, percent, currency, pair?.base, pair?.quote]))
    .update(days)
    .update(values);
  if (payouts.length + splits.length > 0) {
    const paid = payouts.map(({ day, amount }) => [day, amount]);
    const split = splits.map(({ day, ratio, mends }) => [day, ratio, mends]);
    hash.update(JSON.stringify([series.adjusted ?? 'none', paid, split]));
  }
  if (closes) hash.update(closes.days).update(closes.values);
  if (kind === 'rate' && (series.basis ?? 'effective') !== 'effective')
    hash.update(JSON.stringify([series.basis, termOf(series)]));
  return hash.digest('hex');
}

export function digestOf(whole: Series, excluded: readonly Day[] = []): SeriesDigest {
  const series = withoutDays(whole, excluded);
  const { name, days } = series;
  if (days.length === 0) throw new InputError(`${name} would have no values left.`);
  return {
    frequency: frequencyOf(days),
    first: days[0],
    last: lastDayOf(series),
    count: days.length,
    findings: checkHealth(series).length,
    checksum: checksumOf(series),
  };
}
