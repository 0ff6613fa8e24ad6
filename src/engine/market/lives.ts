import { type Day, firstIndexFrom, lastIndexUpTo } from '../series/dates';
import type { Life, Market } from './market';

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

/**
 * Gives the places of the assets that can be held at a row's close. The oldest are there from their first
 * price, and a later one enters once it has `least` returns. Nothing after the row bears on the answer.
 */
export function livingAssets(
  market: Aligned & Pick<Market, 'assets'>,
  least: number,
): (row: number) => number[] {
  const oldest = firstAssetRow(market);
  const places = [...market.assets.keys()];
  const entries = places.map((asset) => {
    const { from } = realReturnsOf(market, asset);
    return from === oldest ? from : from + least;
  });
  if (!market.lives) return () => places;
  return (row) =>
    places.filter((asset) => entries[asset] <= row && !hasEnded(lifeOf(market, asset), market.days[row]));
}
