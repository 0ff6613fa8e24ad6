// Kills the real app at seeded moments.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../src/engine/series/random';
import { formatOf } from '../../src/main/store/database';
import { MIGRATIONS } from '../../src/main/store/migrations';
import { appCommand, expect, test } from '../support/app';
import { copyOfApp } from '../support/app-copy';
import { inspectStore, kill, killDuring, KILLS_EACH } from '../support/kills';
import { firstPortfolio, stageImport } from '../support/store-steps';

/** A long run is made of parts, each with a seed and a store of its own. */
const KILLS_A_PART = 15;
const SERIES_PER_IMPORT = 20;
const DAYS = 2000;

/** Stopped half way without its transaction, this would lose every price. */
const RISKY_MIGRATION = `
  CREATE TABLE moved (id INTEGER PRIMARY KEY, days, quotes);
  INSERT INTO moved SELECT id, days, quotes FROM series;
  UPDATE series SET days = x'', quotes = x'';
  WITH RECURSIVE delay(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM delay LIMIT 1000000) SELECT max(n) FROM delay;
  UPDATE series SET (days, quotes) = (SELECT days, quotes FROM moved WHERE moved.id = series.id);
  DROP TABLE moved;`;

const contentsOf = (db) => ({
  format: formatOf(db),
  series: db.prepare("SELECT name, length(quotes) / 8 AS count FROM series WHERE name LIKE 'Batch %'").all(),
  savedCount: Number(db.prepare("SELECT settings ->> 'name' FROM portfolios").pluck().get()),
});

async function killRepeatedly(app, kills, seed) {
  test.setTimeout(60_000 + kills * 30_000);
  const random = createRandom(seed);
  const migrations = [];
  const confirmed = { batches: [], savedCount: 0 };
  const cutShort = { import: 0, save: 0, migration: 0 };
  let batchCount = 0;

  async function stageBatch() {
    const batch = `Batch ${++batchCount}`;
    const names = Array.from({ length: SERIES_PER_IMPORT }, (_, column) => `${batch} / ${column}`);
    const commit = await stageImport(app, names, DAYS);
    return () => commit().then(() => confirmed.batches.push(batch));
  }

  async function save(portfolio) {
    await app.call('portfolios.save', { ...portfolio, name: String(confirmed.savedCount + 1) });
    confirmed.savedCount++;
  }

  await app.call('portfolios.createSample');
  await save(await firstPortfolio(app));
  const firstCommit = await stageBatch();
  const started = performance.now();
  await firstCommit();
  const commitMs = performance.now() - started;

  const KILLERS = {
    async import() {
      let commit = await stageBatch();
      await killDuring(app, random.uniform() * 1.5 * commitMs, async () => {
        await commit();
        commit = await stageBatch();
      });
    },
    async save() {
      const portfolio = await firstPortfolio(app);
      await killDuring(app, random.uniform() * 300, () => save(portfolio));
    },
    async migration() {
      await app.quit();
      migrations.push(RISKY_MIGRATION);
      // An upgrade starts with a backup.
      const backups = watch(join(app.userData, 'backups'));
      const child = spawn(...appCommand(app.userData, copyOfApp(app, { migrations })), { stdio: 'ignore' });
      await once(backups, 'change');
      backups.close();
      await kill(child, random.uniform() * 400);
    },
  };

  for (let round = 0; round < kills; round++) {
    const phase = Object.keys(KILLERS)[round % 3];
    await KILLERS[phase]();

    const { format, series, savedCount } = inspectStore(app, contentsOf);
    const batches = Map.groupBy(series, ({ name }) => name.split(' / ')[0]);
    expect([...batches.keys()]).toEqual(expect.arrayContaining(confirmed.batches));
    for (const batch of batches.values()) {
      expect(batch.map(({ count }) => count)).toEqual(Array(SERIES_PER_IMPORT).fill(DAYS));
    }
    // The last save may have landed without its confirmation.
    expect([confirmed.savedCount, confirmed.savedCount + 1]).toContain(savedCount);
    const finished = {
      import: batches.has(`Batch ${batchCount}`),
      save: savedCount > confirmed.savedCount,
      migration: format === MIGRATIONS.length + migrations.length,
    };
    if (!finished[phase]) cutShort[phase]++;
    confirmed.savedCount = savedCount;

    await app.launch(copyOfApp(app, { migrations }));
    expect(await app.messages()).toBe('');
    expect((await firstPortfolio(app)).name).toBe(String(savedCount));
  }
  console.log(`${kills} kills; those that cut a write short:`, cutShort);
}

for (let part = 1, left = 3 * KILLS_EACH; left > 0; part++, left -= KILLS_A_PART) {
  const kills = Math.min(left, KILLS_A_PART);
  test(`${kills} kills during imports, saves and migrations lose nothing that was confirmed, part ${part}`, ({
    app,
  }) => killRepeatedly(app, kills, 7 + part));
}
