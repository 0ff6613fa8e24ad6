import { type Metrics, metricsOf } from './metrics';
import { columnOf } from '../series/levels';
import { realReturnsOf } from '../market/lives';
import type { Market } from '../market/market';
import { correlationOf } from '../series/statistics';

/** The columns of the paper's asset table. */
export type AssetStatistics = Omit<Metrics, 'turnover'>;

function returnsByAsset(market: Market): { returns: Float64Array; from: number; to: number }[] {
  const { assets, returns } = market;
  return assets.map((_, asset) => ({
    returns: columnOf(returns, assets.length, asset),
    ...realReturnsOf(market, asset),
  }));
}

/** Each asset held alone over its part of the market's span, measured as a backtest is. */
export function assetStatistics(market: Market): AssetStatistics[] {
  return returnsByAsset(market).map(({ returns, from, to }) => {
    const none = new Float64Array(to - from);
    return metricsOf({
      days: market.days.subarray(from, to + 1),
      returns: returns.subarray(from, to),
      riskFree: market.riskFree.subarray(from, to),
      traded: none,
      costs: none,
    });
  });
}

/** Correlations of the assets' returns over the days that each pair shares, row by row; null beside a constant series. */
export function assetCorrelations(market: Market): (number | null)[][] {
  const columns = returnsByAsset(market);
  return columns.map((a) =>
    columns.map((b) => {
      const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)];
      return to - from < 2 ? null : correlationOf(a.returns.subarray(from, to), b.returns.subarray(from, to));
    }),
  );
}
