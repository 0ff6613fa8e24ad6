import { z } from 'zod';
import { fromIso, toIso } from '../engine/dates';
import { ADJUSTMENTS, type Quotes, RATE_BASES, type Series, SERIES_KINDS } from '../engine/series/series';
import { termDaysSchema } from './series';

const quotesShape = { dates: z.array(z.iso.date()).min(1), values: z.array(z.number()) };
type QuotesRecord = { dates: string[]; values: number[] };

function checkQuotes({ dates, values }: QuotesRecord, context: z.RefinementCtx): void {
  const late = dates.findIndex((date, k) => k > 0 && date <= dates[k - 1]);
  if (late >= 0)
    context.addIssue({
      code: 'custom',
      path: ['dates', late],
      message: 'Dates must ascend, without repeats',
    });
  if (values.length !== dates.length) {
    const message = `There are ${values.length} values for ${dates.length} dates`;
    context.addIssue({ code: 'custom', path: ['values'], message });
  }
}

/** A series as a study file holds it. */
export const seriesRecordSchema = z
  .strictObject({
    name: z.string().min(1),
    kind: z.enum(SERIES_KINDS).default('prices'),
    percent: z.boolean().default(false),
    currency: z.string().nullable().default(null),
    pair: z.strictObject({ base: z.string(), quote: z.string() }).optional(),
    basis: z.enum(RATE_BASES).optional(),
    termDays: termDaysSchema.optional(),
    adjusted: z.enum(ADJUSTMENTS).optional(),
    payouts: z.array(z.strictObject({ date: z.iso.date(), amount: z.number().positive() })).optional(),
    splits: z
      .array(
        z.strictObject({
          date: z.iso.date(),
          ratio: z.number().positive(),
          mends: z.enum(['split', 'unit']).optional(),
        }),
      )
      .optional(),
    closes: z.strictObject(quotesShape).superRefine(checkQuotes).optional(),
    ...quotesShape,
  })
  .superRefine(checkQuotes);
export type SeriesRecord = z.output<typeof seriesRecordSchema>;

function quotesRecord({ days, values }: Quotes): QuotesRecord {
  return { dates: Array.from(days, toIso), values: Array.from(values) };
}

function quotesOf({ dates, values }: QuotesRecord): Quotes {
  return { days: Int32Array.from(dates, fromIso), values: Float64Array.from(values) };
}

export function toSeriesRecord(series: Series): SeriesRecord {
  const { name, kind, percent, currency, pair, basis, termDays, adjusted, payouts, splits, closes } = series;
  return {
    name,
    kind,
    percent,
    currency,
    pair,
    basis,
    termDays,
    adjusted,
    payouts: payouts?.map(({ day, amount }) => ({ date: toIso(day), amount })),
    splits: splits?.map(({ day, ...split }) => ({ date: toIso(day), ...split })),
    ...quotesRecord(series),
    closes: closes && quotesRecord(closes),
  };
}

function inOrder<Event extends { date: string }>(events: Event[]): (Omit<Event, 'date'> & { day: number })[] {
  return events.map(({ date, ...rest }) => ({ day: fromIso(date), ...rest })).sort((a, b) => a.day - b.day);
}

export function fromSeriesRecord({ dates, values, payouts, splits, closes, ...rest }: SeriesRecord): Series {
  return {
    ...rest,
    ...quotesOf({ dates, values }),
    ...(payouts && { payouts: inOrder(payouts) }),
    ...(splits && { splits: inOrder(splits) }),
    ...(closes && { closes: quotesOf(closes) }),
  };
}
