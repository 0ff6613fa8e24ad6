import { readFile } from 'node:fs/promises';
import type { Standing } from '../../contract/ipc/overview';
import { writeFileAtomically } from '../../worker/write-file';
import { pack, unpack } from '../store/packing';

/** Standings that outlast a launch, each under a digest of all that it was worked out from. */
export interface Memory {
  standings: Map<string, Standing>;
  /** Forgets all but these, and saves what is left if that differs from the file. */
  keepOnly(keys: Iterable<string>): Promise<void>;
}

interface Saved {
  program: string;
  entries: [key: string, standing: Standing][];
}

/**
 * The file lies outside the store, since a look at Overview is no change to back up. Losing it costs only time,
 * so one that is damaged, or that another `program` wrote, counts as empty.
 */
export async function openMemory(path: string, program: string): Promise<Memory> {
  const saved = await readFile(path)
    .then(unpack<Saved>)
    .catch(() => undefined);
  const standings = new Map(saved?.program === program ? saved.entries : []);
  const listKeys = (): string => [...standings.keys()].join();
  let inFile = listKeys();

  async function keepOnly(keys: Iterable<string>): Promise<void> {
    const kept = new Set(keys);
    for (const key of standings.keys()) if (!kept.has(key)) standings.delete(key);
    if (listKeys() === inFile) return;
    inFile = listKeys();
    const content = pack({ program, entries: [...standings] } satisfies Saved);
    await writeFileAtomically(path, content).catch(() => (inFile = ''));
  }
  return { standings, keepOnly };
}
