import { CADENCES, toIso } from '../dates';
import { coarsest, FILL_LIMIT_DAYS, frequencyOf } from '../series/frequency';
import { lastDayOf } from '../series/levels';
import { listed } from '../text/wording';
import type { Calendar } from './calendar';
import type { Market } from './market';
import type { Member } from './members';
import type { Panel } from './panel';

/** Sweeps of Gauss and Seidel's method, which starts from the slopes of the period before. */
const SWEEPS = 20;

/** The assets that start after the `older` series and are quoted less often. They must not set the pace of a market. */
export function slowAssets(assets: Member[], older: Member[]): Member[] {
  const start = Math.max(...older.map(({ days }) => days[0]));
  const isLate = (asset: Member): boolean =>
    !older.includes(asset) && asset.days[0] > start + FILL_LIMIT_DAYS[frequencyOf(asset.days)];
  const early = [...older, ...assets.filter((asset) => !isLate(asset))];
  const pace = CADENCES.indexOf(coarsest(early.map(({ days }) => frequencyOf(days))));
  const slow = assets.filter((asset) => isLate(asset) && CADENCES.indexOf(frequencyOf(asset.days)) > pace);
  return slow.length < assets.length ? slow : [];
}

/** An asset's slopes on the drivers, from the periods between its quotes so far. */
class Slopes {
  readonly values: number[];
  private readonly products: number[][];
  private readonly withAsset: number[];
  private readonly squares: number[];
  private periods = 0;

  constructor(drivers: number) {
    const zeros = (): number[] => new Array(drivers).fill(0);
    [this.values, this.withAsset, this.squares] = [zeros(), zeros(), zeros()];
    this.products = zeros().map(zeros);
  }

  /** `rows` are the drivers' returns within the period. A ridge of one period's variance steadies the first few. */
  learn(rows: Float64Array[], assetReturn: number): void {
    const { values, products, withAsset, squares } = this;
    const moves = values.map((_, k) => rows.reduce((growth, row) => growth * (1 + row[k]), 1) - 1);
    this.periods++;
    moves.forEach((move, k) => {
      withAsset[k] += move * assetReturn;
      squares[k] += rows.reduce((sum, row) => sum + row[k] ** 2, 0);
      moves.forEach((other, l) => (products[k][l] += move * other));
    });
    for (let sweep = 0; sweep < SWEEPS; sweep++)
      values.forEach((_, k) => {
        const others = values.reduce((sum, slope, l) => sum + (l === k ? 0 : slope * products[k][l]), 0);
        values[k] = (withAsset[k] - others) / (products[k][k] + squares[k] / this.periods) || 0;
      });
  }
}

/**
 * A price that stands still between its quotes would seem to move with nothing else, and pass for a hedge. So there
 * the asset's `returns` follow the drivers, and each quote, or its end, makes up the difference. No later price is used.
 */
export function followDrivers(
  { returns, quotedOn, lives }: Pick<Panel, 'returns' | 'quotedOn' | 'lives'>,
  asset: number,
  { days, drivers, driverReturns }: Pick<Market, 'days' | 'drivers' | 'driverReturns'>,
): void {
  const [width, { first, endedOn }] = [lives.length, lives[asset]];
  const slopes = new Slopes(drivers.length);
  let period = { rows: [] as Float64Array[], real: 1, followed: 1 };
  for (let row = days.indexOf(first); row >= 0 && row < days.length - 1 && days[row] !== endedOn; row++) {
    const [cell, moves] = [
      row * width + asset,
      driverReturns.subarray(row * drivers.length, (row + 1) * drivers.length),
    ];
    period.rows.push(moves);
    period.real *= 1 + returns[cell];
    if (quotedOn[cell + width] === quotedOn[cell] && days[row + 1] !== endedOn) {
      returns[cell] = Math.expm1(slopes.values.reduce((sum, slope, k) => sum + slope * moves[k], 0));
      period.followed *= 1 + returns[cell];
    } else {
      returns[cell] = period.real / period.followed - 1;
      slopes.learn(period.rows, period.real - 1);
      period = { rows: [], real: 1, followed: 1 };
    }
  }
}

export function slowWarnings(slow: Member[], { days, frequency }: Calendar): string[] {
  if (slow.length === 0) return [];
  const end = days[days.length - 1];
  const named = slow.map(({ name, days: own }) => `${name} (${frequencyOf(own)})`);
  const cut = slow.filter((asset) => lastDayOf(asset) > end + FILL_LIMIT_DAYS[frequency]);
  return [
    `The market stays ${frequency} beside ${listed(named)}. Between quotes, returns are estimated from the regime drivers, so risk is known only roughly. Import ${frequency} prices if you can.`,
    ...cut.map(({ name }) => `${name} is used up to ${toIso(end)}, when the other series end.`),
  ];
}
