import { fromIso } from '../../src/engine/dates';
import { isWeekend } from '../../src/engine/series/frequency';
import { createRandom } from '../../src/engine/series/random';
import type { Payout, Quotes, Split } from '../../src/engine/series/series';

/** The ways in which vendors print the closes that stand beside payouts. */
const PRINTINGS = [
  'traded',
  'traded, four decimals',
  'traded, converted',
  'traded, listed by pay date',
  'in new shares',
  'adjusted',
  'adjusted, four decimals',
  'adjusted, in cents',
] as const;

/** Closes with fat tails and spells of stress, which fall by 80% to 100% of each payout unless they are adjusted. */
export function payingFund(seed: number): {
  printing: (typeof PRINTINGS)[number];
  prices: Quotes;
  payouts: Payout[];
  splits: Split[];
} {
  const random = createRandom(seed);
  const pick = <T>(items: T[]): T => items[random.integer(items.length)];
  const printing = PRINTINGS[seed % PRINTINGS.length];
  const [length, every] = [pick([130, 260, 750, 1500]), pick([21, 63, 63, 126])];
  const [volatility, paid] = [pick([0.001, 0.004, 0.01, 0.02]), (pick([0.01, 0.02, 0.05]) * every) / 252];
  const [fall, splitAt] = [pick([0.8, 1, 1]), pick([-1, -1, -1, length >> 1])];
  const [days, exact, payouts]: [number[], number[], Payout[]] = [[], [], []];
  let [price, stress] = [pick([12, 45, 180]), 0];
  for (let day = fromIso('2015-01-05'); days.length < length; day++) {
    if (isWeekend(day)) continue;
    const amount = days.length % every === 15 ? Number((paid * price).toFixed(4)) : 0;
    stress = 0.95 * stress + 0.12 * random.normal();
    const move = volatility * Math.exp(stress) * random.normal() * (random.uniform() < 0.04 ? 3 : 1);
    price = price * Math.exp(move + paid / every) - fall * amount;
    if (amount > 0) payouts.push({ day, amount });
    days.push(day);
    exact.push(price);
  }
  const isRestated = printing === 'in new shares' || printing.startsWith('adjusted');
  const sharesAt = (k: number): number => (isRestated && k < splitAt ? 3 : 1);
  const ticks = printing === 'traded, four decimals' ? 4 : 2;
  const values = new Float64Array(length);
  for (let k = length - 1, factor = printing === 'traded, converted' ? 0.913_717 : 1; k >= 0; k--) {
    const digits = { 'adjusted, in cents': 2, 'adjusted, four decimals': 4 }[printing as string] ?? 6;
    const restated = Number((exact[k] * sharesAt(k)).toFixed(ticks)) / sharesAt(k);
    values[k] = Number((restated * factor).toFixed(digits));
    const payout = printing.startsWith('adjusted') && payouts.find(({ day }) => day === days[k]);
    if (payout) factor *= 1 - payout.amount / exact[k - 1];
  }
  const lag = printing === 'traded, listed by pay date' ? 7 : 0;
  return {
    printing,
    prices: { days: Int32Array.from(days), values },
    payouts: payouts.map(({ day, amount }) => ({ day: day + lag, amount })),
    splits: isRestated && splitAt > 0 ? [{ day: days[splitAt], ratio: 3 }] : [],
  };
}
