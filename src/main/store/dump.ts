import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Database } from './database';
import { decode } from './encoding';
import { isPacked, unpack } from './packing';

const SERIES_VALUES = ['days', 'quotes'];

/** Writes every table, whatever it holds, as a file with a JSON object a line. */
export function writeTables(db: Database, folder: string): void {
  mkdirSync(folder);
  const tables = db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  for (const table of tables.filter((name) => !name.startsWith('sqlite_'))) {
    const file = openSync(join(folder, `${table}.jsonl`), 'w');
    try {
      for (const row of db.prepare<[], object>(`SELECT * FROM "${table}"`).iterate())
        writeFileSync(file, lineOf(row));
    } finally {
      closeSync(file);
    }
  }
}

function lineOf(row: object): string {
  // The values of series are in the CSV files.
  const cells = Object.entries(row).filter(
    ([column, cell]) => !(SERIES_VALUES.includes(column) && Buffer.isBuffer(cell)),
  );
  const record = Object.fromEntries(cells.map(([column, cell]) => [column, opened(cell)]));
  return `${JSON.stringify(record, (_key, value) => (ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value))}\n`;
}

/** A column that holds JSON, compressed or not, goes out as JSON. Any other bytes go out as a list. */
function opened(cell: unknown): unknown {
  try {
    if (Buffer.isBuffer(cell)) return isPacked(cell) ? unpack(cell) : decode(gunzipSync(cell).toString());
    return typeof cell === 'string' && /^[[{]/.test(cell) ? decode(cell) : cell;
  } catch {
    return cell;
  }
}
