import { shareChanges } from './adjustment';
import { firstIndexFrom } from '../dates';
import type { Adjustment, Payout, Quotes, Split } from './series';
import { medianOf } from './statistics';

/** What prices already allow for, and whether that was shown or assumed. */
export interface Judgement {
  adjusted: Adjustment;
  /** As listed, but turned round where the prices show a reverse split, and marked where only they jump. */
  splits: Split[];
  isAssumed: boolean;
}

/** Log odds that prices are not adjusted for payouts, by each kind of evidence. At 5 the odds are 150 to 1. */
const ODDS = {
  decisive: 5,
  atFirst: 1.5,
  splitsInPrices: -1,
  longDigits: -3,
  digitsChange: -8,
};
/** One crash on an ex-date must not outweigh the other dates. */
const MOST_ODDS_OF_ONE = 4;
const NEIGHBOURS = 30;

function moveInto({ values }: Quotes, at: number): number {
  return values[at] > 0 && values[at - 1] > 0 ? Math.log(values[at] / values[at - 1]) : 0;
}

/** The deviation of the moves around `at`, from their median size. */
function deviationNear(prices: Quotes, at: number): number {
  const sizes: number[] = [];
  for (let k = Math.max(at - NEIGHBOURS, 1); k <= Math.min(at + NEIGHBOURS, prices.days.length - 1); k++)
    if (k !== at) sizes.push(Math.abs(moveInto(prices, k)));
  return sizes.length < 3 ? 0.02 : Math.max(1.48 * medianOf(sizes), 1e-4);
}

/** The ratio by which the prices fall at a split: the listed one, its inverse, or 1. Undefined outside them. */
export function jumpAt(prices: Quotes, { day, ratio }: Split): number | undefined {
  const at = firstIndexFrom(prices.days, day);
  if (at === 0 || at === prices.days.length) return undefined;
  const misfit = (each: number): number => Math.abs(moveInto(prices, at) + Math.log(each));
  // A small stock dividend is lost among the usual moves.
  if (Math.abs(Math.log(ratio)) < 3 * deviationNear(prices, at) && ratio < 1.25 && ratio > 0.8)
    return undefined;
  return [1, ratio, 1 / ratio].reduce((best, each) => (misfit(each) < misfit(best) ? each : best));
}

/** Some files list a split on its record date, a few quotes from the day on which the price falls. */
export function onItsJump(prices: Quotes, split: Split): Split {
  const size = Math.abs(Math.log(split.ratio));
  if (size < 0.3 || jumpAt(prices, split) !== 1) return split;
  const listed = firstIndexFrom(prices.days, split.day);
  const at = [1, -1, 2, -2, 3, -3]
    .map((step) => listed + step)
    .find((k) => Math.abs(Math.abs(moveInto(prices, k)) - size) < 0.08);
  return at === undefined ? split : { ...split, day: prices.days[at] };
}

/** The log likelihood ratio of a fall by the payout on each ex-date, against none. */
function oddsByMoves(prices: Quotes, payouts: readonly Payout[], jumps: readonly Split[]): number {
  return shareChanges(prices.days, payouts, jumps).reduce((odds, { at, shares, cash }) => {
    if (cash === 0 || !(prices.values[at] > 0)) return odds;
    const move = moveInto(prices, at) + Math.log(shares);
    const paid = Math.log1p(cash / shares / prices.values[at]);
    const ratio = (move ** 2 - (move + paid) ** 2) / (2 * deviationNear(prices, at) ** 2);
    return odds + Math.max(-MOST_ODDS_OF_ONE, Math.min(MOST_ODDS_OF_ONE, ratio));
  }, 0);
}

/** The decimals that most of the prices need, allowing for single precision; 5 for any more. */
function decimalsOf(values: Float64Array): number {
  const fits = (places: number): boolean =>
    values.filter((value) => Math.abs(Number(value.toFixed(places)) - value) <= 7e-8 * value + 5e-7).length >=
    0.8 * values.length;
  return fits(2) ? 2 : fits(3) ? 3 : fits(4) && medianOf(values) < 500 ? 4 : 5;
}

