import { runTrial } from '../../engine/research/search';
import type { GridPoint, Trial } from '../../engine/research/tune';
import type { Fold } from '../../engine/research/walk-forward';
import { backtest, type BacktestOptions } from '../../engine/backtest/backtest';
import type { Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { createForecaster, remembering } from '../../engine/forecast/forecaster';
import type { RegimeFits } from '../../engine/forecast/regimes/fits';
import { windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import type { StrategySettings } from '../../engine/strategy';
import { withFallback } from '../fallback-solver';

interface Shared {
  market: Market;
  study: Study;
  strategy: StrategySettings;
  regimes: RegimeFits;
}

export const tuneTasks = {
  /** Reports each trial as it ends, so that a cancelled batch loses only the one under way. */
  async runTrials(
    { market, study, strategy, regimes, points, folds }: Shared & { points: GridPoint[]; folds?: Fold[] },
    report: (trial: Trial) => void,
  ): Promise<void> {
    const window = windowOf(market, study.window);
    const forecaster = remembering(createForecaster(market, window, strategy.forecast, regimes));
    const options = { ...(await withFallback()), forecaster, folds };
    for (const point of points) report(runTrial(market, study, strategy, point, options));
  },

  async runChain(input: Shared & Pick<BacktestOptions, 'switches'>): Promise<Run> {
    const { market, study, strategy, regimes, switches } = input;
    return backtest(market, study, strategy, { ...(await withFallback()), regimes, switches });
  },
};
