import { groupBy } from '../../../engine/group-by';
import type { SeriesKind } from '../../../engine/series/series';
import { basisSuggestedBy } from '../../../engine/series/rate-basis';
import { medianOf } from '../../../engine/series/statistics';
import { isPriceRole } from '../../cells/headings';
import { ask, quote, quotedList, type Notes } from '../../notes';
import { countOf } from '../../samples';
import type { Draft } from './draft';
import { mayBeRate, movesAsRate, resemblesYield } from './rate-evidence';
import { accrues, hasDecimalsUpTo, shapeOf, type Shape } from './shape';
import { wordingOf, type Wording } from './wording';

const KINDS = [
  { value: 'prices', label: 'Prices' },
  { value: 'returns', label: 'Returns per period' },
  { value: 'rate', label: 'An annual interest rate' },
];
/** Few interest rates, in percent, stay above this; few shares stay below it. */
const HIGH_RATE = 25;

export type Profile = Draft & Shape & Wording;

/** Tells prices from returns and rates, by the words about each series and by how its values behave. */
export function readKinds(drafts: Draft[], notes: Notes): (Profile & { kind: SeriesKind })[] {
  const profiles = drafts.map((draft) => ({ ...draft, ...shapeOf(draft), ...wordingOf(draft) }));
  const own = profiles.map((profile) => notes.options.kind ?? evidentKind(profile));
  const returns = profiles.filter((_, at) => own[at] === 'returns');
  const usualReturn = medianOf(returns.map(({ typical }) => typical));
  const rates = countOf(own, (kind) => kind === 'rate');

  // In a table of returns, a column that is never negative, such as a bill's, holds returns too.
  const neighboursKind = ({ typical, largest, isNoise }: Profile): SeriesKind | undefined => {
    const isLikeReturns = typical < usualReturn || (isNoise && largest < HIGH_RATE);
    if (returns.length >= drafts.length / 2 && isLikeReturns) return 'returns';
    return rates > drafts.length / 2 && largest < HIGH_RATE ? 'rate' : undefined;
  };
  // So does a bill's in percent, unless it is called a yield or would earn too much each period.
  const isBillReturn = ({ saysRiskFree, saysQuote, largest, periodsPerYear }: Profile): boolean =>
    !notes.options.kind &&
    saysRiskFree &&
    !saysQuote &&
    returns.length >= drafts.length / 2 &&
    largest * periodsPerYear < (usualReturn > 0.3 ? 20 : 0.2);
  const kinds = profiles.map((profile, at) =>
    isBillReturn(profile) ? 'returns' : (own[at] ?? neighboursKind(profile) ?? remainingKind(profile)),
  );
  if (new Set(kinds).size === 1) notes.guess('kind', 'Kind', kinds[0], KINDS);
  return profiles.map((profile, at) => ({ ...profile, kind: kinds[at] }));
}

/** Names those of the series read as prices that may be interest rates. */
export function warnOfRates(prices: Profile[], notes: Notes): void {
  if (notes.options.kind) return;
  const isAmongShares =
    countOf(prices, ({ largest }) => largest >= HIGH_RATE) > Math.max(3, prices.length / 2);
  const doubtOf = (profile: Profile): string | undefined => {
    if (basisSuggestedBy(profile.name) && profile.largest < HIGH_RATE) return 'the name';
    if (profile.sign !== '' || profile.shares.payouts.length > 0) return undefined;
    if (movesAsRate(profile)) return 'the moves';
    return mayBeRate(profile) || (!isAmongShares && resemblesYield(profile)) ? 'the level' : undefined;
  };
  const doubts = new Map(prices.map((profile) => [profile, doubtOf(profile)]));
  const isAmongRates = countOf(doubts.values(), Boolean) > prices.length / 2;
  const withNeighbours = (profile: Profile): string | undefined =>
    doubts.get(profile) ?? (isAmongRates && profile.largest < HIGH_RATE ? 'the level' : undefined);
  for (const [doubt, some] of groupBy(prices, withNeighbours)) {
    const [has, it] =
      some.length > 1
        ? ['have', 'were read as prices. If they are rates, set their']
        : ['has', 'was read as prices. If it is a rate, set its'];
    if (doubt)
      notes.warn(
        `${quotedList(some.map(({ name }) => name))} ${has} ${doubt} of an interest rate, but ${it} kind to rate.`,
      );
  }
}

function evidentKind(profile: Profile): SeriesKind | undefined {
  const { sign, typical, largest, negatives, isNoise } = profile;
  const isPercent = sign === '%' || profile.saysPercent;
  // 3M is also a company.
  const isInterest = profile.saysInterest || ((profile.isMaturity || profile.isUnderRates) && largest < 40);

  if (sign !== '' && sign !== '%') return 'prices';
  if (profile.shares.closes) return profile.column.role === 'return' ? 'returns' : 'prices';
  if (swingsAboutZero(profile, isInterest)) return 'returns';
  if (profile.saysReturn) {
    // A "total return" is as often an index.
    const isSmall = typical < 0.5 || (typical < HIGH_RATE && (isNoise || negatives > 0 || isPercent));
    return isSmall ? 'returns' : 'prices';
  }
  // A bond's price is in percent too, of its face value.
  if (isPercent && typical < (isInterest ? 200 : 40)) return isNoise && !isInterest ? 'returns' : 'rate';
  if (profile.saysRiskFree && typical < 1) return undefined;
  if (isInterest && typical < HIGH_RATE && !accrues(profile)) return 'rate';
  // Only an interest rate drifts down through zero.
  const isOftenNegative = largest < HIGH_RATE && countOf(profile.values, (value) => value < 0) >= 3;
  const isNameless = profile.isUnnamed || profile.isCode;
  return (isOftenNegative && !isNoise) || (isNameless && movesAsRate(profile)) ? 'rate' : undefined;
}

function swingsAboutZero(
  { column, typical, negatives, crossings, isNoise }: Profile,
  isInterest: boolean,
): boolean {
  if (typical > 60) return false;
  if (isNoise && negatives > 0.2 && !isInterest) return true;
  const isQuote = isPriceRole(column.role);
  return !isQuote && crossings >= (isInterest ? 0.25 : 0.15) && negatives > (typical > 10 ? 0.25 : 0.05);
}

/** A series that neither its words nor its neighbours explain is prices, unless it is called a rate. */
function remainingKind(profile: Profile): SeriesKind {
  const { name, line, values, typical, largest, periodsPerYear } = profile;
  // RF is also a ticker.
  if (
    profile.saysRiskFree &&
    !accrues(profile) &&
    largest < (profile.column.heading === 'RF' ? 3 : HIGH_RATE)
  ) {
    if (largest >= 1.5 || typical >= 1 || (periodsPerYear > 100 && largest > 0.25)) return 'rate';
    if (typical < 0.001 && typical * periodsPerYear < 0.25) return 'returns';
    const message = `${quote(name)} starts with ${values[0]} on line ${line}. Is that a return per period or an annual rate?`;
    ask('kind', line, message, KINDS);
  }
  // A bare "rate" with many decimals is an exchange rate.
  const isRate = profile.isBareRate && typical < HIGH_RATE && (largest < 0.25 || hasDecimalsUpTo(3, profile));
  return isRate ? 'rate' : 'prices';
}
