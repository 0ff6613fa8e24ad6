import type { ImportAction, ImportChange } from '../../contract/import';
import { freeName } from '../../contract/portfolio';
import type { SeriesDetails } from '../../contract/series';
import { InputError } from '../../engine/errors';
import { spanOf } from '../../engine/series/levels';
import type { Series } from '../../engine/series/series';
import { counted } from '../../engine/text/wording';
import type { TaskRunner } from '../../worker/pool';
import type { Comparison } from '../../worker/tasks/data';
import type { Database } from '../store/database';
import { applyImport, type SeriesWrite } from '../store/imports';
import { listSeries, loadSeries, setOrigin, type StoredSeries } from '../store/series';

/** A series as read from its file, with the user's corrections. */
export type Incoming = Series &
  SeriesDetails &
  Pick<StoredSeries, 'source' | 'readAs' | 'readKind' | 'origin'>;

/** What the user is told about one series, and what each action would then write. */
export interface Reviewed {
  change: ImportChange;
  /** With the origin that it would have after an update. */
  stored?: Pick<StoredSeries, 'id' | 'checksum' | 'origin'>;
  writes: Partial<Record<ImportAction, SeriesWrite>>;
}

function reviewOne(
  incoming: Incoming,
  stored: StoredSeries | undefined,
  { digest, update }: Comparison,
): Reviewed {
  const { name } = incoming;
  const add = { ...incoming, ...digest, synthetic: false, excluded: [] };
  if (!stored || !update) {
    const notes = [`${counted(digest.count, `${digest.frequency} value`)}, ${spanOf(incoming.days)}.`];
    const change = { name, verdict: 'new', notes, findings: digest.findings, suggested: 'add' } as const;
    return { change: { ...change, actions: ['add', 'skip'] }, writes: { add } };
  }
  const { id, checksum, excluded } = stored;
  const { verdict, notes, merged } = update;
  const origin = add.origin ? { ...add.origin, lists: stored.origin?.lists } : stored.origin;
  const unchanged = verdict === 'unchanged' && incoming.assetClass === stored.assetClass;
  if (merged && !unchanged && excluded.length > 0)
    notes.push(`Keeps ${counted(excluded.length, 'excluded date')} excluded.`);
  return {
    change: {
      name,
      verdict,
      notes,
      findings: (merged ?? digest).findings,
      actions: merged ? ['update', 'replace', 'add', 'skip'] : ['replace', 'add', 'skip'],
      suggested: verdict === 'doubtful' ? null : unchanged ? 'skip' : 'update',
    },
    stored: { id, checksum, origin },
    writes: {
      add,
      replace: { ...add, id },
      ...(merged && { update: { ...add, ...merged, id, excluded, origin } }),
    },
  };
}

/** Compares the series with the store, on all workers. Nothing is written. */
export async function reviewImport(
  db: Database,
  incoming: Incoming[],
  runner: TaskRunner,
): Promise<Reviewed[]> {
  const sources = new Map<string, string>();
  for (const { name, source } of incoming) {
    if (sources.has(name)) {
      throw new InputError(
        `"${name}" comes from both ${sources.get(name)} and ${source}. Rename one, or leave it out.`,
      );
    }
    sources.set(name, source);
  }
  const summaries = new Map(listSeries(db).map((summary) => [summary.name, summary]));
  const candidates = incoming.map((each) => {
    const summary = summaries.get(each.name);
    return { incoming: each, stored: summary && !summary.synthetic ? loadSeries(db, summary.id) : undefined };
  });
  const share = Math.ceil(candidates.length / runner.size);
  const batches = Array.from({ length: Math.ceil(candidates.length / share) }, (_, batch) =>
    runner.run('compareWithStore', candidates.slice(batch * share, (batch + 1) * share)),
  );
  const comparisons = (await Promise.all(batches)).flat();
  return candidates.map(({ incoming: each, stored }, k) => {
    const reviewed = reviewOne(each, stored, comparisons[k]);
    if (summaries.get(each.name)?.synthetic) {
      reviewed.change.notes.push(`The sample's series of this name becomes "${each.name} (synthetic)".`);
    }
    return reviewed;
  });
}

/** Writes exactly what the review announced. Gives the id of each series that is in the store afterwards. */
export function commitImport(db: Database, review: Reviewed[], actions: ImportAction[]): number[] {
  const summaries = listSeries(db);
  const checksums = new Map(summaries.map(({ id, checksum }) => [id, checksum]));
  const taken: { name: string }[] = [...summaries, ...review.map(({ change }) => change)];
  const writes = review.map(({ change, stored, writes: choices }, k) => {
    if (!change.actions.includes(actions[k])) throw new InputError(`Choose what to do with ${change.name}.`);
    if (stored && checksums.get(stored.id) !== stored.checksum) {
      throw new InputError(
        `${change.name} has changed since the review. Go back a step and review it again.`,
      );
    }
    const write = choices[actions[k]];
    if (!write || !stored || actions[k] !== 'add') return write;
    const copy = { ...write, name: freeName(write.name, taken) };
    taken.push(copy);
    return copy;
  });
  const ids = db.transaction(() => {
    // A file that holds nothing new is still the place to look next time.
    for (const { change, stored } of review.filter((_, k) => !writes[k]))
      if (stored?.origin && change.verdict === 'unchanged') setOrigin(db, stored.id, stored.origin);
    return applyImport(
      db,
      writes.filter((write) => write !== undefined),
    );
  })();
  let written = 0;
  return review.flatMap(({ stored }, k) => (writes[k] ? ids[written++] : (stored?.id ?? [])));
}
