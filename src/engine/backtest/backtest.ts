import { sum } from '../dense';
import type { Forecast } from '../forecast/forecast';
import { createForecaster, type Forecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { type Rows, windowOf } from '../forecast/window';
import { type Day, periodOf } from '../dates';
import { lifeOf, livingAssets, maskOf } from '../market/lives';
import type { Market } from '../market/market';
import type { StrategySettings } from '../strategy';
import { balanceOf } from './balance';
import { createBook } from './book';
import { delayedWeights } from './lag';
import { sliceTrack } from './metrics';
import {
  createYoungNotice,
  entryNotices,
  idleNotices,
  incompleteNotices,
  note,
  unboughtNotices,
} from './notices';
import { cappedOpeningText, openingWeights } from './opening';
import type { Run, Track } from './run';
import type { Solvers } from '../strategy/solving';
import type { Study } from './study';
import { decisionRows, findingsOfBacktest, startReason } from './terms';
import { costRatesOf } from '../strategy/costs';
import { createTrader, type Rebalance } from '../strategy/trader';

export interface BacktestOptions extends Solvers {
  /** Fits made beforehand, to share among strategies. They change the time taken, not the result. */
  regimes?: RegimeFits;
  /** One made from this study and this strategy's forecast settings, to share among backtests. */
  forecaster?: Forecaster;
  /** The weights held before the first trade. By default, the study's opening. */
  start?: Float64Array;
  /** In order of date: other parameters for the strategy, to earn the returns dated from then on. */
  switches?: { from: Day; parameters: StrategySettings['parameters'] }[];
  /** Called now and then with the share done and the track so far. */
  onProgress?(fraction: number, track: Track): void;
}

const PERIODS_BETWEEN_REPORTS = 16;

/**
 * Each period: trade from the drifted weights to the plan's first step, pay the cost, earn the return, drift.
 * A decision covers the assets that are alive at its close, and knows of no later entry or exit.
 */
export function backtest(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  options: BacktestOptions = {},
): Run {
  const { days, returns } = market;
  const n = market.assets.length;
  const { from, to } = decisionRows(market, study, [strategy]);
  const run = emptyRun(market, study, strategy, { from, to });
  const window = windowOf(market, study.window);
  const forecaster =
    options.forecaster ?? createForecaster(market, window, strategy.forecast, options.regimes);
  const livingAt = livingAssets(market, window.minimum);
  const aliveOn = (row: number): Uint8Array | undefined => maskOf(livingAt(row), n);
  const noteYoung = createYoungNotice(run);
  const switches = [...(options.switches ?? [])];
  let trader = createTrader(market, study, strategy, options);
  let delayed: (Rebalance & { held: Float64Array }) | null = null;

  function switchParameters(row: number): void {
    while (switches.length > 0 && switches[0].from <= days[row + 1])
      trader = createTrader(
        market,
        study,
        { ...strategy, parameters: switches.shift()!.parameters },
        options,
      );
  }

  switchParameters(from);
  const target = (): Float64Array => trader.target(() => forecaster(from), { alive: aliveOn(from) });
  const opening = options.start ?? openingWeights(study, aliveOn(from), target);
  const book = createBook(market, run, from, costRatesOf(study), opening);

  function record(row: number, { fallback, notices }: Rebalance): void {
    if (fallback) run.fallbacks.push({ day: days[row], ...fallback });
    for (const message of notices) note(run, message, days[row]);
  }

  function decide(row: number): void {
    const { held } = book;
    let forecast: Forecast | undefined;
    const rebalance = trader.decide(held, () => (forecast ??= forecaster(row)), row === from, {
      alive: aliveOn(row),
    });
    const gathered = forecast?.estimated?.length ? noteYoung(forecast.estimated, days[row]) : null;
    for (const repair of forecast?.repairs ?? []) if (repair !== gathered) rebalance.notices.add(repair);
    if (row === from && !options.start && study.opening !== 'target') {
      const traded = sum(rebalance.weights.map((weight, i) => Math.abs(weight - held[i])));
      if (traded >= trader.ranges.turnover - 1e-7)
        note(run, cappedOpeningText(study), days[row], 'Opens off target');
    }
    record(row, rebalance);
    if (study.lag === 0) book.trade(row, rebalance.weights);
    else delayed = { ...rebalance, held };
  }

  function carryOut(row: number, decided: Rebalance & { held: Float64Array }): void {
    const weights = delayedWeights(decided, returns.subarray((row - 1) * n, row * n), book.held);
    const exposure =
      strategy.leverage.kind === 'none' ? 1 : (decided.exposure * sum(weights)) / sum(decided.weights) || 1;
    const now = aliveOn(row);
    const alive = maskOf(
      livingAt(row - 1).filter((asset) => !now || now[asset]),
      n,
    );
    const rebalance = trader.carryOut(book.held, weights, exposure, { alive });
    book.trade(row, rebalance.weights);
    record(row, rebalance);
    delayed = null;
  }

  for (let row = from; row < to && run.ruinedOn === undefined; row++) {
    if (delayed) carryOut(row, delayed);
    book.sellEnded(row);
    switchParameters(row);
    if (
      row === from ||
      periodOf(days[row], strategy.rebalance) !== periodOf(days[row - 1], strategy.rebalance)
    )
      decide(row);
    book.earn(row);
    if ((row - from + 1) % PERIODS_BETWEEN_REPORTS === 0) {
      options.onProgress?.((row - from + 1) / (to - from), sliceTrack(run, -Infinity, days[row + 1]));
    }
  }

  run.balance = balanceOf(run, study);
  const emptied = run.days[run.balance.indexOf(0)];
  if (emptied < (run.ruinedOn ?? Infinity)) note(run, 'The withdrawals used up the portfolio.', emptied);
  const { mix, budgets } = trader.aims();
  run.notices.push(
    ...entryNotices(market, window.minimum, { from, to }),
    ...idleNotices(run),
    ...incompleteNotices(run, mix ?? budgets, (k) => livingAt(from + k)),
    ...unboughtNotices(run, aliveOn(from)),
  );
  return run;
}

function emptyRun(market: Market, study: Study, strategy: StrategySettings, { from, to }: Rows): Run {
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
    startReason: startReason(market, study, strategy),
    findings: findingsOfBacktest(market, study, strategy),
    proxied: market.assets.flatMap((asset, i) => {
      const { first, proxy } = lifeOf(market, i);
      return proxy && proxy.until > market.days[from]
        ? { asset, proxy: proxy.name, from: first, until: proxy.until }
        : [];
    }),
  };
}
