import type { Study } from '../../engine/backtest/study';
import type { ForecastSettings } from '../../engine/forecast';
import type { RegimeFits } from '../../engine/forecast/regimes/fits';
import type { Market } from '../../engine/market/market';
import { type Scorecard, scorecard } from '../../engine/research/scorecard';

export const regimesTasks = {
  scorecard({
    market,
    study,
    weights,
    ...options
  }: {
    market: Market;
    study: Study;
    weights: Float64Array;
    own?: ForecastSettings;
    regimes: RegimeFits;
  }): Scorecard {
    return scorecard(market, study, weights, options);
  },
};
