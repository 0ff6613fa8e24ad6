import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../engine/errors';
import type { Series } from '../engine/series/series';
import {
  addPayoutsFile,
  checkFileSize,
  readOptionsSchema,
  readSeriesFile,
  type Reading,
  type ReadOption,
  type ReadOptions,
} from '../import';

/** Each flag may be given several times: for all files, or as FILE=VALUE for one. */
export type ReadFlags = Partial<Record<ReadOption | 'payouts', string[]>>;

const FLAGS: Record<ReadOption, [value: string, help: string]> = {
  dateOrder: ['order', 'dmy, mdy or ymd, for dates such as 01/02/2024'],
  decimal: ['mark', 'point or comma, for numbers such as 1.234'],
  repeats: ['which', 'first or last: the value to keep when a date has two'],
  lastZero: ['meaning', 'loss or missing: what zeros at the end of a price history mean'],
  valueColumn: ['heading', 'the heading or number of the column of values, or all'],
  kind: ['kind', 'prices, returns or rate'],
  unit: ['unit', 'percent or fraction, for returns and rates'],
  adjusted: [
    'what',
    'none, splits or all: what the prices already allow for, of the listed splits and payouts',
  ],
  basis: ['basis', 'effective, money-market-360, money-market-365 or discount: how rates are quoted'],
  currency: ['code', 'the currency of the prices, such as EUR or GBp, or none'],
  pair: ['pair', 'an exchange rate: EUR/USD for dollars per euro, EUR/* for a table, or none'],
  dateColumn: ['number', 'the column of dates, from 1'],
  nameColumn: ['number', 'the column that names the series of each row; 0 for none'],
  headerLine: ['number', 'the line on which the headings start; 0 for none'],
  separator: ['character', 'the character between cells, or tab or space'],
  encoding: ['name', 'the text encoding, such as windows-1252'],
  sheet: ['name', 'the sheet of a workbook, or all'],
};
const OPTIONS = Object.keys(FLAGS) as ReadOption[];
/** The flags that settle what a warning leaves open. */
const ADVICE = new Map([
  [' are adjusted. Assumed', '--adjusted none, splits or all'],
  [' a total loss', '--last-zero loss or missing'],
  [' kind to rate', '--kind rate'],
]);
const NUMBERED = new Set<ReadOption>(['dateColumn', 'nameColumn', 'headerLine']);
const SEPARATOR_NAMES = new Map(Object.entries({ tab: '\t', '\\t': '\t', space: ' ' }));
const FILE_ERRORS = new Map(
  Object.entries({
    ENOENT: 'There is no such file',
    EISDIR: 'This is a folder, not a file',
    EACCES: 'You may not read this file',
  }),
);

export function flagOf(option: ReadOption): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function addReadFlags(command: Command): Command {
  command.optionsGroup('Reading files (inferred when absent; write FILE=VALUE to set one file only):');
  const gather = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  for (const option of OPTIONS)
    command.option(`${flagOf(option)} <${FLAGS[option][0]}>`, FLAGS[option][1], gather);
  command.option('--payouts <file>', 'a list of the payouts or splits that go with the prices', gather);
  return command.optionsGroup('Options:');
}

/** The series of all the files, in order. Warnings go to standard error. */
export async function readSeriesFiles(paths: string[], flags: ReadFlags): Promise<Series[]> {
  const series: Series[] = [];
  const unplaced = flags.payouts?.find((text) => !text.includes('='));
  if (unplaced && paths.length > 1)
    throw new InputError(`Say which prices ${unplaced} goes with, as in --payouts ${paths[0]}=${unplaced}.`);
  for (const path of paths) series.push(...(await readSettled(path, flags)).series);
  return series;
}

/** Reads one file. What the file leaves open is an InputError that names the flag to settle it. */
export async function readSettled(path: string, flags: ReadFlags): Promise<Reading> {
  const reading = await readSeriesFile(await readInputFile(path), path, optionsFor(path, flags));
  const [question] = reading.questions;
  if (question) {
    const answers = question.choices
      .slice(0, 6)
      .map(
        ({ value }) =>
          `${flagOf(question.option)} ${/^\w+$/.test(String(value)) ? value : JSON.stringify(value)}`,
      );
    throw new InputError(`${path}: ${question.message} Settle it with ${answers.join(' or ')}.`);
  }
  for (const file of (flags.payouts ?? []).flatMap((text) => valueFor(path, [text]) ?? [])) {
    const options = {
      adjusted: optionsFor(path, flags).adjusted,
      ...optionsFor(file, { dateOrder: flags.dateOrder, decimal: flags.decimal }),
    };
    const joined = await addPayoutsFile(reading.series, await readInputFile(file), file, options);
    reading.series = joined.series;
    reading.warnings.push(...joined.warnings);
  }
  reading.warnings = reading.warnings.map((warning) => {
    const flag = [...ADVICE].find(([words]) => warning.includes(words))?.[1];
    return flag ? `${warning} The flag is ${flag}.` : warning;
  });
  for (const warning of reading.warnings) process.stderr.write(`Warning: ${basename(path)}: ${warning}\n`);
  return reading;
}

/** A file's bytes, or an InputError that says why they cannot be had. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size, path);
    return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`${path}: ${FILE_ERRORS.get(code) ?? message}.`);
  }
}

export function optionsFor(path: string, flags: ReadFlags): ReadOptions {
  const entries = OPTIONS.flatMap((option) => {
    const text = valueFor(path, flags[option] ?? []);
    if (text === undefined) return [];
    const spelled = option === 'separator' ? (SEPARATOR_NAMES.get(text) ?? text) : text;
    const value = NUMBERED.has(option) ? Number(text) : spelled;
    if (!readOptionsSchema.shape[option].safeParse(value).success) {
      throw new InputError(`${flagOf(option)} cannot be "${text}". It takes ${FLAGS[option][1]}.`);
    }
    return [[option, value] as const];
  });
  return Object.fromEntries(entries);
}

function valueFor(path: string, given: string[]): string | undefined {
  let [forAll, forFile]: (string | undefined)[] = [];
  for (const text of given) {
    const [, file, value] = /^(.+\.[a-z]{2,4})=(.+)$/i.exec(text) ?? [];
    if (file === undefined) forAll = text;
    else if (!existsSync(file))
      throw new InputError(`"${text}" names a file that does not exist. Write its path as you gave it.`);
    else if (resolve(file) === resolve(path)) forFile = value;
  }
  return forFile ?? forAll;
}
