import { fromIso } from '../../src/engine/dates';
import type { Market } from '../../src/engine/market/market';

/** Two closes, a Thursday and a Friday, at the same prices. */
export function flatMarket(assets: string[], prices: number[]): Market {
  const days = Int32Array.of(fromIso('2024-03-07'), fromIso('2024-03-08'));
  const bound = { name: assets[0], day: days[0] };
  return {
    assets,
    days,
    prices: Float64Array.from([...prices, ...prices]),
    quotedOn: Int32Array.from([...days].flatMap((day) => prices.map(() => day))),
    returns: new Float64Array(assets.length),
    riskFree: new Float64Array(1),
    drivers: [],
    driverReturns: new Float64Array(),
    frequency: 'daily',
    periodsPerYear: 252,
    limitedBy: { start: bound, end: bound },
    warnings: [],
  };
}
