import { statSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createRandom } from '../../src/engine/series/random';
import { diskUseOf } from '../../src/main/safekeeping/disk-use';
import { insertSamplePortfolio } from '../../src/main/store/new-portfolios';
import { deletePortfolio, loadPortfolio } from '../../src/main/store/portfolios';
import { listKeeping, setPinned } from '../../src/main/store/run-budget';
import { saveRun } from '../../src/main/store/runs';
import { snapshotOf, withStudy } from '../../src/main/store/snapshots';
import { openStore } from '../../src/main/store/store';
import { tidy } from '../../src/main/store/tidy';
import { setDeleted } from '../../src/main/store/trash';
import { madeUpRun } from '../support/made-up-run';
import { scratchFolder } from '../support/scratch';

async function sampleStore() {
  const { db, path } = await openStore(scratchFolder(), {});
  onTestFinished(() => void db.close());
  const portfolioId = insertSamplePortfolio(db);
  const snapshot = snapshotOf(db, loadPortfolio(db, portfolioId));
  const random = createRandom(3);
  function run(strategy, changes = {}) {
    const own = withStudy(snapshot, { strategies: [snapshot.study.strategies[strategy]], ...changes });
    return saveRun(db, portfolioId, own, madeUpRun(own.study, 2000, random), {
      warnings: [],
      walkForward: false,
    });
  }
  return { db, path, portfolioId, run, ids: () => listKeeping(db).map(({ id }) => id) };
}

test('over the budget the oldest superseded runs go, but none that is pinned, latest or up to date', async () => {
  const { db, run, ids } = await sampleStore();
  const onlyOfItsName = run(1, { costBps: 1 });
  const upToDate = run(0);
  const [pinned, , , fits, latest] = [1, 2, 3, 4, 5].map((costBps) => run(0, { costBps: 50 + costBps }));
  setPinned(db, [pinned], true);
  expect(await tidy(db, { deletedBefore: 0 })).toBe(false);
  expect(await tidy(db, { deletedBefore: 0, budget: 1.5 * listKeeping(db)[0].bytes })).toBe(true);
  expect(ids()).toEqual([latest, fits, pinned, upToDate, onlyOfItsName]);
});

test('a deletion can be undone for a while, and then the file shrinks by what the runs took', async () => {
  const { db, path, run, ids } = await sampleStore();
  const runIds = [0, 1, 2, 3].map((strategy) => run(strategy));
  const bytes = listKeeping(db).reduce((total, each) => total + each.bytes, 0);
  setDeleted(db, 'runs', runIds, true);
  await tidy(db, { deletedBefore: Date.now() - 60_000 });
  expect((await diskUseOf(db)).bytes).toMatchObject({ deleted: bytes, latestRuns: 0 });
  setDeleted(db, 'runs', [runIds[0]], false);
  expect(ids()).toEqual([runIds[0]]);

  setDeleted(db, 'runs', runIds, true);
  db.pragma('wal_checkpoint');
  const before = statSync(path).size;
  await tidy(db, { deletedBefore: Date.now() });
  expect(before - statSync(path).size).toBeGreaterThan(0.95 * bytes);
  expect(statSync(`${path}-wal`).size).toBe(0);
  expect((await diskUseOf(db)).bytes.deleted).toBe(0);
});

test.each([
  [6, 1],
  [8, 0],
])('a portfolio deleted %i days ago leaves %i run', async (days, left) => {
  const { db, portfolioId, run } = await sampleStore();
  run(0);
  deletePortfolio(db, portfolioId, Date.now() - days * 86_400_000);
  await tidy(db, { deletedBefore: Date.now() });
  expect(db.prepare('SELECT count(*) FROM run_histories').pluck().get()).toBe(left);
});
