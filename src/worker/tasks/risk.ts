import type { RiskInputs } from '../../contract/ipc/risk';
import { groupsOf } from '../../engine/strategy/groups';
import { runDay } from '../../engine/backtest/run-day';
import { estimationReturns } from '../../engine/risk/tails';
import { forecastOn, outlookOf, rowAsOf } from '../../engine/plan/outlook';
import type { Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import type { Day } from '../../engine/series/dates';
import type { Market } from '../../engine/market/market';

export const riskTasks = {
  riskOfRun({
    market,
    study,
    run,
    asOf,
  }: {
    market: Market;
    study: Study;
    run: Run;
    asOf?: Day;
  }): RiskInputs {
    const { day, ...decision } = runDay(market, study, run, asOf);
    const row = rowAsOf(market, day);
    const outlook = outlookOf(market, row, forecastOn(market, study, run.strategy.forecast, row), 0);
    return {
      ...decision,
      outlook,
      groups: groupsOf(study.assets),
      returns: estimationReturns(market, study, day),
      frequency: market.frequency,
      warnings: outlook.repairs,
    };
  },
};
