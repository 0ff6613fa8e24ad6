import type { Moments, RegimeHistory } from './plan';
import type { Day } from '../dates';
import { CONSTANT_BELOW } from '../series/statistics';

/** The unbroken runs of days on which contraction was the likelier regime. Each lasts until the next close. */
export function contractionSpells({ days, probabilityNormal }: RegimeHistory): { from: Day; to: Day }[] {
  const spells: { from: Day; to: Day }[] = [];
  probabilityNormal.forEach((probability, k) => {
    if (probability >= 0.5) return;
    const to = days[Math.min(k + 1, days.length - 1)];
    if (k > 0 && probabilityNormal[k - 1] < 0.5) spells[spells.length - 1].to = to;
    else spells.push({ from: days[k], to });
  });
  return spells;
}

/** The mean length of a stay, in periods: 1 / (1 - p). Null for a regime that is never left. */
export function expectedDuration(stay: number): number | null {
  return stay < 1 ? 1 / (1 - stay) : null;
}

/** The share of all periods spent in contraction, toward which every forecast tends. */
export function longRunContraction(stayNormal: number, stayContraction: number): number | null {
  const leaving = 2 - stayNormal - stayContraction;
  return leaving > 0 ? (1 - stayNormal) / leaving : null;
}

/** Row by row; null beside an asset that does not move. */
export function correlationsOf({ mean, covariance }: Moments): (number | null)[][] {
  const n = mean.length;
  const deviations = Array.from(mean, (_, i) => Math.sqrt(covariance[i * n + i]));
  return deviations.map((row, i) =>
    deviations.map((column, j) =>
      Math.min(row, column) > CONSTANT_BELOW ? covariance[i * n + j] / (row * column) : null,
    ),
  );
}
