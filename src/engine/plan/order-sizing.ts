import { sum } from '../dense';
import { beyond, type OrderBook, type Line, outlayOf, type Span } from './order-book';

/** Orders for the first few assets, and what they add up to. */
interface Draft {
  previous: Draft | null;
  shares: number;
  spent: number;
  traded: number;
  byGroup: number[];
  /** The squared distance of these assets from their goals, plus the price of the limits that they break. */
  error: number;
  /** `error`, plus an estimate of the least that the other assets and the cash will add. */
  outlook: number;
}

/** Distances are fractions of wealth, so this puts the least breach that shows before any gain in distance. */
const BREACH_PRICE = 1e5;
const OVERDRAFT_PRICE = 1e9;
/** Keeps 2.9999999999 lots from being rounded down to 2. */
const LOT_TOLERANCE = 1e-9;
/** Drafts kept, over all the assets. With a handful of assets none that could win is lost. */
const DRAFTS = 1500;
const FEWEST_DRAFTS = 24;

/**
 * The shares to trade that keep the limits and come nearest to the `goals` (in money), by squared distance with
 * cash counted as an asset. A beam search: assets are taken from the dearest lot down, so that cheap ones make up
 * for the rounding of dear ones. Only the plan's own trades are made, and no purchase is rounded up by more than
 * a lot, unless `isFree`.
 */
export function sizeOrders(book: OrderBook, goals: Float64Array, isFree: boolean): Float64Array {
  const { lines, groups, total } = book;
  const lotValue = (i: number): number => lines[i].price * lines[i].lot;
  const places = [...lines.keys()]
    .filter((i) => !lines[i].locked && (isFree || lines[i].wanted !== 0))
    .sort((a, b) => lotValue(b) - lotValue(a) || (lines[a].name < lines[b].name ? -1 : 1));
  const width = Math.max(Math.floor(DRAFTS / places.length), FEWEST_DRAFTS);
  const spans = lines.map((line, i) => tradableSpan(line, goals[i], book, isFree));
  const breach = (amount: number): number => BREACH_PRICE * Math.max(amount / total - 1e-12, 0);
  /** What it adds to the error when `count` assets share `amount`; with none left, a limit is broken. */
  const absorbed = (amount: number, count: number): number =>
    count > 0 ? (amount / total) ** 2 / count : breach(amount);

  const start = { shares: 0, spent: 0, traded: 0, byGroup: groups.map(() => 0), error: 0, outlook: 0 };
  let drafts: Draft[] = [{ ...start, previous: null }];
  places.forEach((i, k) => {
    const line = lines[i];
    const rest = places.slice(k + 1);
    const restOutlay = sum(rest.map((j) => outlayOf(goals[j], lines[j])));
    const restTraded = sum(rest.map((j) => Math.abs(goals[j])));
    const leastOutlay = sum(rest.map((j) => outlayOf(spans[j].least * lines[j].price, lines[j])));
    const restByGroup = groups.map(({ members }) => {
      const left = members.filter((j) => rest.includes(j));
      const [least, most] = (['least', 'most'] as const).map((end) =>
        sum(left.map((j) => spans[j][end] * lines[j].price)),
      );
      return { count: left.length, goal: sum(left.map((j) => goals[j])), least, most };
    });
    const group = groups.findIndex(({ members }) => members.includes(i));

    function extended(previous: Draft, shares: number): Draft {
      const value = shares * line.price;
      const spent = previous.spent + outlayOf(value, line);
      const traded = previous.traded + Math.abs(value);
      const byGroup =
        group < 0 ? previous.byGroup : previous.byGroup.with(group, previous.byGroup[group] + value);
      const error = previous.error + ((value - goals[i]) / total) ** 2 + breach(beyond(value, line.allowed));
      const overdraft = spent + leastOutlay - book.spendable;
      let outlook = error + absorbed(book.planned - spent - restOutlay, rest.length + 1);
      if (overdraft > 0) outlook += OVERDRAFT_PRICE * (1 + overdraft / total);
      outlook +=
        breach(traded - book.turnover) +
        absorbed(Math.max(traded + restTraded - book.turnover, 0), rest.length);
      groups.forEach((span, g) => {
        const { count, goal, least, most } = restByGroup[g];
        outlook += breach(Math.max(span.least - byGroup[g] - most, byGroup[g] + least - span.most));
        if (count > 0) outlook += absorbed(beyond(byGroup[g] + goal, span), count);
      });
      return { previous, shares, spent, traded, byGroup, error, outlook };
    }

    /** Where this asset's best order may lie: at its goal, or where the cash or a limit sends it. */
    function landmarks({ spent, traded, byGroup }: Draft): number[] {
      const rate = 1 + Math.sign(goals[i] || -1) * line.costRate;
      const spare = book.planned - spent - restOutlay - goals[i] * rate;
      const marks = [
        goals[i],
        goals[i] + spare / (rest.length + 2),
        (book.spendable - spent - restOutlay) / rate,
      ];
      if (rest.length > 0) marks[2] = Math.min(marks[2], goals[i]);
      if (beyond(goals[i], line.allowed) > 0) marks.push(line.allowed.least, line.allowed.most);
      const room = book.turnover - traded - restTraded;
      if (room < Math.abs(goals[i])) marks.push(Math.sign(goals[i]) * room);
      if (group >= 0) {
        const others = byGroup[group] + restByGroup[group].goal;
        marks.push(Math.min(Math.max(goals[i], groups[group].least - others), groups[group].most - others));
      }
      return marks;
    }

    drafts = drafts
      .flatMap((draft) =>
        ordersNear(landmarks(draft), line, spans[i], book.minimumTrade).map((shares) =>
          extended(draft, shares),
        ),
      )
      .sort((a, b) => a.outlook - b.outlook)
      .slice(0, width);
  });

  const orders = new Float64Array(lines.length);
  for (let k = places.length - 1, draft = drafts[0]; k >= 0; k--, draft = draft.previous!)
    orders[places[k]] = draft.shares;
  return orders;
}

