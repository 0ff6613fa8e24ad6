import { type Command, InvalidArgumentError, Option } from 'commander';
import { ACTION_CHOICES, type Layout, ROLES, type StatementQuestion } from '../import/account/statement';
import { pairsOf } from './flag-values';
import type { ReadFlags } from './read-series';

export interface AccountFlags extends ReadFlags {
  alias?: Record<string, string>;
  account?: string;
  use?: 'positions' | 'transactions';
  column?: Record<string, (typeof ROLES)[number]>;
  action?: Record<string, (typeof ACTION_CHOICES)[number]>;
  lotRows?: Layout['repeats'];
  baseCurrency?: string;
}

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

export function hintFor({ option, choices }: StatementQuestion): string {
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
