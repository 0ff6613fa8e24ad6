import { backtest, type BacktestOptions } from '../backtest/backtest';
import type { Study } from '../backtest/study';
import { sum } from '../dense';
import { InputError } from '../errors';
import { fitMonth } from '../forecast/regimes/fits';
import { type Rows, windowOf } from '../forecast/window';
import { findingsWithin, findingWarnings } from '../market/findings';
import type { Market } from '../market/market';
import { rowAsOf } from '../plan/outlook';
import { type Day, firstIndexFrom, fromIso, toIso, yearsBetween } from '../dates';
import { columnOf } from '../series/levels';
import { deviationOf } from '../series/statistics';
import { type StrategySettings, usesForecast } from '../strategy';
import {
  endedAssets,
  type FilledHistory,
  filledHistory,
  portfolioReturns,
  requireMeasurable,
  soundStart,
  type StandIn,
  standInsSince,
} from './filled-history';
import { endedWarnings } from './evidence';
import { CREDIBLE_YEARS } from './loss-paths';
import type { ProjectionSource } from './projection-paths';

/** Weights that are kept as they are, with the rest in cash, or a strategy. */
export type Contender = { name: string; weights: Float64Array } | StrategySettings;

/** A source, with what its reader should be told. */
export interface ProjectionPast extends ProjectionSource {
  standIns: StandIn[];
  /** The contenders whose returns are those of a backtest that re-optimised. */
  reoptimising: string[];
  /** Whether some of a mix is cash, and cash earned nothing for want of a rate. */
  idleCash: boolean;
  /** Doubts about the prices that are drawn from. */
  warnings: string[];
}

const isStrategy = (contender: Contender): contender is StrategySettings => 'kind' in contender;
const FEWEST_YEARS = 0.9;

/** Not zero for any asset that some contender may hold. */
function usedBy(contenders: Contender[], history: FilledHistory): Float64Array {
  const unknown = history.standIns.filter(({ explained }) => explained === null).map(({ asset }) => asset);
  return Float64Array.from(history.assets, (_, i) =>
    Number(contenders.some((each) => (isStrategy(each) ? !unknown.includes(i) : each.weights[i] !== 0))),
  );
}

/** The rows whose returns are drawn from: the study's span, or all the sound history after a forecast's warm-up. */
export function projectionRows(market: Market, study: Study, contenders: Contender[]): Rows {
  const { days } = market;
  const to = rowAsOf(market, study.to ? fromIso(study.to) : undefined);
  const history = filledHistory(market, to);
  const used = usedBy(contenders, history);
  requireMeasurable(history, used);
  const start = to - history.riskFree.length;
  const forecasts = contenders.filter(isStrategy).some(usesForecast);
  const warmUp = Math.max(
    Math.min(market.periodsPerYear, Math.floor((to - start) / 4)),
    windowOf(market, study.window).minimum,
  );
  const wanted = study.from
    ? firstIndexFrom(days, fromIso(study.from)) - 1
    : start + soundStart(history, used);
  const from = Math.min(Math.max(wanted, start + (forecasts ? warmUp : 0)), to);
  if (yearsBetween(days[from], days[to]) < FEWEST_YEARS || to - from < 10) {
    throw new InputError(
      `A projection needs a year of returns, and at least ten, to draw from. These run from ${toIso(days[from])} to ${toIso(days[to])}.`,
    );
  }
  return { from, to };
}

/** The market as if today's assets had always been there and the ended ones never, so that a strategy holds today's. */
function withStandIns(market: Market, history: FilledHistory, to: number): Market {
  const ended = endedAssets(market, to);
  if (!market.lives || history.standIns.length + ended.length === 0) return market;
  const returns = market.returns.slice();
  returns.set(history.returns, to * market.assets.length - history.returns.length);
  const assets = market.lives.assets.map((life, i) => {
    if (ended.includes(i)) return { ...life, endedOn: market.days[0] };
    const isFilled = history.standIns.some(({ asset, explained }) => asset === i && explained !== null);
    return isFilled ? { ...life, first: history.days[0] } : life;
  });
  return { ...market, returns, lives: { ...market.lives, assets } };
}

/** One fit to the whole span labels it: paths are drawn today, so hindsight does no harm. */
function regimesOf({ drivers, driverReturns }: Market, { from, to }: Rows): Uint8Array {
  const labels = new Uint8Array(to - from + 1);
  if (drivers.length === 0) return labels;
  const { switches } = fitMonth(driverReturns, drivers.length, to - from, { from: to, to: to + 1 });
  switches.forEach((row, k) => labels.fill(k % 2 ? 0 : 1, row - from + 1));
  labels[0] = labels[1];
  return labels;
}

/** A filled past says nothing of what a young asset earns beyond the older ones. That is as unsure as a mean of few years. */
function guessedError(history: FilledHistory, weights: Float64Array, from: Day): number {
  const { days, returns, expected, periodsPerYear } = history;
  const last = days[days.length - 1];
  const own = returns.map((value, cell) => value - expected[cell]);
  const errors = standInsSince(history, weights, from).map(({ asset, since }) => {
    const filled = columnOf(own, weights.length, asset).subarray(0, days.indexOf(since));
    const volatility = filled.length > 1 ? deviationOf(filled) * Math.sqrt(periodsPerYear) : 0;
    const share = (since - from) / (last - from);
    return (weights[asset] * share * volatility) / Math.sqrt(CREDIBLE_YEARS + yearsBetween(since, last));
  });
  return Math.hypot(...errors);
}

/** The past returns of one or two contenders on the same days. A strategy's are its backtest's, net of costs. */
export function projectionPast(
  market: Market,
  study: Study,
  contenders: Contender[],
  options: BacktestOptions = {},
): ProjectionPast {
  const { from, to } = projectionRows(market, study, contenders);
  const history = filledHistory(market, to);
  const days = market.days.slice(from, to + 1);
  const traded: Study = {
    ...study,
    from: toIso(days[1]),
    to: toIso(days[to - from]),
    opening: 'target',
    cashFlow: undefined,
  };

  function pastOf(contender: Contender): ProjectionSource['contenders'][number] {
    const { name } = contender;
    if (isStrategy(contender)) {
      const { returns, weights } = backtest(withStandIns(market, history, to), traded, contender, options);
      return { name, returns, guessed: guessedError(history, weights.slice(-market.assets.length), days[0]) };
    }
    const cash = 1 - sum(contender.weights);
    const invested = portfolioReturns(history.returns, contender.weights).slice(from - to);
    const returns = invested.map((value, k) => value + cash * market.riskFree[from + k]);
    return { name, returns, guessed: guessedError(history, contender.weights, days[0]) };
  }
  return {
    days,
    regimes: regimesOf(market, { from, to }),
    contenders: contenders.map(pastOf),
    standIns: standInsSince(history, usedBy(contenders, history), days[0]),
    reoptimising: contenders.filter((each) => isStrategy(each) && usesForecast(each)).map(({ name }) => name),
    warnings: [
      ...findingWarnings(findingsWithin(market, days[0], days[to - from])),
      ...endedWarnings(market, to),
    ],
    idleCash:
      study.riskFree === undefined &&
      contenders.some((each) => !isStrategy(each) && sum(each.weights) < 0.98),
  };
}
