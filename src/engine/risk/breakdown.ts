import type { Outlook } from '../plan/plan';
import { sum } from '../dense';
import { budgetDistance, type Risk, riskOf } from './contributions';
import type { Group } from '../strategy/groups';

/** One asset, one group or the whole portfolio. All but `standalone` and `marginal` add up. */
export interface RiskLine {
  name: string;
  weight: number;
  /** Null for several assets together. */
  standalone: number | null;
  /** For several assets: the slope when they grow in proportion, which is null if none is held. */
  marginal: number | null;
  contribution: number;
  share: number;
  budget: number | null;
  /** The share under each regime's own covariance; null without the regime model. */
  normalShare: number | null;
  contractionShare: number | null;
}

export interface RiskBreakdown {
  risk: Risk;
  normal: Risk | null;
  contraction: Risk | null;
  distanceFromBudget: number | null;
  assets: RiskLine[];
  groups: RiskLine[];
  total: RiskLine;
}

export const RISK_BASES = ['next', 'normal', 'contraction'] as const;
/** The next period's forecast, which blends the regimes, or one regime taken as certain. */
export type RiskBasis = (typeof RISK_BASES)[number];

export function riskBreakdown(
  weights: ArrayLike<number>,
  outlook: Outlook,
  {
    groups,
    budgets,
    basis = 'next',
  }: { groups: Group[]; budgets: ArrayLike<number> | null; basis?: RiskBasis },
): RiskBreakdown {
  const { regimes, periodsPerYear } = outlook;
  const normal = regimes && riskOf(weights, regimes.normal, periodsPerYear);
  const contraction = regimes && riskOf(weights, regimes.contraction, periodsPerYear);
  const risk = { normal, contraction, next: null }[basis] ?? riskOf(weights, outlook.next, periodsPerYear);

  const lineOf = ({ name, members }: Group): RiskLine => {
    const added = (values: ArrayLike<number>): number => sum(members.map((i) => values[i]));
    const [weight, contribution] = [added(weights), added(risk.contributions)];
    const alone = members.length === 1;
    return {
      name,
      weight,
      standalone: alone ? added(risk.standalone) : null,
      marginal: alone ? added(risk.marginal) : weight ? contribution / weight : null,
      contribution,
      share: added(risk.shares),
      budget: budgets && added(budgets),
      normalShare: normal && added(normal.shares),
      contractionShare: contraction && added(contraction.shares),
    };
  };
  const total = lineOf({ name: 'Total', members: outlook.assets.map((_, i) => i) });
  return {
    risk,
    normal,
    contraction,
    distanceFromBudget: budgets && risk.volatility ? budgetDistance(risk.shares, budgets) : null,
    assets: outlook.assets.map((name, i) => lineOf({ name, members: [i] })),
    groups: groups.map(lineOf),
    total: { ...total, standalone: null, marginal: null },
  };
}

/** Whether a view by group would show anything that the view by asset does not. */
export function isGrouped(groups: readonly Group[]): boolean {
  return groups.length > 1 && groups.some(({ members }) => members.length > 1);
}

/** The weights with `members` adding up to `weight`: in their present proportions, or equally if none is held. */
export function reweighted(weights: Float64Array, members: readonly number[], weight: number): Float64Array {
  const present = sum(members.map((i) => weights[i]));
  const result = weights.slice();
  for (const i of members) result[i] = weight * (present > 0 ? weights[i] / present : 1 / members.length);
  return result;
}
