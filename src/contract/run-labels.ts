import type { Run } from '../engine/backtest/run';
import { freeName, type SeriesRef } from './portfolio';
import { renameInStrategy } from './rename-assets';

export interface RunLabel {
  name: string;
  /** The index of its colour. */
  place: number;
}

/**
 * Tells runs apart, alike on screen and in reports. A strategy keeps the colour of its place in the portfolio, and
 * other runs take the colours after those. Where any run is another portfolio's, each names its own. Runs that
 * still share a name show their numbers.
 */
export function labelsOf(
  runs: { id: number; name: string; portfolioId: number; portfolioName: string }[],
  portfolio: { id: number; strategies: { name: string }[] },
): RunLabel[] {
  const isMixed = runs.some(({ portfolioId }) => portfolioId !== portfolio.id);
  const names = runs.map(({ name, portfolioName }) => (isMixed ? `${portfolioName}: ${name}` : name));
  const labels: RunLabel[] = [];
  let spare = portfolio.strategies.length;
  runs.forEach(({ id, name, portfolioId }, k) => {
    const own =
      portfolioId === portfolio.id ? portfolio.strategies.findIndex((each) => each.name === name) : -1;
    const place = own < 0 || labels.some((label) => label.place === own) ? spare++ : own;
    const isShared = names.indexOf(names[k]) !== names.lastIndexOf(names[k]);
    labels.push({ name: freeName(isShared ? `${names[k]} #${id}` : names[k], labels), place });
  });
  return labels;
}

/** A run under the names that its series have today. `links` are those that it was made from. */
export function underNamesOfToday(run: Run, links: SeriesRef[], stored: readonly SeriesRef[]): Run {
  const today = new Map(stored.map(({ id, name }) => [id, name]));
  const names = new Map(links.map(({ id, name }) => [name, today.get(id) ?? name]));
  if ([...names].every(([then, now]) => then === now)) return run;
  const rename = (name: string): string => names.get(name) ?? name;
  return {
    ...run,
    assets: run.assets.map(rename),
    strategy: renameInStrategy(run.strategy, rename),
    proxied: run.proxied?.map(({ asset, proxy, ...span }) => ({
      asset: rename(asset),
      proxy: rename(proxy),
      ...span,
    })),
  };
}
