/** Why a plan does something surprising with one asset. */
import { times } from '../dense';
import type { View } from '../forecast';
import { listed } from '../text/wording';
import { type Facts, NOTHING, roughly } from './facts';

export function whySoldOut(facts: Facts): string[] {
  const { assets, held, weights } = facts;
  const sold = [...assets.keys()].filter((i) => held[i] >= NOTHING && weights[i] <= NOTHING);
  const causes = sold.map((i) => whyNotHeld(facts, i, 'it'));
  return [...new Set(causes)].map((cause) => {
    const alike = sold.filter((_, k) => causes[k] === cause);
    const names = listed(
      alike.map((i) => assets[i]),
      5,
    );
    return `The plan sells all of ${names}, because ${whyNotHeld(facts, alike[0], alike.length > 1 ? 'them' : 'it')}.`;
  });
}

function whyNotHeld(
  { assets, strategy, budgets, mix, ranges, binding, aim }: Facts,
  i: number,
  it: 'it' | 'them',
): string {
  if (strategy.limits.asCash?.includes(assets[i])) return `the withdrawal needs all of ${it}`;
  if (ranges.upper[i] === 0 || ranges.groups.some(({ members, max }) => max === 0 && members.includes(i)))
    return `the limits allow none of ${it}`;
  if (budgets?.[i] === 0) return `there is no risk budget for ${it}`;
  if (mix?.[i] === 0) return `your mix has no place for ${it}`;
  if (strategy.kind === 'single-asset') return 'the strategy holds one other asset alone';
  if (strategy.kind === 'mean-variance') return 'the forecast pays better for the risk of the others';
  if (strategy.kind === 'minimum-variance') return `any of ${it} would add to the portfolio’s risk`;
  if (binding.length > 0)
    return `with the others held by their limits, the strategy comes nearest its aim without ${it}`;
  if (strategy.kind === 'tilted-mix' && aim[i] < NOTHING) return `your views count against ${it}`;
  return `by the strategy’s measure, doing without ${it} costs less than the trades that would balance ${it}`;
}

export function whyHeldOutsideMix({
  strategy,
  assets,
  mix,
  aim,
  weights,
  ranges,
  setAside,
}: Facts): string[] {
  if (strategy.kind !== 'fixed-mix') return [];
  const isFree = (i: number): boolean =>
    ranges.lower[i] === 0 && !ranges.locked.includes(i) && !setAside.includes(assets[i]);
  const names = assets.filter(
    (_, i) => mix?.[i] === 0 && aim[i] > NOTHING && weights[i] > NOTHING && isFree(i),
  );
  if (names.length === 0) return [];
  return [
    `The plan holds ${listed(names, 5)} outside your mix, because what the limits cut is shared among all the assets. A maximum of 0% prevents that.`,
  ];
}

const MOST_VIEWS_EXPLAINED = 4;

/** A view counts by how it differs from what the mix implies: a hopeful one can still be a reason to sell. */
export function whyTilted({ strategy, mix, aim, assets, invested, setAside, outlook }: Facts): string[] {
  if (strategy.kind !== 'tilted-mix' || !mix) return [];
  const { views, riskPrice } = strategy.parameters as { views: View[]; riskPrice: number };
  const { covariance, riskFree } = outlook.year;
  const premiums = times(covariance, mix).map((value) => riskPrice * value);
  return views
    .filter(({ asset, versus = asset }) => !setAside.includes(asset) && !setAside.includes(versus))
    .slice(0, MOST_VIEWS_EXPLAINED)
    .map(({ asset, versus, annualReturn }) => {
      const i = assets.indexOf(asset);
      const implied = premiums[i] + (versus === undefined ? riskFree : -premiums[assets.indexOf(versus)]);
      const claim =
        versus === undefined
          ? `${roughly(annualReturn)} a year of ${asset}`
          : `${asset} to beat ${versus} by ${roughly(annualReturn)} a year`;
      const [from, to] = [mix[i], aim[i] / invested].map(roughly);
      return `You expect ${claim}, where your mix implies ${roughly(implied)}: ${asset} ${from === to ? `stays at ${to}` : `goes from ${from} to ${to}`}.`;
    });
}
