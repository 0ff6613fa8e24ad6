import { sum } from '../dense';
import type { Rates } from './rates';
import { grossOf, shareSign, type Transaction } from './transaction';

/** An account at each close, in the base currency. */
export interface History {
  days: Int32Array;
  values: Float64Array;
  /** Money and shares that came in on the day, less what went out. */
  flows: Float64Array;
  /** What 1 has become since just before the first day, whatever came in or went out. */
  growth: Float64Array;
}

/** What was bought and sold on each day, and the fees of that. */
export interface Dealings {
  traded: Float64Array;
  fees: Float64Array;
}

/** Running sums for each security, and last for cash. The `points` add up to the growth less 1. */
export interface Earnings {
  gains: Float64Array;
  points: Float64Array;
}

export interface Valuer {
  days: Int32Array;
  assets: string[];
  /** For each asset, the price of one of the ledger's shares on each day. */
  prices: Float64Array[];
  rates: Rates;
}

/** Less than half a cent is an empty account. */
const EMPTY = 0.005;
/** Income above this part of the account was earned by money that has since been taken out. */
const OUTSIZED = 0.2;

/**
 * Values replayed entries day by day. A day has two steps. Yesterday's holdings move to today's close and
 * earn their income; then money comes in, trades gain or lose against the close, and money goes out. So a fee
 * is weighed against the deposit that paid it, and an empty account earns nothing. `marks` are the rows at
 * which the earnings are kept.
 */
export function historyOf(
  entries: readonly Transaction[],
  { days, assets, prices, rates }: Valuer,
  marks: ReadonlySet<number>,
): History & Dealings & { earnings: Map<number, Earnings> } {
  const n = assets.length;
  const columns = new Map(assets.map((asset, i) => [asset, i]));
  const [values, flows, growth, traded, fees] = [0, 1, 2, 3, 4].map(() => new Float64Array(days.length));
  const [shares, worth] = [new Float64Array(n), new Float64Array(n)];
  const [gains, points, moves, income, trading] = [0, 1, 2, 3, 4].map(() => new Float64Array(n + 1));
  const cash = new Map<string | undefined, { amount: number; rate: number }>();
  const earnings = new Map<number, Earnings>();
  let [level, value, beforeWithdrawal, next] = [1, 0, 0, 0];

  /** Turns gains into points of growth on `capital`, and gives their sum. */
  function earn(earned: Float64Array, capital: number, opening: number): number {
    let total = 0;
    for (let i = 0; i <= n; i++) {
      if (earned[i] === 0) continue;
      total += earned[i];
      gains[i] += earned[i];
      if (capital > EMPTY) points[i] += (opening * earned[i]) / capital;
      earned[i] = 0;
    }
    if (capital > EMPTY) level += (opening * total) / capital;
    return total;
  }

  days.forEach((day, row) => {
    let end = next;
    for (; end < entries.length && entries[end].day <= day; end++) {
      const { kind, asset = '', ratio = 1 } = entries[end];
      if (kind === 'split') shares[columns.get(asset) ?? n] *= ratio;
    }
    for (let i = 0; i < n; i++) moves[i] = shares[i] * prices[i][row] - worth[i];
    for (const [currency, purse] of cash) {
      const rate = purse.amount === 0 ? purse.rate : rates.on(currency, day);
      moves[n] += purse.amount * (rate - purse.rate);
      purse.rate = rate;
    }

    let [inflow, outflow] = [0, 0];
    for (; next < end; next++) {
      const entry = entries[next];
      const { kind, asset, currency, amount } = entry;
      const i = asset === undefined ? n : (columns.get(asset) ?? n);
      const rate = rates.on(currency, day);
      cash.set(currency, { amount: (cash.get(currency)?.amount ?? 0) + amount, rate });
      const moved = shareSign(kind) * (entry.shares ?? 0);
      const movedValue = moved === 0 ? 0 : moved * prices[i][row];
      if (moved !== 0) shares[i] = shares[i] + moved < 1e-9 ? 0 : shares[i] + moved;
      if (kind === 'buy' || kind === 'sell') {
        traded[row] += Math.abs(grossOf(entry)) * rate;
        fees[row] += (entry.fee ?? 0) * rate;
      }
      let flow = 0;
      if (kind === 'deposit' || kind === 'withdrawal') flow = grossOf(entry) * rate;
      else if (kind.startsWith('transfer')) flow = entry.price ? moved * entry.price * rate : movedValue;
      if (flow > 0) inflow += flow;
      else outflow -= flow;
      const isIncome = value > EMPTY && moved === 0 && flow === 0 && kind !== 'exchange';
      (isIncome ? income : trading)[i] += amount * rate + movedValue - flow;
    }

    const capitalFor = (earned: Float64Array, capital: number): number =>
      Math.abs(sum(earned)) > OUTSIZED * capital ? Math.max(capital, beforeWithdrawal) : capital;
    const opening = level;
    const atClose = value + earn(moves, value, opening) + earn(income, capitalFor(income, value), opening);
    const beforeOutflow = atClose + inflow + earn(trading, capitalFor(trading, atClose + inflow), level);
    if (outflow > (1 - OUTSIZED) * beforeOutflow)
      beforeWithdrawal = Math.max(beforeWithdrawal, beforeOutflow);
    else if (inflow > atClose) beforeWithdrawal = 0;

    value = 0;
    for (let i = 0; i < n; i++) value += worth[i] = shares[i] * prices[i][row];
    for (const { amount, rate } of cash.values()) value += amount * rate;
    values[row] = value;
    flows[row] = inflow - outflow;
    growth[row] = level;
    if (marks.has(row)) earnings.set(row, { gains: gains.slice(), points: points.slice() });
  });
  return { days, values, flows, growth, traded, fees, earnings };
}
