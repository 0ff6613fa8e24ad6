import { InputError } from '../errors';

/** One asset's part in a rebalance. Sizing fills in `order`. */
export interface Line {
  price: number;
  held: number;
  /** The smallest number of shares that can be traded. */
  lot: number;
  costRate: number;
  /** The money that the plan would move: positive to buy. */
  wanted: number;
  locked: boolean;
  /** Whether the plan sells all of it. */
  closing: boolean;
  /** Shares to trade: positive to buy. */
  order: number;
}

/** Keeps 2.9999999999 lots from being rounded down to 2. */
const LOT_TOLERANCE = 1e-9;

function inLots(lots: number, { lot }: Line): number {
  return lots / Math.round(1 / lot);
}

/** The cash that an order brings in after its cost; negative for a purchase. */
export function proceedsOf({ order, price, costRate }: Line): number {
  return -order * price - Math.abs(order) * price * costRate;
}

/** Sizes every order so that purchases and costs never take more than `spendable` and the sales bring in. */
export function sizeOrders(lines: Line[], spendable: number, minimumTrade: number): void {
  const spare = (): number => lines.reduce((cash, line) => cash + proceedsOf(line), spendable);
  for (const line of lines) if (line.wanted < 0) sell(line, minimumTrade);
  if (spare() < 0) raiseCash(lines, spare, minimumTrade);
  else
    buy(
      lines.filter(({ wanted }) => wanted > 0 && wanted >= minimumTrade),
      spare(),
      minimumTrade,
    );
}

function sell(line: Line, minimumTrade: number): void {
  const nearest = inLots(Math.round(-line.wanted / line.price / line.lot), line);
  const most = inLots(Math.floor(line.held / line.lot), line);
  const shares = line.closing ? line.held : Math.min(nearest, most);
  if (shares > 0 && shares * line.price >= minimumTrade) line.order = -shares;
}

/** Pays for a withdrawal from the assets that stand furthest above target, planned sales first. */
function raiseCash(lines: Line[], spare: () => number, minimumTrade: number): void {
  const excess = ({ order, price, wanted }: Line): number => order * price - wanted;
  const sellable = lines
    .filter(({ locked, held }) => !locked && held > 0)
    .sort((a, b) => Number(b.wanted < 0) - Number(a.wanted < 0) || excess(b) - excess(a));
  for (const line of sellable) {
    const missing = -spare();
    if (missing <= 0) return;
    const needed = -line.order + missing / (line.price * (1 - line.costRate));
    const lots = Math.ceil(Math.max(needed, minimumTrade / line.price) / line.lot + LOT_TOLERANCE);
    line.order = -Math.min(inLots(lots, line), line.held);
  }
  if (spare() < 0) {
    throw new InputError(
      `Selling everything that is not locked leaves cash ${(-spare()).toFixed(2)} short. Withdraw less, or unlock an asset.`,
    );
  }
}

/** Shares the cash in proportion, rounding down; what is left goes to the assets furthest below target. */
function buy(lines: Line[], cash: number, minimumTrade: number): void {
  const needed = lines.reduce((total, { wanted, costRate }) => total + wanted * (1 + costRate), 0);
  const funded = Math.min(cash / needed, 1);
  let left = cash;
  const raiseTo = (line: Line, lots: number): void => {
    const lotCost = line.lot * line.price * (1 + line.costRate);
    const affordable = Math.floor((left - proceedsOf(line)) / lotCost);
    const order = inLots(Math.min(lots, affordable), line);
    if (order <= line.order || order * line.price < minimumTrade) return;
    left -= ((order - line.order) / line.lot) * lotCost;
    line.order = order;
  };
  const lotsWanted = ({ wanted, price, lot }: Line): number => wanted / price / lot;
  const shortfall = ({ wanted, order, price }: Line): number => wanted - order * price;

  for (const line of lines) raiseTo(line, Math.floor(funded * lotsWanted(line) + LOT_TOLERANCE));
  for (const line of lines.toSorted((a, b) => shortfall(b) - shortfall(a))) {
    raiseTo(line, Math.round(lotsWanted(line)));
  }
}
