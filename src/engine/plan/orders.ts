import { z } from 'zod';
import type { Study } from '../backtest/study';
import { sum } from '../dense';
import type { Day } from '../series/dates';
import type { Limits } from '../strategy/mandate';
import type { Holdings, Valuation } from '../account/holdings';
import { groupsOf, sumByGroup } from '../strategy/groups';
import { type Line, proceedsOf, sizeOrders } from './order-sizing';

export const tradeRulesSchema = z.strictObject({
  fractional: z.boolean().default(false),
  /** In money. Smaller trades are left out. */
  minimumTrade: z.number().min(0).default(0),
});
export type TradeRules = z.output<typeof tradeRulesSchema>;

export interface Trade {
  asset: string;
  /** Positive to buy, as is `value`. */
  shares: number;
  price: number;
  quotedOn: Day;
  value: number;
  cost: number;
}

/** Value is conserved: holdings and cash before, less `costs`, equal holdings and cash after. */
export interface TradeList {
  /** Sales first, as they pay for the purchases; then by size. */
  trades: Trade[];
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

export interface TradeRequest {
  /** With any deposit or withdrawal in it. The plan must have started from its `weights`. */
  valuation: Valuation;
  /** The plan's weights. */
  target: ArrayLike<number>;
  study: Pick<Study, 'assets' | 'costBps'>;
  limits?: Limits;
  rules?: Partial<TradeRules>;
}

/** A change of weight below this is rounding error, and so is a sum that passes 1 by as little. */
const DUST = 1e-9;

/** Turns target weights into orders. Cash stays at or above zero, or at what a levered target borrows. */
export function tradeList(request: TradeRequest): TradeList {
  const { valuation, target } = request;
  const { fractional, minimumTrade } = tradeRulesSchema.parse(request.rules ?? {});
  const lines = linesOf(request, fractional);
  const borrowed = sum(target) - 1 > DUST ? (sum(target) - 1) * valuation.total : 0;
  // Holdings that stay as they are keep their loan; rounding error in it must not force a sale.
  const slack = borrowed > 0 ? DUST * valuation.total : 0;
  sizeOrders(lines, valuation.cash + borrowed + slack, minimumTrade);

  const trades = lines
    .map(({ order, price, costRate }, i) => ({
      asset: valuation.assets[i],
      shares: order,
      price,
      quotedOn: valuation.quotedOn[i],
      value: order * price,
      cost: Math.abs(order) * price * costRate,
    }))
    .filter(({ shares }) => shares !== 0)
    .sort((a, b) => Math.sign(a.value) - Math.sign(b.value) || Math.abs(b.value) - Math.abs(a.value));
  const costs = sum(trades.map(({ cost }) => cost));
  const totalAfter = valuation.total - costs;
  const cashAfter = lines.reduce((cash, line) => cash + proceedsOf(line), valuation.cash);
  const sharesAfter = Float64Array.from(lines, ({ held, order }) => held + order);
  const weightsAfter = sharesAfter.map((shares, i) => (shares * lines[i].price) / totalAfter);
  return {
    trades,
    bought: sum(trades.map(({ value }) => Math.max(value, 0))),
    sold: sum(trades.map(({ value }) => Math.max(-value, 0))),
    costs,
    cashAfter: borrowed > 0 ? cashAfter : Math.max(cashAfter, 0),
    totalAfter,
    sharesAfter,
    weightsAfter,
    warnings: [
      ...valuation.warnings,
      ...departures(lines, valuation.assets, minimumTrade),
      ...limitsPassed(request, weightsAfter),
    ],
  };
}

/** The holdings, in shares, once the list has been traded at its prices. */
export function holdingsAfter({ assets }: Valuation, { sharesAfter, cashAfter }: TradeList): Holdings {
  const positions = assets.map((asset, i) => ({ asset, amount: Number(sharesAfter[i].toFixed(10)) }));
  return { unit: 'shares', positions: positions.filter(({ amount }) => amount > 0), cash: cashAfter };
}

function linesOf({ valuation, target, study, limits }: TradeRequest, fractional: boolean): Line[] {
  return valuation.assets.map((asset, i) => {
    const price = valuation.prices[i];
    const locked = limits?.locked.includes(asset) ?? false;
    const change = target[i] - valuation.weights[i];
    return {
      price,
      held: valuation.shares[i],
      // Four decimals, or more where a ten-thousandth of a share is worth over one unit of money.
      lot: fractional ? 1 / 10 ** Math.min(Math.max(Math.ceil(Math.log10(price)), 4), 8) : 1,
      costRate: (study.assets[i].costBps ?? study.costBps) / 10_000,
      wanted: locked || Math.abs(change) < DUST ? 0 : change * valuation.total,
      locked,
      closing: target[i] < DUST,
      order: 0,
    };
  });
}

function departures(lines: Line[], assets: string[], minimumTrade: number): string[] {
  const skipped = ({ wanted, order }: Line): boolean => wanted !== 0 && order === 0;
  const small = ({ wanted }: Line): boolean => Math.abs(wanted) < minimumTrade;
  const cases: [string, (line: Line) => boolean][] = [
    ['Not traded, being below the minimum trade size', (line) => skipped(line) && small(line)],
    [
      'Not traded, as rounding or the cash available leaves too little',
      (line) => skipped(line) && !small(line),
    ],
    [
      'Sold beyond the plan, to keep cash from going negative',
      ({ wanted, order }) => wanted >= 0 && order < 0,
    ],
  ];
  return cases.flatMap(([reason, applies]) => {
    const names = assets.filter((_, i) => applies(lines[i]));
    return names.length ? [`${reason}: ${names.join(', ')}.`] : [];
  });
}

/** A miss of this size shows in a weight printed to two decimals of a percent. */
const VISIBLE = 5e-5;

/** The plan meets its limits; rounded orders may not, and that is said. Limits apply to the invested part. */
function limitsPassed({ study, limits, target }: TradeRequest, weightsAfter: Float64Array): string[] {
  if (!limits) return [];
  const inPercent = (weight: number): string => `${Number((100 * weight).toFixed(2))}%`;
  const invested = weightsAfter.map((weight) => weight / sum(target));
  const groups = groupsOf(study.assets);
  const groupWeights = sumByGroup(invested, groups);
  const [assetRanges, groupRanges] = [limits.assets, limits.groups].map(
    (ranges) => new Map(Object.entries(ranges)),
  );
  const subjects = [
    ...study.assets.map(({ name }, i) => {
      const { min, max = 1 } = assetRanges.get(name) ?? {};
      return { name, weight: invested[i], min, max: Math.min(max, limits.maxWeight ?? 1) };
    }),
    ...groups.map(({ name }, g) => ({ name, weight: groupWeights[g], ...groupRanges.get(name) })),
  ];
  return subjects.flatMap(({ name, weight, min = 0, max = 1 }) => {
    const lead = `After these trades ${name} is at ${inPercent(weight)}`;
    if (max < 1 && weight > max + VISIBLE) return [`${lead}, above its maximum of ${inPercent(max)}.`];
    return weight < min - VISIBLE ? [`${lead}, below its minimum of ${inPercent(min)}.`] : [];
  });
}
