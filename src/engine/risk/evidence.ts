import type { Study } from '../backtest/study';
import { diagonalOf } from '../dense';
import { reasonOr } from '../errors';
import { forecastSchema } from '../forecast';
import { findingsInUse, windowOf } from '../forecast/window';
import { findingWarnings } from '../market/findings';
import { lifeOf } from '../market/lives';
import type { Market } from '../market/market';
import { forecastOn, rowAsOf } from '../plan/outlook';
import type { Outlook } from '../plan/plan';
import { toIso } from '../dates';
import type { Series } from '../series/series';
import { type FactorSample, importedFactors, principalComponents } from './factor-returns';
import { endedAssets, type FilledHistory, filledHistory } from './filled-history';

/** All that losses, stress and factors are measured from, for any weights on one day. It is plain data. */
export interface RiskEvidence {
  history: FilledHistory;
  /** Or why the imported factors cannot be used. */
  factors: FactorSample | string;
  /** The contraction regime's covariance, whatever forecast the outlook was made with. */
  stressed: Float64Array;
  /** The asset that stands for the stock market: the first driver, or else the most volatile. */
  stock: string;
  /** Doubts about the prices in use. */
  warnings: string[];
}

export function endedWarnings(market: Market, row: number): string[] {
  return endedAssets(market, row).map(
    (asset) =>
      `${market.assets[asset]} has no prices after ${toIso(lifeOf(market, asset).last)}, so losses, replays and projections leave it out.`,
  );
}

/** Without `factors`, the assets' principal components serve. */
export function riskEvidence(
  market: Market,
  study: Study,
  outlook: Outlook,
  factors: Series[] = [],
): RiskEvidence {
  const row = rowAsOf(market, outlook.asOf);
  const history = filledHistory(market, row);
  const { contraction } =
    outlook.regimes ?? forecastOn(market, study, forecastSchema.parse({ model: 'hmm' }), row);
  const variances = diagonalOf(contraction.covariance, market.assets.length);
  const wildest = market.assets[variances.indexOf(Math.max(...variances))];
  return {
    history,
    stock: market.assets.includes(market.drivers[0]) ? market.drivers[0] : wildest,
    factors: reasonOr(() =>
      factors.length ? importedFactors(history, factors) : principalComponents(history),
    ),
    stressed: contraction.covariance,
    warnings: [
      ...findingWarnings(findingsInUse(market, windowOf(market, study.window), { from: row, to: row })),
      ...endedWarnings(market, row),
    ],
  };
}
