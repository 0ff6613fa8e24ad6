import { sum } from '../dense';
import type { StrategySettings } from '../strategy';
import { percentText, quantity } from '../text/format';
import { type Facts, misplaced, roughly, widestGap } from './facts';

/** Each probe is a whole plan, so large portfolios go without the figure. */
const MOST_ASSETS_TO_PROBE = 100;

/** `tradesUnder` says whether the same holdings would be traded under other settings. */
export function whyNoTrade(facts: Facts, tradesUnder: (changed: StrategySettings) => boolean): string {
  const { strategy, request, held, aim, assets, riskShares, budgets, fallback } = facts;
  const { tradePenalty, tolerance, band } = strategy.parameters;
  if (fallback?.outcome === 'held')
    return `The holdings are kept because no plan could be found. ${fallback.reason}`;
  const onTarget = 'The holdings are already what the strategy wants, within its limits.';
  const isOnTarget = misplaced(held, aim) < 1e-7;
  if (request.buyOnly && !isOnTarget && sum(held) >= facts.invested - 1e-9)
    return strategy.leverage.kind !== 'none'
      ? 'The leverage rule allows no more to be invested, and nothing may be sold.'
      : `There is no cash to invest${request.reserve ? ' beyond the reserve' : ''}, and nothing may be sold.`;
  if (typeof band === 'number' && band > 0)
    return `Every weight is within ${quantity(100 * band)} points of the mix, or as near as the limits allow.`;
  if (isOnTarget) return onTarget;
  if (typeof tolerance === 'number' && budgets) {
    const i = widestGap(riskShares, budgets);
    return `Risk is near enough to its budgets, for a tolerance of ${percentText(tolerance)}. Furthest off is ${assets[i]}, with ${roughly(riskShares[i])} of the risk against ${roughly(budgets[i])}.`;
  }
  if (typeof tradePenalty !== 'number' || tradePenalty === 0)
    return strategy.leverage.parameters.volatilityBand
      ? 'Volatility is within its band around the target.'
      : onTarget;

  const reason = 'The gain from trading today does not cover the trade penalty';
  if (held.length > MOST_ASSETS_TO_PROBE) return `${reason}.`;
  const tradesAt = (share: number): boolean =>
    tradesUnder({ ...strategy, parameters: { ...strategy.parameters, tradePenalty: share * tradePenalty } });
  let covered = 0;
  for (let step = 0.5; step > 0.001; step /= 2) if (tradesAt(covered + step)) covered += step;
  if (covered === 0)
    return tradesAt(0) ? `${reason}: the best trade would earn back under 1% of it.` : onTarget;
  const threshold = Number((covered * tradePenalty).toPrecision(2));
  return `${reason}: the best trade would earn back ${Math.max(Math.floor(covered * 100), 1)}% of it. Trading would start at a penalty of about ${threshold}, against ${tradePenalty} now.`;
}
