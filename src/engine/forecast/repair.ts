import { mixed } from '../dense';
import { isSingular } from '../kernels/matrices';
import { listed } from '../text/wording';
import type { Moments } from './forecast';

export const REPAIRS = {
  driverFloor: 'A regime’s variance was held at its floor, because a driver barely moves or repeats another.',
  thinRegime: 'A regime had too few days of its own, so it was shrunk toward the whole window.',
  varianceFloor: 'An asset did not move, so its variance was raised to a floor.',
  stillInRegime:
    'An asset stood still in one regime and moved in the other, so it was given its risk over the whole window.',
  singular:
    'The covariance was singular (twin assets, or more assets than days), so its correlations were shrunk.',
} as const;

export function youngAssetsText(names: readonly string[]): string {
  const [has, its] = names.length === 1 ? ['has', 'its'] : ['have', 'their'];
  return `${listed(names, 5)} ${has} a short history, so ${its} risk and return are partly estimated through older series.`;
}

/** A deviation of 0.00001% a period: below it, what varies is the rounding of prices. */
export const SMALLEST_VARIANCE = 1e-14;
/** An asset that others explain to within this share of its variance is their twin. */
const SINGULAR = 1e-8;
const TWIN_SHRINKAGE = 0.001;
const SHORT_SAMPLE_SHRINKAGE = 0.1;

export function daysNeeded(assets: number): number {
  return Math.max(2 * assets, 10);
}

/** `share` of a regime's own estimate, and the rest from the whole window's, whose covariance is overwritten. */
export function blend(own: Moments, pooled: Moments, share: number): Moments {
  const { covariance } = pooled;
  for (let k = 0; k < covariance.length; k++)
    covariance[k] = share * own.covariance[k] + (1 - share) * covariance[k];
  return { mean: mixed(share, own.mean, 1 - share, pooled.mean), covariance };
}

/** A regime's variance is no estimate if it is all but zero, and this small a part of the window's. */
const STILL = { variance: 1e-8, share: 1e-3 };

/** Stale quotes that all fall in one regime would make an asset riskless there. In place. */
export function restoreRisk(
  { mean, covariance }: Moments,
  varianceOf: (asset: number) => number,
  repairs: Set<string>,
): void {
  for (let i = 0, own = 0; i < mean.length; i++, own += mean.length + 1) {
    if (covariance[own] > STILL.variance || covariance[own] >= STILL.share * varianceOf(i)) continue;
    if (varianceOf(i) <= STILL.variance) continue;
    covariance[own] = varianceOf(i);
    repairs.add(REPAIRS.stillInRegime);
  }
}

/** Makes a covariance from `days` returns positive definite, in place, and notes what that took. */
export function repair(
  { mean, covariance }: Moments,
  days: number,
  repairs: Set<string>,
  isRegular = false,
): void {
  const n = mean.length;
  for (let i = 0; i < n; i++) {
    if (covariance[i * n + i] > SMALLEST_VARIANCE) continue;
    for (let j = 0; j < n; j++) covariance[i * n + j] = covariance[j * n + i] = 0;
    covariance[i * n + i] = SMALLEST_VARIANCE;
    repairs.add(REPAIRS.varianceFloor);
  }
  if (isRegular || !isSingular(covariance, n, SINGULAR)) return;
  const kept = 1 - (days <= n ? SHORT_SAMPLE_SHRINKAGE : TWIN_SHRINKAGE);
  for (let k = 0; k < n * n; k++) if (k % (n + 1) !== 0) covariance[k] *= kept;
  repairs.add(REPAIRS.singular);
}
