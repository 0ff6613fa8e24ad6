import { readFile } from 'node:fs/promises';
import type { AccountImport, AccountPreview, LedgerPreview, MatchView } from '../../contract/account-import';
import { impliedFlows, lacksDeposits, overdraftsOf, replay } from '../../engine/account/balances';
import type { Holdings } from '../../engine/account/holdings';
import { newAmong } from '../../engine/account/merge';
import {
  adjustmentsFor,
  describeDifference,
  differencesOf,
  openingFor,
  type Stated,
} from '../../engine/account/reconcile';
import { toCents, type Transaction } from '../../engine/account/transaction';
import { InputError } from '../../engine/errors';
import { majorUnit } from '../../engine/market/currency';
import type { Day } from '../../engine/dates';
import type { Series } from '../../engine/series/series';
import { readStatement } from '../../import/account';
import { holdingsOf } from '../../import/account/holdings';
import { applyMatches, byCurrency, type Matched } from '../../import/account/matched';
import { type Aliases, type Match, matchSecurities } from '../../import/account/matching';
import type { Layout } from '../../import/account/statement';
import { commonest } from '../../import/samples';
import { type Batch, effectiveRows, type LedgerWrite, type PackedLedger, unpack, writeOf } from './batches';
import { renamed } from './changes';

export interface ImportInput extends Omit<AccountImport, 'source' | 'portfolioId'> {
  source: { path: string; name: string } | { text: string };
  /** Of every series that can be held. */
  names: string[];
  /** Those that prices are compared with, and the exchange rates. */
  series: Series[];
  aliases: Aliases;
  layouts: [signature: string, layout: Layout][];
  portfolio?: { assets: string[]; holdings: Holdings; ledger: PackedLedger };
  today: Day;
  /** Asks for the write too. */
  toLedger?: boolean;
}

export interface ImportOutcome {
  preview: AccountPreview;
  signature: string;
  /** What the user's matches teach. */
  learnt: [alias: string, series: string | null][];
  write?: LedgerWrite;
}

const [MOST_UNREAD, SAMPLE_ROWS] = [300, 50];
const NO_LEDGER: PackedLedger = { revision: 0, batches: [] };

/** Reads a file and works out what importing it does. The preview and the import both come from here. */
export async function planImport(input: ImportInput): Promise<ImportOutcome> {
  const {
    source,
    names,
    series,
    portfolio,
    options: { kind: wanted, account, ...layout },
  } = input;
  const ledger = portfolio?.ledger ?? NO_LEDGER;
  const request = {
    known: names,
    layout,
    remembered: new Map(input.layouts),
    unit: input.unit,
    baseCurrency: ledger.baseCurrency,
  };
  const statement = readStatement('text' in source ? source.text : await readFile(source.path), request);
  const { question, tables, accounts, unread, signature } = statement;
  const told = new Map(input.matches);
  const matches = matchSecurities(statement, names, input.aliases, series).map((match): Match => {
    const target = told.get(match.key);
    return target === undefined ? match : { ...match, series: target || undefined, isCash: target === null };
  });
  const read = applyMatches(statement, matches, question ? undefined : account);
  const held = new Set(matches.map((match) => match.series));
  const currency = portfolio
    ? ledger.baseCurrency
    : homeCurrency(
        read,
        series.filter(({ name }) => held.has(name)),
        series,
      );
  const file = withCurrency(read, currency);
  if (!question && !file.positions && file.transactions.length === 0 && unread.length === 0)
    throw new InputError('There are no holdings and no transactions in it.');

  // Lines that came in before their series was known take its name now.
  const stored = unpack(ledger);
  const before = renamed(
    stored,
    new Map(
      matches.flatMap(({ series, identifiers }) =>
        series
          ? identifiers.filter((each) => !names.includes(each)).map((each) => [each, series] as const)
          : [],
      ),
    ),
  );
  const kinds = (['positions', 'transactions'] as const).filter((each) =>
    each === 'positions' ? file.positions : file.transactions.length > 0 || !file.positions,
  );
  const isWhole = (): boolean =>
    before.length > 0 || !differencesOf(file.transactions, file).some(({ asset }) => asset);
  const kind = kinds.length === 1 ? kinds[0] : (wanted ?? (isWhole() ? 'transactions' : 'positions'));
  const label = 'name' in source ? source.name : 'Pasted text';
  const merged =
    kind === 'transactions'
      ? withTransactions(before, file, label, input)
      : withPositions(before, file, label, input.today);

  const after = kind === 'transactions' ? replay(merged.rows) : undefined;
  const result = after ? { ...file, positions: after.positions, cash: after.cash } : file;
  const assets = portfolio ? [...portfolio.assets, ...input.added] : names;
  const { holdings, warnings } = holdingsOf(result, { assets, series, baseCurrency: currency });
  if (kind === 'positions' && tables.length > 0 && !file.cash && before.length === 0)
    warnings.push('The file lists no cash. Enter any afterwards.');
  const preview: AccountPreview = {
    ...{ question, tables, accounts, kinds, kind, holdings, currency, layout: statement.layout },
    ...{ unread: unread.slice(0, MOST_UNREAD), unreadCount: unread.length, ...merged.preview },
    matches: viewsOf(matches, result, told),
    warnings: [
      ...statement.warnings,
      ...warnings,
      ...merged.warnings,
      ...(after?.problems.slice(0, 20) ?? []),
    ],
  };
  return {
    preview,
    signature,
    learnt: matches.flatMap(({ key, identifiers, series, isCash }) =>
      told.has(key) && (series || isCash)
        ? identifiers.map((each): [string, string | null] => [each, series ?? null])
        : [],
    ),
    write:
      input.toLedger && !question
        ? writeOf({ ...ledger, baseCurrency: currency }, stored, merged.batches)
        : undefined,
  };
}

