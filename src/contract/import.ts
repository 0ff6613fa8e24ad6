import { z } from 'zod';
import type { Day } from '../engine/dates';
import type { Update } from '../engine/series/update';
import type { Reading, ReadOptions } from '../import/options';
import { type FileGrant, grantToken } from './ipc/files';
import { type SeriesDetails, type SeriesDigest, seriesDetailsSchema } from './series';

export { FILE_EXTENSIONS, type ReadOptions, readOptionsSchema } from '../import/options';

export interface SeriesPreview extends Omit<SeriesDigest, 'findings' | 'checksum'> {
  /** As read, or as the stored series of that name has them. */
  details: SeriesDetails;
  /** Whether a stored series has that name. */
  known: boolean;
  /** How many of each it has. */
  payouts: number;
  splits: number;
  /** Thinned for a small chart; the first, the last and the extremes are kept. */
  chart: { days: Day[]; values: number[] };
}

/** A reading without its values, which stay in main until they are imported. */
export interface FilePreview extends Omit<Reading, 'series'> {
  series: SeriesPreview[];
  /** `skipped` holds only the first of them. */
  skippedCount: number;
}

/** One series to import: its file, its place in that file's preview, and the user's corrections. */
export const importEntrySchema = z.strictObject({
  token: grantToken,
  index: z.int().min(0),
  details: seriesDetailsSchema,
});
export type ImportEntry = z.output<typeof importEntrySchema>;

/** `add` makes a new series, under a free name if need be. `replace` forgets the stored values. */
export const importActionSchema = z.enum(['add', 'update', 'replace', 'skip']);
export type ImportAction = z.output<typeof importActionSchema>;

/** What importing one entry would do. */
export interface ImportChange {
  name: string;
  verdict: 'new' | Update['verdict'];
  notes: string[];
  findings: number;
  actions: ImportAction[];
  /** Null when only the user can decide. */
  suggested: ImportAction | null;
}

export interface ImportRecord {
  id: number;
  sources: string[];
  /** The ids of the series that it made, and of those that it changed. */
  added: number[];
  updated: number[];
}

/** A file to read, with the corrections that it got last time. */
export interface SourceFile {
  grant: FileGrant;
  options: ReadOptions;
  /** The stored series that came from it; absent for a new file. */
  names?: string[];
}

export interface Sources {
  files: SourceFile[];
  /** The names of files that are no longer where they were. */
  missing: string[];
  /** The series whose file is not known, as it was dropped or came with a study. */
  unlinked: string[];
}
