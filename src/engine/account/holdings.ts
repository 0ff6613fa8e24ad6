import { z } from 'zod';
import { sum } from '../dense';
import { InputError } from '../errors';
import { type Day, lastIndexUpTo, toIso } from '../dates';
import { hasEnded, lifeOf } from '../market/lives';
import type { Market } from '../market/market';
import { counted, listed } from '../text/wording';
import { money, percent } from '../text/format';

export const HOLDING_UNITS = ['shares', 'values', 'weights'] as const;
export type HoldingUnit = (typeof HOLDING_UNITS)[number];

/** Something held that is not among the assets, and so takes no part in a plan. */
const setAsideSchema = z.strictObject({
  name: z.string().min(1),
  shares: z.number().optional(),
  value: z.number().optional(),
  /** Of `value`. The base currency when absent. */
  currency: z.string().optional(),
});
export type SetAside = z.output<typeof setAsideSchema>;

/** What the user holds, as they stated it. Values are in the base currency; weights are fractions. */
export const holdingsSchema = z.strictObject({
  unit: z.enum(HOLDING_UNITS),
  positions: z.array(z.strictObject({ asset: z.string().min(1), amount: z.number().min(0) })),
  /** Money, or a fraction beside weights. Negative is borrowed. */
  cash: z.number(),
  /** What the whole is worth. Only weights need it, to be turned into shares. */
  total: z.number().positive().optional(),
  setAside: z.array(setAsideSchema).optional(),
});
export type Holdings = z.output<typeof holdingsSchema>;

/** Holdings priced on one day. Arrays follow the market's assets. */
export interface Valuation {
  asOf: Day;
  assets: string[];
  /** The last traded price on or before `asOf`, and its date. */
  prices: Float64Array;
  quotedOn: Int32Array;
  shares: Float64Array;
  values: Float64Array;
  /** A deposit, or a withdrawal if negative. `cash`, `total` and `weights` already include it. */
  cashFlow: number;
  cash: number;
  total: number;
  /** Fractions of `total`: the `held` that a plan starts from. */
  weights: Float64Array;
  /** Whether `total` is assumed, because only weights were given. */
  notional: boolean;
  /** Not part of `total`. */
  setAside?: SetAside[];
  warnings: string[];
}

const NOTIONAL_TOTAL = 100_000;
export const NOTIONAL_WARNING = 'No total value was given, so amounts are shown per 100,000.';

const OVERDRAWN_WARNING =
  'The cash is below zero, and counts as a loan. If it is none, a deposit is missing.';

/** Weights that were rounded for printing may miss 100% by this much. */
export const WEIGHT_ROUNDING = 0.005;

/** Prices `holdings` at the last close on or before `asOf` (by default the latest), after any `cashFlow`. */
export function valueHoldings(
  holdings: Holdings,
  market: Market,
  asOf: Day = Infinity,
  cashFlow = 0,
): Valuation {
  const row = lastIndexUpTo(market.days, asOf);
  if (row < 0) {
    throw new InputError(`There are no prices on ${toIso(asOf)}. They start on ${toIso(market.days[0])}.`);
  }
  const n = market.assets.length;
  const prices = market.prices.slice(row * n, (row + 1) * n);
  const amounts = amountsByAsset(holdings, market.assets);
  const scale = holdings.unit === 'weights' ? moneyPerWeight(holdings, amounts) : 1;
  const values = amounts.map((amount, i) => amount * (holdings.unit === 'shares' ? prices[i] : scale));
  const cash = holdings.cash * scale + cashFlow;
  const total = sum(values) + cash;
  if (!(total > 0)) {
    throw new InputError(
      cashFlow < 0
        ? `A withdrawal of ${money(-cashFlow)} leaves nothing: the holdings are worth ${money(total - cashFlow)}.`
        : 'The holdings and cash add up to nothing. Enter what you hold, or some cash to invest.',
    );
  }
  const notional = holdings.unit === 'weights' && holdings.total === undefined;
  return {
    asOf: market.days[row],
    assets: market.assets,
    prices,
    quotedOn: market.quotedOn.slice(row * n, (row + 1) * n),
    shares:
      holdings.unit === 'shares'
        ? amounts
        : values.map((value, i) => (prices[i] > 0 ? value / prices[i] : 0)),
    values,
    cashFlow,
    cash,
    total,
    weights: values.map((value) => value / total),
    notional,
    ...(holdings.setAside && { setAside: holdings.setAside }),
    warnings: [
      ...(notional ? [NOTIONAL_WARNING] : []),
      ...setAsideWarnings(holdings.setAside),
      ...(holdings.unit === 'shares' && holdings.cash < -1 ? [OVERDRAWN_WARNING] : []),
      ...staleWarnings(market, row, asOf),
    ],
  };
}

function setAsideWarnings(setAside: readonly SetAside[] = []): string[] {
  const described = setAside.map(({ name, shares, value, currency }) => {
    const worth = value == null ? undefined : money(value);
    const size = worth ? [worth, currency].join(' ').trim() : shares && counted(shares, 'share');
    return size ? `${name} (${size})` : name;
  });
  return described.length > 0 ? [`Set aside, and left out of these figures: ${listed(described, 30)}.`] : [];
}

function amountsByAsset({ positions }: Holdings, assets: string[]): Float64Array {
  const amounts = new Float64Array(assets.length);
  for (const { asset, amount } of positions) {
    const i = assets.indexOf(asset);
    if (i < 0) throw new InputError(`The holdings name "${asset}", which is not one of the assets.`);
    amounts[i] += amount;
  }
  return amounts;
}

function moneyPerWeight({ cash, total = NOTIONAL_TOTAL }: Holdings, weights: Float64Array): number {
  const whole = sum(weights) + cash;
  if (Math.abs(whole - 1) > WEIGHT_ROUNDING) {
    throw new InputError(`The weights and cash add up to ${percent(whole)}, not 100%.`);
  }
  return total / whole;
}

/** The longest gap, in days, between two closes that needs no remark: a long weekend for daily prices. */
export const STALE_AFTER = { daily: 4, weekly: 7, monthly: 31, quarterly: 92, yearly: 366 };

/** An asset that has ended is named as such elsewhere. */
function staleWarnings(market: Market, row: number, asOf: Day): string[] {
  const { assets, days, quotedOn, frequency } = market;
  const warnings = assets.flatMap((asset, i) => {
    const quoted = quotedOn[row * assets.length + i];
    return quoted < days[row] && !hasEnded(lifeOf(market, i), days[row])
      ? [`The price of ${asset} is stale: it last traded on ${toIso(quoted)}, not on ${toIso(days[row])}.`]
      : [];
  });
  if (Number.isFinite(asOf) && asOf - days[row] > STALE_AFTER[frequency]) {
    warnings.unshift(
      `Prices are stale: the last are from ${toIso(days[row])}, ${counted(asOf - days[row], 'day')} before ${toIso(asOf)}.`,
    );
  }
  return warnings;
}
