import type { Run } from '../../engine/backtest/run';
import { InputError } from '../../engine/errors';
import { connect, type Database, examine, isIntact, migrate, type Migrations, reading } from './database';
import { writeTables } from './dump';
import { packRun } from './packing';

function writing(path: string, write: (db: Database) => unknown): void {
  const db = connect(path);
  try {
    write(db);
  } finally {
    db.close();
  }
}

/** Unlike the backup API, VACUUM INTO leaves out free pages, and its copy needs no write-ahead log. */
function copy(source: string, target: string): void {
  const copied = reading(source, (db) => isIntact(db) && db.prepare('VACUUM INTO ?').run(target));
  if (!copied) throw new InputError('The store is damaged, so it was not copied.');
  if (!reading(target, isIntact))
    throw new InputError('The copy came out damaged. That disk may be failing.');
}

function bytesByTable(db: Database): { table: string; bytes: number }[] {
  return db
    .prepare<[], { table: string; bytes: number }>(
      `SELECT tbl_name AS "table", sum(pgsize) AS bytes FROM dbstat('main', 1) JOIN sqlite_schema USING (name)
       GROUP BY tbl_name`,
    )
    .all();
}

/** Work that is too long for main. Each opens the file itself, if it needs it, so that it can run on another thread. */
export const CHORES = {
  examine,
  copy,
  packRun: (run: Run): Uint8Array => packRun(run),
  measure: (path: string) => reading(path, bytesByTable),
  writeTables: (path: string, folder: string) => reading(path, (db) => writeTables(db, folder)),
  // These two write, so they run only while main has the file closed.
  migrate: (path: string, migrations: Migrations) => writing(path, (db) => migrate(db, migrations)),
  makeShrinkable: (path: string) =>
    writing(path, (db) => db.exec('PRAGMA auto_vacuum = INCREMENTAL; VACUUM')),
};
