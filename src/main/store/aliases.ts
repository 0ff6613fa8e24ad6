import type { Aliases } from '../../import/account/matching';
import type { Layout } from '../../import/account/statement';
import type { Database } from './database';

export function listAliases(db: Database): Aliases {
  return db
    .prepare<[], [string, string | null]>(
      'SELECT alias, name FROM aliases LEFT JOIN series ON series.id = series_id',
    )
    .raw()
    .all();
}

export function aliasesOf(db: Database, seriesId: number): string[] {
  return db
    .prepare<[number], string>('SELECT alias FROM aliases WHERE series_id = ? ORDER BY rowid')
    .pluck()
    .all(seriesId);
}

/** An alias belongs to one series, so it leaves any other. */
export function setAliases(db: Database, seriesId: number, aliases: string[]): void {
  db.transaction(() => {
    db.prepare('DELETE FROM aliases WHERE series_id = ?').run(seriesId);
    for (const alias of aliases)
      db.prepare('INSERT OR REPLACE INTO aliases VALUES (?, ?)').run(alias, seriesId);
  })();
}

export function rememberAliases(db: Database, aliases: Aliases): void {
  const insert = db.prepare(
    'INSERT OR REPLACE INTO aliases VALUES (?, (SELECT id FROM series WHERE name = ?))',
  );
  for (const [alias, series] of aliases) insert.run(alias, series);
}

export function listLayouts(db: Database): [signature: string, layout: Layout][] {
  const rows = db
    .prepare<[], [string, string]>('SELECT signature, corrections FROM account_layouts')
    .raw()
    .all();
  return rows.map(([signature, corrections]) => [signature, JSON.parse(corrections)]);
}

export function rememberLayout(db: Database, signature: string, layout: Layout): void {
  const corrections = JSON.stringify(layout);
  if (signature && corrections !== '{}')
    db.prepare('INSERT OR REPLACE INTO account_layouts VALUES (?, ?)').run(signature, corrections);
}
