/** Why a plan does what it does, in sentences for the person who must act on it. */
import { sum } from '../dense';
import { groupWeight } from '../solver/problem';
import { counted, listed } from '../text/wording';
import { percentText } from '../text/format';
import { cashReasons } from './cash-funds';
import { type Facts, misplaced, NOTHING, roughly, widestGap } from './facts';
import { whyHeldOutsideMix, whySoldOut, whyTilted } from './asset-reasons';
import { riskSharesOf } from './outlook';
import type { Plan } from './plan';

/** A plan ends far from its aim when this much of the risk, or of the money, is still in the wrong place. */
const FAR = 0.1;

export function explain(
  facts: Facts,
  noTradeReason: string | null,
): Pick<Plan, 'summary' | 'purpose' | 'reasons'> {
  const { summary, purpose } = whyTrade(facts);
  return {
    summary: noTradeReason ?? summary,
    purpose,
    reasons: [
      ...whySoldOut(facts),
      ...whyFar(facts),
      ...whyHeldOutsideMix(facts),
      ...whyTilted(facts),
      ...cashReasons(facts),
    ],
  };
}

function whyTrade(facts: Facts): Pick<Plan, 'summary' | 'purpose'> {
  const { held, weights, strategy, request } = facts;
  const isLevered = strategy.leverage.kind !== 'none';
  // Weights are parts of what a withdrawal leaves, and a reader thinks of the portfolio before it.
  const whole = isLevered ? 1 : Math.max(sum(held), 1);
  const bought = sum(weights.map((weight, i) => Math.max(weight - held[i], 0))) / whole;
  const sold = sum(weights.map((weight, i) => Math.max(held[i] - weight, 0))) / whole;
  const levering = `because exposure goes from ${roughly(sum(held))} to ${roughly(facts.exposure)} of wealth under its leverage rule`;
  const told = (moves: string, purpose: string): Pick<Plan, 'summary' | 'purpose'> => ({
    summary: `The plan ${moves}, ${purpose}.`,
    purpose,
  });
  if (sold < NOTHING) {
    if (isLevered) return told(`buys ${roughly(bought)} of the portfolio`, levering);
    const fillsGaps = strategy.kind !== 'buy-and-hold' && sum(held) > 0;
    return {
      summary: `The plan invests cash worth ${roughly(bought)} of the portfolio.${fillsGaps ? ' It goes to what is short, and nothing is sold.' : ''}`,
      purpose: fillsGaps ? 'to put spare cash into what is short' : 'to invest the cash',
    };
  }
  if (bought < NOTHING) {
    const need = request.isOverdrawn
      ? 'the negative balance'
      : sum(held) > 1
        ? 'the withdrawal'
        : request.reserve
          ? 'the reserve'
          : 'its limits';
    const purpose =
      sum(held) > facts.invested + NOTHING
        ? `to raise the cash for ${need}`
        : `because ${whatIsWrong(facts)}`;
    return told(`sells ${roughly(sold)} of the portfolio`, isLevered ? levering : purpose);
  }
  return told(
    `sells ${roughly(sold)} of the portfolio and buys ${roughly(bought)}`,
    `because ${whatIsWrong(facts)}`,
  );
}

/** The holdings' largest fault, as a clause. */
function whatIsWrong(facts: Facts): string {
  const { assets, weights, aim, budgets, mix, ranges, invested, setAside, strategy } = facts;
  const whole = strategy.leverage.kind === 'none' ? Math.max(sum(facts.held), 1) : 1;
  const held = facts.held.map((weight) => weight / whole);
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
      values.map((value, i) => (weights[i] === facts.held[i] ? aims[i] : value)),
      aims,
    );
  if (budgets) {
    const shares = tradableSharesOf(held, facts);
    const i = onlyTraded(shares, budgets);
    return `${assets[i]} carries ${roughly(shares[i])} of the risk, against a budget of ${roughly(budgets[i])}`;
  }
  const i = onlyTraded(held, aim);
  const source = mix && Math.abs(mix[i] - aim[i]) < 0.005 ? 'your mix has' : 'the strategy wants';
  return `${assets[i]} is at ${roughly(held[i])} where ${source} ${roughly(aim[i])}`;
}

