import { normalised } from '../dense';
import { InputError } from '../errors';
import type { NamedWeights } from '../fields';
import { createWorkbench } from '../kernels';
import { weightsByName } from '../names';
import { listOf } from '../text/wording';
import { type AssetTerms, namesOf } from './policy';

/** Each asset's risk budget; they sum to 1. A group's budget is split by its assets' own, or else equally. */
export function riskBudgetsOf(
  assets: readonly AssetTerms[],
  { budgets, groupBudgets }: { budgets?: NamedWeights; groupBudgets?: NamedWeights },
): Float64Array {
  const own = weightsByName(budgets, namesOf({ assets }), 'The risk budgets');
  const byGroup = new Map(Object.entries(groupBudgets ?? {}));
  if (byGroup.size === 0) return own;

  const ungrouped = assets.filter(({ group }) => group === undefined);
  if (ungrouped.length > 0) {
    throw new InputError(
      `Risk budgets are set by group, but these have none: ${listOf(namesOf({ assets: ungrouped }))}.`,
    );
  }
  const result = new Float64Array(assets.length);
  for (const [group, budget] of byGroup) {
    if (budget === 0) continue;
    const members = assets.flatMap((asset, i) => (asset.group === group && own[i] > 0 ? [i] : []));
    if (members.length === 0)
      throw new InputError(`The group "${group}" has a risk budget, but no asset to carry it.`);
    const shared = members.reduce((total, i) => total + own[i], 0);
    for (const i of members) result[i] = (budget * own[i]) / shared;
  }
  if (result.every((budget) => budget === 0)) throw new InputError('The groups’ risk budgets are all zero.');
  return normalised(result);
}

const layOut = createWorkbench();

/** The one long-only portfolio whose risk shares equal the budgets. Of several steps' covariances it takes the first. */
export function riskBudgetWeights(covariance: Float64Array, budgets: Float64Array): Float64Array {
  const n = budgets.length;
  const { kernels, arrays, at } = layOut(n * n, n, 2 * (n + 1) * n, n);
  arrays[0].set(covariance.subarray(0, n * n));
  arrays[1].set(budgets);
  kernels.budgetWeights(at[0], at[1], n, 1, at[2], at[3]);
  return arrays[3].slice();
}
