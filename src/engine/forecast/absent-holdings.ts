/** Risk for holdings that the forecast leaves out, as too young or ended. */
import { dot, times } from '../dense';
import { sumRows } from '../kernels/matrices';
import { realReturnsOf } from '../market/lives';
import type { Market } from '../market/market';
import { listed } from '../text/wording';
import { backfill } from './backfill';
import type { Forecast, Moments } from './forecast';
import { regress } from './regression';
import { SMALLEST_VARIANCE } from './repair';
import type { EstimationWindow } from './window';

/** Fewer returns than this say nothing of an asset's risk. */
const FEWEST_RETURNS = 10;

/** An asset as slopes on the others (n wide), and a variance of its own. */
interface Link {
  asset: number;
  slopes: Float64Array;
  variance: number;
}

function extended({ mean, covariance }: Moments, links: Link[], riskFree: number): Moments {
  const n = mean.length;
  const moments = { mean: mean.slice(), covariance: covariance.slice() };
  for (const { asset, slopes, variance } of links) {
    const shared = times(moments.covariance, slopes);
    shared[asset] = Math.max(dot(shared, 0, slopes, 0, n) + variance, SMALLEST_VARIANCE);
    shared.forEach(
      (value, i) => (moments.covariance[asset * n + i] = moments.covariance[i * n + asset] = value),
    );
    moments.mean[asset] = slopes.reduce((total, slope, i) => total + slope * (mean[i] - riskFree), riskFree);
  }
  return moments;
}

/**
 * A holding that is too young to forecast, or whose prices ended, still has risk. For the figures of a portfolio,
 * each `wanted` one is regressed on the living assets over the days of the window that it has.
 */
export function withUnforecast(
  market: Market,
  { length }: EstimationWindow,
  row: number,
  forecast: Forecast,
  wanted: (asset: number) => boolean,
): Forecast {
  const { absent = [], riskFree = 0 } = forecast;
  const lacking = absent.filter(wanted);
  if (lacking.length === 0) return forecast;
  const n = market.assets.length;
  const living = [...market.assets.keys()].filter((asset) => !absent.includes(asset));
  const m = living.length;
  const window = { from: Math.max(row - length, 0), to: row };
  const { returns } = backfill(market, living, window);

  const links = lacking.flatMap((asset): Link[] => {
    const real = realReturnsOf(market, asset);
    const [from, to] = [Math.max(real.from, window.from), Math.min(real.to, row)];
    if (to - from < FEWEST_RETURNS || market.prices[row * n + asset] === 0) return [];
    const panel = new Float64Array((to - from) * (m + 1));
    for (let t = from, at = 0; t < to; t++, at += m + 1) {
      panel.set(returns.subarray(t * m, (t + 1) * m), at);
      panel[at + m] = market.returns[t * n + asset];
    }
    const fit = regress(sumRows([panel], m + 1), m, m + 1);
    const slopes = new Float64Array(n);
    living.forEach((place, k) => (slopes[place] = fit.slopes[0][k]));
    return [{ asset, slopes, variance: fit.residual[0] }];
  });

  const linked = links.map(({ asset }) => asset);
  const [rough, unknown] = [linked, lacking.filter((asset) => !linked.includes(asset))].map((some) =>
    listed(some.map((asset) => market.assets[asset])),
  );
  const normal = extended(forecast.normal, links, riskFree);
  return {
    ...forecast,
    normal,
    contraction:
      forecast.contraction === forecast.normal ? normal : extended(forecast.contraction, links, riskFree),
    repairs: [
      ...(rough
        ? [
            `The risk of ${rough} is a rough estimate, through the other assets, for want of recent or enough prices.`,
          ]
        : []),
      ...(unknown ? [`The figures for risk and return leave out ${unknown}, for want of prices.`] : []),
      ...forecast.repairs,
    ],
  };
}
