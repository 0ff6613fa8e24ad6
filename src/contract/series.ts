import { z } from 'zod';
import { MINOR_UNITS } from '../engine/market/currency';
import type { Cadence, Day } from '../engine/dates';
import { ADJUSTMENTS, RATE_BASES, SERIES_KINDS } from '../engine/series/series';

/** Settings keep weights in plain objects keyed by name, where `__proto__` cannot be a key. */
const label = z
  .string()
  .trim()
  .min(1, 'Enter a name.')
  .max(500)
  .refine((text) => text !== '__proto__', '"__proto__" cannot be a name. Choose another.');

/** Three capitals, or a minor unit as it is usually written. */
export const currencySchema = z
  .string()
  .refine(
    (code) => /^[A-Z]{3}$/.test(code) || MINOR_UNITS.has(code),
    'Use a code such as USD, or GBp for pence.',
  );

export const termDaysSchema = z.int().min(1).max(366);

/** What the user can say about a series, on import or later. */
export const seriesDetailsSchema = z.strictObject({
  name: label,
  kind: z.enum(SERIES_KINDS),
  percent: z.boolean(),
  currency: currencySchema.nullable(),
  pair: z
    .strictObject({ base: currencySchema, quote: currencySchema })
    .refine(({ base, quote }) => base !== quote, 'An exchange rate needs two different currencies.')
    .optional(),
  adjusted: z.enum(ADJUSTMENTS).optional(),
  basis: z.enum(RATE_BASES).optional(),
  termDays: termDaysSchema.optional(),
  assetClass: label.nullable(),
});
export type SeriesDetails = z.output<typeof seriesDetailsSchema>;

export function detailsOf(series: SeriesDetails): SeriesDetails {
  const { name, kind, percent, currency, pair, adjusted, basis, termDays, assetClass } = series;
  return { name, kind, percent, currency, pair, adjusted, basis, termDays, assetClass };
}

/** What is worked out once from the values that are not excluded, so that lists need not read them. */
export interface SeriesDigest {
  frequency: Cadence;
  first: Day;
  last: Day;
  count: number;
  /** How many things the health checks flag. */
  findings: number;
  /** Changes with anything that could change a result, so not with the name. */
  checksum: string;
}

export interface SeriesSummary extends SeriesDetails, SeriesDigest {
  id: number;
  /** The name of the file that it last came from. */
  source: string;
  /** The name that the file gave it, by which a later file finds it after a rename. */
  readAs?: string;
  /** The kind that the reader took it for, by which a correction of it is known. */
  readKind?: Pick<SeriesDetails, 'kind' | 'percent'>;
  synthetic: boolean;
  /** The days of bad prints, which calculations leave out. */
  excluded: Day[];
}

/** A summary in the shape that `findConversion` takes, so that a route can be found without reading values. */
export function quotedSpan(summary: SeriesSummary): SeriesSummary & { days: Int32Array } {
  return { ...summary, days: Int32Array.of(summary.first, summary.last) };
}
