import { type Holdings, NOTIONAL_WARNING, type Valuation } from '../account/holdings';
import { sum } from '../dense';
import type { Day } from '../dates';
import { listOf } from '../text/wording';
import { roughly, widestGap } from './facts';
import type { OrderBook } from './order-book';
import { limitsPassed, weightLimitsOf } from './order-limits';
import { roundedOrders, type TradeRequest } from './order-rounding';
import type { Plan } from './plan';
import { type TradeRules, tradeRulesSchema } from '../strategy/trade-rules';

export interface Trade {
  asset: string;
  /** Positive to buy, as is `value`. */
  shares: number;
  price: number;
  quotedOn: Day;
  value: number;
  cost: number;
  /** The price as the broker quotes it, for an asset in another currency than the portfolio's. */
  ownPrice?: number;
  ownCurrency?: string;
}

/** Value is conserved: holdings and cash before, less `costs`, equal holdings and cash after. */
export interface TradeList {
  /** Sales first, as they pay for the purchases; then by size. */
  trades: Trade[];
  /** The holdings are only weights: nothing is rounded, and an order means its value over the valuation's total. */
  inPercent: boolean;
  bought: number;
  sold: number;
  costs: number;
  cashAfter: number;
  totalAfter: number;
  /** For every asset, traded or not. */
  sharesAfter: Float64Array;
  weightsAfter: Float64Array;
  /** The valuation's warnings, then each way in which the list departs from the plan. */
  warnings: string[];
}

/** The orders that carry out a plan, which must have started from this valuation. */
export function ordersFor(
  plan: Plan,
  valuation: Valuation,
  terms: Pick<TradeRequest, 'study' | 'limits' | 'rules'>,
): TradeList {
  const { weights: target, setAside, invested, quotes, aim, band } = plan;
  const drift = band ? { mix: aim, band } : undefined;
  const list = tradeList({ ...terms, valuation, target, setAside, invested, drift });
  const trades = list.trades.map((trade) => {
    const quote = quotes[plan.assets.indexOf(trade.asset)];
    return quote ? { ...trade, ownPrice: quote.price, ownCurrency: quote.currency } : trade;
  });
  return { ...list, trades };
}

/** Turns target weights into orders. Cash stays at or above its reserve, or at what a levered target borrows. */
export function tradeList(request: TradeRequest): TradeList {
  const { valuation, target, study, limits } = request;
  const inPercent = valuation.notional;
  const rules = tradeRulesSchema.parse({
    ...request.rules,
    ...(inPercent && { fractional: true, minimumTrade: 0 }),
  });
  const { book, orders } = roundedOrders({ ...request, rules });

  const trades = book.lines
    .map(({ name, price, costRate }, i) => ({
      asset: name,
      shares: orders[i],
      price,
      quotedOn: valuation.quotedOn[i],
      value: orders[i] * price,
      cost: Math.abs(orders[i]) * price * costRate,
    }))
    .filter(({ shares }) => shares !== 0)
    .sort((a, b) => Math.sign(a.value) - Math.sign(b.value) || Math.abs(b.value) - Math.abs(a.value));
  const costs = sum(trades.map(({ cost }) => cost));
  const totalAfter = valuation.total - costs;
  const cashAfter = trades.reduce((cash, { value, cost }) => cash - value - cost, valuation.cash);
  const sharesAfter = orders.map((shares, i) => valuation.shares[i] + shares);
  const weightsAfter = orders.map((shares, i) =>
    sharesAfter[i] === 0 && shares !== 0
      ? 0
      : (valuation.values[i] + shares * valuation.prices[i]) / totalAfter,
  );
  const invested = request.invested ?? sum(target);
  return {
    trades,
    inPercent,
    bought: sum(trades.map(({ value }) => Math.max(value, 0))),
    sold: sum(trades.map(({ value }) => Math.max(-value, 0))),
    costs,
    cashAfter: book.spendable > valuation.cash ? cashAfter : Math.max(cashAfter, 0),
    totalAfter,
    sharesAfter,
    weightsAfter,
    warnings: [
      ...valuation.warnings.filter((warning) => warning !== NOTIONAL_WARNING),
      ...(inPercent ? [] : departures(book, orders)),
      ...farFromTarget(valuation.assets, Float64Array.from(target), weightsAfter, rules),
      ...limitsPassed(
        weightLimitsOf(study.assets, limits),
        weightsAfter.map((weight) => weight / invested),
      ),
    ],
  };
}

