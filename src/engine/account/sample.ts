import type { NamedWeights } from '../fields';
import { fromIso, lastIndexUpTo, periodOf } from '../dates';
import type { Series } from '../series/series';
import { toCents, type Transaction } from './transaction';

/** In the order of the sample's assets. A usual mix: most of its risk is in equities. */
const MIX = [0.3, 0.15, 0.05, 0.15, 0.1, 0.05, 0.05, 0.02, 0.08, 0.05];
const OPENED = '2020-01-02';
const OPENING_DEPOSIT = 100_000;
const QUARTERLY_DEPOSIT = 3000;
const LAST_DEPOSIT = 18_000;
const COMMISSION = 4.95;
const YEARLY_FEE = 60;
const CASH_RATE = 0.027;
const SMALLEST_TRADE = 600;

export interface SampleAccount {
  mix: NamedWeights;
  /** The weights on the last day. */
  present: NamedWeights;
  transactions: Transaction[];
}

/**
 * Five years of an investor in the sample's assets, who saves each quarter, buys what is short, and rebalances
 * each January. A last, larger deposit is still in cash, so there is something to plan.
 */
export function sampleAccount(series: readonly Series[]): SampleAccount {
  const { days } = series[0];
  const [first, last] = [lastIndexUpTo(days, fromIso(OPENED)), days.length - 1];
  const transactions: Transaction[] = [];
  const held = series.map(() => 0);
  let cash = 0;

  function record(row: number, line: Omit<Transaction, 'day'>): void {
    transactions.push({ day: days[row], ...line });
    cash = toCents(cash + line.amount);
  }

  const valuesOn = (row: number): number[] => series.map(({ values }, i) => held[i] * values[row]);

  function trade(row: number, sells: boolean): void {
    const values = valuesOn(row);
    const total = values.reduce((sum, value) => sum + value, cash);
    const gaps = values.map((value, i) => ({ i, gap: MIX[i] * total - value }));
    const sales = sells ? gaps.filter(({ gap }) => gap < 0) : [];
    const purchases = gaps.filter(({ gap }) => gap > 0).sort((a, b) => b.gap - a.gap);
    for (const { i, gap } of [...sales, ...purchases]) {
      const price = series[i].values[row];
      const shares = Math.trunc(Math.min(gap, Math.max(cash - COMMISSION, 0)) / price);
      if (Math.abs(shares) * price < SMALLEST_TRADE) continue;
      held[i] += shares;
      record(row, {
        kind: shares > 0 ? 'buy' : 'sell',
        asset: series[i].name,
        shares: Math.abs(shares),
        amount: toCents(-shares * price - COMMISSION),
        fee: COMMISSION,
      });
    }
  }

  record(first, { kind: 'deposit', amount: OPENING_DEPOSIT });
  trade(first, false);
  for (let row = first + 1; row <= last; row++) {
    const starts = (cadence: 'quarterly' | 'yearly'): boolean =>
      periodOf(days[row], cadence) !== periodOf(days[row - 1], cadence);
    if (!starts('quarterly')) continue;
    record(row, { kind: 'interest', amount: toCents((cash * CASH_RATE) / 4) });
    record(row, { kind: 'deposit', amount: QUARTERLY_DEPOSIT });
    if (starts('yearly')) record(row, { kind: 'fee', amount: -YEARLY_FEE, note: 'Custody' });
    trade(row, starts('yearly'));
  }
  record(last, { kind: 'deposit', amount: LAST_DEPOSIT, note: 'Bonus' });

  const named = (weights: number[]): NamedWeights => {
    const total = weights.reduce((sum, weight) => sum + weight);
    return Object.fromEntries(series.map(({ name }, i) => [name, Number((weights[i] / total).toFixed(4))]));
  };
  return { mix: named(MIX), present: named(valuesOn(last)), transactions };
}