/** The file's own, if the prices are in it or can be converted to it; else that of the prices. */
function homeCurrency(
  { positions, cash, transactions }: Matched,
  held: Series[],
  all: Series[],
): string | undefined {
  const priced = commonest(held.flatMap(({ currency }) => (currency ? majorUnit(currency) : [])));
  const lines = [
    transactions.filter(({ kind }) => kind === 'deposit'),
    cash ?? [],
    transactions.slice(0, 1000),
    positions ?? [],
  ];
  const own = lines.map((some) => commonest(some.flatMap(({ currency }) => currency ?? []))).find(Boolean);
  const isConvertible = all.some(({ pair }) => pair && [pair.base, pair.quote].includes(own ?? ''));
  return priced === undefined
    ? (commonest(positions?.flatMap(({ priceCurrency }) => priceCurrency ?? []) ?? []) ?? own)
    : isConvertible
      ? own
      : priced;
}

function withCurrency(file: Matched, base: string | undefined): Matched {
  const stated = <Item extends { currency?: string }>(item: Item): Item =>
    item.currency ? item : { ...item, currency: base };
  return {
    ...file,
    transactions: file.transactions.map(stated),
    cash: file.cash && byCurrency(file.cash.map(stated)),
  };
}

interface Merged {
  batches: Batch[];
  rows: Transaction[];
  preview: Pick<AccountPreview, 'ledger' | 'differences'>;
  warnings: string[];
}

const rowsOf = (batches: Batch[]): Transaction[] =>
  effectiveRows(batches).map(({ transaction }) => transaction);

function withTransactions(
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
  const rows = rowsOf(batches);
  const ledger: LedgerPreview = {
    ...{ count: fresh.length, sample: fresh.slice(-SAMPLE_ROWS).reverse(), opensFrom, opens, isUnfunded },
    ...{ duplicates: file.transactions.length - unseen.length, early: unseen.length - fresh.length },
    replaced: rowsOf(before).length + transactions.length + (opens ? opening.length : 0) - rows.length,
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
function withPositions(before: Batch[], file: Matched, label: string, today: Day): Merged {
  const rows = rowsOf(before);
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

function viewsOf(matches: Match[], { positions }: Matched, told: Map<string, unknown>): MatchView[] {
  const byAsset = new Map(positions?.map((position) => [position.asset, position]));
  return matches.flatMap((match): MatchView[] => {
    const position = match.isCash ? undefined : byAsset.get(match.series ?? match.key);
    if (!position)
      return told.has(match.key) || (match.isCash && match.identifiers.length > 1) ? [match] : [];
    const { shares, price, currency, value = shares && price && toCents(shares * price) } = position;
    return [{ ...match, shares, value, currency }];
  });
}
