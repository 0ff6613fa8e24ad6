import { readFile } from 'node:fs/promises';
import type { AccountImport, AccountPreview, MatchView } from '../../contract/account-import';
import { replay } from '../../engine/account/balances';
import type { Holdings } from '../../engine/account/holdings';
import { differencesOf } from '../../engine/account/reconcile';
import { toCents } from '../../engine/account/transaction';
import type { Day } from '../../engine/dates';
import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { readStatement } from '../../import/account';
import { holdingsOf } from '../../import/account/holdings';
import { applyMatches, type Matched } from '../../import/account/matched';
import { type Aliases, type Match, matchSecurities } from '../../import/account/matching';
import type { Layout } from '../../import/account/statement';
import { type LedgerWrite, type PackedLedger, unpack, writeOf } from './batches';
import { renamed } from './changes';
import { homeCurrency, withCurrency } from './home-currency';
import { withPositions, withTransactions } from './merging';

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

const MOST_UNREAD = 300;
const NO_LEDGER: PackedLedger = { revision: 0, batches: [] };

/** Reads a file and works out what importing it does. The preview and the import both come from here. */
export async function planAccountImport(input: ImportInput): Promise<ImportOutcome> {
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
    question,
    tables,
    accounts,
    kinds,
    kind,
    holdings,
    currency,
    layout: statement.layout,
    unread: unread.slice(0, MOST_UNREAD),
    unreadCount: unread.length,
    ...merged.preview,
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
