import { basename } from 'node:path';
import { InputError, placedIn } from '../engine/errors';
import type { Series } from '../engine/series/series';
import { listOf } from '../engine/text/wording';
import { readStatement } from '../import/account';
import { combined, type Combined } from '../import/account/combined';
import { applyMatches, type Matched } from '../import/account/matched';
import { type Match, matchSecurities } from '../import/account/matching';
import type { Statement } from '../import/account/statement';
import { type AccountFlags, hintFor } from './account-flags';
import { optionsFor, readInputFile } from './read-series';

export interface AccountFiles extends Combined {
  unknown: Match[];
  /** Rows that were not understood, and that move shares. They are among the warnings too. */
  blocking: string[];
}

const MOST_NAMED = 50;

async function statementIn(path: string, flags: AccountFlags, known: string[]): Promise<Statement> {
  const bytes = await readInputFile(path);
  const { dateOrder, decimal } = optionsFor(path, flags);
  const layout = {
    dateOrder,
    decimal,
    repeats: flags.lotRows,
    columns: Object.entries(flags.column ?? {}),
    actions: Object.entries(flags.action ?? {}),
  };
  return inFile(path, () => {
    const statement = readStatement(bytes, { known, layout, baseCurrency: flags.baseCurrency });
    if (statement.question)
      throw new InputError(`${statement.question.message} ${hintFor(statement.question)}`);
    return statement;
  });
}

export function inFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placedIn(basename(path), error);
  }
}

/** Reads files of either kind. `names` are the series that holdings can be matched to. */
export async function readAccountFiles(
  paths: string[],
  flags: AccountFlags,
  names: string[],
  series: Series[],
): Promise<AccountFiles> {
  const aliases = Object.entries(flags.alias ?? {}).map(([alias, name]) => {
    const target =
      names.find((each) => each === name) ?? names.find((each) => each.toLowerCase() === name.toLowerCase());
    if (target === undefined && /^cash$/i.test(name)) return [alias, null] as const;
    if (target === undefined && names.length > 0)
      throw new InputError(`--alias: "${name}" is not one of the series (${listOf(names)}).`);
    return [alias, target ?? name] as const;
  });
  const files: (Matched & { accounts: string })[] = [];
  const [warnings, blocking]: string[][] = [[], []];
  const unknown = new Map<string, Match>();
  for (const path of paths) {
    const statement = await statementIn(path, flags, names);
    const matches = matchSecurities(statement, names, aliases, series);
    files.push({
      ...inFile(path, () => applyMatches(statement, matches, flags.account)),
      accounts: statement.accounts.join(),
    });
    for (const match of matches) if (!match.series && !match.isCash) unknown.set(match.key, match);
    const unread = statement.unread.map(
      ({ line, reason, text }) =>
        `${basename(path)}: Line ${line} was not understood, and is left out. ${reason}: ${text}`,
    );
    const more =
      unread.length > MOST_NAMED
        ? [
            `${basename(path)}: Nor were lines ${statement.unread
              .slice(MOST_NAMED)
              .map(({ line }) => line)
              .join(', ')}.`,
          ]
        : [];
    warnings.push(
      ...statement.warnings.map((warning) => `${basename(path)}: ${warning}`),
      ...unread.slice(0, MOST_NAMED),
      ...more,
    );
    blocking.push(...unread.filter((_, k) => statement.unread[k].movesShares).slice(0, MOST_NAMED));
    if (statement.accounts.length > 1 && flags.account === undefined)
      warnings.push(
        `${basename(path)}: The accounts ${listOf(statement.accounts)} were added up. Name one with --account.`,
      );
  }
  const whole = combined(
    files,
    flags.use,
    warnings.some((warning) => warning.includes('not understood')),
    series,
  );
  const used = new Set(
    (whole.kind === 'positions' ? (whole.positions ?? []) : whole.transactions).map(({ asset }) => asset),
  );
  return {
    ...whole,
    unknown: [...unknown.values()].filter(({ key }) => used.has(key)),
    blocking,
    warnings: [...warnings, ...whole.warnings],
  };
}

export function describeUnknown({ key, name, suggestions }: Match): string {
  const likely =
    suggestions[0] &&
    ` By its ${suggestions[0].by} it may be ${suggestions[0].series}: give --alias "${key}=${suggestions[0].series}".`;
  return `${key}${name && name !== key ? ` (${name})` : ''} matches no series.${likely ?? ''}`;
}
