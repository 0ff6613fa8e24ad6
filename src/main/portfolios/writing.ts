import type { Context } from '../context';
import type { Database } from '../store/database';

/** A handler that writes to the store, and then tells the screens. */
export function writing<Input, Result>(
  write: (db: Database, input: Input) => Result,
): (input: Input, context: Context) => Result {
  return (input, { db, changed }) => {
    const result = write(db, input);
    changed('portfolios');
    return result;
  };
}
