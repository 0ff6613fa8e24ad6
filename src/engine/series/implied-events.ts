import { sharesAfter, withSplitsUndone } from './adjustment';
import { jumpAt } from './adjustment-evidence';
import { firstIndexFrom } from '../dates';
import { levelsOf } from './levels';
import type { Payout, Quotes, Series, Split } from './series';

interface Events {
  payouts: Payout[];
  splits: Split[];
}

/** A step this large, as a logarithm, is a split. One this small is rounding. */
const STEP = { split: 0.18, least: 1e-4 };

/** A ratio such as 3.9987 as 4, or 0.1001 as 1/10. Undefined where no simple fraction is near. */
function simpleRatio(ratio: number): number | undefined {
  const large = Math.max(ratio, 1 / ratio);
  const simple = [1, 2, 3, 4]
    .map((parts) => Math.round(large * parts) / parts)
    .find((each) => Math.abs(each / large - 1) < 0.012);
  return simple && (ratio < 1 ? 1 / simple : simple);
}

/** The payouts and splits that explain `steps`, the factors by which the total return gains on the closes. */
export function eventsBehind(steps: Split[], closes: Quotes): Events {
  const isSplit = ({ ratio }: Split): boolean =>
    Math.abs(Math.log(ratio)) > STEP.split && (ratio < 1 || ratio > 1.9 || simpleRatio(ratio) !== undefined);
  const splits = steps.filter(isSplit).map(({ day, ratio }) => ({ day, ratio: simpleRatio(ratio) ?? ratio }));
  const small = steps.filter((step) => !isSplit(step));
  // No payout is negative, so the steps downward show how large the rounding is.
  const noise = small.reduce((most, { ratio }) => Math.max(most, 2.5 * (1 - ratio)), STEP.least);
  const payouts = small
    .filter(({ ratio }) => ratio - 1 > noise)
    .map(({ day, ratio }) => ({
      day,
      amount: Number(((ratio - 1) * closes.values[firstIndexFrom(closes.days, day)]).toPrecision(4)),
    }))
    .filter(({ amount }) => amount > 0);
  // An index reinvests a little on most days.
  return { payouts: payouts.length > 30 && payouts.length > closes.days.length / 4 ? [] : payouts, splits };
}

function stepsBetween(levels: Quotes, closes: Quotes): Split[] {
  const steps: Split[] = [];
  for (let k = 0, at = 0, before = NaN; k < closes.days.length; k++) {
    while (levels.days[at] < closes.days[k]) at++;
    const factor = levels.values[at] / closes.values[k];
    if (levels.days[at] !== closes.days[k] || !(factor > 0)) continue;
    if (Math.abs(factor / before - 1) > STEP.least / 4)
      steps.push({ day: closes.days[k], ratio: factor / before });
    before = factor;
  }
  return steps;
}

/**
 * Adjusted prices or returns with the raw closes that stand beside them. What the file lists is checked against the
 * two, and what it does not list is worked out from them.
 */
export function withCloses(series: Series, printed: Quotes, listed: Events): Series {
  const levels = levelsOf(series);
  const steps = stepsBetween(levels, printed);
  const implied = eventsBehind(steps, printed);
  // Closes that do not jump at a listed split are in today's shares, and so are their payouts.
  const restated = listed.splits.filter((split) => jumpAt(printed, split) === 1);
  const others = listed.splits.filter((split) => !restated.includes(split));
  const unlisted = implied.splits.filter(
    ({ day }) => !others.some((split) => Math.abs(split.day - day) < 32),
  );
  const splits = [
    ...restated,
    ...others.map((split) => ({ ...split, ratio: jumpAt(printed, split) ?? split.ratio })),
    ...unlisted,
  ].sort((a, b) => a.day - b.day);
  const closes = { days: printed.days, values: withSplitsUndone(printed, restated) };
  const payouts = (listed.payouts.length > 0 ? listed.payouts : implied.payouts).map(({ day, amount }) => ({
    day,
    amount: amount * sharesAfter(restated, day),
  }));

  const yields = listed.payouts
    .filter(({ day }) => day > printed.days[0] && day <= printed.days[printed.days.length - 1])
    .map(({ day, amount }) => amount / printed.values[firstIndexFrom(printed.days, day)]);
  const paid = yields.reduce((sum, each) => sum + each, 0);
  const gained = steps.reduce(
    (sum, { ratio }) => sum + (Math.abs(Math.log(ratio)) > STEP.split ? 0 : Math.log(ratio)),
    0,
  );
  if (
    series.kind === 'prices' &&
    paid > 0.002 &&
    paid < yields.length * STEP.split &&
    implied.payouts.length === 0 &&
    gained < paid / 4
  ) {
    // Adjusted for splits alone: the payouts are still to be added, in today's shares.
    const inValues = payouts.map(({ day, amount }) => ({ day, amount: amount / sharesAfter(splits, day) }));
    return { ...series, adjusted: 'splits', payouts: inValues, ...(splits.length > 0 && { splits }) };
  }
  return {
    ...series,
    ...(series.kind === 'prices' && { adjusted: 'all' }),
    closes,
    ...(payouts.length > 0 && { payouts }),
    ...(splits.length > 0 && { splits }),
  };
}
