import { mixCovariances } from '../kernels/matrices';
import { requirePlanSize } from '../kernels/size';

/** Expected returns (n) and their covariance (n x n, flat), per period of the data. */
export interface Moments {
  mean: Float64Array;
  covariance: Float64Array;
}

/**
 * Two regimes and the odds between them: all that is needed for any number of steps ahead.
 * Without the regime model both regimes are the whole window, and it is normal for certain.
 */
export interface Forecast {
  readonly normal: Moments;
  readonly contraction: Moments;
  readonly normalDays: number;
  readonly contractionDays: number;
  readonly probabilityNormal: number;
  readonly stayNormal: number;
  readonly stayContraction: number;
  /** Expected returns that replace the regimes' means, from a return forecast such as momentum. */
  readonly expected: Float64Array | null;
  /** The latest period's risk-free return. */
  readonly riskFree?: number;
  /** Assets whose return never varied in the window. */
  readonly riskless: readonly number[];
  /** Assets that have not entered yet, or have ended. Their moments mean nothing. */
  readonly absent?: readonly number[];
  /** Assets younger than the window, which are estimated through older series. */
  readonly estimated?: readonly number[];
  readonly repairs: readonly string[];
}

export function nextProbability({ stayNormal, stayContraction }: Forecast, probability: number): number {
  return probability * stayNormal + (1 - probability) * (1 - stayContraction);
}

const UNSCALED = { mean: 1, covariance: 1 };

/**
 * Writes the means (steps x n) and covariances (steps x n x n) of the coming steps into `out`, times `factors`.
 * A step sums `periods` returns, of which a are expected to be normal, with variance v:
 *   mu = a mu_n + (periods - a) mu_c,  Sigma = a Sigma_n + (periods - a) Sigma_c + v d d',  d = mu_n - mu_c.
 * For one period a = q and v = q (1 - q), which is the paper's forecast.
 */
export function writeSteps(forecast: Forecast, periods: number, out: Moments, factors = UNSCALED): void {
  const { normal, contraction, expected } = forecast;
  const { mean } = out;
  const weights: number[] = [];
  const n = normal.mean.length;
  const persistence = forecast.stayNormal + forecast.stayContraction - 1;
  let q = forecast.probabilityNormal;
  for (let step = 0; step * n < mean.length; step++) {
    let inNormal = 0;
    let variance = 0;
    let carried = 0;
    for (let period = 0; period < periods; period++) {
      q = nextProbability(forecast, q);
      inNormal += q;
      variance += q * (1 - q) + 2 * carried;
      carried = (carried + q * (1 - q)) * persistence;
    }
    const inContraction = periods - inNormal;
    weights.push(
      factors.covariance * inNormal,
      factors.covariance * inContraction,
      factors.covariance * variance,
    );
    for (let i = 0; i < n; i++) {
      const sum = expected
        ? periods * expected[i]
        : inNormal * normal.mean[i] + inContraction * contraction.mean[i];
      mean[step * n + i] = factors.mean * sum;
    }
  }
  const gap: number[] = [];
  for (let i = 0; i < n; i++) gap.push(normal.mean[i] - contraction.mean[i]);
  mixCovariances(normal.covariance, contraction.covariance, gap, weights, out.covariance);
}

export function emptyMoments(assets: number, steps = 1): Moments {
  requirePlanSize(assets, steps);
  return { mean: new Float64Array(steps * assets), covariance: new Float64Array(steps * assets * assets) };
}

/** The moments of the sum of the next `periods` returns. */
export function nextStep(forecast: Forecast, periods = 1): Moments {
  const moments = emptyMoments(forecast.normal.mean.length);
  writeSteps(forecast, periods, moments);
  return moments;
}
