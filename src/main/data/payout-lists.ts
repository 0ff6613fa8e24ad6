import { basename } from 'node:path';
import type { Reading } from '../../import/options';
import type { TaskRunner } from '../../worker/pool';
import type { Database } from '../store/database';
import { listSeries } from '../store/series';
import { previewOf, type ReadFile } from './import-preview';
import { listsOf } from './sources';

/** For an update: gives each series of a file the lists of payouts that were added to its stored self. */
export async function withListsJoined(
  reading: Reading,
  file: ReadFile,
  db: Database,
  runner: TaskRunner,
): Promise<Reading> {
  const lists = await listsOf(db);
  if (lists.length === 0) return reading;
  const storedNames = previewOf(reading, listSeries(db), file).series.map(({ details }) => details.name);
  const [series, assumed] = [[...reading.series], [...reading.assumed]];
  for (const { name, latest: path } of lists) {
    const at = storedNames.indexOf(name);
    if (at < 0 || !path) continue;
    const joined = await runner.run('addPayouts', { path, name: basename(path), series: series[at] });
    series[at] = joined.series;
    // What the stored prices allow for was settled when the list was added.
    assumed.push(series[at].name);
  }
  return { ...reading, series, assumed };
}
