import { replay } from '../../engine/account/balances';
import { newAmong } from '../../engine/account/merge';
import { describeDifference, differencesOf, missingSplits, openingFor } from '../../engine/account/reconcile';
import { describeTransaction, type Transaction } from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { counted } from '../../engine/text/wording';
import { addedUp, byCurrency, type Matched } from './matched';

type AccountPart = 'positions' | 'transactions';

/** One or more files of an account, put together. */
export interface Combined extends Matched {
  kind: AccountPart;
  warnings: string[];
}

/** Transactions are taken once however often they come. Of two statements of one account, the later counts. */
export function combined(
  files: (Matched & { accounts: string })[],
  use: AccountPart | undefined,
  hasUnread: boolean,
  series: Series[],
): Combined {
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
