import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { explainStoreError } from '../../src/main/store/errors';
import { canShrink, reading } from '../../src/main/store/database';
import { openStore, restoreStore } from '../../src/main/store/store';
import { cellsOf, layoutOf, placeReleasedStore } from '../support/released-store';
import { scratchFolder } from '../support/scratch';
import { mountSmallDisk, NO_SMALL_DISK } from '../support/small-disk';

/** Tries `work` with ever more room until it succeeds. Until then it must say that the disk is full. */
async function withGrowingRoom(skip, work) {
  const root = scratchFolder();
  const disk = mountSmallDisk(root, 8) ?? skip(NO_SMALL_DISK);
  onTestFinished(disk.unmount);
  const released = placeReleasedStore(scratchFolder(), false);
  const layout = layoutOf(released);
  const before = reading(released, (db) => cellsOf(db, layout));
  const isWhole = (db) => isDeepStrictEqual(cellsOf(db, layout), before);
  const folder = join(root, 'data');
  let refusals = 0;
  for (let room = 0, done = false; !done; room += statSync(released).size / 2) {
    rmSync(folder, { recursive: true, force: true });
    await work({ folder, released, isWhole }, async (step) => {
      disk.leave(Math.round(room));
      const error = await step().then(
        () => undefined,
        (fault) => explainStoreError(fault, folder),
      );
      disk.empty();
      done = !error;
      if (error) expect(error.message, `refusal ${++refusals}`).toMatch(/disk.* is full/);
      return done;
    });
    expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes('.part'))).toEqual([]);
  }
  expect(refusals).toBeGreaterThan(2);
}

test('an upgrade that runs out of disk, at any point, loses nothing and can be done later', ({ skip }) =>
  withGrowingRoom(skip, async ({ folder, isWhole }, squeezed) => {
    placeReleasedStore(folder, false);
    await squeezed(async () => (await openStore(folder, {})).db.close());
    const { db } = await openStore(folder, {});
    expect([isWhole(db), canShrink(db)]).toEqual([true, true]);
    db.close();
  }));

test('a restore that runs out of disk leaves the store as it was', ({ skip }) =>
  withGrowingRoom(skip, async ({ folder, released, isWhole }, squeezed) => {
    const store = await openStore(folder, {});
    store.db.exec("INSERT INTO portfolios (settings) VALUES ('mine')");
    if (await squeezed(() => restoreStore(store, released))) expect(isWhole(store.db)).toBe(true);
    else expect(store.db.prepare('SELECT settings FROM portfolios').pluck().all()).toEqual(['mine']);
    store.db.close();
  }));
