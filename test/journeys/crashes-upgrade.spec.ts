import { spawn } from 'node:child_process';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createRandom } from '../../src/engine/series/random';
import { canShrink, formatOf, reading } from '../../src/main/store/database';
import { MIGRATIONS } from '../../src/main/store/migrations';
import { appCommand, expect, test } from '../support/app';
import { inspectStore, kill, KILLS_EACH } from '../support/kills';
import { cellsOf, layoutOf, placeReleasedStore } from '../support/released-store';

test(`${KILLS_EACH} kills during the upgrade of a released store change none of its cells`, async ({
  idleApp: app,
}) => {
  test.setTimeout(60_000 + KILLS_EACH * 60_000);
  const random = createRandom(17);
  const path = placeReleasedStore(app.userData);
  const layout = layoutOf(path);
  const before = reading(path, (db) => cellsOf(db, layout));
  const backups = join(app.userData, 'backups');
  const stages = { backup: 0, migration: 0, compaction: 0, done: 0 };

  function stageOf(db) {
    expect(isDeepStrictEqual(cellsOf(db, layout), before)).toBe(true);
    if (formatOf(db) === MIGRATIONS.length) return canShrink(db) ? 'done' : 'compaction';
    return readdirSync(backups).some((name) => name.startsWith('before-upgrade')) ? 'migration' : 'backup';
  }

  /** An upgrade starts with a backup. */
  async function startUpgrade() {
    rmSync(app.userData, { recursive: true, maxRetries: 5 });
    placeReleasedStore(app.userData);
    const child = spawn(...appCommand(app.userData), { stdio: 'ignore' });
    while (!existsSync(backups)) await sleep(2);
    return child;
  }

  // The first upgrade of a long run is left to finish, to learn how long one takes.
  let upgradeMs = 500;
  if (KILLS_EACH > 1) {
    const child = await startUpgrade();
    const [started, { size }] = [performance.now(), statSync(path)];
    while (statSync(path).size >= size) await sleep(5);
    upgradeMs = performance.now() - started;
    await kill(child, 0);
  }

  for (let round = 0; round < KILLS_EACH; round++) {
    await kill(await startUpgrade(), ((round + random.uniform()) / KILLS_EACH) * upgradeMs);
    stages[inspectStore(app, stageOf)]++;
    await app.launch();
    expect(await app.call('compare.list', {})).toHaveLength(before.runs.length);
    await app.quit();
    expect(inspectStore(app, stageOf)).toBe('done');
  }
  console.log(`${KILLS_EACH} kills, by the stage that they met:`, stages);
});
