import type { Study } from '../../engine/backtest/study';
import { buildMarket, buildMarketToToday } from '../../engine/market/build';
import type { Market } from '../../engine/market/market';
import type { Series } from '../../engine/series/series';

export const marketTasks = {
  alignMarket({ series, study, toToday }: { series: Series[]; study: Study; toToday?: boolean }): Market {
    return (toToday ? buildMarketToToday : buildMarket)(series, study);
  },
};
