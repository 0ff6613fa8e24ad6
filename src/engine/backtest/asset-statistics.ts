import { type Metrics, metricsOf } from './metrics';
import { columnOf } from '../series/levels';
import type { Market } from '../market/market';
import { correlationOf } from '../series/statistics';

/** The columns of the paper's asset table. */
export type AssetStatistics = Omit<Metrics, 'turnover'>;

function returnsByAsset({ assets, returns }: Market): Float64Array[] {
  return assets.map((_, asset) => columnOf(returns, assets.length, asset));
}

/** Each asset held alone over the market's span, measured as a backtest is. */
export function assetStatistics(market: Market): AssetStatistics[] {
  const { days, riskFree } = market;
  const none = new Float64Array(riskFree.length);
  return returnsByAsset(market).map((returns) =>
    metricsOf({ days, returns, riskFree, traded: none, costs: none }),
  );
}

/** Correlations of the assets' returns, row by row; null beside a constant series. */
export function assetCorrelations(market: Market): (number | null)[][] {
  const columns = returnsByAsset(market);
  return columns.map((row) => columns.map((column) => correlationOf(row, column)));
}
