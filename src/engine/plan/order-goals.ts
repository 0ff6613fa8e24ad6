import { sum } from '../dense';
import { waterFill } from '../strategy/water-filling';
import { type OrderBook, type Line, outlayOf } from './order-book';

/**
 * What to trade in each asset, in money, before rounding to shares. Costs come out of the purchases. Trades below
 * the minimum are dropped one by one, smallest first, and their money is shared among the others, within the limits.
 */
export function goalsOf(book: OrderBook): Float64Array {
  const { lines, minimumTrade, planned, total } = book;
  const outlays = Float64Array.from(lines, (line) => outlayOf(line.wanted, line));
  const buying = sum(outlays.map((outlay) => Math.max(outlay, 0)));
  const funded = buying > 0 ? Math.min(Math.max(1 - (sum(outlays) - planned) / buying, 0), 1) : 1;
  const wanted = outlays.map((outlay) => (outlay > 0 ? funded * outlay : outlay));
  const dropped = new Set<number>();

  for (let goals = share(book, wanted, dropped); ;) {
    const small = [...lines.keys()].filter((i) => goals[i] !== 0 && Math.abs(goals[i]) < minimumTrade);
    if (small.length === 0) return goals;
    // Names break ties, so that the order of the assets does not.
    const size = (i: number): number =>
      Math.round((1e9 * Math.abs(goals[i])) / smallestOrder(lines[i], minimumTrade));
    dropped.add(
      small.reduce((a, b) => ((size(a) - size(b) || (lines[a].name < lines[b].name ? -1 : 1)) < 0 ? a : b)),
    );
    const next = share(book, wanted, dropped);
    // A withdrawal must be paid, so its last sale stays, and is rounded up.
    if (sum(next.map((goal, i) => outlayOf(goal, lines[i]))) > book.spendable + 1e-9 * total) return goals;
    goals = next;
  }
}

function smallestOrder({ price, lot }: Line, minimumTrade: number): number {
  return Math.ceil(minimumTrade / (price * lot)) * price * lot;
}

/** The trades nearest to the `wanted` outlays that spend what is planned. None changes its direction. */
function share(
  { lines, groups, planned, total }: OrderBook,
  wanted: Float64Array,
  dropped: Set<number>,
): Float64Array {
  const lower = new Float64Array(lines.length);
  const upper = new Float64Array(lines.length);
  const rates = lines.map((line) => 1 + Math.sign(line.wanted) * line.costRate);
  lines.forEach(({ wanted: change, held, price, closing, allowed }, i) => {
    if (change === 0 || dropped.has(i)) return;
    const [least, most] = change > 0 ? [0, total + change] : [-held * price, closing ? -held * price : 0];
    [lower[i], upper[i]] = [allowed.least, allowed.most].map(
      (bound) => rates[i] * Math.min(Math.max(bound, least), most),
    );
  });
  // All move by one step, so a group's limit stops each member where the group reaches it.
  for (const { members, least, most } of groups) {
    const [own, low, high] = [wanted, lower, upper].map((values) =>
      Float64Array.from(members, (i) => values[i] / rates[i]),
    );
    const [atLeast, atMost] = [least, most].map((bound) => waterFill(own, low, high, bound));
    members.forEach((i, k) => ([lower[i], upper[i]] = [atLeast[k] * rates[i], atMost[k] * rates[i]]));
  }
  return waterFill(wanted, lower, upper, planned).map((outlay, i) => outlay / rates[i]);
}