/** Budgets divide the risk of the assets that can be traded. */
function tradableSharesOf(weights: Float64Array, { assets, setAside, outlook }: Facts): Float64Array {
  const tradable = weights.map((weight, i) => (setAside.includes(assets[i]) ? 0 : weight));
  return riskSharesOf(tradable, outlook.next.covariance).shares;
}

/** Someone who set a tolerance will ask about a share that is plainly outside it. */
function passesTolerance(shares: Float64Array, budgets: Float64Array, tolerance: unknown): boolean {
  const i = widestGap(shares, budgets);
  return (
    typeof tolerance === 'number' &&
    Math.abs(shares[i] - budgets[i]) > Math.max(FAR / 2, 1.3 * tolerance * budgets[i])
  );
}

function whyFar(facts: Facts): string[] {
  const { assets, weights, aim, budgets, strategy } = facts;
  const riskShares = tradableSharesOf(weights, facts);
  if (
    budgets &&
    riskShares.some((share) => share !== 0) &&
    (misplaced(riskShares, budgets) > FAR ||
      passesTolerance(riskShares, budgets, strategy.parameters.tolerance))
  ) {
    const i = widestGap(riskShares, budgets);
    return [
      `${assets[i]} ends with ${roughly(riskShares[i])} of the risk, against a budget of ${roughly(budgets[i])}, because ${whatHoldsBack(facts, i)}.`,
    ];
  }
  const isFixed =
    strategy.kind === 'fixed-mix' && strategy.leverage.kind === 'none' && facts.setAside.length === 0;
  const wanted = isFixed ? facts.mix!.map((weight) => weight * facts.invested) : aim;
  if (budgets || misplaced(weights, wanted) <= FAR) return [];
  const i = widestGap(weights, wanted);
  return [
    `${assets[i]} ends at ${roughly(weights[i])} where ${isFixed && facts.invested === 1 ? 'your mix has' : 'the strategy would like'} ${roughly(wanted[i])}, because ${whatHoldsBack(facts, i)}.`,
  ];
}

function whatHoldsBack(facts: Facts, i: number): string {
  const { request, binding, strategy, weights, aim, budgets, riskShares } = facts;
  const isAtAim = misplaced(weights, aim) < 0.01;
  const limits = binding.filter(({ subject }) => subject !== 'portfolio').map(({ message }) => message);
  if (request.buyOnly && !isAtAim)
    return `nothing may be sold${weights.some((weight, k) => weight > facts.held[k]) ? ', and the cash goes only so far' : ''}`;
  if (binding.length > limits.length && !isAtAim) return 'the turnover cap allows no more trading today';
  if (limits.length > 0) return listed(limits, 2);
  if (typeof strategy.parameters.band === 'number') return 'every weight is still within the drift band';
  const ahead = riskSharesOf(weights, facts.covarianceAhead()).shares[i];
  if (budgets && Math.abs(ahead - budgets[i]) < 0.7 * Math.abs(riskShares[i] - budgets[i]))
    return `the plan looks past today’s market, to ${spanAhead(facts)} in which it carries ${roughly(ahead)}`;
  if ('tolerance' in strategy.parameters) return 'the tolerance accepts that in order to trade less';
  return 'tradePenalty' in strategy.parameters
    ? 'closing the gap is not worth the trade penalty'
    : 'some assets are not traded';
}

function spanAhead({ outlook }: Facts): string {
  const months = (12 * outlook.ahead.length) / outlook.periodsPerYear;
  return months < 1.5
    ? counted(Math.max(Math.round((months * 52) / 12), 1), 'week')
    : counted(Math.round(months), 'month');
}
