import { addMoney, addShares, shareSign, type Transaction } from '../../engine/account/transaction';
import { listOf } from '../../engine/text/wording';
import { quote, refuse } from '../notes';
import { commonest } from '../samples';
import { groupBy } from '../../engine/group-by';
import type { Money } from './cells';
import type { Match } from './matching';
import type { StatedPosition, Statement } from './statement';

/** A statement under the names of the user's series, with its accounts added up and its cash apart. */
export interface Matched extends Pick<Statement, 'unit' | 'transactions' | 'rates' | 'asOf'> {
  positions: StatedPosition[] | null;
  /** Null when the file does not say. A weight, beside weights. */
  cash: Money[] | null;
}

export function applyMatches(statement: Statement, matches: readonly Match[], wanted?: string): Matched {
  const { unit, rates, asOf } = statement;
  const account = wanted === undefined ? undefined : accountNamed(statement.accounts, wanted);
  const isWanted = (item: { account?: string }): boolean => account === undefined || item.account === account;
  const byKey = new Map(matches.map((match) => [match.key, match]));
  const isCash = (asset: string | undefined): boolean =>
    asset !== undefined && byKey.get(asset)?.isCash === true;
  const nameOf = (asset: string): string => byKey.get(asset)?.series ?? asset;

  const listed = statement.positions?.filter(isWanted);
  const cashLines = (listed ?? [])
    .filter(({ asset }) => isCash(asset))
    .map(({ value, weight, shares = 0, price = 1, currency }) => ({
      amount: value ?? weight ?? shares * price,
      currency,
    }));
  const cash = cashLines.length > 0 ? cashLines : statement.closingCash.filter(isWanted);
  return {
    unit,
    rates,
    asOf,
    positions: listed
      ? addedUp(
          listed
            .filter(({ asset }) => !isCash(asset))
            .map((each) => ({ ...each, asset: nameOf(each.asset) })),
        )
      : null,
    cash: cash.length > 0 ? byCurrency(cash) : null,
    transactions: statement.transactions
      .filter(isWanted)
      .flatMap((each) =>
        isCash(each.asset)
          ? asCash(each)
          : [each.asset === undefined ? each : { ...each, asset: nameOf(each.asset) }],
      ),
  };
}

function accountNamed(accounts: string[], wanted: string): string {
  const found = accounts.includes(wanted)
    ? [wanted]
    : accounts.filter((each) => each.toLowerCase().includes(wanted.toLowerCase()));
  if (found.length === 1) return found[0];
  return refuse(
    accounts.length > 0
      ? `${quote(wanted)} is not one of the accounts (${listOf(accounts)}).`
      : 'The file names no accounts.',
  );
}

/** Buying a money-market fund moves nothing, and its dividend is interest. */
function asCash({ asset: _, shares = 0, ...line }: Transaction): Transaction[] {
  const { kind, fee, day, currency, account } = line;
  if (kind === 'buy' || kind === 'sell')
    return fee ? [{ day, kind: 'fee', amount: -fee, currency, account }] : [];
  if (shareSign(kind) !== 0)
    return [
      {
        day,
        kind: shareSign(kind) > 0 ? 'deposit' : 'withdrawal',
        amount: shareSign(kind) * (line.cost ?? shares),
        currency,
        account,
      },
    ];
  return kind === 'split' ? [] : [{ ...line, kind: kind === 'dividend' ? 'interest' : kind }];
}

/** The currency that the account is kept in: that of most deposits, or else of its cash, or of its other lines. */
export function statedCurrency({ positions, cash, transactions }: Matched): string | undefined {
  const deposits = transactions.filter(({ kind }) => kind === 'deposit');
  return [deposits, cash ?? [], transactions.slice(0, 1000), positions ?? []]
    .map((lines) => commonest(lines.flatMap(({ currency }) => currency ?? [])))
    .find(Boolean);
}

export function byCurrency(cash: readonly Money[]): Money[] {
  return [...groupBy(cash, ({ currency }) => currency)].map(([currency, some]) => ({
    currency,
    amount: some.reduce((total, { amount }) => total + amount, 0),
  }));
}

/** One position for each asset. A sum is given only if every part has its figure, in one currency. */
export function addedUp(positions: readonly StatedPosition[]): StatedPosition[] {
  return [...groupBy(positions, ({ asset, shares }) => `${shares === undefined} ${asset}`).values()]
    .map((parts) => {
      const total = (
        figure: 'shares' | 'weight' | 'value' | 'cost',
        add: typeof addMoney,
        unit?: 'currency' | 'costCurrency',
      ): number | undefined =>
        parts.every((part) => part[figure] !== undefined && (!unit || part[unit] === parts[0][unit]))
          ? parts.map((part) => part[figure] ?? 0).reduce((a, b) => add(a, b))
          : undefined;
      return {
        ...parts[0],
        account: undefined,
        shares: total('shares', addShares),
        weight: total('weight', (a, b) => a + b),
        value: total('value', addMoney, 'currency'),
        cost: total('cost', addMoney, 'costCurrency'),
      };
    })
    .filter(({ shares }) => shares !== 0);
}
