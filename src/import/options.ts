import { z } from 'zod';
import { ADJUSTMENTS, RATE_BASES, SERIES_KINDS, type Series } from '../engine/series/series';

export const LIMITS = {
  bytes: 256 * 2 ** 20,
  series: 5000,
  columns: 30_000,
  rows: 12e6,
  cells: 100e6,
} as const;

/** For file dialogs. The reader itself goes by a file's content. */
export const FILE_EXTENSIONS = [
  'csv',
  'tsv',
  'txt',
  'prn',
  'dat',
  'xlsx',
  'xlsm',
  'xlsb',
  'xls',
  'ods',
  'json',
  'jsonl',
  'zip',
  'gz',
];

const text = z.string().min(1).max(500);

/** Corrections to the reader's guesses, and answers to its questions. Each is inferred when absent. */
export const readOptionsSchema = z.strictObject({
  encoding: text.optional(),
  /** One character. */
  separator: z
    .string()
    .regex(/^[^\r\n]$/)
    .optional(),
  sheet: text.optional(),
  /** The line on which the column headings start; 0 when there are none. */
  headerLine: z.int().min(0).optional(),
  /** Columns count from 1. */
  dateColumn: z.int().min(1).optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  /** The column that names each row's series in a long table; 0 when there is none. */
  nameColumn: z.int().min(0).optional(),
  /** The heading of the column that holds the values, or `all` for a series from every column. */
  valueColumn: text.optional(),
  kind: z.enum(SERIES_KINDS).optional(),
  /** How returns and rates are written: 1.5 or 0.015. */
  unit: z.enum(['percent', 'fraction']).optional(),
  /** What the prices already allow for, of the payouts and splits that are listed with them. */
  adjusted: z.enum(ADJUSTMENTS).optional(),
  /** How rates are quoted. */
  basis: z.enum(RATE_BASES).optional(),
  /** An ISO code, a minor unit such as GBp, or `none`. */
  currency: text.optional(),
  /** For columns headed by currency codes: `EUR/*` is units per euro, `*` then `/EUR` euros per unit. Else a pair such as `EUR/USD`, or `none`. */
  pair: text.optional(),
  /** Whether prices that end in zero are a total loss. */
  lastZero: z.enum(['loss', 'missing']).optional(),
  /** Which of two different values for one date to keep, in the file's order. */
  repeats: z.enum(['first', 'last']).optional(),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type ReadOption = keyof ReadOptions;

/** To apply a choice, read the file again with `{ ...options, [option]: choice.value }`. */
export interface ReadChoice {
  value: string | number;
  label: string;
}

/** One thing that the reader inferred or was told. `value` is always among `choices`. */
export interface Guess {
  option: ReadOption;
  label: string;
  value: string | number;
  choices: ReadChoice[];
}

/** Something that the file cannot settle. The message names the cause and the line. */
export interface Question {
  option: ReadOption;
  message: string;
  line: number;
  choices: ReadChoice[];
}

export interface SkippedRow {
  line: number;
  reason: string;
  /** The start of the row. */
  text: string;
}

export interface Reading {
  /** In the file's order, with distinct names. Empty while there is a question. */
  series: Series[];
  understood: Guess[];
  questions: Question[];
  /** The series of which the file does not show whether they are adjusted. */
  assumed: string[];
  /** These also sum up `skipped`. */
  warnings: string[];
  skipped: SkippedRow[];
  /** The file's first rows, as they were split into cells. */
  preview: { line: number; cells: string[] }[];
}
