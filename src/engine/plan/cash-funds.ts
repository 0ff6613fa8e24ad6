import { sum } from '../dense';
import type { StrategySettings } from '../strategy';
import { listed } from '../text/wording';
import { type Facts, NOTHING, roughly } from './facts';

/**
 * The holdings once funds treated as cash have paid what they can of a withdrawal. They keep back the reserve,
 * unless nothing else may be sold.
 */
export function afterDrawingOnCashFunds(
  { held, reserve = 0, buyOnly }: Facts['request'] & { held: Float64Array },
  { limits, leverage }: StrategySettings,
  assets: readonly string[],
  alive: readonly boolean[],
): Float64Array {
  const pays = (i: number): boolean =>
    alive[i] && !!limits.asCash?.includes(assets[i]) && !limits.locked.includes(assets[i]);
  const inFunds = sum(held.map((weight, i) => (pays(i) ? weight : 0)));
  const drawn = Math.min(sum(held) - 1, inFunds - (buyOnly ? 0 : reserve));
  if (leverage.kind !== 'none' || drawn < NOTHING) return held;
  return held.map((weight, i) => (pays(i) ? weight * (1 - drawn / inFunds) : weight));
}

export function cashReasons({ assets, held, weights, strategy, request }: Facts): string[] {
  const funds = [...assets.keys()].filter((i) => held[i] > 0 && strategy.limits.asCash?.includes(assets[i]));
  const kept = 1 - sum(weights) + sum(funds.map((i) => weights[i]));
  const { reserve = 0 } = request;
  const reasons = [
    funds.length > 0 &&
      `Treated as cash, and so sold only to pay a withdrawal: ${listed(funds.map((i) => assets[i]))}.`,
    reserve > 0 &&
      kept < reserve - 1e-4 &&
      `Cash ends at ${roughly(kept)} of the portfolio, short of the reserve of ${roughly(reserve)}, because ${request.buyOnly ? 'nothing may be sold' : 'the limits let too little be sold'}.`,
  ];
  return reasons.filter((reason) => reason !== false);
}
