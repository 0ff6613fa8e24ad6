import type { Track } from '../../src/engine/backtest/run';
import { fromIso } from '../../src/engine/dates';
import { createRandom } from '../../src/engine/series/random';

/** A track on every calendar day, or every `step`th, that trades `traded` each period at `costBps`. */
export function trackOf(
  gross: ArrayLike<number>,
  { start = '2019-12-31', step = 1, traded = 0, costBps = 0, riskFree = 0 } = {},
): Track {
  const constant = (value: number) => new Float64Array(gross.length).fill(value);
  const cost = (traded * costBps) / 1e4;
  return {
    days: new Int32Array(gross.length + 1).fill(fromIso(start)).map((day, k) => day + k * step),
    returns: new Float64Array(gross).map((value) => (1 + value) * (1 - cost) - 1),
    riskFree: constant(riskFree),
    traded: constant(traded),
    costs: constant(cost),
  };
}

export function normalReturns(seed: number, length: number, mean = 0, deviation = 0.01): Float64Array {
  const random = createRandom(seed);
  return new Float64Array(length).map(() => mean + deviation * random.normal());
}
