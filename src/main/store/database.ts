import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { isDamage } from './errors';
import { MIGRATIONS } from './migrations';
import { packEncoded } from './packing';

export type Database = Sqlite.Database;
export type Migrations = readonly string[];

/** "BLST", in the file's header: it tells a store from any other SQLite file. */
const APPLICATION_ID = 0x424c5354;
const LOG_LIMIT_BYTES = 8 * 2 ** 20;

export type Condition = 'absent' | 'sound' | 'damaged' | 'newer';

export function formatOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** How many rows this connection has written. */
export function changeCount(db: Database): number {
  return db.prepare('SELECT total_changes()').pluck().get() as number;
}

/** Opens a file for one piece of work, which cannot change it. */
export function reading<Result>(path: string, read: (db: Database) => Result): Result {
  const db = new Sqlite(path, { readonly: true });
  try {
    return read(db);
  } finally {
    db.close();
  }
}

export function isIntact(db: Database): boolean {
  return db.pragma('quick_check(1)', { simple: true }) === 'ok';
}

/** Looks a file over without changing it. A glance reads its header and schema only. */
export function examine(path: string, newestFormat: number, depth: 'glance' | 'whole' = 'whole'): Condition {
  if (!existsSync(path)) return 'absent';
  try {
    return reading(path, (db) => {
      if (db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0) return 'absent';
      if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return 'damaged';
      if (formatOf(db) > newestFormat) return 'newer';
      return depth === 'glance' || isIntact(db) ? 'sound' : 'damaged';
    });
  } catch (error) {
    if (isDamage(error)) return 'damaged';
    throw error;
  }
}

export function connect(path: string): Database {
  const db = new Sqlite(path);
  try {
    // This lets the file shrink. It is too late for it once the file has a header, except through VACUUM.
    if (db.pragma('page_count', { simple: true }) === 0) db.pragma('auto_vacuum = INCREMENTAL');
    // What the user saw confirmed must outlive a power cut too. On macOS only a full sync reaches the platter.
    db.pragma('fullfsync = ON');
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma(`journal_size_limit = ${LOG_LIMIT_BYTES}`);
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function canShrink(db: Database): boolean {
  return db.pragma('auto_vacuum', { simple: true }) !== 0;
}

/** Each step and the record of it are one transaction, so a crash leaves one format or the next. */
export function migrate(db: Database, migrations = MIGRATIONS): Database {
  db.function('packed', (json) => packEncoded(String(json)));
  for (let format = formatOf(db); format < migrations.length; format++) {
    db.transaction(() => {
      db.exec(migrations[format]);
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${format + 1}`);
    })();
  }
  return db;
}
