import { beforeEach, expect, test } from 'vitest';
import type { ImportAction } from '../../src/contract/import';
import type { Series } from '../../src/engine/series/series';
import { commitImport, reviewImport } from '../../src/main/data/import-review';
import { connect, type Database, migrate } from '../../src/main/store/database';
import { lastImport, undoImport } from '../../src/main/store/imports';
import {
  addSample,
  addSeries,
  editSeries,
  fingerprintFor,
  listSeries,
  loadSeries,
  removeSeries,
  seriesFor,
} from '../../src/main/store/series';
import { inlineRunner } from '../../src/worker/pool';
import { altered, keep, walk } from '../market/fixtures';

let db: Database;
beforeEach(() => void (db = migrate(connect(':memory:'))));

const whole = walk('A', 100);
const early = keep(whole, (k) => k < 60);
const review = (...series: Series[]) =>
  reviewImport(
    db,
    series.map((each) => ({ ...each, assetClass: null, source: 'prices.csv' })),
    inlineRunner,
  );
const store = async (series: Series[], actions: ImportAction[] = series.map(() => 'add')) =>
  commitImport(db, await review(...series), actions);
const names = () => listSeries(db).map(({ name }) => name);
const everything = () => listSeries(db).map(({ id }) => loadSeries(db, id));
const undo = () => undoImport(db, lastImport(db)!.id);

test('a review writes nothing, and imports are undone in turn', async () => {
  await store([early]);
  const before = everything();
  const reviewed = await review(
    altered(
      keep(whole, (k) => k >= 50),
      (value) => value / 2,
    ),
    walk('B', 10),
  );
  expect(reviewed.map(({ change }) => [change.verdict, change.suggested])).toEqual([
    ['rebased', 'update'],
    ['new', 'add'],
  ]);
  expect(everything()).toEqual(before);

  const [id] = commitImport(db, reviewed, ['update', 'add']);
  expect(loadSeries(db, id).values).toEqual(whole.values.map((value) => value / 2));
  undo();
  expect(everything()).toEqual(before);
  undo();
  expect([names(), lastImport(db)]).toEqual([[], null]);
});

test('an import that fails half way leaves nothing behind', async () => {
  await store([early]);
  const before = everything();
  const reviewed = await review(whole, walk('B', 10), walk('C', 10));
  db.exec(
    "CREATE TRIGGER fault BEFORE INSERT ON series WHEN new.name = 'C' BEGIN SELECT raise(FAIL, 'no room'); END",
  );
  expect(() => commitImport(db, reviewed, ['update', 'add', 'add'])).toThrow('no room');
  expect(everything()).toEqual(before);
  expect(lastImport(db)?.updated).toEqual([]);
});

test('only what the review offered can be done, and only to the series that it saw', async () => {
  const [id] = await store([early]);
  const other = await review(walk('A', 100, 7));
  expect(() => commitImport(db, other, ['update'])).toThrow('Choose what to do with A');
  commitImport(db, other, ['add']);
  expect(names()).toEqual(['A', 'A 2']);

  const reviewed = await review(whole);
  editSeries(db, id, { currency: 'EUR' });
  expect(() => commitImport(db, reviewed, ['update'])).toThrow('A has changed since the review');
  await expect(review(whole, whole)).rejects.toThrow('"A" comes from both');
});

test('exclusions outlast an update, and change the fingerprint; a new name does not', async () => {
  const [id] = await store([early]);
  const study = (name: string) => ({ assets: [{ name }], drivers: [] });
  const original = fingerprintFor(db, study('A'));
  editSeries(db, id, { name: "Z'; DROP TABLE series; --" });
  expect(seriesFor(db, study(names()[0])).fingerprint).toBe(original);
  editSeries(db, id, { name: 'A', excluded: [whole.days[5]] });
  expect(fingerprintFor(db, study('A'))).not.toBe(original);
  await store([whole], ['update']);
  expect(seriesFor(db, study('A')).series).toEqual([keep(whole, (k) => k !== 5)]);
  expect(() => editSeries(db, id, { excluded: [...whole.days] })).toThrow('no values left');
});

test('a study gets the exchange rates that it needs, and no others', async () => {
  const rates = ['USD', 'GBP', 'JPY'].map((quote) => ({ ...walk(quote, 100), pair: { base: 'EUR', quote } }));
  const [id] = await store([{ ...whole, currency: 'GBp' }, ...rates]);
  const study = { assets: [{ name: 'A' }], drivers: [], baseCurrency: 'USD' };
  expect(seriesFor(db, study).series.map(({ name }) => name)).toEqual(['A', 'GBP', 'USD']);
  removeSeries(db, [id]);
  expect(() => seriesFor(db, study)).toThrow('"A" has been deleted');
});

test('real prices never merge into the sample, which is stored once', async () => {
  const { assets } = addSample(db);
  const before = names();
  await store([walk('Gold', 30)]);
  expect(listSeries(db).filter(({ name }) => name.startsWith('Gold'))).toMatchObject([
    { name: 'Gold (synthetic)', synthetic: true },
    { name: 'Gold', synthetic: false, count: 30 },
  ]);
  expect(addSample(db).assets.map(({ id }) => id)).toEqual(assets.map(({ id }) => id));
  undo();
  expect(names()).toEqual(before);
});

test("a study's series reuse their stored copies and overwrite nothing", async () => {
  await store([whole, walk('B', 10)]);
  const origin = { source: 'study.json', synthetic: false };
  const refs = addSeries(db, [whole, walk('B', 20)], origin);
  expect(refs.map(({ name }) => name)).toEqual(['A', 'B 2']);
  expect(addSeries(db, [whole, walk('B', 20)], origin)).toEqual(refs);
});
