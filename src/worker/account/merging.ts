import type { AccountPreview, LedgerPreview } from '../../contract/account-import';
import { impliedFlows, lacksDeposits, overdraftsOf } from '../../engine/account/balances';
import { newAmong } from '../../engine/account/merge';
import {
  adjustmentsFor,
  describeDifference,
  differencesOf,
  openingFor,
  type Stated,
} from '../../engine/account/reconcile';
import type { Transaction } from '../../engine/account/transaction';
import type { Day } from '../../engine/dates';
import { InputError } from '../../engine/errors';
import type { Matched } from '../../import/account/matched';
import { type Batch, transactionsIn } from './batches';
import type { ImportInput } from './importing';

const SAMPLE_ROWS = 50;

interface Merged {
  batches: Batch[];
  rows: Transaction[];
  preview: Pick<AccountPreview, 'ledger' | 'differences'>;
  warnings: string[];
}

export function withTransactions(
  before: Batch[],
  file: Matched,
  label: string,
  { portfolio, opens: wanted, funds }: ImportInput,
): Merged {
  const of = (origin: Batch['origin']): Transaction[] =>
    before.filter((batch) => batch.origin === origin).flatMap(({ transactions }) => transactions);
  const opened = of('opening').reduce((latest, { day }) => Math.max(latest, day), -Infinity);
  const unseen = newAmong(of('import'), file.transactions);
  const fresh = unseen.filter(({ day }) => day > opened);
  const isUnfunded =
    lacksDeposits(file.transactions) &&
    !file.cash &&
    !of('import').some(({ kind, note }) => kind === 'deposit' && !note?.startsWith('Implied'));
  const transactions = isUnfunded && funds ? [...fresh, ...impliedFlows(fresh)] : fresh;

  const typed =
    portfolio?.holdings.unit === 'shares' && portfolio.holdings.positions.length > 0
      ? portfolio.holdings
      : undefined;
  const stated: Stated | undefined =
    file.positions || file.cash
      ? file
      : typed && {
          positions: typed.positions.map(({ asset, amount }) => ({ asset, shares: amount })),
          cash: [{ amount: typed.cash, currency: portfolio?.ledger.baseCurrency }],
        };
  const opening =
    before.length === 0 && stated && fresh.length > 0
      ? openingFor(transactions, stated, fresh[0].day - 1)
      : [];
  const opensFrom = opening.length === 0 ? null : stated === file ? 'file' : 'holdings';
  const opens = opensFrom !== null && (wanted ?? opensFrom === 'file');

  const batches: Batch[] = [
    ...before,
    { origin: 'opening', label: `Opening balance for ${label}`, transactions: opens ? opening : [] },
    { origin: 'import', label, transactions },
  ];
  const rows = transactionsIn(batches);
  const ledger: LedgerPreview = {
    count: fresh.length,
    sample: fresh.slice(-SAMPLE_ROWS).reverse(),
    opensFrom,
    opens,
    isUnfunded,
    duplicates: file.transactions.length - unseen.length,
    early: unseen.length - fresh.length,
    replaced:
      transactionsIn(before).length + transactions.length + (opens ? opening.length : 0) - rows.length,
  };
  const until = Math.max(file.asOf ?? 0, file.transactions.at(-1)?.day ?? 0);
  return {
    batches,
    rows,
    preview: { ledger },
    warnings: [
      ...differencesOf(rows, file, until).slice(0, 20).map(describeDifference),
      ...overdraftsOf(rows),
    ],
  };
}

/** Positions open a ledger, or are compared with it and close the differences. */
export function withPositions(before: Batch[], file: Matched, label: string, today: Day): Merged {
  const rows = transactionsIn(before);
  const day = Math.min(file.asOf ?? today, today);
  const differences = file.unit === 'shares' ? differencesOf(rows, file, file.asOf) : [];
  const isNew = before.length === 0;
  const transactions = adjustmentsFor(
    differences,
    file,
    day,
    isNew ? 'Opening balance' : `To agree with ${label}`,
  );
  if (!isNew && file.unit !== 'shares')
    throw new InputError('A ledger is compared by numbers of shares, and this gives none.');
  return {
    batches: [
      ...before,
      {
        origin: isNew ? 'opening' : 'typed',
        label: isNew ? `Opening balance from ${label}` : `Adjustment to ${label}`,
        transactions,
      },
    ],
    rows,
    preview: isNew ? {} : { differences },
    warnings: [],
  };
}