function inLots(lots: number, { lot }: Line): number {
  return lots / Math.round(1 / lot) + 0;
}

/** In shares. */
function tradableSpan(
  line: Line,
  goal: number,
  { minimumTrade, total, spendable }: OrderBook,
  isFree: boolean,
): Span {
  const { held, price, lot, wanted, closing, buyOnly } = line;
  const sellable = buyOnly || held * price < minimumTrade ? 0 : held;
  if (closing && wanted < 0) return { least: -sellable, most: -sellable };
  if (isFree) return { least: -(buyOnly ? 0 : held), most: inLots(Math.ceil(total / price / lot), line) };
  if (wanted < 0) {
    // Cash that is owed must be raised, wherever that leaves the weight.
    const lots = Math.min(
      Math.floor(held / lot + LOT_TOLERANCE),
      spendable < 0 ? Infinity : lotsInBand(line),
    );
    return { least: -Math.min(inLots(lots, line), sellable), most: 0 };
  }
  const lots = wanted > 0 ? Math.ceil(Math.max(goal, minimumTrade) / price / lot - LOT_TOLERANCE) : 0;
  return { least: 0, most: inLots(Math.min(lots, lotsInBand(line)), line) };
}

/** Idle cash is no reason to trade through the far side of the band. Only a lot that ends nearer the mix may. */
function lotsInBand({ band, wanted, price, lot }: Line): number {
  if (!band) return Infinity;
  const reach = Math.max(Math.sign(wanted) * band.toMix, Math.abs(wanted));
  return Math.floor((reach + Math.max(band.width, (price * lot) / 2)) / (price * lot) + LOT_TOLERANCE);
}

/** The orders, in shares, on either side of each amount of money. A whole holding may be sold, however small. */
function ordersNear(marks: number[], line: Line, { least, most }: Span, minimumTrade: number): number[] {
  const lotValue = line.price * line.lot;
  const smallest = Math.ceil(minimumTrade / lotValue);
  const orders = new Set<number>();
  const add = (lots: number): void =>
    void orders.add(Math.min(Math.max(inLots(lots, line), least), most) + 0);
  for (const mark of marks.filter(Number.isFinite)) {
    const below = Math.floor(mark / lotValue + LOT_TOLERANCE);
    for (const lots of [below - 1, below, below + 1])
      add(lots !== 0 && Math.abs(lots) < smallest ? Math.sign(lots) * smallest : lots);
  }
  add(0);
  return [...orders].filter(
    (shares) => shares === 0 || shares === -line.held || Math.abs(shares) * line.price >= minimumTrade,
  );
}
