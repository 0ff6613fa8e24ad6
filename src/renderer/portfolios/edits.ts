import type { Portfolio } from '../../contract/portfolio';
import { isSame } from '../../contract/same';
import { InputError } from '../../engine/errors';
import { listed } from '../../engine/text/wording';
import type { Edit } from '../shell/undo';

interface Portfolios {
  byId: (id: number) => Portfolio | undefined;
  write: (portfolio: Portfolio) => Promise<void>;
}

const PARTS = new Set(['name', 'assets', 'holdings', 'strategies']);

/** Undoing puts back the parts that the edit touched, unless something else has changed them since. */
export function editBetween(before: Portfolio, after: Portfolio, { byId, write }: Portfolios): Edit | null {
  const keys = Object.keys({ ...before, ...after }) as (keyof Portfolio)[];
  const touched = keys.filter((key) => !isSame(before[key], after[key]));
  if (touched.length === 0) return null;
  const parts = listed([...new Set(touched.map((key) => (PARTS.has(key) ? key : 'settings')))]);

  function move(from: Portfolio, to: Portfolio): Promise<void> {
    const latest = byId(from.id);
    if (!latest || touched.some((key) => !isSame(latest[key], from[key]))) {
      throw new InputError(`The edit to the ${parts} cannot be taken back, because of a later change.`);
    }
    return write({ ...latest, ...Object.fromEntries(touched.map((key) => [key, to[key]])) });
  }
  return {
    label: `the change to the ${parts}`,
    undo: () => move(after, before),
    redo: () => move(before, after),
  };
}
