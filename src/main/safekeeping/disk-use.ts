import { lstat, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DiskUse, RunKeeping } from '../../contract/ipc/safekeeping';
import { inBackground } from '../store/background';
import { backupsFolder } from '../store/backups';
import type { Database } from '../store/database';
import { bytesOfAllRuns, listKeeping } from '../store/run-budget';
import { freeBytes } from '../store/tidy';

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);

/** Zero for what is not there, since Chromium's files come and go. */
async function sizeOf(path: string): Promise<number> {
  const entry = await lstat(path).catch(() => undefined);
  if (!entry?.isDirectory()) return entry?.size ?? 0;
  const names = await readdir(path).catch(() => []);
  return sum(await Promise.all(names.map((name) => sizeOf(join(path, name)))));
}

export async function diskUseOf(db: Database): Promise<DiskUse> {
  const folder = dirname(db.name);
  const tables = await inBackground('measure', db.name);
  const inTables = (names: RegExp): number =>
    sum(tables.filter(({ table }) => names.test(table)).map(({ bytes }) => bytes));
  const runs = listKeeping(db);
  const inRuns = (matches: (run: RunKeeping) => boolean): number =>
    sum(runs.filter(matches).map(({ bytes }) => bytes));

  const prices = inTables(/^(series|imports)/);
  const searches = inTables(/^(searches|trials)$/);
  const known = {
    prices,
    searches,
    portfolios: inTables(/./) - prices - searches - inTables(/^run/),
    latestRuns: inRuns(({ pinned, superseded }) => !pinned && !superseded),
    pinnedRuns: inRuns(({ pinned }) => pinned),
    supersededRuns: inRuns(({ pinned, superseded }) => !pinned && superseded),
    deleted: bytesOfAllRuns(db) - inRuns(() => true) + freeBytes(db),
    backups: await sizeOf(backupsFolder(folder)),
    damaged: await sizeOf(join(folder, 'damaged')),
  };
  const other = Math.max((await sizeOf(folder)) - sum(Object.values(known)), 0);
  return { folder, bytes: { ...known, other } };
}
