import { fromIso, toIso } from '../../src/engine/dates';
import { isWeekend } from '../../src/engine/series/frequency';
import { createRandom } from '../../src/engine/series/random';

export interface FundDay {
  date: string;
  us: string;
  unix: number;
  /** As traded, in whole cents. */
  close: number;
  payout: number;
  split: number;
  /** With payouts, since the day before. */
  ret: number;
  /** In the last day's shares. */
  splitClose: number;
  splitPayout: number;
  adjusted: number;
}

/** An invented fund that pays 0.8% a quarter, and splits on its 150th day. */
export function fund({ length = 260, split = 4, volatility = 0.006, seed = 7 } = {}) {
  const random = createRandom(seed);
  const days: FundDay[] = [];
  for (let day = fromIso('2022-01-03'), price = 200; days.length < length; day++) {
    if (isWeekend(day)) continue;
    const [date, before] = [toIso(day), price];
    const ratio = days.length === 150 ? split : 1;
    const payout = days.length % 63 === 40 ? Number((0.008 * price).toFixed(3)) : 0;
    price = Number(((price * (1 + volatility * random.normal())) / ratio - payout).toFixed(2));
    const later = days.length < 150 && length > 150 ? split : 1;
    days.push({
      date,
      us: `${date.slice(5, 7)}/${date.slice(8)}/${date.slice(0, 4)}`,
      unix: day * 86_400,
      close: price,
      payout,
      split: ratio,
      ret: (ratio * (price + payout)) / before - 1,
      splitClose: price / later,
      splitPayout: payout / later,
      adjusted: price,
    });
  }
  for (let k = length - 2; k >= 0; k--) days[k].adjusted = days[k + 1].adjusted / (1 + days[k + 1].ret);
  const table = (headings: string, row: (day: FundDay, k: number) => unknown[], separator = ',') =>
    `${headings}\n${days.map((day, k) => row(day, k).join(separator)).join('\n')}\n`;
  return { days, table, growth: days[length - 1].adjusted / days[0].adjusted };
}
