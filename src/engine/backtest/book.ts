import { dot, pooled, sum } from '../dense';
import { lifeOf, hasEnded } from '../market/lives';
import type { Market } from '../market/market';
import { toIso, yearsBetween } from '../dates';
import { cashReturn } from '../strategy/leverage';
import { note, RUIN } from './notices';
import type { Run } from './run';

/** What a backtest holds, as fractions of wealth. Each change is written into its run. */
export interface Book {
  held: Float64Array;
  trade(row: number, weights: Float64Array): void;
  /** Sells what has ended, at its last price. The proceeds are cash until the next rebalance. */
  sellEnded(row: number): void;
  /** Earns the return from the row to the next, and lets the weights drift. */
  earn(row: number): void;
}

/** Less cash than this is rounding in the weights' sum. */
const NO_CASH = 1e-9;

/** `from` is the market's row of the run's first decision. */
export function createBook(
  market: Market,
  run: Run,
  from: number,
  costRates: Float64Array,
  opening: Float64Array,
): Book {
  const { assets, days, returns } = market;
  const n = assets.length;
  const mortal = [...assets.keys()].filter((asset) => lifeOf(market, asset).endedOn !== null);

  function trade(row: number, weights: Float64Array): void {
    for (let i = 0; i < n; i++) {
      const size = Math.abs(weights[i] - book.held[i]);
      run.traded[row - from] += size;
      run.costs[row - from] += size * costRates[i];
    }
    book.held = weights;
  }

  function sellEnded(row: number): void {
    for (const asset of mortal) {
      const life = lifeOf(market, asset);
      if (book.held[asset] === 0 || !hasEnded(life, days[row])) continue;
      trade(row, book.held.with(asset, 0));
      note(
        run,
        `${assets[asset]} has no prices after ${toIso(life.last)}, and was sold at its last one.`,
        days[row],
      );
    }
  }

  function earn(row: number): void {
    const { held } = book;
    const k = row - from;
    const invested = sum(held);
    const cash = Math.abs(1 - invested) > NO_CASH ? 1 - invested : 0;
    const years = yearsBetween(days[row], days[row + 1]);
    const gain =
      dot(held, 0, returns, row * n, n) +
      cashReturn(run.strategy.leverage, cash, market.riskFree[row], years);
    run.weights.set(held, k * n);
    for (const asset of mortal) {
      if (held[asset] > 0 && returns[row * n + asset] === -1)
        note(run, `${assets[asset]} fell to zero, and all that was held of it was lost.`, days[row + 1]);
    }
    if (!(gain > NO_CASH - 1 && run.costs[k] < 1)) {
      run.returns[k] = -1;
      run.ruinedOn = days[row + 1];
      return note(run, RUIN, days[row + 1], 'Ruined');
    }
    run.returns[k] = (1 - run.costs[k]) * (1 + gain) - 1;
    book.held = pooled(n);
    for (let i = 0; i < n; i++)
      book.held[i] = (held[i] * (1 + returns[row * n + i])) / (invested + cash + gain);
  }

  const book: Book = { held: opening, trade, sellEnded, earn };
  return book;
}
