import type { dataCalls } from '../../contract/ipc/data';
import { InputError } from '../../engine/errors';
import { checkHealth } from '../../engine/series/health';
import type { Series } from '../../engine/series/series';
import { digestOf } from '../../worker/digest';
import type { Handlers } from '../context';
import { chooseFolder, saveAs } from '../desktop/dialogs';
import { grantedFile } from '../desktop/grants';
import { withListsJoined } from './payout-lists';
import { previewOf } from './import-preview';
import { commitImport, type Reviewed, reviewImport } from './import-review';
import { filesOfFolder, placeOf, sourcesOf, withList } from './sources';
import { applyImport, lastImport, undoImport } from '../store/imports';
import {
  addSample,
  editSeries,
  listSeries,
  loadSeries,
  type Origin,
  removeSeries,
  seriesFor,
  usableSeries,
} from '../store/series';

/** The import under way: the series read from each file, by its token, and the last review of them. */
const readings = new Map<string, { series: Series[]; origin?: Origin }>();
let review: Reviewed[] = [];

function discardImport(): void {
  readings.clear();
  review = [];
}

export const dataHandlers: Handlers<typeof dataCalls> = {
  list: (_input, { db }) => listSeries(db),
  history({ id }, { db }) {
    const stored = loadSeries(db, id);
    return { series: usableSeries({ ...stored, excluded: [] }), findings: checkHealth(usableSeries(stored)) };
  },
  edit({ id, details }, { db, changed }) {
    editSeries(db, id, {
      pair: undefined,
      adjusted: undefined,
      basis: undefined,
      termDays: undefined,
      ...details,
    });
    changed('data');
  },
  setExcluded({ id, days }, { db, changed }) {
    const wanted = new Set(days);
    editSeries(db, id, { excluded: [...loadSeries(db, id).days].filter((day) => wanted.has(day)) });
    changed('data');
  },
  applySplit({ id, split }, { db, changed }) {
    const others = (loadSeries(db, id).splits ?? []).filter(({ day }) => day !== split.day);
    editSeries(db, id, { splits: [...others, split].sort((a, b) => a.day - b.day) });
    changed('data');
  },
  removeSplit({ id, day }, { db, changed }) {
    const splits = loadSeries(db, id).splits?.filter((split) => split.day !== day);
    editSeries(db, id, { splits: splits?.length ? splits : undefined });
    changed('data');
  },
  async addPayouts({ id, token }, { db, runner, changed }) {
    const { path, name } = grantedFile(token);
    const before = loadSeries(db, id);
    const { series, warnings } = await runner.run('addPayouts', {
      path,
      name,
      series: usableSeries({ ...before, excluded: [] }),
    });
    const stored = loadSeries(db, id);
    if (stored.checksum !== before.checksum)
      throw new InputError(`${stored.name} has changed meanwhile. Try again.`);
    const joined = { ...stored, adjusted: series.adjusted, payouts: series.payouts, splits: series.splits };
    const origin = withList(stored.origin, token);
    applyImport(db, [{ ...joined, ...digestOf(joined, stored.excluded), origin }], [name]);
    changed('data');
    return warnings;
  },
  remove({ ids }, { db, changed }) {
    removeSeries(db, ids);
    changed('data');
  },
  export({ ids }, { db, window, runner }) {
    const stored = ids.map((id) => loadSeries(db, id));
    const label = stored.some(({ synthetic }) => synthetic) ? ' (synthetic)' : '';
    const name = `${stored.length === 1 ? stored[0].name : 'Series'}${label}.csv`;
    return saveAs(window, name, () => runner.run('seriesAsCsv', stored.map(usableSeries)));
  },
  survey({ ids, riskFreeId, baseCurrency }, { db, runner }) {
    const names = new Map(listSeries(db).map(({ id, name }) => [id, name]));
    const assets = ids.flatMap((id) => names.get(id) ?? []).map((name) => ({ name }));
    // Naming a driver spares the user a note about regimes, which play no part here.
    const drivers = assets.slice(0, 1).map(({ name }) => name);
    const choice = { assets, drivers, riskFree: names.get(riskFreeId ?? 0), baseCurrency };
    return runner.run('surveySeries', { series: seriesFor(db, choice).series, choice });
  },
  addSample(_input, { db, changed }) {
    addSample(db);
    changed('data');
  },

  async pickFolder(_input, { window }) {
    const folder = await chooseFolder(window, 'Import a folder of prices');
    return folder ? filesOfFolder(folder) : [];
  },
  sources: (_input, { db }) => sourcesOf(db),
  async readFile({ token, options }, { db, runner, setTitle }) {
    const { path, name } = grantedFile(token);
    setTitle(`Reading ${name}`);
    readings.delete(token);
    const place = placeOf(token);
    const origin = place && { ...place, options, readAt: Date.now() };
    const file = { name, options, isReread: place?.namedBy !== undefined };
    const read = await runner.run('readPriceFile', { path, name: place?.namedBy ?? name, options });
    const reading = file.isReread ? await withListsJoined(read, file, db, runner) : read;
    readings.set(token, { series: reading.series, origin });
    return previewOf(reading, listSeries(db), file);
  },
  async reviewImport({ entries }, { db, runner }) {
    review = [];
    const incoming = entries.map(({ token, index, details }) => {
      const source = grantedFile(token).name;
      const reading = readings.get(token);
      const series = reading?.series.at(index);
      if (!series) throw new InputError(`${source} is no longer open. Choose it again.`);
      const { days, values, payouts, splits, closes, name: readAs, kind, percent } = series;
      return {
        ...details,
        days,
        values,
        payouts,
        splits,
        closes,
        source,
        readAs,
        readKind: { kind, percent },
        origin: reading?.origin,
      };
    });
    review = await reviewImport(db, incoming, runner);
    return review.map(({ change }) => change);
  },
  commitImport({ actions }, { db, changed }) {
    if (review.length === 0) throw new InputError('There is nothing to import. Choose the files again.');
    const ids = commitImport(db, review, actions);
    discardImport();
    changed('data');
    return ids;
  },
  discardImport,
  lastImport: (_input, { db }) => lastImport(db),
  undoImport({ id }, { db, changed }) {
    undoImport(db, id);
    changed('data');
  },
};
