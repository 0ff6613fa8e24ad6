import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const NO_SMALL_DISK = 'A small disk can be mounted only by root, on Linux.';

/** Makes `folder` a real file system of its own. Undefined where that is not allowed. */
export function mountSmallDisk(folder: string, megabytes: number) {
  mkdirSync(folder, { recursive: true });
  if (process.platform !== 'linux') return undefined;
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', folder]).status !== 0)
    return undefined;
  const filler = join(folder, 'filler');
  const empty = () => rmSync(filler, { force: true });
  return {
    /** Takes up all of the free space but `bytes`. */
    leave(bytes: number) {
      empty();
      // The app may be writing too, so the free space is found by running out of it.
      try {
        writeFileSync(filler, Buffer.alloc((megabytes + 1) * 2 ** 20));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
      }
      truncateSync(filler, statSync(filler).size - bytes);
    },
    empty,
    unmount: () => void spawnSync('umount', ['--lazy', folder]),
  };
}
