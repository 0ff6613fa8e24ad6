import { sum } from '../../dense';
import { groupWeight } from '../../solver/problem';
import { percentText } from '../../text/format';
import type { Ranges } from '.';

/** A limit that the target weights touch. */
export interface BindingLimit {
  subject: 'asset' | 'group' | 'portfolio';
  name: string;
  /** Such as "Bonds is at its maximum of 45%". */
  message: string;
}

const TOUCHING = 1e-7;

/** The limits that `weights` (fractions of wealth) touch or are still beyond, after a trade from `held`. */
export function bindingLimits(
  { lower, upper, groups, locked, turnover }: Ranges,
  assets: readonly string[],
  { held, weights, exposure }: { held: Float64Array; weights: Float64Array; exposure: number },
): BindingLimit[] {
  const found: BindingLimit[] = [];
  function check(
    subject: 'asset' | 'group',
    name: string,
    wealthShare: number,
    min: number,
    max: number,
  ): void {
    const weight = wealthShare / exposure;
    const add = (relation: string, bound: number): void =>
      void found.push({ subject, name, message: `${name} is ${relation} of ${percentText(bound)}` });
    if (max < 1 && weight >= max - TOUCHING)
      add(weight > max + TOUCHING ? 'still above its maximum' : 'at its maximum', max);
    else if (min > 0 && weight <= min + TOUCHING)
      add(weight < min - TOUCHING ? 'still below its minimum' : 'at its minimum', min);
  }

  assets.forEach((name, i) => {
    if (locked.includes(i))
      found.push({ subject: 'asset', name, message: `${name} is locked against trading` });
    else check('asset', name, weights[i], lower[i], upper[i]);
  });
  for (const { name, members, min, max } of groups)
    check('group', name, groupWeight(members, weights), min, max);
  if (sum(weights.map((weight, i) => Math.abs(weight - held[i]))) >= turnover - TOUCHING) {
    found.push({
      subject: 'portfolio',
      name: 'Turnover',
      message: `Turnover is at its cap of ${percentText(turnover)}`,
    });
  }
  return found;
}
