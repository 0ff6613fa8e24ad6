import type { Study } from '../backtest/study';
import { dot, quadraticForm, sum } from '../dense';
import type { ForecastSettings } from '../forecast';
import { nextStep } from '../forecast/forecast';
import { createForecaster } from '../forecast/forecaster';
import type { RegimeFits } from '../forecast/regimes/fits';
import { type Rows, windowOf } from '../forecast/window';
import type { Market } from '../market/market';
import { endedAssets, filledHistory, fittedRows, portfolioReturns } from '../risk/filled-history';
import { filtered, rollingValueAtRisk } from '../risk/filtered-simulation';
import { lastDayOf } from '../series/levels';

/** Some rows, with the portfolio's returns from the market's first row as they were estimated on those rows. */
export interface Stretch extends Rows {
  returns: Float64Array;
  /** The first row on which any asset had a price. */
  start: number;
  /** Whether a holding was still too young to be measured, so that its stand-in comes from later prices. */
  hindsight: boolean;
}

/** Cuts `rows` wherever a young asset is fitted anew, or one ends. With neither there is one stretch. */
export function stretchesOf(market: Market, weights: Float64Array, rows: Rows): Stretch[] {
  const stretchAt = (row: number, from: number, to: number, hindsight: boolean): Stretch => {
    const history = filledHistory(market, row, { keepEnded: hindsight });
    const start = row - history.riskFree.length;
    const returns = new Float64Array(market.days.length - 1);
    returns.set(portfolioReturns(history.returns, weights), start);
    return { from, to, returns, start, hindsight };
  };
  const young = filledHistory(market, rows.to - 1, { keepEnded: true }).standIns.map(({ asset }) => asset);
  const held = young.filter((asset) => weights[asset] !== 0);
  const keyOf = (row: number): string => {
    const fits = held.length ? fittedRows(market, row) : [];
    if (held.some((asset) => fits[asset].to === fits[asset].from)) return 'unborn';
    const youngest = Math.max(...held.map((asset) => fits[asset].from));
    const fitted = young.flatMap((asset) =>
      held.length && fits[asset].from <= youngest ? fits[asset].to : [],
    );
    return `${fitted}/${endedAssets(market, row).filter((asset) => weights[asset] !== 0)}`;
  };
  const stretches: Stretch[] = [];
  for (let from = rows.from, to = from; from < rows.to; from = to) {
    const key = keyOf(from);
    while (to < rows.to && keyOf(to) === key) to++;
    stretches.push(stretchAt(key === 'unborn' ? rows.to - 1 : to - 1, from, to, key === 'unborn'));
  }
  return stretches;
}

/** What was forecast at the close of each row, for the portfolio's next return. */
export interface ForecastRecord {
  mean: Float64Array;
  variance: Float64Array;
}

const lengthOf = (stretches: Stretch[]): number => stretches[stretches.length - 1].to - stretches[0].from;

/** Whether the portfolio can be forecast as one asset, whatever its size, with the same result. */
export function isLinear({ covariance, returns }: ForecastSettings): boolean {
  return ['sample', 'exponential'].includes(covariance.kind) && returns.kind === 'mean';
}

export function forecastRecord(
  { market, study, regimes }: { market: Market; study: Study; regimes?: RegimeFits },
  settings: ForecastSettings,
  weights: Float64Array,
  stretches: Stretch[],
): ForecastRecord {
  const window = windowOf(market, study.window);
  const record = {
    mean: new Float64Array(lengthOf(stretches)),
    variance: new Float64Array(lengthOf(stretches)),
  };
  const whole = isLinear(settings) ? null : createForecaster(market, window, settings, regimes);
  const life = { first: market.days[stretches[0].start], last: lastDayOf(market), endedOn: null };
  const lives = market.lives && { ...market.lives, assets: [life] };
  for (const { from, to, returns } of stretches) {
    const alone = { ...market, assets: ['Portfolio'], returns, lives };
    const forecaster = whole ?? createForecaster(alone, window, settings, regimes);
    const held = whole ? weights : Float64Array.of(1);
    for (let row = from; row < to; row++) {
      const { mean, covariance } = nextStep(forecaster(row));
      record.mean[row - stretches[0].from] = dot(mean, 0, held, 0, held.length);
      record.variance[row - stretches[0].from] = quadraticForm(covariance, held);
    }
  }
  return record;
}

/** The value at risk that `calibratedLosses` gives at the close of each row, and the variance behind it. */
export function calibratedRecord(
  { frequency }: Market,
  weights: Float64Array,
  stretches: Stretch[],
): Record<'var95' | 'var99' | 'variance', Float64Array> {
  const [var95, var99, variance] = [0, 1, 2].map(() => new Float64Array(lengthOf(stretches)));
  const invested = sum(weights);
  for (const { from, to, returns, start } of stretches) {
    const past = filtered(returns.subarray(start, to - 1), frequency);
    const valueAtRisk = rollingValueAtRisk(past);
    for (let row = from; row < to; row++) {
      const at = row - stretches[0].from;
      var95[at] = Math.min(valueAtRisk(row - start, 0.95), invested);
      var99[at] = Math.min(valueAtRisk(row - start, 0.99), invested);
      variance[at] = Math.max(past.volatility[row - start] ** 2, 1e-14);
    }
  }
  return { var95, var99, variance };
}
