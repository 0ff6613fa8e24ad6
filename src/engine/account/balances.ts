import { InputError } from '../errors';
import { groupBy } from '../group-by';
import { type Day, toIso } from '../dates';
import { money } from '../text/format';
import { counted } from '../text/wording';
import {
  addMoney,
  addShares,
  describeTransaction,
  LEDGER_LIMITS,
  priceOf,
  shareSign,
  toCents,
  type Transaction,
} from './transaction';

export interface Balance {
  asset: string;
  shares: number;
  /** Of its last trade, which values a security that has no series. */
  price?: number;
  currency?: string;
}

/** What a ledger leaves. Closed positions are left out. Cash without a currency is in the base currency. */
export interface Balances {
  positions: Balance[];
  cash: { currency?: string; amount: number }[];
}

export interface Replay extends Balances {
  /** In the order in which they take effect. Every split has its ratio, and every sale is covered. */
  entries: Transaction[];
  /** Each sale of more than was held, and each split of nothing. */
  problems: string[];
}

/** Brokers round fractions of shares, so a sale of everything can miss what is held by this much. */
const SHARE_DUST = 1e-6;

/** Follows the shares and the cash through a ledger. Lines of one day keep their order where it works. */
export function replay(transactions: readonly Transaction[], until: Day = Infinity): Replay {
  if (transactions.length > LEDGER_LIMITS.transactions) refuseSize(LEDGER_LIMITS.transactions, 'transaction');
  const held = new Map<string, Balance>();
  const cash = new Map<string | undefined, number>();
  const entries: Transaction[] = [];
  const problems: string[] = [];

  function balanceOf(asset: string): Balance {
    const balance = held.get(asset) ?? { asset, shares: 0 };
    if (held.set(asset, balance).size > LEDGER_LIMITS.securities)
      refuseSize(LEDGER_LIMITS.securities, 'security', 'securities');
    return balance;
  }

  function book(entry: Transaction): void {
    const { kind, asset, shares = 0, amount, currency, ratio } = entry;
    entries.push(entry);
    if (amount !== 0) cash.set(currency, addMoney(cash.get(currency) ?? 0, amount));
    if (asset === undefined) return;
    const balance = balanceOf(asset);
    if (kind === 'split' && ratio) {
      balance.shares = addShares(balance.shares * ratio, 0);
      balance.price &&= balance.price / ratio;
    } else if (shareSign(kind) !== 0) {
      const left = addShares(balance.shares, shareSign(kind) * shares);
      balance.shares = shareSign(kind) < 0 && left < SHARE_DUST ? 0 : left;
      const price = priceOf(entry);
      if (price) Object.assign(balance, { price, currency });
    }
  }

  const shortfallOf = ({ kind, asset = '', shares = 0 }: Transaction): number =>
    shareSign(kind) < 0 ? addShares(shares, -balanceOf(asset).shares) : 0;

  function bookSplit(parts: Transaction[]): void {
    const [first] = parts;
    const before = balanceOf(first.asset ?? '').shares;
    const change = parts.reduce((total, { shares = 0 }) => addShares(total, shares), 0);
    const ratio = change === 0 ? (first.ratio ?? 1) : (before + change) / before;
    const isSound = ratio > 0 && ratio < Infinity;
    if (!isSound) {
      problems.push(
        `The ledger holds ${before} shares at ${describeTransaction(first)}, which changes them by ${change}. It was left out.`,
      );
    }
    // Cash paid for a fraction of a share still arrives.
    parts.forEach((part, k) => book({ ...part, ratio: k === 0 && isSound ? ratio : 1 }));
  }

  function bookUncovered(sale: Transaction): void {
    const { day, asset, currency, shares } = sale;
    const missing = shortfallOf(sale);
    if (missing > SHARE_DUST) {
      problems.push(
        `On ${toIso(day)}, ${shares} ${asset} ${sale.kind === 'sell' ? 'are sold' : 'are moved out'}, but ${addShares(shares ?? 0, -missing)} are held. ` +
          `The other ${missing} count as brought in that day, with no gain. Add their purchase, or a split.`,
      );
      book({ day, kind: 'transfer-in', asset, shares: missing, amount: 0, currency, price: priceOf(sale) });
    }
    book(sale);
  }

  const dated = transactions.filter(({ day }) => day <= until).sort((a, b) => a.day - b.day);
  for (const today of groupBy(dated, ({ day }) => day).values()) {
    const splits = today.filter(({ kind }) => kind === 'split');
    groupBy(splits, ({ asset }) => asset).forEach(bookSplit);
    // A file without times may list a sale before the same day's purchase.
    const waiting: Transaction[] = [];
    for (const entry of today) {
      if (entry.kind === 'split') continue;
      if (shortfallOf(entry) > SHARE_DUST) waiting.push(entry);
      else book(entry);
    }
    waiting.forEach(bookUncovered);
  }

  return {
    positions: [...held.values()].filter(({ shares }) => shares > 0),
    cash: [...cash]
      .map(([currency, amount]) => ({ currency, amount: toCents(amount) }))
      .filter(({ amount }) => amount !== 0),
    entries,
    problems,
  };
}

function refuseSize(limit: number, noun: string, plural?: string): never {
  throw new InputError(`A ledger holds at most ${counted(limit, noun, plural)}. Keep the accounts apart.`);
}

/** Whether the lines come from a record of trades alone, which spends money that it never shows arriving. */
export function lacksDeposits(transactions: readonly Transaction[]): boolean {
  const has = (wanted: Transaction['kind']): boolean => transactions.some(({ kind }) => kind === wanted);
  if (has('deposit') || !has('buy')) return false;
  const cash = new Map<string | undefined, number>();
  return impliedFlows(transactions).some(({ currency, amount }) => {
    const left = addMoney(cash.get(currency) ?? 0, -amount);
    cash.set(currency, left);
    return left < 0;
  });
}

/** The deposits and withdrawals that leave no cash at the end of any day. */
export function impliedFlows(transactions: readonly Transaction[]): Transaction[] {
  const flows = [...groupBy(transactions, ({ day, currency }) => `${day} ${currency}`).values()].flatMap(
    (lines): Transaction[] => {
      const [{ day, currency }] = lines;
      const amount = lines.reduce((total, line) => addMoney(total, -line.amount), 0);
      const kind = amount > 0 ? 'deposit' : 'withdrawal';
      return amount === 0 ? [] : [{ day, kind, amount, currency, note: 'Implied by the day’s trades' }];
    },
  );
  return flows.sort((a, b) => a.day - b.day);
}

/** Names cash that ends below zero, or that was short by half of all purchases so far: most often a history without its start. */
export function overdraftsOf(transactions: readonly Transaction[]): string[] {
  const dated = [...transactions].sort((a, b) => a.day - b.day);
  return [...groupBy(dated, ({ currency }) => currency)].flatMap(([currency, lines]) => {
    let [cash, bought] = [0, 0];
    let worst = { cash: -1, day: NaN };
    lines.forEach(({ day, kind, amount }, k) => {
      cash = addMoney(cash, amount);
      if (kind === 'buy') bought -= amount;
      const counts = k + 1 === lines.length || (lines[k + 1].day > day && -cash > bought / 2);
      if (counts && cash < worst.cash) worst = { cash, day };
    });
    if (Number.isNaN(worst.day)) return [];
    return [
      `The cash is ${money(worst.cash, currency)} on ${toIso(worst.day)}, which counts as a loan and swells the returns. If it was none, an opening balance or a deposit is missing.`,
    ];
  });
}
