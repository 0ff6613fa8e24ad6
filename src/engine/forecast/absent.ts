import { fieldsOf, type NamedWeights, type Option } from '../fields';
import type { Forecast, Moments } from './forecast';
import { SMALLEST_VARIANCE } from './repair';
import type { View } from './returns/black-litterman';

/** A return forecast's settings without the views and weights that name an absent asset. */
export function withoutAssets(
  option: Option,
  parameters: Record<string, unknown>,
  absent: readonly (string | undefined)[],
): Record<string, unknown> {
  const kept = { ...parameters };
  for (const { key, control } of absent.length > 0 ? fieldsOf(option.parameters) : []) {
    if (kept[key] === undefined) continue;
    if (control === 'views')
      kept[key] = (kept[key] as View[]).filter(
        ({ asset, versus }) => !absent.includes(asset) && !absent.includes(versus),
      );
    if (control === 'asset-weights') {
      const entries = Object.entries(kept[key] as NamedWeights);
      kept[key] = Object.fromEntries(
        entries.filter(([name, weight]) => weight > 0 && !absent.includes(name)),
      );
    }
  }
  return kept;
}

const NO_MOMENTS: Moments = { mean: new Float64Array(0), covariance: new Float64Array(0) };

/** For the days between the end of one asset and the entry of the next. */
export const OF_NOTHING: Forecast = {
  normal: NO_MOMENTS,
  contraction: NO_MOMENTS,
  normalDays: 0,
  contractionDays: 0,
  probabilityNormal: 1,
  stayNormal: 1,
  stayContraction: 0,
  expected: null,
  riskless: [],
  repairs: [],
};

/** A forecast of the `living` assets, laid out for all `n`. The others neither move nor earn. */
export function widened(forecast: Forecast, living: number[], n: number): Forecast {
  const m = living.length;
  if (m === n) return forecast;
  const spread = (values: Float64Array): Float64Array => {
    const all = new Float64Array(n);
    living.forEach((asset, k) => (all[asset] = values[k]));
    return all;
  };
  const widen = ({ mean, covariance }: Moments): Moments => {
    const all = new Float64Array(n * n);
    for (let i = 0; i < n; i++) all[i * n + i] = SMALLEST_VARIANCE;
    for (let k = 0; k < m; k++)
      for (let l = 0; l < m; l++) all[living[k] * n + living[l]] = covariance[k * m + l];
    return { mean: spread(mean), covariance: all };
  };
  const normal = widen(forecast.normal);
  const present = new Set(living);
  return {
    ...forecast,
    normal,
    contraction: forecast.contraction === forecast.normal ? normal : widen(forecast.contraction),
    expected: forecast.expected && spread(forecast.expected),
    riskless: forecast.riskless.map((k) => living[k]),
    estimated: forecast.estimated?.map((k) => living[k]),
    absent: [...normal.mean.keys()].filter((asset) => !present.has(asset)),
  };
}
