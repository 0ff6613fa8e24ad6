import type { Study } from '../backtest/study';
import { InputError } from '../errors';
import type { ForecastSettings } from '../forecast';
import type { RegimeFits } from '../forecast/regimes/fits';
import { findingsInUse, type Rows, windowOf } from '../forecast/window';
import { findingWarnings } from '../market/findings';
import type { Market } from '../market/market';
import {
  filledHistory,
  portfolioReturns,
  requireMeasurable,
  soundStart,
  type StandIn,
  standInsSince,
} from '../risk/filled-history';
import { fewestReturns } from '../risk/filtered-simulation';
import { NORMAL_QUANTILES } from '../risk/tails';
import { type Cadence, type Day, firstIndexFrom, fromIso, lastIndexUpTo, toIso } from '../dates';
import { CONSTANT_BELOW, deviationOf, meanOf } from '../series/statistics';
import { calibratedRecord, forecastRecord, isLinear, stretchesOf } from './forecast-record';
import {
  blockMeans,
  type Breaches,
  breachesOf,
  isClearlyWorse,
  qlikeLosses,
  type ReturnSkill,
  returnSkillOf,
} from './forecast-tests';
import { forecastersFor } from './forecasters';

export interface Score {
  name: string;
  /** What a strategy would adopt. Null for the calibrated value at risk, which forecasts no covariance. */
  settings: ForecastSettings | null;
  inUse: boolean;
  /** A year, over the whole span. */
  predictedVolatility: number;
  /** The same in each of the scorecard's `blocks`. */
  predictedByBlock: Float64Array;
  qlike: number;
  /** Its QLIKE beside the best of the forecasters that can be adopted. */
  standing: 'best' | 'close' | 'behind';
  var95: Breaches;
  var99: Breaches;
  returnSkill: ReturnSkill | null;
}

export interface Scorecard {
  /** The dates of the first and last return that were forecast. */
  from: Day;
  to: Day;
  periods: number;
  frequency: Cadence;
  realisedVolatility: number;
  /** Runs of about a month of daily returns: the last day of each, and its volatility. */
  blocks: { days: Int32Array; realised: Float64Array };
  forecasters: Score[];
  standIns: StandIn[];
  /** Doubts about the prices that were scored. */
  warnings: string[];
  /** The calibrated value at risk at each close on which every holding could be measured, for the next period. */
  daily: { days: Int32Array; var95: Float64Array; var99: Float64Array };
}

const BLOCK: Record<Cadence, number> = { daily: 21, weekly: 13, monthly: 6, quarterly: 4, yearly: 2 };
const FEWEST_SCORED = 20;

/** The closes that are scored: the study's span, or by default all after two years of sound history. */
export function scoredRows(market: Market, study: Study, weights: Float64Array): Rows {
  const { days, periodsPerYear, frequency } = market;
  const to = study.to ? Math.max(lastIndexUpTo(days, fromIso(study.to)), 0) : days.length - 1;
  const history = filledHistory(market, to);
  requireMeasurable(history, weights);
  const start = to - history.riskFree.length;
  const earliest = start + Math.max(windowOf(market, study.window).minimum, fewestReturns(frequency));
  const sound = start + soundStart(history, weights);
  const wanted = study.from
    ? firstIndexFrom(days, fromIso(study.from)) - 1
    : sound + Math.min(2 * periodsPerYear, Math.floor((to - sound) / 2));
  const from = Math.max(wanted, earliest);
  if (to - from < FEWEST_SCORED) {
    throw new InputError(
      `A scorecard needs at least ${FEWEST_SCORED} forecasts, each from ${earliest - start} or more returns, and there are ` +
        `${Math.max(to - from, 0)}. The prices run from ${toIso(days[start])} to ${toIso(days[days.length - 1])}.`,
    );
  }
  return { from, to };
}

/** Holds each forecaster's predictions for these weights, made from the past alone, against what then happened. */
export function scorecard(
  market: Market,
  study: Study,
  weights: Float64Array,
  { own, regimes }: { own?: ForecastSettings; regimes?: RegimeFits } = {},
): Scorecard {
  const { days, frequency, periodsPerYear } = market;
  const { from, to } = scoredRows(market, study, weights);
  const history = filledHistory(market, to, { keepEnded: true });
  const returns = portfolioReturns(history.returns, weights).slice(from - to);
  if (deviationOf(returns) < CONSTANT_BELOW + Math.abs(meanOf(returns)) / 100)
    throw new InputError('These holdings do not move, so there is no risk to forecast.');
  // The last close has a value at risk too, though nothing has yet been held against it.
  const stretches = stretchesOf(market, weights, { from, to: to + 1 });
  const measurable = stretches.find(({ hindsight }) => !hindsight)!.from;
  const calibrated = calibratedRecord(market, weights, stretches);
  const annual = (variance: number): number => Math.sqrt(variance * periodsPerYear);
  const scored = (values: Float64Array): Float64Array => values.subarray(0, to - from);

  const records = forecastersFor(market, own)
    // A forecaster that needs every asset has nothing to go on before a holding's first price.
    .filter(({ settings }) => isLinear(settings) || measurable === from)
    .map((entry) => {
      const { mean, variance } = forecastRecord(
        { market, study, regimes },
        entry.settings,
        weights,
        stretches,
      );
      const at = (quantile: number): Float64Array =>
        variance.map((value, t) => quantile * Math.sqrt(value) - mean[t]);
      return {
        ...entry,
        mean,
        variance,
        var95: at(NORMAL_QUANTILES[0.95]),
        var99: at(NORMAL_QUANTILES[0.99]),
      };
    });
  const all = [
    { name: 'Calibrated value at risk', settings: null, inUse: false, mean: null, ...calibrated },
    ...records,
  ];
  const losses = all.map(({ variance }) => qlikeLosses(returns, scored(variance)));
  const best = losses.slice(1).reduce((a, b) => (meanOf(b) < meanOf(a) ? b : a));
  const forecasters = all.map(({ mean, variance, var95, var99, ...entry }, k): Score => ({
    ...entry,
    predictedVolatility: annual(meanOf(scored(variance))),
    predictedByBlock: blockMeans(scored(variance), BLOCK[frequency]).map(annual),
    qlike: meanOf(losses[k]),
    standing:
      losses[k] === best ? 'best' : isClearlyWorse(losses[k], best, BLOCK[frequency]) ? 'behind' : 'close',
    var95: breachesOf(returns, var95, 0.95),
    var99: breachesOf(returns, var99, 0.99),
    returnSkill: mean && returnSkillOf(returns, scored(mean)),
  }));

  const squares = returns.map((value) => value * value);
  const realised = blockMeans(squares, BLOCK[frequency]).map(annual);
  return {
    from: days[from + 1],
    to: days[to],
    periods: to - from,
    frequency,
    forecasters,
    realisedVolatility: annual(meanOf(squares)),
    blocks: {
      days: Int32Array.from(realised, (_, block) => days[from + (block + 1) * BLOCK[frequency]]),
      realised,
    },
    standIns: standInsSince(history, weights, days[from]),
    warnings: findingWarnings(findingsInUse(market, windowOf(market, study.window), { from, to })),
    daily: {
      days: days.slice(measurable, to + 1),
      var95: calibrated.var95.slice(measurable - from),
      var99: calibrated.var99.slice(measurable - from),
    },
  };
}
