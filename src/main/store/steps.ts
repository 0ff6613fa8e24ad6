const STEP_MS = 10;

let turns: Promise<void> = Promise.resolve();
let queue: Promise<unknown> = Promise.resolve();

/** Waits for a turn of the event loop that no other caller shares, so that their work does not add up to a stall. */
export function ownTurn(): Promise<void> {
  // Electron wakes Node's loop for the global `setImmediate`.
  turns = turns.then(() => new Promise((resolve) => setImmediate(resolve)));
  return turns;
}

/** A `map` that lets main answer the window every few milliseconds. Such maps end in the order of their starts. */
export function mapInSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Promise<Result[]> {
  const mapped = queue.then(async () => {
    const results: Result[] = [];
    let pauseAt = 0;
    for (const [index, item] of items.entries()) {
      if (performance.now() >= pauseAt) pauseAt = await ownTurn().then(() => performance.now() + STEP_MS);
      results.push(work(item, index));
    }
    return results;
  });
  queue = mapped.catch(() => undefined);
  return mapped;
}
