import { type Day, firstIndexFrom, lastIndexUpTo, toIso } from '../dates';
import { listed } from '../text/wording';
import type { Life, Market } from './market';
import { poorProxyWarnings, proxyText } from './proxy';

type Aligned = Pick<Market, 'days' | 'lives'>;

function throughout({ days }: Aligned): Life {
  return { first: days[0], last: days[days.length - 1], endedOn: null };
}

export function lifeOf(market: Aligned, asset: number): Life {
  return market.lives?.assets[asset] ?? throughout(market);
}

export function driverLifeOf(market: Aligned, driver: number): Life {
  return market.lives?.drivers[driver] ?? throughout(market);
}

/** The returns that an asset really has, a proxy's included: from `from` up to, but not including, `to`. */
export function realReturnsOf(market: Aligned, asset: number): { from: number; to: number } {
  const { first, last } = lifeOf(market, asset);
  const from = firstIndexFrom(market.days, first);
  return { from, to: Math.max(Math.min(firstIndexFrom(market.days, last), market.days.length - 1), from) };
}

export function hasEnded({ endedOn }: Life, day: Day): boolean {
  return endedOn !== null && endedOn <= day;
}

/** The row of the first close at which any asset has a price. Older drivers may come before it. */
export function firstAssetRow(market: Aligned): number {
  const first = market.lives?.assets.reduce((least, life) => Math.min(least, life.first), Infinity);
  return first === undefined ? 0 : Math.max(lastIndexUpTo(market.days, first), 0);
}

/** The row from which each asset can be held: the oldest from their first price, a later one once it has `least` returns. */
export function entryRows(market: Aligned & Pick<Market, 'assets'>, least: number): number[] {
  const oldest = firstAssetRow(market);
  return market.assets.map((_, asset) => {
    const { from } = realReturnsOf(market, asset);
    return from === oldest ? from : from + least;
  });
}

/** Gives the places of the assets that can be held at a row's close. Nothing after the row bears on the answer. */
export function livingAssets(
  market: Aligned & Pick<Market, 'assets'>,
  least: number,
): (row: number) => number[] {
  const places = [...market.assets.keys()];
  const entries = entryRows(market, least);
  const isAlive = (asset: number, row: number): boolean =>
    entries[asset] <= row && !(market.lives && hasEnded(market.lives.assets[asset], market.days[row]));
  return (row) => places.filter((asset) => isAlive(asset, row));
}

/** The returns of the drivers that have not ended by a row, and their count. */
export function driversOn(market: Market, row: number): { driverReturns: Float64Array; drivers: number } {
  const all = market.drivers.length;
  const kept = [...market.drivers.keys()].filter((k) => !hasEnded(driverLifeOf(market, k), market.days[row]));
  const driverReturns =
    kept.length === all
      ? market.driverReturns
      : market.driverReturns.filter((_, cell) => kept.includes(cell % all));
  return { driverReturns, drivers: kept.length };
}

export function maskOf(living: number[], assets: number): Uint8Array | undefined {
  if (living.length === assets) return undefined;
  const mask = new Uint8Array(assets);
  for (const asset of living) mask[asset] = 1;
  return mask;
}

/** The series whose start bounds a backtest: the oldest asset, unless something starts later than it. */
export function startOf(market: Market): Market['limitedBy']['start'] {
  const row = firstAssetRow(market);
  if (row === 0) return market.limitedBy.start;
  const day = market.days[row];
  return {
    name: market.assets.find((_, asset) => realReturnsOf(market, asset).from <= row) ?? market.assets[0],
    day,
  };
}

/** Which series have ended, or are extended by a proxy. */
export function lifeWarnings(market: Aligned & Pick<Market, 'assets' | 'drivers'>): string[] {
  const { assets, drivers, days } = market;
  const ofAssets = assets.map((name, asset) => ({ name, ...lifeOf(market, asset) }));
  const endedEarly = (lives: typeof ofAssets): string =>
    listed(
      lives
        .filter((life) => hasEnded(life, days[days.length - 1]))
        .map(({ name, last }) => `${name} (${toIso(last)})`),
      5,
    );
  const ended = endedEarly(ofAssets);
  const lost = endedEarly(drivers.map((name, k) => ({ name, ...driverLifeOf(market, k) })));
  return [
    ...ofAssets.flatMap(({ name, proxy }) =>
      proxy && proxy.until > days[0] ? [proxyText(name, proxy), ...poorProxyWarnings(name, proxy)] : [],
    ),
    ended && `Prices end early for ${ended}.`,
    lost && `Since the end of ${lost}, calm and stress are judged from the other drivers, if there are any.`,
  ].filter((line) => line !== '');
}
