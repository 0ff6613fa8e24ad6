import { InputError } from '../../engine/errors';
import type { Database } from './database';

/** Hides rows, so that the deletion can be undone. `tidy` removes them for good. */
export function setDeleted(db: Database, table: 'runs' | 'searches', ids: number[], deleted: boolean): void {
  const { changes } = db
    .prepare(`UPDATE ${table} SET deleted_at = ? WHERE id IN (SELECT value FROM json_each(?))`)
    .run(deleted ? Date.now() : null, JSON.stringify(ids));
  if (!deleted && changes === 0)
    throw new InputError('It is too late to undo that: its space has been freed.');
}
