import { type NamedWeights, weightsField } from '../fields';
import { listOf } from '../text/wording';
import type { AssetTerms } from './policy';

/** The settings of every strategy that takes risk budgets. */
export const BUDGET_FIELDS = {
  budgets: weightsField({
    label: 'Risk budgets by asset',
    help: 'The share of risk that each asset should carry. Equal if left empty; zero leaves an asset out.',
    control: 'asset-weights',
  }),
  groupBudgets: weightsField({
    label: 'Risk budgets by group',
    help: 'The share of risk that each group should carry, split among its assets.',
    control: 'group-weights',
  }),
};

/** A blank may be an oversight, and it sells a whole group; an explicit zero is not remarked on. */
export function blankGroupNotices(
  assets: readonly AssetTerms[],
  { groupBudgets = {} }: { groupBudgets?: NamedWeights },
): string[] {
  if (Object.keys(groupBudgets).length === 0) return [];
  const blank = assets.filter(({ group }) => group !== undefined && !Object.hasOwn(groupBudgets, group));
  return [...new Set(blank.map(({ group }) => group))].map((group) => {
    const members = blank.filter((asset) => asset.group === group).map(({ name }) => name);
    return `The group "${group}" was left blank among the risk budgets, so nothing is held in ${listOf(members)}. Give it a budget, or 0 if you mean that.`;
  });
}
