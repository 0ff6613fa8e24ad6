import { z } from 'zod';
import { type Study, studySchema } from '../engine/backtest/study';
import { InputError } from '../engine/errors';
import type { Series } from '../engine/series/series';
import { parseInput } from '../engine/parse';
import { fromSeriesRecord, seriesRecordSchema, toSeriesRecord } from './series-record';

/** Version 2 only adds members, so one schema reads both. */
const VERSION = 2;

const studyFileSchema = studySchema.safeExtend({
  version: z.literal([1, VERSION]).default(VERSION),
  series: z.array(seriesRecordSchema).default([]),
});

/** A study with the series that it needs, as JSON: the settings indented for editing, a line for each series. */
export function writeStudyFile(study: Study, series: readonly Series[]): string {
  const settings = JSON.stringify({ version: VERSION, ...study }, null, 2).slice(0, -'\n}'.length);
  const lines = series.map((each) => JSON.stringify(toSeriesRecord(each)));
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
      `${fileName} is a study of version ${written}, from a newer Ballast. This one reads up to version ${VERSION}.`,
    );
  }
  const { version: _, series, ...study } = parseInput(studyFileSchema, json, fileName);
  const names = series.map(({ name }) => name);
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined) throw new InputError(`${fileName} holds two series named "${repeated}".`);
  return { study, series: series.map(fromSeriesRecord) };
}
