import type { Series } from '../../engine/series/series';

/** About 50 MB. */
const MOST_QUOTES = 4e6;

/** Portfolios share most of their series, and sending one costs more than planning on it. Oldest use first. */
const shelf = new Map<string, Series>();

/** Takes in `sent`, and gives the series of `wanted` that this worker has. A key stands for one content only. */
export function fromShelf(wanted: string[], sent: Map<string, Series>): Map<string, Series> {
  const found = new Map<string, Series>();
  for (const key of wanted) {
    const series = sent.get(key) ?? shelf.get(key);
    if (!series) continue;
    found.set(key, series);
    shelf.delete(key);
    shelf.set(key, series);
  }
  let quotes = [...shelf.values()].reduce((total, { days }) => total + days.length, 0);
  for (const [key, { days }] of shelf) {
    if (quotes <= MOST_QUOTES) break;
    quotes -= days.length;
    shelf.delete(key);
  }
  return found;
}
