import { optionFor } from '../fields';
import type { Market } from '../market/market';
import { COVARIANCE_ESTIMATORS, type ForecastSettings, RETURN_FORECASTS } from '.';
import { type Forecast, type Moments, nextStep } from './forecast';
import { CONTRACTION, createLabelledWindow, EITHER, NORMAL, type Sample } from './labelled-window';
import { fitMonth, fitOn, type RegimeFit, type RegimeFits, type RegimeMonth } from './regimes/fits';
import { blend, daysNeeded, repair, REPAIRS, SMALLEST_VARIANCE } from './repair';
import { type EstimationWindow, monthAround, requireHistory, type Rows } from './window';

/** Gives the forecast at the close of a row, from the returns before it. Fastest on ascending rows. */
export type Forecaster = (row: number) => Forecast;

const ALWAYS_NORMAL: RegimeFit = {
  probabilityNormal: 1,
  stayNormal: 1,
  stayContraction: 0,
  logLikelihood: 0,
  floored: false,
  switches: new Int32Array(0),
};

/** Months that `regimes` lacks are fitted when they are reached. */
export function createForecaster(
  market: Market,
  window: EstimationWindow,
  settings: ForecastSettings,
  regimes: RegimeFits = [],
): Forecaster {
  const { assets, periodsPerYear } = market;
  const n = assets.length;
  const estimator = optionFor(COVARIANCE_ESTIMATORS, settings.covariance.kind);
  const returnForecast = optionFor(RETURN_FORECASTS, settings.returns.kind);
  const labelled = createLabelledWindow(n, window.length);
  const pastOf = (row: number): Float64Array => market.returns.subarray(0, row * n);
  let month: Rows = { from: 0, to: 0 };
  let fits: RegimeMonth | undefined;
  let reached = -1;

  function advanceTo(row: number): RegimeFit {
    if (row >= month.to || row < reached) {
      month = monthAround(market.days, window, row);
      reached = month.from - 1;
      if (settings.model === 'hmm' && market.drivers.length > 0) {
        fits =
          regimes.find(({ from }) => from === month.from) ??
          fitMonth(market.driverReturns, market.drivers.length, window.length, month);
      }
    }
    const fitAt = (at: number): RegimeFit => (fits ? fitOn(fits, at) : ALWAYS_NORMAL);
    while (reached < row) labelled.moveTo(pastOf(++reached), fitAt(reached).switches, reached === month.from);
    return fitAt(row);
  }

  function estimate(sample: Sample): Moments {
    return { mean: sample.mean, covariance: estimator.estimate(sample, settings.covariance.parameters) };
  }

  function momentsOf(sample: Sample, windowDays: number, repairs: Set<string>): Moments {
    const isThin = sample.count < Math.min(daysNeeded(n), windowDays);
    let moments = estimate(isThin ? labelled.sample(EITHER) : sample);
    if (isThin) {
      repairs.add(REPAIRS.thinRegime);
      if (sample.count > 1) moments = blend(estimate(sample), moments, sample.count / daysNeeded(n));
    }
    repair(moments, isThin ? windowDays : sample.count, repairs);
    return moments;
  }

  return (row) => {
    requireHistory(market, window, row);
    const { probabilityNormal, stayNormal, stayContraction, floored } = advanceTo(row);
    const windowDays = Math.min(row, window.length);
    const repairs = new Set<string>(floored ? [REPAIRS.driverFloor] : []);
    const riskless: number[] = [];
    for (let i = 0; i < n; i++) if (labelled.variance(i) <= SMALLEST_VARIANCE) riskless.push(i);
    const normalSample = labelled.sample(NORMAL);
    const normal = momentsOf(normalSample, windowDays, repairs);
    const contraction = fits ? momentsOf(labelled.sample(CONTRACTION), windowDays, repairs) : normal;
    const modelled: Forecast = {
      normal,
      contraction,
      normalDays: normalSample.count,
      contractionDays: windowDays - normalSample.count,
      probabilityNormal,
      stayNormal,
      stayContraction,
      expected: null,
      riskFree: market.riskFree[row - 1],
      riskless,
      repairs: [...repairs],
    };
    const past = { assets, periodsPerYear, returns: pastOf(row), riskFree: market.riskFree[row - 1] };
    const expected = returnForecast.expect(past, settings.returns.parameters, () => nextStep(modelled));
    return expected ? { ...modelled, expected } : modelled;
  };
}

/** Past this many bytes of forecasts, making them again is the lesser cost. */
const MOST_REMEMBERED = 100e6;

/** Keeps the forecasts that it gives, for several backtests that differ only in their strategy's parameters. */
export function remembering(forecaster: Forecaster): Forecaster {
  const forecasts = new Map<number, Forecast>();
  return (row) => {
    const known = forecasts.get(row);
    if (known) return known;
    const forecast = forecaster(row);
    if (2 * forecast.normal.covariance.byteLength * forecasts.size < MOST_REMEMBERED)
      forecasts.set(row, forecast);
    return forecast;
  };
}
