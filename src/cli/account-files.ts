import { basename } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { replay } from '../engine/account/balances';
import { newAmong } from '../engine/account/merge';
import { describeDifference, differencesOf, missingSplits, openingFor } from '../engine/account/reconcile';
import { describeTransaction, type Transaction } from '../engine/account/transaction';
import { InputError } from '../engine/errors';
import type { Series } from '../engine/series/series';
import { counted, listOf } from '../engine/text/wording';
import { readStatement } from '../import/account';
import { addedUp, applyMatches, byCurrency, type Matched } from '../import/account/matched';
import { type Match, matchSecurities } from '../import/account/matching';
import {
  ACTION_CHOICES,
  type Layout,
  ROLES,
  type Statement,
  type StatementQuestion,
} from '../import/account/statement';
import { pairsOf } from './flag-values';
import { optionsFor, readInputFile, type ReadFlags } from './read-series';

export interface AccountFlags extends ReadFlags {
  alias?: Record<string, string>;
  account?: string;
  use?: 'positions' | 'transactions';
  column?: Record<string, (typeof ROLES)[number]>;
  action?: Record<string, (typeof ACTION_CHOICES)[number]>;
  lotRows?: Layout['repeats'];
  baseCurrency?: string;
}

/** One or more files of an account, put together. */
export interface AccountFiles extends Matched {
  kind: 'positions' | 'transactions';
  unknown: Match[];
  /** Rows that were not understood, and that move shares. They are among the warnings too. */
  blocking: string[];
  warnings: string[];
}

const MOST_NAMED = 50;

function oneOf<Choice extends string>(choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    if (choices.includes(text as Choice)) return text as Choice;
    throw new InvalidArgumentError(`"${text}" is not one of ${choices.join(', ')}.`);
  };
}

export function addAccountFlags(command: Command): Command {
  return command
    .optionsGroup('Reading a broker’s file:')
    .option(
      '--alias <pairs>',
      'match holdings to series, or to cash, as "US78462F1030=SPY,XEON=cash"',
      pairsOf(String),
    )
    .option('--account <name>', 'one account of several (default: all, added up)')
    .addOption(
      new Option('--use <part>', 'what to go by in a file that has both').choices([
        'positions',
        'transactions',
      ]),
    )
    .option(
      '--column <pairs>',
      'what columns hold, by heading or number, as "Amount=shares,#4=price"',
      pairsOf(oneOf(ROLES)),
    )
    .option(
      '--action <pairs>',
      'what the file’s words mean, as "REC=deposit,MISC=ignore"',
      pairsOf(oneOf(ACTION_CHOICES)),
    )
    .addOption(
      new Option(
        '--lot-rows <reading>',
        'whether a row that equals the sum of others is their summary',
      ).choices(['summary', 'lots']),
    )
    .optionsGroup('Options:');
}

function hintFor({ option, choices }: StatementQuestion): string {
  const flag = {
    dateOrder: '--date-order',
    decimal: '--decimal',
    repeats: '--lot-rows',
    columns: '--column',
  }[option];
  const answers = choices.map(
    ({ value }) => `${flag} ${/^\w+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  return `Settle it with ${answers.join(' or ') || '--column "HEADING=name,HEADING=shares"'}.`;
}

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
    throw error instanceof InputError ? new InputError(`${basename(path)}: ${error.message}`) : error;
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

/** Transactions are taken once however often they come. Of two statements of one account, the later counts. */
function combined(
  files: (Matched & { accounts: string })[],
  use: AccountFlags['use'],
  hasUnread: boolean,
  series: Series[],
): Omit<AccountFiles, 'unknown' | 'blocking'> {
  let transactions = files.reduce(
    (all: Transaction[], file) => all.concat(newAmong(all, file.transactions)),
    [],
  );
  const named = new Set(transactions.flatMap(({ currency }) => currency ?? []));
  // A file that names no currency is in the one that the others share.
  if (named.size === 1)
    transactions = transactions.map((line) => (line.currency ? line : { ...line, currency: [...named][0] }));
  const dateOf = ({ asOf, transactions }: Matched): number => asOf ?? transactions.at(-1)?.day ?? 0;
  const identityOf = ({ accounts, positions, transactions }: (typeof files)[number]): string =>
    accounts || (transactions.length > 0 ? '' : JSON.stringify(positions));
  const latest = [
    ...new Map(
      files.toSorted((a, b) => dateOf(a) - dateOf(b)).map((file) => [identityOf(file), file]),
    ).values(),
  ];
  const lists = latest.filter(({ positions }) => positions);
  if (new Set(lists.map(({ unit }) => unit)).size > 1)
    throw new InputError('The files give shares, values or weights unlike each other. Give one kind.');
  const purses = (lists.length > 0 ? lists : latest).map(({ cash }) => cash);
  const stated: Matched = {
    ...(lists.at(-1) ?? latest[latest.length - 1]),
    positions: lists.length > 0 ? addedUp(lists.flatMap(({ positions }) => positions ?? [])) : null,
    // The balance of one history says nothing of the sum of several.
    cash: (lists.length > 0 ? purses.some(Boolean) : purses.every(Boolean))
      ? byCurrency(purses.flatMap((cash) => cash ?? []))
      : null,
  };
  if (use && (use === 'positions' ? !stated.positions : transactions.length === 0))
    throw new InputError(`There are no ${use} to use.`);
  if (transactions.length === 0 || use === 'positions') {
    if (!stated.positions)
      throw new InputError('There are no holdings and no transactions that could be read.');
    return { ...stated, kind: 'positions', warnings: [] };
  }

  const splits = missingSplits(transactions, series);
  const warnings = splits.map(
    (split) => `The prices list ${describeTransaction(split)}, which the transactions lack. It was added.`,
  );
  const repeated = files.reduce((count, file) => count + file.transactions.length, 0) - transactions.length;
  if (repeated > 0)
    warnings.push(
      `Skipped ${counted(repeated, 'transaction')} that an earlier file has too. If the files are of different accounts, give each a column that names its account.`,
    );
  transactions = transactions.concat(splits);
  const differences = differencesOf(transactions, stated);
  const isApart = lists.some((file) => file.transactions.length === 0);
  if (differences.some(({ asset }) => asset) && !isApart && !use) {
    const warning =
      'The transactions cover only a part of the history, so the positions were taken. To open with the difference, give --use transactions.';
    return { ...stated, kind: 'positions', warnings: [warning] };
  }
  warnings.push(...differences.map(describeDifference));
  if (differences.length > 0 && !isApart && !hasUnread) {
    transactions = [
      ...openingFor(transactions, stated, replay(transactions).entries[0].day),
      ...transactions,
    ];
    warnings.push('The difference was taken as the opening balance.');
  }
  return { ...stated, kind: 'transactions', transactions, warnings };
}

export function describeUnknown({ key, name, suggestions }: Match): string {
  const likely =
    suggestions[0] &&
    ` By its ${suggestions[0].by} it may be ${suggestions[0].series}: give --alias "${key}=${suggestions[0].series}".`;
  return `${key}${name && name !== key ? ` (${name})` : ''} matches no series.${likely ?? ''}`;
}
