import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Database, reading } from '../../src/main/store/database';
import { decode } from '../../src/main/store/encoding';
import { unpack } from '../../src/main/store/packing';
import { hasShared, sharedPath } from './shared';

/** Puts a store of the first release into `folder`: the large one from shared/, or else the small fixture. */
export function placeReleasedStore(folder: string, large = hasShared): string {
  const path = join(folder, 'ballast.sqlite');
  mkdirSync(folder, { recursive: true });
  const bytes = large
    ? execFileSync('xz', ['-dc', sharedPath('data/stores/format-1.sqlite.xz')], { maxBuffer: 1e8 })
    : readFileSync(join(import.meta.dirname, '..', 'store', 'fixtures', 'format-1.sqlite'));
  writeFileSync(path, bytes);
  return path;
}

export type Layout = Record<string, string[]>;

export function layoutOf(path: string): Layout {
  return reading(path, (db) => {
    const names = (sql: string) => db.prepare<[], string>(sql).pluck().all();
    const tables = names("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'");
    return Object.fromEntries(
      tables.map((table) => [table, names(`SELECT name FROM pragma_table_info('${table}')`)]),
    );
  });
}

/** Every cell of the layout's columns, with histories opened, so that two formats can be compared. */
export function cellsOf(db: Database, layout: Layout): Record<string, unknown[][]> {
  const opened = (cell: unknown) => (Buffer.isBuffer(cell) ? unpack(cell) : decode(cell as string));
  return Object.fromEntries(
    Object.entries(layout).map(([table, columns]) => {
      const rows = db
        .prepare(`SELECT ${columns.map((name) => `"${name}"`)} FROM ${table} ORDER BY 1, 2`)
        .raw()
        .all() as unknown[][];
      return [table, table.startsWith('run_') ? rows.map(([id, cell]) => [id, opened(cell)]) : rows];
    }),
  );
}
