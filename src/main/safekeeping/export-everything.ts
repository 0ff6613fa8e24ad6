import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../engine/errors';
import { type Day, toIso } from '../../engine/dates';
import { toCsv } from '../../report/csv';
import type { TaskRunner } from '../../worker/pool';
import { explainWriteError, renamePatiently, safeFileName } from '../../worker/write-file';
import { inBackground } from '../store/background';
import { copyStore } from '../store/backups';
import type { Database } from '../store/database';
import { loadLedger } from '../store/ledger';
import { listPortfolios } from '../store/portfolios';
import { listSeries, loadSeries } from '../store/series';
import { STORE_FILE } from '../store/store';
import { ownTurn } from '../store/steps';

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
  try {
    await writeSeries(copy, runner, join(folder, 'series'));
    await writeLedgers(copy, runner, join(folder, 'ledgers'));
  } finally {
    copy.close();
  }
}

/** The id keeps apart names that a file system would take for the same. */
function stemOf({ id, name }: { id: number; name: string }): string {
  return `${id} ${safeFileName([...name].slice(0, 50).join(''))}`;
}

async function writeSeries(db: Database, runner: TaskRunner, folder: string): Promise<void> {
  await mkdir(folder);
  for (const summary of listSeries(db)) {
    const series = loadSeries(db, summary.id);
    const stem = join(folder, stemOf(summary) + (summary.synthetic ? ' (synthetic)' : ''));
    await writeFile(`${stem}.csv`, await runner.run('seriesAsCsv', [series]));
    const events: { day: Day; amount?: number; ratio?: number }[] = [
      ...(series.payouts ?? []),
      ...(series.splits ?? []),
    ];
    if (events.length === 0) continue;
    const rows = events
      .sort((a, b) => a.day - b.day)
      .map(({ day, amount, ratio }) => [toIso(day), amount, ratio]);
    await writeFile(
      `${stem} payouts and splits.csv`,
      toCsv([['Date', 'Dividends', 'Stock Splits'], ...rows]),
    );
  }
}

async function writeLedgers(db: Database, runner: TaskRunner, folder: string): Promise<void> {
  await mkdir(folder);
  for (const portfolio of listPortfolios(db)) {
    await ownTurn();
    const ledger = loadLedger(db, portfolio.id);
    if (ledger.batches.length > 0)
      await writeFile(join(folder, `${stemOf(portfolio)}.csv`), await runner.run('ledgerCsv', { ledger }));
  }
}
