import type { Study } from '../../engine/backtest/study';
import type { RegimeFits } from '../../engine/forecast/regimes/fits';
import type { Market } from '../../engine/market/market';
import { type Contender, type ProjectionPast, projectionPast } from '../../engine/risk/projection-source';
import { withFallback } from '../fallback-solver';

export const projectionTasks = {
  async projectionPast({
    market,
    study,
    contenders,
    regimes,
  }: {
    market: Market;
    study: Study;
    contenders: Contender[];
    regimes: RegimeFits;
  }): Promise<ProjectionPast> {
    return projectionPast(market, study, contenders, { ...(await withFallback()), regimes });
  },
};
