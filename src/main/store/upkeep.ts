import { inBackground } from './background';
import { backUp } from './backups';
import { changeCount, connect, type Database } from './database';
import { MIGRATIONS } from './migrations';
import type { Store } from './store';
import { tidy, type Tidying } from './tidy';

export interface Upkeep {
  /** Runs work on the whole store after all such work before it: a restore must not meet a backup half way. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Checks every page, unless that has been done since the launch. */
  isSound(): Promise<boolean>;
  tidy(tidying: Tidying): Promise<boolean>;
  backUpIfChanged(): Promise<void>;
  /** Closes the store, with the day's backup up to date. */
  close(): Promise<void>;
}

export function createUpkeep(store: Store): Upkeep {
  let queue: Promise<unknown> = Promise.resolve();
  /** A connection counts its own changes, from zero. */
  const backedUpAt = new WeakMap<Database, number>();

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  /** `settle` plays the log into the file, which done later would make the store look newer than the backup. */
  async function backUpIfChanged(settle: () => unknown): Promise<void> {
    const count = changeCount(store.db);
    const changed = store.backupDue || count !== (backedUpAt.get(store.db) ?? 0);
    settle();
    if (changed) await backUp(store.path, 'daily');
    store.backupDue = false;
    backedUpAt.set(store.db, count);
  }

  async function isSound(): Promise<boolean> {
    store.checked ||= (await inBackground('examine', store.path, MIGRATIONS.length)) === 'sound';
    return store.checked;
  }

  async function close(): Promise<void> {
    await backUpIfChanged(() => store.db.close());
    // The backup, which only reads, cannot remove the empty log that it made.
    connect(store.path).close();
  }

  return {
    inTurn,
    isSound: () => inTurn(isSound),
    tidy: (tidying) => inTurn(() => tidy(store.db, tidying)),
    backUpIfChanged: () => inTurn(() => backUpIfChanged(() => store.db.pragma('wal_checkpoint(PASSIVE)'))),
    close: () => inTurn(close),
  };
}
