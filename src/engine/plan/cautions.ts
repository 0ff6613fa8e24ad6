import { sum } from '../dense';
import { hasEnded, lifeOf } from '../market/lives';
import type { Market } from '../market/market';
import { toIso } from '../dates';
import { usesForecast } from '../strategy';
import { listed } from '../text/wording';
import { type Facts, roughly } from './facts';
import type { Plan } from './plan';

/** A fund is all but cash below this yearly volatility, if another asset is this many times as volatile. */
const CASH_LIKE = { volatility: 0.02, times: 5, leastWeight: 0.25 };

/** The funds so calm that a strategy which weighs risk puts much of the money in them. */
export function cashLikeOf(
  { assets, aim, outlook, strategy, mix, setAside, ranges, asOf }: Facts,
  findings: Plan['findings'],
): Plan['cashLike'] {
  if (mix || !usesForecast(strategy)) return null;
  const n = assets.length;
  const volatilities = assets.map((_, i) => Math.sqrt(outlook.year.covariance[i * n + i]));
  const ceiling = Math.min(CASH_LIKE.volatility, Math.max(...volatilities) / CASH_LIKE.times);
  const calm = [...assets.keys()].filter(
    (i) =>
      volatilities[i] < ceiling && aim[i] > 0 && !setAside.includes(assets[i]) && !ranges.locked.includes(i),
  );
  const weight = sum(calm.map((i) => aim[i])) / sum(aim);
  if (!(weight >= CASH_LIKE.leastWeight)) return null;
  const names = calm.map((i) => assets[i]);
  const [is, it] = names.length > 1 ? ['are', 'them'] : ['is', 'it'];
  const volatility = roughly(Math.max(...calm.map((i) => volatilities[i])));
  const isHalted = (name: string): boolean =>
    findings.some((found) => found.name === name && found.check === 'stale' && found.to >= asOf);
  const nature = names.every(isHalted)
    ? 'not moving, which looks like no risk'
    : `all but cash, moving ${volatility} a year`;
  return {
    assets: names,
    message: `${listed(names)} ${is} ${nature}, so the strategy would put ${roughly(weight)} of the money in ${it}.`,
  };
}

/** Strategies are always fully invested, even when their own forecast would rather they were not. */
export function belowCashNotices({ assets, held, weights, outlook, strategy, setAside }: Facts): string[] {
  const { year, ahead, periodsPerYear } = outlook;
  const actsOnReturns = strategy.kind === 'mean-variance';
  if (!actsOnReturns && sum(weights) < sum(held) + 0.05) return [];
  const tradable = [...assets.keys()].filter((i) => !setAside.includes(assets[i]));
  const allBelow = (yearly: (i: number) => number): boolean =>
    tradable.length > 0 && tradable.every((i) => yearly(i) < year.riskFree);
  const overPlan = (i: number): number =>
    (sum(ahead.map(({ mean }) => mean[i])) * periodsPerYear) / ahead.length;
  const span = allBelow((i) => year.mean[i])
    ? 'the next twelve months'
    : actsOnReturns && allBelow(overPlan) && 'the period that the strategy plans for';
  return span
    ? [
        `Every asset’s forecast return over ${span} is below that of cash. The plan invests all the same: set a cash reserve to hold money back.`,
      ]
    : [];
}

/** Names each asset that cannot be traded, and why. */
export function setAsideNotices(
  market: Market,
  row: number,
  alive: readonly boolean[],
  held: Float64Array,
): string[] {
  const day = market.days[row];
  return market.assets.flatMap((name, i) => {
    const life = lifeOf(market, i);
    if (alive[i]) return [];
    if (!hasEnded(life, day)) {
      const cause =
        life.first > day
          ? `has no prices until ${toIso(life.first)}`
          : 'has too short a history to judge its risk';
      return [`${name} ${cause}, so it is not traded. The others share its part.`];
    }
    return held[i] > 0
      ? [`${name} has had no price since ${toIso(life.last)}. It is valued at that price, and is not traded.`]
      : [`${name} ended on ${toIso(life.last)}, so it is not bought. The others share its part.`];
  });
}
