import type { Comparison } from '../../contract/ipc/compare';
import { InputError } from '../../engine/errors';
import { assessFragility, type Fragility, type Nudged } from '../../engine/research/fragility';
import { stage } from '../../worker/workflows/context';
import { nudgedRuns } from '../../worker/workflows/fragility';
import type { Database } from '../store/database';
import { pack, unpack } from '../store/packing';
import { loadRuns } from '../store/runs';
import { marketOfSnapshot, type StoreContext } from './backtests';

function savedNudges(db: Database, id: number): Nudged | undefined {
  const saved = db
    .prepare<[number], Buffer>('SELECT nudged FROM run_nudges WHERE run_id = ?')
    .pluck()
    .get(id);
  return saved === undefined ? undefined : unpack<Nudged>(saved);
}

/** Null until every run has been nudged. */
export async function savedFragility(
  { runIds, from, to }: Comparison,
  db: Database,
): Promise<Fragility | null> {
  const nudges = runIds.map((id) => savedNudges(db, id));
  if (nudges.includes(undefined)) return null;
  const candidates = (await loadRuns(db, runIds)).map(({ name, run }, place) => ({
    name,
    track: run,
    nudged: nudges[place]!,
  }));
  return assessFragility(candidates, { from, to });
}

/** Runs and saves the nudges that are missing. They are checks, not ideas, so none counts as a trial. */
export async function fragilityOf(comparison: Comparison, context: StoreContext): Promise<Fragility> {
  const { db } = context;
  const missing = await loadRuns(
    db,
    comparison.runIds.filter((id) => !savedNudges(db, id)),
  );
  const unfit = missing.find(({ stale, walkForward }) => stale || walkForward);
  if (unfit) {
    const reason = unfit.stale
      ? 'its prices have changed since. Run it again'
      : 'a walk-forward has no one setting. Leave it out';
    throw new InputError(`"${unfit.name}" cannot be nudged: ${reason}.`);
  }
  for (const [index, { id, study, snapshot, run }] of missing.entries()) {
    const share = stage(context, index / missing.length, (index + 1) / missing.length);
    const nudged = await nudgedRuns(await marketOfSnapshot(snapshot, context), study, run, share);
    db.prepare('INSERT OR REPLACE INTO run_nudges VALUES (?, ?)').run(id, pack(nudged));
  }
  return (await savedFragility(comparison, db))!;
}
