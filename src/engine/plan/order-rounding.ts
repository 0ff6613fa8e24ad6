import type { Valuation } from '../account/holdings';
import type { Study } from '../backtest/study';
import { sum } from '../dense';
import { InputError } from '../errors';
import { groupWeight } from '../solver/problem';
import type { Limits } from '../strategy/mandate';
import { beyond, type OrderBook, outlayOf, type Span } from './order-book';
import { goalsOf } from './order-goals';
import { VISIBLE, type WeightLimit, weightLimitsOf } from './order-limits';
import { sizeOrders } from './order-sizing';
import { reserveOf, type TradeRules } from '../strategy/trade-rules';
import { money } from '../text/format';

export interface TradeRequest {
  /** With any deposit or withdrawal in it. The plan must have started from its `weights`. */
  valuation: Valuation;
  /** The plan's weights. */
  target: ArrayLike<number>;
  study: Pick<Study, 'assets' | 'costBps'>;
  limits?: Limits;
  rules?: Partial<TradeRules>;
  /** Assets that cannot be traded, besides the locked ones. */
  setAside?: readonly string[];
  /** The fraction of wealth that limits are measured against. By default, what the target invests. */
  invested?: number;
  /** The mix that a drift band lies around. */
  drift?: { mix: ArrayLike<number>; band: number };
}

/** A change of weight below this is rounding error, and so is a sum that passes 1 by as little. */
const DUST = 1e-9;

/** The shares to trade in each asset, with the book that they answer. */
export function roundedOrders(request: TradeRequest): { book: OrderBook; orders: Float64Array } {
  let book = bookOf(request);
  if (book.lines.every(({ wanted }) => wanted === 0) && book.spendable >= 0)
    return { book, orders: new Float64Array(book.lines.length) };

  let orders = bestOrders(book);
  // Limits are fractions of what the costs leave, and rounding changes the costs.
  const settled = bookOf(request, costOf(book, orders));
  if (breachOf(settled, orders) > breachOf(book, orders) + DUST) orders = bestOrders((book = settled));

  const short = overdraftOf(book, orders);
  if (short <= 0) return { book, orders };
  throw new InputError(
    request.rules?.buyOnly
      ? `With nothing sold, cash is ${money(short)} short. Withdraw less, or allow sales.`
      : `Selling everything that is not locked leaves cash ${money(short)} short. Withdraw less, or unlock an asset.`,
  );
}

/** Trades beyond the plan are made only to pay what is owed, or where they bring everything within its limits. */
function bestOrders(book: OrderBook): Float64Array {
  const goals = goalsOf(book);
  const planned = sizeOrders(book, goals, false);
  const isOverdrawn = overdraftOf(book, planned) > 0;
  if (!isOverdrawn && breachOf(book, planned) <= VISIBLE) return planned;
  const free = sizeOrders(book, goals, true);
  return isOverdrawn || (breachOf(book, free) <= VISIBLE && overdraftOf(book, free) <= 0) ? free : planned;
}

function costOf({ lines }: OrderBook, orders: Float64Array): number {
  return sum(orders.map((shares, i) => Math.abs(shares) * lines[i].price * lines[i].costRate));
}

function overdraftOf({ lines, spendable, total }: OrderBook, orders: Float64Array): number {
  return (
    sum(orders.map((shares, i) => outlayOf(shares * lines[i].price, lines[i]))) - spendable - 1e-13 * total
  );
}

/** The most by which the orders pass a limit, as a fraction of wealth. */
function breachOf({ lines, groups, turnover, total }: OrderBook, orders: Float64Array): number {
  const values = orders.map((shares, i) => shares * lines[i].price);
  const breaches = [
    sum(values.map(Math.abs)) - turnover,
    ...lines.map(({ allowed, locked }, i) => (locked ? 0 : beyond(values[i], allowed))),
    ...groups.map((group) => beyond(groupWeight(group.members, values), group)),
  ];
  return Math.max(...breaches) / total;
}

function bookOf(request: TradeRequest, knownCosts?: number): OrderBook {
  const { valuation, study, limits, rules = {}, setAside = [], drift } = request;
  const { assets, prices, shares, values, weights, cash, total } = valuation;
  const target = Float64Array.from(request.target);
  // A fund that is treated as cash is set aside, and yet pays for a withdrawal.
  const isKept = (name: string): boolean =>
    target[assets.indexOf(name)] > weights[assets.indexOf(name)] - DUST;
  const locked = new Set([...(limits?.locked ?? []), ...setAside.filter(isKept)]);
  const wanted = target.map((weight, i) =>
    locked.has(assets[i]) || Math.abs(weight - weights[i]) < DUST ? 0 : (weight - weights[i]) * total,
  );
  const costRates = study.assets.map(({ costBps = study.costBps }) => costBps / 10_000);
  const left = total - (knownCosts ?? sum(wanted.map((value, i) => Math.abs(value) * costRates[i])));
  if (!(left > 0))
    throw new InputError(
      `What is left, ${money(total)}, does not pay the ${money(total - left)} that the sales cost. Withdraw less.`,
    );
  const invested = request.invested ?? sum(target);

  /** A limit that the plan itself is still beyond is not passed any further than the holdings or the plan do. */
  function spanOf({ members, min, max }: WeightLimit): Span {
    const [planned, value] = [groupWeight(members, target), groupWeight(members, values)];
    const least =
      min === 0
        ? -Infinity
        : planned < min * invested - DUST
          ? Math.min(planned * left, value)
          : min * invested * left;
    const most =
      planned > max * invested + DUST
        ? Math.max(planned * total, value) * (total / left)
        : max * invested * left;
    return { least: least - value, most: most - value };
  }
  const weightLimits = weightLimitsOf(study.assets, limits);

  const idle = 1 - sum(target);
  // Holdings that stay as they are keep their loan; rounding error in it must not force a sale.
  const floor = idle < -DUST ? idle - DUST : Math.max(Math.min(reserveOf(rules, total), idle - DUST), 0);
  return {
    lines: assets.map((name, i) => ({
      name,
      price: prices[i],
      held: shares[i],
      // Four decimals, or more where a ten-thousandth of a share is worth over one unit of money.
      lot: rules.fractional ? 1 / 10 ** Math.min(Math.max(Math.ceil(Math.log10(prices[i])), 4), 8) : 1,
      costRate: costRates[i],
      wanted: wanted[i],
      closing: target[i] < DUST,
      locked: locked.has(name) || !(prices[i] > 0),
      buyOnly: !!rules.buyOnly && !setAside.includes(name),
      band: drift ? { toMix: (drift.mix[i] - weights[i]) * total, width: drift.band * total } : null,
      allowed: spanOf(weightLimits[i]),
    })),
    groups: weightLimits
      .filter(({ isGroup }) => isGroup)
      .map((limit) => ({ members: limit.members, ...spanOf(limit) })),
    planned: cash - idle * total,
    spendable: cash - floor * total,
    turnover: Math.max((limits?.turnover ?? Infinity) * total, sum(wanted.map(Math.abs))),
    minimumTrade: rules.minimumTrade ?? 0,
    total,
  };
}
