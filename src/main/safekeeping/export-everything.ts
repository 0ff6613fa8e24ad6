import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../engine/errors';
import type { TaskRunner } from '../../worker/pool';
import { explainWriteError, renamePatiently, safeFileName } from '../../worker/write-file';
import { inBackground } from '../store/background';
import { copyStore } from '../store/backups';
import type { Database } from '../store/database';
import { listSeries, loadSeries } from '../store/series';
import { STORE_FILE } from '../store/store';

/** Makes a new folder with all of the store in open formats, and a backup of it. It appears whole or not at all. */
export async function exportEverything(
  storePath: string,
  runner: TaskRunner,
  folder: string,
  signal?: AbortSignal,
): Promise<void> {
  if (existsSync(folder)) throw new InputError(`${folder} exists already. Choose a new name.`);
  let draft: string | undefined;
  try {
    draft = await mkdtemp(join(dirname(folder), '.ballast-export-'));
    await fill(draft, storePath, runner);
    signal?.throwIfAborted();
    await renamePatiently(draft, folder);
  } catch (error) {
    if (draft) await rm(draft, { recursive: true, force: true, maxRetries: 5 });
    throw explainWriteError(error, folder);
  }
}

async function fill(folder: string, storePath: string, runner: TaskRunner): Promise<void> {
  const copyPath = join(folder, STORE_FILE);
  await copyStore(storePath, copyPath);
  // Read from the copy, so that work going on meanwhile cannot make the files disagree.
  await inBackground('writeTables', copyPath, join(folder, 'tables'));
  const copy = new Sqlite(copyPath, { readonly: true });
  await writeSeries(copy, runner, join(folder, 'series')).finally(() => copy.close());
}

async function writeSeries(db: Database, runner: TaskRunner, folder: string): Promise<void> {
  await mkdir(folder);
  for (const { id, name, synthetic } of listSeries(db)) {
    const label = safeFileName([...name].slice(0, 50).join('')) + (synthetic ? ' (synthetic)' : '');
    await writeFile(
      join(folder, `${id} ${label}.csv`),
      await runner.run('seriesAsCsv', [loadSeries(db, id)]),
    );
  }
}
