import type { SearchEffort } from '../../engine/research/deflated-sharpe';
import { assessRobustness, type Candidate, type Robustness } from '../../engine/research/robustness';
import type { Study } from '../../engine/backtest/study';
import { buildMarket } from '../../engine/market/build';
import type { Market } from '../../engine/market/market';
import type { Series } from '../../engine/series/series';

export const compareTasks = {
  alignMarket({ series, study }: { series: Series[]; study: Study }): Market {
    return buildMarket(series, study);
  },

  assessRobustness(input: { candidates: Candidate[]; benchmark: number; effort: SearchEffort }): Robustness {
    return assessRobustness(input.candidates, input.benchmark, input.effort);
  },
};
