import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { exportEverything } from '../../src/main/safekeeping/export-everything';
import { listBackups } from '../../src/main/store/backups';
import { canShrink, reading } from '../../src/main/store/database';
import { listPortfolios } from '../../src/main/store/portfolios';
import { listKeeping } from '../../src/main/store/run-budget';
import { listRuns, loadRun } from '../../src/main/store/runs';
import { openStore, restoreStore } from '../../src/main/store/store';
import { tidy } from '../../src/main/store/tidy';
import { inlineRunner } from '../../src/worker/pool';
import { cellsOf, layoutOf, placeReleasedStore } from '../support/released-store';
import { scratchFolder } from '../support/scratch';
import { hasShared } from '../support/shared';

async function open(folder) {
  const store = await openStore(folder, {});
  onTestFinished(() => void store.db.close());
  return store;
}

function changedTables(db, layout, before) {
  const after = cellsOf(db, layout);
  return Object.keys(layout).filter((table) => !isDeepStrictEqual(after[table], before[table]));
}

test.skipIf(!hasShared)(
  'a store filled by the first release migrates bit for bit, into half the space',
  async () => {
    const folder = scratchFolder();
    const path = placeReleasedStore(folder);
    const [layout, { size }] = [layoutOf(path), statSync(path)];
    const before = reading(path, (db) => cellsOf(db, layout));
    const { db } = await open(folder);
    await tidy(db, { deletedBefore: Date.now(), budget: 0 });

    expect(changedTables(db, layout, before)).toEqual([]);
    expect(
      reading(listBackups(folder, 'before-upgrade')[0].path, (old) => changedTables(old, layout, before)),
    ).toEqual([]);
    expect(listPortfolios(db)).toHaveLength(4);
    expect(listKeeping(db).map(({ pinned }) => pinned)).toEqual(Array(24).fill(true));
    // The prices of the first five runs had changed before the store was saved.
    expect((await listRuns(db)).flatMap(({ id, stale }) => (stale ? [id] : []))).toEqual([5, 4, 3, 2, 1]);
    expect(statSync(path).size).toBeLessThan(size / 2);
    expect(canShrink(db)).toBe(true);
  },
);

test('a backup of the first release is restored, and its export holds every table in the open', async () => {
  const backup = placeReleasedStore(scratchFolder(), false);
  const layout = layoutOf(backup);
  const store = await open(scratchFolder());
  await restoreStore(store, backup);
  expect(
    changedTables(
      store.db,
      layout,
      reading(backup, (db) => cellsOf(db, layout)),
    ),
  ).toEqual([]);

  const folder = join(scratchFolder(), 'export');
  await exportEverything(store.path, inlineRunner, folder);
  const linesOf = (table) =>
    readFileSync(join(folder, 'tables', `${table}.jsonl`), 'utf8')
      .split('\n')
      .slice(0, -1);
  for (const table of Object.keys(layoutOf(store.path)))
    expect(linesOf(table), table).toHaveLength(
      store.db.prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
    );
  const { run_id, run } = JSON.parse(linesOf('run_histories')[0]);
  expect(run.weights).toEqual([...loadRun(store.db, run_id).run.weights]);
});
