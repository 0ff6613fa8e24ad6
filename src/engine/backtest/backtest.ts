import { dot, sum } from '../dense';
import { InputError } from '../errors';
import type { Forecast } from '../forecast/forecast';
import { createForecaster, type Forecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { windowOf } from '../forecast/window';
import { type Day, periodOf, toIso, yearsBetween } from '../series/dates';
import type { Market } from '../market/market';
import type { StrategySettings } from '../strategy';
import { cashReturn } from '../strategy/leverage';
import { balanceOf } from './balance';
import { delayedWeights } from './lag';
import { sliceTrack } from './metrics';
import type { Run, Track } from './run';
import type { Solvers } from '../strategy/solving';
import type { Study } from './study';
import { decisionRows } from './terms';
import { costRatesOf } from '../strategy/costs';
import { createTrader, type Order } from '../strategy/trader';

export interface BacktestOptions extends Solvers {
  /** Fits made beforehand, to share among strategies. They change the time taken, not the result. */
  regimes?: RegimeFits;
  /** One made from this study and this strategy's forecast settings, to share among backtests. */
  forecaster?: Forecaster;
  /** The weights held before the first trade. Equal by default. */
  start?: Float64Array;
  /** In order of date: other parameters for the strategy, to earn the returns dated from then on. */
  switches?: { from: Day; parameters: StrategySettings['parameters'] }[];
  /** Called now and then with the share done and the track so far. */
  onProgress?(fraction: number, track: Track): void;
}

const PERIODS_BETWEEN_REPORTS = 16;
/** Less cash than this is rounding in the weights' sum. */
const NO_CASH = 1e-9;

/** Each period: trade from the drifted weights to the plan's first step, pay the cost, earn the return, drift. */
export function backtest(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  options: BacktestOptions = {},
): Run {
  const { days, returns } = market;
  const n = market.assets.length;
  const { from, to } = decisionRows(market, study, [strategy]);
  const run = emptyRun(market, strategy, from, to);
  const costRates = costRatesOf(study);
  const forecaster =
    options.forecaster ??
    createForecaster(market, windowOf(market, study.window), strategy.forecast, options.regimes);
  const switches = [...(options.switches ?? [])];
  let trader = createTrader(market, study, strategy, options);
  let held: Float64Array = options.start ?? new Float64Array(n).fill(1 / n);
  let delayed: (Order & { held: Float64Array }) | null = null;

  function decide(row: number): Order {
    let forecast: Forecast | undefined;
    const order = trader.decide(held, () => (forecast ??= forecaster(row)), row === from);
    for (const repair of forecast?.repairs ?? []) order.notices.add(repair);
    return order;
  }

  function record(row: number, { fallback, notices }: Order): void {
    if (fallback) run.fallbacks.push({ day: days[row], ...fallback });
    for (const message of notices) note(run, message, days[row]);
  }

  function trade(row: number, order: Order): void {
    const k = row - from;
    for (let i = 0; i < n; i++) {
      const size = Math.abs(order.weights[i] - held[i]);
      run.traded[k] += size;
      run.costs[k] += size * costRates[i];
    }
    held = order.weights;
    record(row, order);
  }

  function earn(row: number): void {
    const k = row - from;
    const invested = sum(held);
    const cash = Math.abs(1 - invested) > NO_CASH ? 1 - invested : 0;
    const years = yearsBetween(days[row], days[row + 1]);
    const gain =
      dot(held, 0, returns, row * n, n) + cashReturn(strategy.leverage, cash, market.riskFree[row], years);
    if (!(gain > -1 && run.costs[k] < 1)) {
      throw new InputError(
        `"${strategy.name}" loses everything on ${toIso(days[row + 1])}. Lower its leverage, or check that day's prices.`,
      );
    }
    run.weights.set(held, k * n);
    run.returns[k] = (1 - run.costs[k]) * (1 + gain) - 1;
    held = held.map((weight, i) => (weight * (1 + returns[row * n + i])) / (invested + cash + gain));
  }

  for (let row = from; row < to; row++) {
    if (delayed) {
      const weights = delayedWeights(delayed, returns.subarray((row - 1) * n, row * n), held);
      const exposure =
        strategy.leverage.kind === 'none' ? 1 : (delayed.exposure * sum(weights)) / sum(delayed.weights);
      trade(row, trader.carryOut(held, weights, exposure));
      delayed = null;
    }
    while (switches.length > 0 && switches[0].from <= days[row + 1]) {
      trader = createTrader(
        market,
        study,
        { ...strategy, parameters: switches.shift()!.parameters },
        options,
      );
    }
    if (
      row === from ||
      periodOf(days[row], strategy.rebalance) !== periodOf(days[row - 1], strategy.rebalance)
    ) {
      const order = decide(row);
      if (study.lag === 0) trade(row, order);
      else {
        record(row, order);
        delayed = { ...order, held };
      }
    }
    earn(row);
    if ((row - from + 1) % PERIODS_BETWEEN_REPORTS === 0) {
      options.onProgress?.((row - from + 1) / (to - from), sliceTrack(run, -Infinity, days[row + 1]));
    }
  }

  run.balance = balanceOf(run, study);
  const emptied = run.balance.indexOf(0);
  if (emptied >= 0) note(run, 'The withdrawals used up the portfolio.', run.days[emptied]);
  return run;
}

function emptyRun(market: Market, strategy: StrategySettings, from: number, to: number): Run {
  const periods = to - from;
  return {
    strategy,
    assets: market.assets,
    days: market.days.slice(from, to + 1),
    returns: new Float64Array(periods),
    riskFree: market.riskFree.slice(from, to),
    traded: new Float64Array(periods),
    costs: new Float64Array(periods),
    weights: new Float64Array(periods * market.assets.length),
    balance: new Float64Array(0),
    fallbacks: [],
    notices: [],
  };
}

function note({ notices }: Run, message: string, day: Day): void {
  const known = notices.find((notice) => notice.message === message);
  if (!known) notices.push({ message, count: 1, first: day, last: day });
  else if (known.last !== day) Object.assign(known, { count: known.count + 1, last: day });
}
