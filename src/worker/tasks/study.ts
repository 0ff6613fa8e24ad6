import { backtest } from '../../engine/backtest/backtest';
import { efficientFrontier } from '../../engine/plan/frontier';
import { forecastOn, outlookOf } from '../../engine/plan/outlook';
import { type Holding, riskHistoryOf } from '../../engine/risk/history';
import type { Frontier, Outlook, Plan } from '../../engine/plan/plan';
import type { RiskHistory } from '../../engine/risk/history';
import type { Run, Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { plan, type PlanRequest } from '../../engine/plan/today';
import type { ForecastSettings } from '../../engine/forecast';
import { fitMonth, type RegimeFits } from '../../engine/forecast/regimes/fits';
import type { Rows } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import type { StrategySettings } from '../../engine/strategy';
import { withFallback } from '../fallback-solver';

interface StudyInput {
  market: Market;
  study: Study;
  regimes?: RegimeFits;
}
type StrategyInput = StudyInput & { strategy: StrategySettings };
type PlanInput = StrategyInput & { request: PlanRequest };

const MS_BETWEEN_REPORTS = 120;

export const studyTasks = {
  fitRegimes(input: {
    driverReturns: Float64Array;
    drivers: number;
    window: number;
    months: Rows[];
  }): RegimeFits {
    return input.months.map((month) => fitMonth(input.driverReturns, input.drivers, input.window, month));
  },

  async backtest(
    { market, study, strategy, regimes }: StrategyInput,
    report: (progress: { fraction: number; track: Track }) => void,
  ): Promise<Run> {
    let reported = Date.now();
    function onProgress(fraction: number, track: Track): void {
      if (Date.now() - reported < MS_BETWEEN_REPORTS) return;
      report({ fraction, track });
      reported = Date.now();
    }
    return backtest(market, study, strategy, { ...(await withFallback()), regimes, onProgress });
  },

  async plan({ market, study, strategy, request, regimes }: PlanInput): Promise<Plan> {
    return plan(market, study, strategy, request, { ...(await withFallback()), regimes });
  },

  async frontier({ market, study, strategy, request, regimes }: PlanInput): Promise<Frontier> {
    return efficientFrontier(market, study, strategy, request, { ...(await withFallback()), regimes });
  },

  outlook({
    market,
    study,
    regimes,
    forecast,
    row,
    steps,
  }: StudyInput & { forecast: ForecastSettings; row: number; steps: number }): Outlook {
    return outlookOf(market, row, forecastOn(market, study, forecast, row, regimes), steps);
  },

  riskHistory({ market, study, regimes, run }: StudyInput & { run: Holding }): RiskHistory {
    return riskHistoryOf(market, study, run, regimes);
  },
};