/** The holdings, in shares, once the list has been traded at its prices. */
export function holdingsAfter(
  { assets, setAside }: Valuation,
  { sharesAfter, cashAfter }: TradeList,
): Holdings {
  const positions = assets.map((asset, i) => ({ asset, amount: Number(sharesAfter[i].toFixed(10)) }));
  return {
    unit: 'shares',
    positions: positions.filter(({ amount }) => amount > 0),
    cash: cashAfter,
    ...(setAside && { setAside }),
  };
}

/** Rounding is remarked on once it leaves a weight, or the cash, this far from the plan. */
const FAR = 0.05;

function isFar(target: Float64Array, after: Float64Array): boolean {
  const i = widestGap(after, target);
  return Math.abs(after[i] - target[i]) > FAR || sum(target) - sum(after) > FAR;
}

/** Whether whole shares leave the orders far from the plan, as they do in a small portfolio. */
export function needsFractions({ weights }: Plan, orders: TradeList, { fractional }: TradeRules): boolean {
  return !fractional && !orders.inPercent && isFar(weights, orders.weightsAfter);
}

function farFromTarget(
  assets: string[],
  target: Float64Array,
  after: Float64Array,
  rules: TradeRules,
): string[] {
  if (!isFar(target, after)) return [];
  const i = widestGap(after, target);
  const idle = sum(target) - sum(after);
  const remedies = [
    !rules.fractional && 'fractional shares',
    rules.minimumTrade > 0 && 'a smaller minimum trade',
  ].filter(Boolean);
  if (remedies.length === 0) return [];
  const cash = idle > FAR ? `, and ${roughly(idle)} of the portfolio stays uninvested` : '';
  return [
    `Once the orders are rounded, ${assets[i]} is at ${roughly(after[i])} against a target of ${roughly(target[i])}${cash}. It would come nearer with ${remedies.join(' or ')}.`,
  ];
}

/** What is held now, as parts of the portfolio before any deposit or withdrawal. */
export function weightsNow({ values, total, cashFlow }: Valuation): Float64Array {
  return values.map((value) => (value > 0 ? value / (total - cashFlow) : 0));
}

/** A planned trade of less than this part of the portfolio is not worth a remark when it is rounded away. */
const NOTABLE = 0.005;

function departures({ lines, minimumTrade, total }: OrderBook, orders: Float64Array): string[] {
  const size = (i: number): number => Math.abs(lines[i].wanted);
  const isSkipped = (i: number): boolean => size(i) > 0 && orders[i] === 0;
  const cases: [string, (i: number) => boolean][] = [
    ['Not traded, being below the minimum trade size', (i) => isSkipped(i) && size(i) < minimumTrade],
    [
      'Not traded, as a whole share would overshoot or cost more than the cash allows',
      (i) => isSkipped(i) && size(i) >= Math.max(minimumTrade, NOTABLE * total),
    ],
    [
      'Sold beyond the plan, to raise the cash or to keep a limit',
      (i) => lines[i].wanted >= 0 && orders[i] < 0,
    ],
    ['Bought beyond the plan, to keep a limit', (i) => lines[i].wanted <= 0 && orders[i] > 0],
  ];
  return cases.flatMap(([reason, applies]) => {
    const names = lines.filter((_, i) => applies(i)).map(({ name }) => name);
    return names.length ? [`${reason}: ${names.length > 12 ? listOf(names) : names.join(', ')}.`] : [];
  });
}