/** Traded prices are whole ticks. Adjusting for a payout leaves long decimals before it, and ticks after the last. */
function oddsByDigits(
  { days, values }: Quotes,
  payouts: readonly Payout[],
  splits: readonly Split[],
): number {
  const last = payouts.findLast(({ day }) => day <= days[days.length - 1]);
  const exDate = firstIndexFrom(days, last?.day ?? 0);
  const sinceSplit = Math.max(
    0,
    ...splits.map(({ day }) => firstIndexFrom(days, day)).filter((at) => at < days.length),
  );
  const [before, after] = [
    values.subarray(Math.max(sinceSplit, exDate - 60), exDate),
    values.subarray(exDate).subarray(-60),
  ];
  if (before.length >= 3 && after.length >= 2 && decimalsOf(after) === 2 && decimalsOf(before) > 2)
    return ODDS.digitsChange;
  // Long decimals before a split show that the vendor does not round, so ticks before a payout are as traded.
  const beforeSplit = values.subarray(0, sinceSplit).subarray(-60);
  if (
    before.length >= 3 &&
    beforeSplit.length >= 3 &&
    decimalsOf(before) === 2 &&
    decimalsOf(beforeSplit) > 2
  )
    return -ODDS.digitsChange;
  const recent = values.subarray(sinceSplit).subarray(-120);
  return recent.length >= 5 && decimalsOf(recent) === 5 ? ODDS.longDigits : 0;
}

/** Decides from the prices themselves whether the payouts and splits that are listed beside them are already in them. */
export function judgeAdjustment(
  prices: Quotes,
  payouts: readonly Payout[],
  listed: readonly Split[],
  isNetAssetValue = false,
): Judgement {
  const jumps = listed.map((split) => jumpAt(prices, split));
  const jumping = listed.flatMap((split, k) =>
    (jumps[k] ?? 1) === 1 ? [] : { ...split, ratio: jumps[k] ?? 1 },
  );
  const hasSmooth = jumps.includes(1);
  const splits = listed.map((split, k): Split => {
    const jump = jumps[k] ?? 1;
    return jump === 1 ? split : { ...split, ratio: jump, ...(hasSmooth && { mends: 'split' }) };
  });
  if (jumping.length > 0 && !hasSmooth) return { adjusted: 'none', splits, isAssumed: false };
  const unadjusted = hasSmooth ? 'splits' : 'none';
  if (shareChanges(prices.days, payouts, []).length === 0) {
    const isAssumed = !hasSmooth && shareChanges(prices.days, [], splits).length > 0;
    return { adjusted: unadjusted, splits, isAssumed };
  }
  const byMoves = oddsByMoves(prices, payouts, jumping);
  // A fund that accrues its income each day pays it without a fall, so the moves cannot show that its value is adjusted.
  if (isNetAssetValue || isPegged(prices))
    return { adjusted: unadjusted, splits, isAssumed: !isPegged(prices) && byMoves < -ODDS.decisive / 2 };
  const byDigits = oddsByDigits(prices, payouts, splits);
  const odds = ODDS.atFirst + (hasSmooth ? ODDS.splitsInPrices : 0) + byDigits + byMoves;
  // Habits tip the choice, but show nothing: converted prices have long digits too.
  const shown = byMoves + (byDigits === ODDS.longDigits ? 0 : byDigits);
  // Nor do traded prices fall on a day of payment, or where income accrues.
  const mayBeTraded = odds < 0 && byDigits >= 0;
  return {
    adjusted: odds > 0 ? unadjusted : 'all',
    splits,
    isAssumed: Math.sign(odds) * shown < ODDS.decisive || mayBeTraded,
  };
}

/** As a money-market fund's price is. */
function isPegged({ values }: Quotes): boolean {
  return values.every((value) => Math.abs(value / values[0] - 1) < 1e-3);
}
