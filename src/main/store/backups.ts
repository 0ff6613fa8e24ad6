import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { rm, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { replaceAtomically } from '../../worker/write-file';
import { inBackground } from './background';
import { explainStoreError } from './errors';

/** How many backups of each kind are kept. */
const KEPT = { daily: 7, 'before-upgrade': 3, 'before-restore': 3 };
export type BackupKind = keyof typeof KEPT;

/** Those of a large store are fewer: a kind keeps what fits in this, and its newest two in any case. */
const BYTES_A_KIND = 1e9;
const FEWEST_KEPT = 2;

export interface Backup {
  path: string;
  made: Date;
  bytes: number;
}

/** Copies a store, which may be in use. `target` is replaced whole, by a checked copy, or not at all. */
export async function copyStore(source: string, target: string, signal?: AbortSignal): Promise<void> {
  try {
    await replaceAtomically(target, async (draft) => {
      await inBackground('copy', source, draft);
      signal?.throwIfAborted();
    });
  } catch (error) {
    throw explainStoreError(error, dirname(target));
  }
}

export function backupsFolder(storeFolder: string): string {
  return join(storeFolder, 'backups');
}

/** Newest first. */
export function listBackups(storeFolder: string, kind?: BackupKind): Backup[] {
  const folder = backupsFolder(storeFolder);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.startsWith(kind ?? '') && name.endsWith('.sqlite'))
    .map((name) => {
      const { mtime, size } = statSync(join(folder, name));
      return { path: join(folder, name), made: mtime, bytes: size };
    })
    .sort((a, b) => b.made.getTime() - a.made.getTime() || b.path.localeCompare(a.path));
}

/** A moment as part of a file name. */
export function stamp(moment: Date): string {
  return moment.toISOString().replace(/[:.]/g, '-');
}

/** Makes an automatic backup, and drops the oldest of its kind. A daily one replaces that of the same day. */
export async function backUp(storePath: string, kind: BackupKind, now = new Date()): Promise<void> {
  const storeFolder = dirname(storePath);
  mkdirSync(backupsFolder(storeFolder), { recursive: true });
  const name = `${kind}-${kind === 'daily' ? stamp(now).slice(0, 10) : stamp(now)}.sqlite`;
  const path = join(backupsFolder(storeFolder), name);
  await copyStore(storePath, path);
  // It lacks whatever was written while it was being made, so it bears the time of its start.
  await utimes(path, now, now);
  const others = listBackups(storeFolder, kind).filter((backup) => backup.path !== path);
  let total = statSync(path).size;
  for (const [place, older] of others.entries()) {
    total += older.bytes;
    const count = place + 2;
    if (count > KEPT[kind] || (count > FEWEST_KEPT && total > BYTES_A_KIND)) await rm(older.path);
  }
}

/** Whether the store was written to after its last daily backup. After a kill, only its log shows that. */
export function needsBackup(storePath: string): boolean {
  const [latest] = listBackups(dirname(storePath), 'daily');
  if (!latest || latest.made > new Date()) return true;
  return [storePath, `${storePath}-wal`].some((path) => {
    const file = statSync(path, { throwIfNoEntry: false });
    return file && file.size > 0 && Math.floor(file.mtimeMs) > latest.made.getTime();
  });
}

/** Removes the half-made copies that a crash leaves. */
export async function removeDrafts(storeFolder: string): Promise<void> {
  for (const folder of [storeFolder, backupsFolder(storeFolder)].filter(existsSync)) {
    for (const name of readdirSync(folder)) if (/^\..+\.part/.test(name)) await rm(join(folder, name));
  }
}
