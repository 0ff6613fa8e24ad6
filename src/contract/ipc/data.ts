import { z } from 'zod';
import type { Finding } from '../../engine/series/health';
import type { Market } from '../../engine/market/market';
import type { Series } from '../../engine/series/series';
import type { AssetStatistics } from '../../engine/backtest/asset-statistics';
import {
  type FilePreview,
  importActionSchema,
  type ImportChange,
  importEntrySchema,
  type ImportRecord,
  readOptionsSchema,
  type SourceFile,
  type Sources,
} from '../import';
import { currencySchema, seriesDetailsSchema, type SeriesSummary } from '../series';
import { calculation, call } from './define';
import { grantToken } from './files';

export type { SeriesSummary };

const id = z.int().positive();
const ids = z.array(id).min(1);

/** More series than this make a correlation map unreadable. */
export const MOST_CORRELATED = 100;

/** Series side by side, aligned as a portfolio of them would be. */
export interface Survey extends Pick<Market, 'assets' | 'frequency' | 'limitedBy' | 'warnings'> {
  first: number;
  last: number;
  periods: number;
  statistics: AssetStatistics[];
  correlations: (number | null)[][] | null;
}

export const dataCalls = {
  list: call(z.void()).returns<SeriesSummary[]>(),
  /** Every value, the excluded ones too. The findings are about the rest. */
  history: call(z.object({ id })).returns<{ series: Series; findings: Finding[] }>(),
  edit: call(z.object({ id, details: seriesDetailsSchema })).returns(),
  setExcluded: call(z.object({ id, days: z.array(z.int()) })).returns(),
  /** Mends a jump that the health checks flag. */
  applySplit: call(
    z.object({
      id,
      split: z.strictObject({ day: z.int(), ratio: z.number().positive(), mends: z.enum(['split', 'unit']) }),
    }),
  ).returns(),
  removeSplit: call(z.object({ id, day: z.int() })).returns(),
  /** Adds the payouts and splits that a file lists, as an import that can be undone. Gives the warnings. */
  addPayouts: calculation('Reading payouts', z.object({ id, token: grantToken })).returns<string[]>(),
  remove: call(z.object({ ids })).returns(),
  /** Gives the file's name, or null when the user cancels. */
  export: calculation('Exporting series', z.object({ ids })).returns<string | null>(),
  survey: calculation(
    'Measuring series',
    z.object({ ids, riskFreeId: id.optional(), baseCurrency: currencySchema.optional() }),
  ).returns<Survey>(),
  /** Stores the synthetic sample, unless it is there already. */
  addSample: call(z.void()).returns(),

  /** Shows the native dialog for a folder, and gives its price files. Empty when the user cancels. */
  pickFolder: call(z.void()).returns<SourceFile[]>(),
  /** The files that an update of the prices reads. */
  sources: call(z.void()).returns<Sources>(),
  readFile: calculation(
    'Reading a file',
    z.object({ token: grantToken, options: readOptionsSchema }),
  ).returns<FilePreview>(),
  /** Says what each entry would change. Nothing is stored yet. */
  reviewImport: calculation(
    'Checking an import',
    z.object({ entries: z.array(importEntrySchema).min(1) }),
  ).returns<ImportChange[]>(),
  /** Carries out the last review, one action an entry, all or nothing. Gives the ids of the entries' series. */
  commitImport: call(z.object({ actions: z.array(importActionSchema) })).returns<number[]>(),
  /** Lets go of the files that were read. */
  discardImport: call(z.void()).returns(),
  /** The import that can be undone next. */
  lastImport: call(z.void()).returns<ImportRecord | null>(),
  undoImport: call(z.object({ id })).returns(),
};
