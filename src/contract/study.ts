import { z } from 'zod';
import { type Study, studySchema } from '../engine/backtest/study';
import { InputError } from '../engine/errors';
import { fromIso, toIso } from '../engine/series/dates';
import { type Series, SERIES_KINDS } from '../engine/series/series';
import { parseInput } from '../engine/parse';

const VERSION = 1;

const seriesSchema = z
  .strictObject({
    name: z.string().min(1),
    kind: z.enum(SERIES_KINDS).default('prices'),
    percent: z.boolean().default(false),
    currency: z.string().nullable().default(null),
    pair: z.strictObject({ base: z.string(), quote: z.string() }).optional(),
    dates: z.array(z.iso.date()).min(1),
    values: z.array(z.number()),
  })
  .superRefine(({ dates, values }, context) => {
    const late = dates.findIndex((date, k) => k > 0 && date <= dates[k - 1]);
    if (late >= 0)
      context.addIssue({
        code: 'custom',
        path: ['dates', late],
        message: 'Dates must ascend, without repeats',
      });
    if (values.length !== dates.length) {
      context.addIssue({
        code: 'custom',
        path: ['values'],
        message: `There are ${values.length} values for ${dates.length} dates`,
      });
    }
  });

const studyFileSchema = studySchema.safeExtend({
  version: z.literal(VERSION).default(VERSION),
  series: z.array(seriesSchema).default([]),
});

/** A study with the series that it needs, as JSON: the settings indented for editing, a line for each series. */
export function writeStudyFile(study: Study, series: readonly Series[]): string {
  const settings = JSON.stringify({ version: VERSION, ...study }, null, 2).slice(0, -'\n}'.length);
  const lines = series.map(({ name, kind, percent, currency, pair, days, values }) =>
    JSON.stringify({
      name,
      kind,
      percent,
      currency,
      pair,
      dates: Array.from(days, toIso),
      values: Array.from(values),
    }),
  );
  return `${settings},\n  "series": [${lines.map((line) => `\n    ${line}`).join(',')}\n  ]\n}\n`;
}

export function readStudyFile(text: string, fileName = 'The study file'): { study: Study; series: Series[] } {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`${fileName} is not JSON: ${(error as Error).message}.`);
  }
  const written = (json as { version?: unknown } | null)?.version;
  if (typeof written === 'number' && written > VERSION) {
    throw new InputError(
      `${fileName} is a study of version ${written}, from a newer Ballast. This one reads version ${VERSION}.`,
    );
  }
  const { version: _, series, ...study } = parseInput(studyFileSchema, json, fileName);
  const names = series.map(({ name }) => name);
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined) throw new InputError(`${fileName} holds two series named "${repeated}".`);
  return {
    study,
    series: series.map(({ dates, values, ...rest }) => ({
      ...rest,
      days: Int32Array.from(dates, fromIso),
      values: Float64Array.from(values),
    })),
  };
}
