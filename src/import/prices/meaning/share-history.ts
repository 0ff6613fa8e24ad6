import { majorUnit } from '../../../engine/market/currency';
import { jumpAt, judgeAdjustment, onItsJump } from '../../../engine/series/adjustment-evidence';
import { firstIndexFrom, yearsBetween } from '../../../engine/dates';
import { eventsBehind, withCloses } from '../../../engine/series/implied-events';
import { lastDayOf } from '../../../engine/series/levels';
import {
  ADJUSTMENTS,
  type Payout,
  type Quotes,
  type Series,
  type Split,
} from '../../../engine/series/series';
import { medianOf } from '../../../engine/series/statistics';
import { ADJUSTMENT_LABELS, describeAdjustment } from '../../../engine/series/wording';
import { type Notes, quote } from '../../notes';
import { countOf } from '../../samples';

/** What a file says of a security beside its values. */
export interface ShareHistory {
  payouts: Payout[];
  splits: Split[];
  /** The rows that hold one of those and no price. */
  eventRows?: number[];
  /** The changes of each running adjustment factor. */
  factorSteps?: Split[][];
  payoutCurrency?: string;
  closes?: Quotes;
  /** Whether the payouts are headed as cents or pence, which the prices may or may not be in. */
  inCents?: boolean;
  /** Whether the payouts were worked out from the prices, which therefore lack them. */
  isTraded?: boolean;
  /** What the heading of the values says of them. */
  headed?: 'adjusted' | 'split-adjusted' | 'nav';
}

/** A column with a payout in most rows that comes to more than this a year is a running or a yearly figure. */
const HIGHEST_STEADY_YIELD = 0.12;
const CHOICES = ADJUSTMENTS.map((value) => ({ value, label: ADJUSTMENT_LABELS[value] }));

/** Pounds become pence, and pence pounds. Payouts in another currency cannot be used. */
export function inCurrencyOf(
  { name, currency }: Series,
  payouts: Payout[],
  own: string | undefined,
  notes: Notes,
): Payout[] {
  if (!own || !currency || own === currency || payouts.length === 0) return payouts;
  if (majorUnit(own) === majorUnit(currency))
    return payouts.map(({ day, amount }) => ({
      day,
      amount: own === majorUnit(own) ? amount * 100 : amount / 100,
    }));
  notes.warn(
    `The payouts of ${quote(name)} are in ${own} and its prices in ${currency}, so its return lacks them.`,
  );
  return [];
}

function believable(
  series: Series,
  prices: Quotes,
  { payouts: printed, payoutCurrency, inCents }: ShareHistory,
  notes: Notes,
): Payout[] {
  const payouts = inCurrencyOf(series, printed, payoutCurrency, notes);
  const within = payouts.filter(({ day }) => day > prices.days[0] && day <= lastDayOf(prices));
  const yields = within.map(({ day, amount }) => amount / prices.values[firstIndexFrom(prices.days, day)]);
  const yearly = (medianOf(yields) * yields.length) / yearsBetween(prices.days[0], lastDayOf(prices));
  if (inCents && medianOf(yields) > HIGHEST_STEADY_YIELD) {
    notes.warn(`The payouts of ${quote(series.name)} were taken as hundredths of the unit of its prices.`);
    return payouts.map(({ day, amount }) => ({ day, amount: amount / 100 }));
  }
  const isSteady = within.length > 5 && within.length > 0.6 * prices.days.length;
  if (!(isSteady && yearly > HIGHEST_STEADY_YIELD) && !(medianOf(yields) > 0.5)) return payouts;
  notes.warn(
    `The payouts of ${quote(series.name)} would come to ${Math.round(100 * yearly)}% a year, so they were not used. They may be yearly figures, or in another unit.`,
  );
  return [];
}

/** Some factors multiply the price and some divide it. Payouts only add, and a split undoes a jump. */
function byFactor(prices: Quotes, steps: Split[]): Pick<ShareHistory, 'payouts' | 'splits'> {
  const small = steps.filter(({ ratio }) => ratio > 0.85 && ratio < 1.15);
  const jumping = steps.filter((step) => (jumpAt(prices, step) ?? 1) !== 1);
  const multiplies =
    jumping.length > 0
      ? jumpAt(prices, jumping[0]) === jumping[0].ratio
      : countOf(small.length > 0 ? small : steps, ({ ratio }) => ratio > 1) * 2 >=
        (small.length || steps.length);
  return eventsBehind(
    steps.map(({ day, ratio }) => ({ day, ratio: multiplies ? ratio : 1 / ratio })),
    prices,
  );
}

function isSame(prices: Quotes, closes: Quotes): boolean {
  return (
    closes.days.length === prices.days.length && closes.values.every((value, k) => value === prices.values[k])
  );
}

/** Gives a series its payouts, splits and closes, and decides what its values already allow for. */
export function withShareHistory(series: Series, history: ShareHistory, notes: Notes): Series {
  if (series.kind === 'rate' || series.pair) return series;
  const { closes, headed } = history;
  const prices = closes ?? series;
  const byFactors = (history.factorSteps ?? []).map((steps) => byFactor(prices, steps));
  const derived = {
    payouts: byFactors.find((each) => each.payouts.length > 0)?.payouts ?? [],
    splits: byFactors.find((each) => each.splits.length > 0)?.splits ?? [],
  };
  const payouts = history.payouts.length > 0 ? believable(series, prices, history, notes) : derived.payouts;
  const splits =
    history.splits.length > 0 ? history.splits.map((split) => onItsJump(prices, split)) : derived.splits;
  if (closes && !isSame(series, closes)) {
    const losesAll =
      series.kind === 'returns' && series.values.some((value) => value <= (series.percent ? -100 : -1));
    return losesAll ? series : withCloses(series, closes, { payouts, splits });
  }
  if (series.kind !== 'prices') return series;
  const isAdjusted = headed === 'adjusted' && !closes;
  if (payouts.length + splits.length === 0) {
    if (isAdjusted) return { ...series, adjusted: 'all' };
    return closes || headed === 'nav' ? { ...series, adjusted: 'none' } : series;
  }

  if (history.isTraded) return { ...series, adjusted: 'none', payouts };

  const judged = judgeAdjustment(
    series,
    payouts,
    splits,
    headed === 'nav' || headed === 'split-adjusted' || history.factorSteps !== undefined,
  );
  const evident =
    isAdjusted && (judged.isAssumed || judged.adjusted === 'all' || payouts.length === 0)
      ? 'all'
      : judged.adjusted;
  const adjusted = notes.options.adjusted ?? evident;
  const result = {
    ...series,
    adjusted,
    ...(payouts.length > 0 && { payouts }),
    ...(splits.length > 0 && { splits: judged.splits }),
  };
  notes.guess('adjusted', 'Prices already include', adjusted, CHOICES);
  if (judged.isAssumed && !isAdjusted && !notes.options.adjusted) {
    notes.assume(series.name, describeAdjustment(payouts.length > 0 ? { ...result, splits: [] } : result));
  }
  return result;
}
