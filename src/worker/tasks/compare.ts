import type { SearchEffort } from '../../engine/research/deflated-sharpe';
import { assessRobustness, type Candidate, type Robustness } from '../../engine/research/robustness';
import type { Study } from '../../engine/backtest/study';
import { buildMarket, buildMarketToToday } from '../../engine/market/build';
import type { Market } from '../../engine/market/market';
import type { Series } from '../../engine/series/series';

export const compareTasks = {
  alignMarket({ series, study, toToday }: { series: Series[]; study: Study; toToday?: boolean }): Market {
    return (toToday ? buildMarketToToday : buildMarket)(series, study);
  },

  assessRobustness(input: { candidates: Candidate[]; benchmark: number; effort: SearchEffort }): Robustness {
    return assessRobustness(input.candidates, input.benchmark, input.effort);
  },
};
