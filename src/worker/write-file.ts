import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../engine/errors';

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk has no room for a file of this size',
  EROFS: 'the disk is read-only',
  EACCES: 'the folder is read-only',
  EPERM: 'the folder is read-only',
  EBUSY: 'it is open in another program, such as Excel. Close it there and try again',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'its name is too long',
};

/** A virus scanner or an indexer on Windows holds a new file for a moment. These waits add up to five seconds. */
const WAITS_MS = [10, 20, 40, 80, 150, 300, 600, 800, 1000, 1000, 1000];
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** Replaces what a file system could take for a folder or a device, or refuse. */
export function safeFileName(name: string): string {
  return name
    .replace(/[\p{Cc}<>:"/\\|?*]/gu, '_')
    .replace(/^\.+/, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  if (process.platform !== 'win32') return rename(from, to);
  for (const wait of WAITS_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      // Windows gives one code for a file that is held and for obstacles that no wait mends.
      await replaceableFile(to);
      await sleep(wait);
    }
  }
  throw Object.assign(new Error(`${to} is held by another program.`), { code: 'EBUSY' });
}

/** The file at `path`, if there is one. A rename asks only the folder, so it would replace what a write must not. */
async function replaceableFile(path: string): Promise<Stats | undefined> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return undefined;
  if (existing.isDirectory()) throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}.`);
  if (!existing.isFile()) throw new InputError(`Cannot write ${path}: it is a device or a pipe, not a file.`);
  if (!(existing.mode & 0o200)) throw new InputError(`Cannot write ${path}: the file is read-only.`);
  return existing;
}

/** Puts a file-system error into plain words. Other errors come back as they are. */
export function explainWriteError(error: unknown, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`Cannot write ${path}: ${cause}.`, { cause: error }) : error;
}

/**
 * Lets `fill` make a file beside `path`, then moves it there. After a crash `path` is the old file or the new.
 * As with a plain write, a link is followed and a file keeps its permissions.
 */
export async function replaceAtomically(
  path: string,
  fill: (draft: string) => Promise<unknown>,
): Promise<void> {
  const existing = await replaceableFile(path);
  const target = existing ? await realpath(path).catch(() => path) : path;
  const draft = join(dirname(target), `.${randomUUID()}.part`);
  const file = await open(draft, 'wx').catch((error) => Promise.reject(explainWriteError(error, path)));
  try {
    // Some disks, such as FAT sticks, have no permissions to set.
    if (existing) await file.chmod(existing.mode & 0o777).catch(() => undefined);
    await fill(draft)
      .then(() => file.sync())
      .finally(() => file.close());
    await renamePatiently(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw explainWriteError(error, path);
  }
}

export function writeFileAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return replaceAtomically(path, (draft) => writeFile(draft, content));
}
