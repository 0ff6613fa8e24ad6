import type { SeriesDetails, SeriesSummary } from '../../contract/series';
import { describePair } from '../../engine/market/currency';
import { basisSuggestedBy } from '../../engine/series/rate-basis';
import { ADJUSTMENTS, type Split } from '../../engine/series/series';
import { ADJUSTMENT_LABELS, describeRatio } from '../../engine/series/wording';
import { quantity } from '../../engine/text/format';

/** What a series' values are, such as "Prices in USD", "Returns, %" or "USD per 1 EUR". */
export function describeValues({ kind, percent, currency, pair }: SeriesDetails): string {
  if (pair) return describePair(pair);
  if (kind === 'prices') return currency ? `Prices in ${currency}` : 'Prices';
  return `${kind === 'rate' ? 'Annual rate' : 'Returns'}, ${percent ? '%' : 'fraction'}`;
}

/** A value as its file printed it, without the noise of a vendor's arithmetic. */
export function printedValue(value: number | null): string {
  return quantity(value === null ? null : Number(value.toPrecision(7)));
}

/** Whether it is something to hold, rather than an exchange rate or an interest rate. */
export function isAsset({ kind, pair }: SeriesDetails): boolean {
  return kind !== 'rate' && !pair;
}

export const ADJUSTMENT_OPTIONS = ADJUSTMENTS.map((value) => ({
  value,
  label: `Prices include ${ADJUSTMENT_LABELS[value].toLowerCase()}`,
}));

export function describeSplit({ ratio, mends }: Split): string {
  if (mends !== 'unit') return describeRatio(ratio);
  return `Change of unit: earlier prices ${ratio > 1 ? '÷' : '×'} ${Math.round(Math.max(ratio, 1 / ratio))}`;
}

/** For a rate whose basis was never chosen, the one that its name points to. */
export function suggestedBasis({
  kind,
  basis,
  name,
  readAs,
}: SeriesSummary): ReturnType<typeof basisSuggestedBy> {
  return kind === 'rate' && !basis ? basisSuggestedBy(`${name} ${readAs ?? ''}`) : undefined;
}
