import type { ImportRecord } from '../../contract/import';
import { InputError } from '../../engine/errors';
import type { Database } from './database';
import {
  listSeries,
  loadSeries,
  removeSeries,
  saveSeries,
  type SeriesRow,
  type StoredSeries,
  storedSeriesOf,
  syntheticName,
} from './series';

/** Each keeps a copy of what it overwrote, so their number is bounded. */
const UNDOABLE_IMPORTS = 5;

/** With an id it overwrites that series; without one it makes a new series. */
export type SeriesWrite = Omit<StoredSeries, 'id'> & { id?: number };

/** Stores all of the series or none, and remembers how to undo it. Gives their ids. */
export function applyImport(
  db: Database,
  writes: SeriesWrite[],
  files = writes.map(({ source }) => source),
): number[] {
  if (writes.length === 0) return [];
  return db.transaction(() => {
    const sources = JSON.stringify([...new Set(files)]);
    const importId = Number(
      db.prepare('INSERT INTO imports (sources) VALUES (?)').run(sources).lastInsertRowid,
    );
    db.prepare('DELETE FROM imports WHERE id NOT IN (SELECT id FROM imports ORDER BY id DESC LIMIT ?)').run(
      UNDOABLE_IMPORTS,
    );
    const rememberOld = db.prepare('INSERT INTO series_before_import SELECT ?, * FROM series WHERE id = ?');
    const rememberNew = db.prepare('INSERT INTO series_before_import (import_id, id) VALUES (?, ?)');

    // Real prices never mix with the sample's: the sample gives up the name.
    const stored = listSeries(db);
    for (const { id, name, synthetic } of stored) {
      if (!synthetic || !writes.some((write) => write.name === name)) continue;
      rememberOld.run(importId, id);
      saveSeries(db, { ...loadSeries(db, id), name: syntheticName(name, [...stored, ...writes]) });
    }
    return writes.map((write) => {
      if (write.id !== undefined) rememberOld.run(importId, write.id);
      const id = saveSeries(db, write);
      if (write.id === undefined) rememberNew.run(importId, id);
      return id;
    });
  })();
}

/** The latest import of which anything is left. */
export function lastImport(db: Database): ImportRecord | null {
  const row = db
    .prepare<[], { id: number; sources: string }>(
      'SELECT * FROM imports WHERE id IN (SELECT import_id FROM series_before_import) ORDER BY id DESC',
    )
    .get();
  if (!row) return null;
  const touched = db
    .prepare<[number, number], number>(
      'SELECT id FROM series_before_import WHERE import_id = ? AND (name IS NULL) = ?',
    )
    .pluck();
  return {
    id: row.id,
    sources: JSON.parse(row.sources),
    added: touched.all(row.id, 1),
    updated: touched.all(row.id, 0),
  };
}

/** Puts the values back as they were. A name or an asset class given since then stays. */
export function undoImport(db: Database, id: number): void {
  db.transaction(() => {
    const last = lastImport(db);
    if (last?.id !== id) throw new InputError('Only the latest import can be undone.');
    removeSeries(db, last.added);
    const names = new Set(listSeries(db).map(({ name }) => name));
    for (const row of db
      .prepare<[number], SeriesRow>('SELECT * FROM series_before_import WHERE import_id = ?')
      .all(id)) {
      const before = storedSeriesOf(row);
      const { name, assetClass } = loadSeries(db, before.id);
      const wasDisplaced = before.synthetic && !names.has(before.name);
      saveSeries(db, { ...before, name: wasDisplaced ? before.name : name, assetClass });
    }
    db.prepare('DELETE FROM imports WHERE id = ?').run(id);
  })();
}
