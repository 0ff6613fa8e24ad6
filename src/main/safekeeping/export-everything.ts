import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../engine/errors';
import type { TaskRunner } from '../../worker/pool';
import { explainWriteError } from '../../worker/write-file';
import { safeFileName } from '../desktop/dialogs';
import { copyStore } from '../store/backups';
import { type Database, withReadOnly } from '../store/database';
import { decode } from '../store/encoding';
import { listSeries, loadSeries } from '../store/series';
import { STORE_FILE } from '../store/store';

/** Makes a new folder with all of the store in open formats, and a backup of it. It appears whole or not at all. */
export async function exportEverything(db: Database, runner: TaskRunner, folder: string): Promise<void> {
  if (existsSync(folder)) throw new InputError(`${folder} exists already. Choose a new name.`);
  let draft: string | undefined;
  try {
    draft = await mkdtemp(join(dirname(folder), '.ballast-export-'));
    await fill(draft, db, runner);
    await rename(draft, folder);
  } catch (error) {
    if (draft) await rm(draft, { recursive: true, force: true });
    throw explainWriteError(error, folder);
  }
}

async function fill(folder: string, db: Database, runner: TaskRunner): Promise<void> {
  await copyStore(db, join(folder, STORE_FILE));
  // Read from the copy, so that work going on meanwhile cannot make the files disagree.
  await withReadOnly(join(folder, STORE_FILE), async (copy) => {
    await writeSeries(copy, runner, join(folder, 'series'));
    await writeTables(copy, join(folder, 'tables'));
  });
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

async function writeTables(db: Database, folder: string): Promise<void> {
  await mkdir(folder);
  const tables = db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  for (const table of tables.filter((name) => !name.startsWith('sqlite_'))) {
    await writeFile(join(folder, `${table}.jsonl`), linesOf(db, table));
  }
}

function* linesOf(db: Database, table: string): Generator<string> {
  for (const row of db.prepare<[], object>(`SELECT * FROM "${table}"`).iterate()) {
    // The BLOBs are the values of series, which the CSV files hold.
    const cells = Object.entries(row).filter(([, cell]) => !Buffer.isBuffer(cell));
    const record = Object.fromEntries(cells.map(([column, cell]) => [column, unpacked(cell)]));
    yield `${JSON.stringify(record, (_key, value) => (ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value))}\n`;
  }
}

/** A column that holds JSON goes out as JSON, not as a string of it. */
function unpacked(cell: unknown): unknown {
  try {
    return typeof cell === 'string' && /^[[{]/.test(cell) ? decode(cell) : cell;
  } catch {
    return cell;
  }
}
