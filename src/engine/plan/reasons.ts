/** Why a plan does what it does, in sentences for the person who must act on it. */
import { sum } from '../dense';
import { groupWeight } from '../solver/problem';
import { listed, percentText } from '../wording';
import { type Facts, misplaced, roughly, widestGap } from './facts';
import { riskSharesOf } from './outlook';
import type { Plan } from './plan';

/** A plan ends far from its aim when this much of the risk, or of the money, is still in the wrong place. */
const FAR = 0.1;
const NOTHING = 1e-7;

export function explain(facts: Facts, noTradeReason: string | null): Pick<Plan, 'summary' | 'reasons'> {
  return {
    summary: noTradeReason ?? whyTrade(facts),
    reasons: [...whySoldOut(facts), ...whyFar(facts), ...whyTilted(facts)],
  };
}

function whyTrade(facts: Facts): string {
  const { held, weights, strategy, request } = facts;
  const bought = sum(weights.map((weight, i) => Math.max(weight - held[i], 0)));
  const sold = sum(weights.map((weight, i) => Math.max(held[i] - weight, 0)));
  const exposure = `exposure goes from ${roughly(sum(held))} to ${roughly(facts.exposure)} of wealth`;
  const isLevered = strategy.leverage.kind !== 'none';
  if (sold < NOTHING) {
    if (isLevered)
      return `The plan buys ${roughly(bought)} of the portfolio, because ${exposure} under its leverage rule.`;
    const way =
      strategy.kind === 'buy-and-hold' || sum(held) === 0
        ? ''
        : ' It goes to what is short, and nothing is sold.';
    return `The plan invests cash worth ${roughly(bought)} of the portfolio.${way}`;
  }
  if (bought < NOTHING) {
    const purpose = isLevered
      ? `because ${exposure} under its leverage rule`
      : sum(held) > facts.invested + NOTHING
        ? `to raise the cash for ${sum(held) > 1 ? 'the withdrawal' : request.reserve ? 'the reserve' : 'its limits'}`
        : `because ${whatIsWrong(facts)}`;
    return `The plan sells ${roughly(sold)} of the portfolio, ${purpose}.`;
  }
  return `The plan sells ${roughly(sold)} of the portfolio and buys ${roughly(bought)}, because ${whatIsWrong(facts)}.`;
}

/** The holdings' largest fault, as a clause. */
function whatIsWrong(facts: Facts): string {
  const { assets, held, weights, aim, budgets, mix, outlook, ranges, invested, setAside } = facts;
  const traded = sum(weights.map((weight, i) => Math.abs(weight - held[i])));
  const limits = [
    ...assets.map((name, i) => ({ name, members: [i], min: ranges.lower[i], max: ranges.upper[i] })),
    ...ranges.groups,
  ].filter(({ name }) => !setAside.includes(name));
  for (const { name, members, min, max } of limits) {
    const [before, after] = [held, weights].map((all) => groupWeight(members, all) / invested);
    // A breach is the cause only if mending it is much of the trading.
    if (Math.abs(after - before) < NOTHING || Math.max(before - max, min - before) < traded / 8) continue;
    const [relation, bound] = before > max ? ['above its maximum', max] : ['below its minimum', min];
    return `${name} is at ${roughly(before)}, ${relation} of ${percentText(bound)}`;
  }
  const onlyTraded = (values: Float64Array, aims: Float64Array): number =>
    widestGap(
      values.map((value, i) => (weights[i] === held[i] ? aims[i] : value)),
      aims,
    );
  if (budgets) {
    const { shares } = riskSharesOf(held, outlook.next.covariance);
    const i = onlyTraded(shares, budgets);
    return `${assets[i]} carries ${roughly(shares[i])} of the risk, against a budget of ${roughly(budgets[i])}`;
  }
  const i = onlyTraded(held, aim);
  const source = mix && Math.abs(mix[i] - aim[i]) < 0.005 ? 'your mix has' : 'the strategy wants';
  return `${assets[i]} is at ${roughly(held[i])} where ${source} ${roughly(aim[i])}`;
}

function whySoldOut(facts: Facts): string[] {
  const { assets, held, weights } = facts;
  const byCause = new Map<string, string[]>();
  assets.forEach((name, i) => {
    if (held[i] < NOTHING || weights[i] > NOTHING) return;
    const cause = whyNotHeld(facts, i);
    byCause.set(cause, [...(byCause.get(cause) ?? []), name]);
  });
  return [...byCause].map(([cause, names]) => `All of ${listed(names, 5)} is sold, because ${cause}.`);
}

