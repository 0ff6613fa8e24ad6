import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../engine/errors';
import { renamePatiently } from '../../worker/write-file';
import { inBackground } from './background';
import { type Backup, backUp, copyStore, listBackups, needsBackup, removeDrafts, stamp } from './backups';
import {
  canShrink,
  connect,
  type Database,
  examine,
  formatOf,
  migrate,
  type Migrations,
  reading,
} from './database';
import { isOutOfRoom } from './errors';
import { MIGRATIONS } from './migrations';

export const STORE_FILE = 'ballast.sqlite';

/** Up to this size a store is checked whole before it opens. A larger one is checked while it is in use. */
const CHECKED_FIRST_BYTES = 20e6;

export interface Store {
  folder: string;
  path: string;
  /** Restoring a backup replaces it. */
  db: Database;
  /** Whether every page has been checked since the launch. */
  checked: boolean;
  /** Whether it holds changes that its last daily backup lacks, apart from those made through `db`. */
  backupDue: boolean;
}

export interface Opening {
  /** Asks the user what to do about a damaged or lost store. `backup` is the newest sound one. */
  chooseRecovery(backup: Backup | undefined): Promise<'restore' | 'start-empty' | 'quit'>;
  onUpgrade?(): void;
  /** Checks every page first, whatever the size. */
  thorough?: boolean;
  migrations?: Migrations;
}

/** Opens the store in `folder`, in the current format. Null when it is damaged and the user leaves it so. */
export async function openStore(folder: string, opening: Opening): Promise<Store | null> {
  const { migrations = MIGRATIONS } = opening;
  const path = join(folder, STORE_FILE);
  requireWritable(folder);
  await removeDrafts(folder);
  let condition = examine(path, migrations.length, 'glance');
  if (condition === 'newer') {
    throw new InputError(
      `${path} was saved by a newer version of Ballast, and is left untouched. Update Ballast.`,
    );
  }
  let checked = true;
  if (condition === 'sound') {
    const outdated = reading(path, formatOf) < migrations.length;
    if (outdated) opening.onUpgrade?.();
    if (statSync(path).size <= CHECKED_FIRST_BYTES) condition = examine(path, migrations.length);
    else if (outdated || opening.thorough) condition = await inBackground('examine', path, migrations.length);
    else checked = false;
  }
  if (condition !== 'sound') {
    const backup = await newestSoundBackup(folder, migrations);
    if (condition === 'damaged' || backup) {
      const choice = await opening.chooseRecovery(backup);
      if (choice === 'quit') return null;
      await setAside(folder);
      if (backup && choice === 'restore') await copyStore(backup.path, path);
    }
  }
  if (existsSync(path)) await upgrade(path, migrations, () => backUp(path, 'before-upgrade'));
  const backupDue = needsBackup(path);
  return { folder, path, db: migrate(connect(path), migrations), checked, backupDue };
}

async function newestSoundBackup(folder: string, migrations: Migrations): Promise<Backup | undefined> {
  for (const backup of listBackups(folder)) {
    if ((await inBackground('examine', backup.path, migrations.length)) === 'sound') return backup;
  }
}

/** Replaces all data by a backup's. What it replaces is backed up first. */
export async function restoreStore(store: Store, backupPath: string): Promise<void> {
  const condition = await inBackground('examine', backupPath, MIGRATIONS.length);
  if (condition !== 'sound') {
    const fault =
      condition === 'newer' ? 'comes from a newer version of Ballast' : 'is not a sound Ballast backup';
    throw new InputError(`${basename(backupPath)} ${fault}. Nothing was changed.`);
  }
  // Staged first, because the backup below may rotate the chosen file away.
  const staged = join(store.folder, '.restored.part');
  try {
    await copyStore(backupPath, staged);
    await upgrade(staged, MIGRATIONS);
    await backUp(store.path, 'before-restore');
    await swap(store, staged);
  } finally {
    await removeDrafts(store.folder);
  }
}

/** One rename, so a crash leaves the old data or the new. */
async function swap(store: Store, staged: string): Promise<void> {
  // A log that outlives its last connection still holds data, and belongs to its own file alone.
  const hasLog = (path: string): boolean => Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
  store.db.close();
  try {
    if (hasLog(store.path) || hasLog(staged)) {
      throw new InputError('Another program is using the store, or its disk is full. Nothing was changed.');
    }
    await rm(`${store.path}-shm`, { force: true });
    await renamePatiently(staged, store.path);
    store.backupDue = true;
  } finally {
    store.db = connect(store.path);
  }
}

export function requireWritable(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const target of [folder, join(folder, STORE_FILE)].filter(existsSync))
      accessSync(target, constants.W_OK);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    // A missing permission gets the same explanation as a read-only disk.
    throw code === 'EACCES' || code === 'EPERM'
      ? Object.assign(new Error(code, { cause }), { code: 'EROFS' })
      : cause;
  }
}

async function upgrade(path: string, migrations: Migrations, first?: () => Promise<void>): Promise<void> {
  const { format, shrinks } = reading(path, (db) => ({ format: formatOf(db), shrinks: canShrink(db) }));
  if (format > 0 && format < migrations.length) {
    await first?.();
    await inBackground('migrate', path, migrations);
  }
  // The store works without this, so a disk with no room for it only puts it off to the next launch.
  if (!shrinks)
    await inBackground('makeShrinkable', path).catch((error) => isOutOfRoom(error) || Promise.reject(error));
}

/** The log goes first: left behind, it would be played into the next store. */
async function setAside(folder: string): Promise<void> {
  const target = join(folder, 'damaged', stamp(new Date()));
  for (const name of ['-wal', '-shm', ''].map((suffix) => STORE_FILE + suffix)) {
    if (!existsSync(join(folder, name))) continue;
    mkdirSync(target, { recursive: true });
    await renamePatiently(join(folder, name), join(target, name));
  }
}
