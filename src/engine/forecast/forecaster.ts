import { optionFor } from '../fields';
import { driversOn, livingAssets } from '../market/lives';
import type { Market } from '../market/market';
import { COVARIANCE_ESTIMATORS, type ForecastSettings, RETURN_FORECASTS } from '.';
import { OF_NOTHING, widened, withoutAssets } from './absent';
import { type Backfill, backfill } from './backfill';
import { type Forecast, type Moments, nextStep } from './forecast';
import {
  CONTRACTION,
  createLabelledWindow,
  EITHER,
  type LabelledWindow,
  NORMAL,
  type Regimes,
  type Sample,
} from './labelled-window';
import { fitMonth, fitOn, type RegimeFit, type RegimeFits, type RegimeMonth } from './regimes/fits';
import {
  blend,
  daysNeeded,
  repair,
  REPAIRS,
  restoreRisk,
  SMALLEST_VARIANCE,
  youngAssetsText,
} from './repair';
import { type EstimationWindow, firstForecastRow, monthAround, requireHistory, type Rows } from './window';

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

/** The estimates of one set of assets, which go on from day to day until the month or the set changes. */
interface Stretch extends Backfill {
  living: number[];
  labelled: LabelledWindow;
  /** The last estimate of a regime that has few days. On most days it neither gains nor loses one. */
  thin: Map<Regimes, { revision: number; moments: Moments }>;
}

/** Months that `regimes` lacks are fitted when they are reached. */
export function createForecaster(
  market: Market,
  window: EstimationWindow,
  settings: ForecastSettings,
  regimes: RegimeFits = [],
): Forecaster {
  const estimator = optionFor(COVARIANCE_ESTIMATORS, settings.covariance.kind);
  const returnForecast = optionFor(RETURN_FORECASTS, settings.returns.kind);
  const livingAt = livingAssets(market, window.minimum);
  const firstRow = firstForecastRow(market, window);
  let month: Rows = { from: 0, to: 0 };
  let fits: RegimeMonth | undefined;
  let reached = -1;
  let stretch: Stretch;

  const fitAt = (row: number): RegimeFit => (fits ? fitOn(fits, row) : ALWAYS_NORMAL);
  const pastOf = (row: number): Float64Array => stretch.returns.subarray(0, row * stretch.living.length);

  function startMonth(row: number): void {
    month = monthAround(market.days, window, row);
    reached = Math.max(month.from, firstRow) - 1;
    if (settings.model !== 'hmm') return;
    const { driverReturns, drivers } = driversOn(market, month.from);
    fits =
      drivers === 0
        ? undefined
        : (regimes.find(({ from }) => from === month.from) ??
          fitMonth(driverReturns, drivers, window.length, month));
  }

  function advanceTo(row: number): void {
    if (row >= month.to || row < reached) startMonth(row);
    while (reached < row) {
      const living = livingAt(++reached);
      const afresh =
        reached === Math.max(month.from, firstRow) ||
        living.length !== stretch.living.length ||
        living.some((asset, k) => asset !== stretch.living[k]);
      if (afresh) {
        const seen = { from: Math.max(reached - window.length, 0), to: reached };
        const labelled = createLabelledWindow(living.length, window.length);
        stretch = { ...backfill(market, living, seen, month.to - 1), living, labelled, thin: new Map() };
      }
      if (living.length > 0) stretch.labelled.moveTo(pastOf(reached), fitAt(reached).switches, afresh);
    }
  }

  function estimate(sample: Sample, onRegular?: () => void): Moments {
    const { parameters } = settings.covariance;
    const covariance = estimator.estimate(sample, parameters, onRegular);
    stretch.addOwnRisk(covariance, (row) => {
      const oldest = sample.countBefore(row);
      return estimator.shareOfOldest?.(oldest, sample.count, parameters) ?? oldest / sample.count;
    });
    return { mean: sample.mean, covariance };
  }

  function thinEstimate(regime: Regimes, sample: Sample): Moments {
    const known = stretch.thin.get(regime);
    if (known?.revision === sample.revision) return known.moments;
    const moments = estimate(sample);
    stretch.thin.set(regime, { revision: sample.revision, moments });
    return moments;
  }

  function momentsOf(regime: Regimes, sample: Sample, windowDays: number, repairs: Set<string>): Moments {
    const needed = daysNeeded(stretch.living.length);
    const isThin = sample.count < Math.min(needed, windowDays);
    let isRegular = false;
    let moments = estimate(isThin ? stretch.labelled.sample(EITHER) : sample, () => (isRegular = true));
    if (isThin) {
      repairs.add(REPAIRS.thinRegime);
      if (sample.count > 1) moments = blend(thinEstimate(regime, sample), moments, sample.count / needed);
    }
    if (fits) restoreRisk(moments, stretch.labelled.variance, repairs);
    repair(moments, isThin ? windowDays : sample.count, repairs, isRegular);
    return moments;
  }

  /** Of the living assets alone, so that one that enters later has no bearing on it. */
  function forecastOfLiving(row: number): Forecast {
    const { living, labelled, young } = stretch;
    const { probabilityNormal, stayNormal, stayContraction, floored } = fitAt(row);
    const assets = living.map((asset) => market.assets[asset]);
    const windowDays = Math.min(row, window.length);
    const repairs = new Set<string>(floored ? [REPAIRS.driverFloor] : []);
    if (young.length > 0) repairs.add(youngAssetsText(young.map((k) => assets[k])));
    const normalSample = labelled.sample(NORMAL);
    const normal = momentsOf(NORMAL, normalSample, windowDays, repairs);
    const contraction = fits
      ? momentsOf(CONTRACTION, labelled.sample(CONTRACTION), windowDays, repairs)
      : normal;
    const riskFree = market.riskFree[row - 1];
    const modelled: Forecast = {
      normal,
      contraction,
      normalDays: normalSample.count,
      contractionDays: windowDays - normalSample.count,
      probabilityNormal,
      stayNormal,
      stayContraction,
      expected: null,
      riskless: [...living.keys()].filter((k) => labelled.variance(k) <= SMALLEST_VARIANCE),
      estimated: young,
      riskFree,
      repairs: [...repairs],
    };
    const absent =
      living.length < market.assets.length ? market.assets.filter((name) => !assets.includes(name)) : [];
    const expected = returnForecast.expect(
      { assets, periodsPerYear: market.periodsPerYear, returns: pastOf(row), riskFree },
      withoutAssets(returnForecast, settings.returns.parameters, absent),
      () => nextStep(modelled),
    );
    return expected ? { ...modelled, expected } : modelled;
  }

  return (row) => {
    requireHistory(market, window, row);
    advanceTo(row);
    const forecast = stretch.living.length > 0 ? forecastOfLiving(row) : OF_NOTHING;
    return widened(forecast, stretch.living, market.assets.length);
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
