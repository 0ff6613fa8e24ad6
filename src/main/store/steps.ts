import { setImmediate as nextTurn } from 'node:timers/promises';

const STEP_MS = 10;

let queue: Promise<unknown> = Promise.resolve();

/** A `map` that lets main answer the window every few milliseconds. Such maps end in the order of their starts. */
export function mapInSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const mapped = queue.then(async () => {
    const results: Result[] = [];
    let pauseAt = 0;
    for (const [index, item] of items.entries()) {
      if (performance.now() >= pauseAt) pauseAt = await nextTurn().then(() => performance.now() + STEP_MS);
      results.push(work(item, index));
    }
    return results;
  });
  queue = mapped.catch(() => undefined);
  return mapped;
}
