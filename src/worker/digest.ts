import { createHash } from 'node:crypto';
import type { SeriesDigest } from '../contract/series';
import { InputError } from '../engine/errors';
import type { Day } from '../engine/series/dates';
import { frequencyOf } from '../engine/series/frequency';
import { checkHealth, withoutDays } from '../engine/series/health';
import { lastDayOf } from '../engine/series/levels';
import type { Series } from '../engine/series/series';

export function digestOf(whole: Series, excluded: readonly Day[] = []): SeriesDigest {
  const series = withoutDays(whole, excluded);
  const { name, kind, percent, currency, pair, days, values } = series;
  if (days.length === 0) throw new InputError(`${name} would have no values left.`);
  return {
    frequency: frequencyOf(days),
    first: days[0],
    last: lastDayOf(series),
    count: days.length,
    findings: checkHealth(series).length,
    checksum: createHash('sha256')
      .update(JSON.stringify([kind, percent, currency, pair?.base, pair?.quote]))
      .update(days)
      .update(values)
      .digest('hex'),
  };
}
