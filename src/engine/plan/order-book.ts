/** One asset's part in a rebalance. Amounts are in money, and a purchase is positive. */
export interface Line {
  name: string;
  price: number;
  /** In shares. */
  held: number;
  /** The smallest number of shares that can be traded. */
  lot: number;
  costRate: number;
  /** What the plan would trade. */
  wanted: number;
  /** Whether the plan sells all of it. */
  closing: boolean;
  locked: boolean;
  buyOnly: boolean;
  /** Under a drift band: the trade that reaches the mix, and how far it may be missed. */
  band: { toMix: number; width: number } | null;
  /** The trades that leave it within its limits. */
  allowed: Span;
}

export interface Span {
  least: number;
  most: number;
}

/** A rebalance as it is put to the sizing of orders. */
export interface OrderBook {
  lines: Line[];
  /** For each group with limits, what its members may trade between them. */
  groups: (Span & { members: number[] })[];
  /** What the plan spends: purchases and costs, less sales. */
  planned: number;
  /** The most that may be spent. */
  spendable: number;
  /** The most that may be bought plus sold. */
  turnover: number;
  minimumTrade: number;
  total: number;
}

/** The cash that a trade takes, with its cost; negative for a sale. */
export function outlayOf(value: number, { costRate }: Line): number {
  return value + Math.abs(value) * costRate;
}

export function beyond(value: number, { least, most }: Span): number {
  return Math.max(least - value, value - most, 0);
}
