import { defineStudy } from '../../src/engine/backtest/study';
import { createTrader } from '../../src/engine/strategy/trader';
import { assetsOf } from '../solver/random-problems';

/** One decision from a given forecast, with no prices behind it. */
export function decide(strategy, forecast, held, assets = assetsOf(held.length), solvers = {}) {
  const trader = createTrader({ periodsPerYear: 252 }, defineStudy({ assets }), strategy, solvers);
  return trader.decide(Float64Array.from(held), () => forecast, false);
}