function whyNotHeld({ strategy, budgets, mix, ranges, binding, aim }: Facts, i: number): string {
  if (ranges.upper[i] === 0 || ranges.groups.some(({ members, max }) => max === 0 && members.includes(i)))
    return 'the limits allow none of it';
  if (budgets?.[i] === 0) return 'it has no risk budget';
  if (mix?.[i] === 0) return 'it is not in your mix';
  if (strategy.kind === 'single-asset') return 'the strategy holds one other asset alone';
  if (strategy.kind === 'mean-variance')
    return 'its forecast return is too low for its risk, beside the others';
  if (strategy.kind === 'minimum-variance') return 'any of it would add to the portfolio’s risk';
  if (strategy.kind === 'tilted-mix' && aim[i] < NOTHING && binding.length === 0)
    return 'your views count against it';
  return binding.length > 0
    ? 'the limits on the others leave no room for it'
    : 'selling it is the least trading that brings the rest near the strategy’s aim';
}

function whyFar(facts: Facts): string[] {
  const { assets, weights, aim, budgets, riskShares, strategy } = facts;
  if (budgets && facts.exposure > 0 && misplaced(riskShares, budgets) > FAR) {
    const i = widestGap(riskShares, budgets);
    return [
      `${assets[i]} ends with ${roughly(riskShares[i])} of the risk, against a budget of ${roughly(budgets[i])}, because ${whatHoldsBack(facts)}.`,
    ];
  }
  const isFixed =
    strategy.kind === 'fixed-mix' && strategy.leverage.kind === 'none' && facts.setAside.length === 0;
  const wanted = isFixed ? facts.mix!.map((weight) => weight * facts.invested) : aim;
  if (budgets || misplaced(weights, wanted) <= FAR) return [];
  const i = widestGap(weights, wanted);
  return [
    `${assets[i]} ends at ${roughly(weights[i])} where ${isFixed ? 'your mix has' : 'the strategy would like'} ${roughly(wanted[i])}, because ${whatHoldsBack(facts)}.`,
  ];
}

function whatHoldsBack({ request, binding, strategy, weights, aim, path, outlook }: Facts): string {
  const isAtAim = misplaced(weights, aim) < 0.01;
  const limits = binding.filter(({ subject }) => subject !== 'portfolio').map(({ message }) => message);
  if (request.buyOnly && !isAtAim) return 'nothing may be sold, and the cash goes only so far';
  if (binding.length > limits.length && !isAtAim) return 'the turnover cap allows no more trading today';
  if (limits.length > 0) return listed(limits, 2);
  if (typeof strategy.parameters.band === 'number') return 'every weight is still within the drift band';
  const looksAhead = outlook.regimes && outlook.ahead.length > 1;
  if (isAtAim || !('tolerance' in strategy.parameters || 'tradePenalty' in strategy.parameters))
    return looksAhead
      ? 'it plans for the risk until the next rebalance, not for today’s'
      : 'of the assets that it cannot trade';
  const brake =
    'tolerance' in strategy.parameters
      ? 'the gap is within the tolerance'
      : 'closing the gap is not worth the trade penalty';
  return looksAhead && path.length > 1
    ? `${brake} over the ${path.length} rebalances that it plans for`
    : brake;
}

/** A view counts by how it differs from what the mix implies, which is not plain from the view alone. */
function whyTilted({ strategy, mix, aim, assets, invested, setAside }: Facts): string[] {
  if (strategy.kind !== 'tilted-mix' || !mix || setAside.length > 0) return [];
  const tilts = aim.map((weight, i) => weight / invested - mix[i]);
  const [up, down] = [Math.max(...tilts), Math.min(...tilts)].map((tilt) => tilts.indexOf(tilt));
  if ((strategy.parameters.views as unknown[]).length === 0 || tilts[up] < 0.001) return [];
  const move = (i: number): string => `${assets[i]} from ${roughly(mix[i])} to ${roughly(aim[i] / invested)}`;
  return [
    `Your views, set against the returns that your mix implies, raise ${move(up)} and lower ${move(down)}.`,
  ];
}
