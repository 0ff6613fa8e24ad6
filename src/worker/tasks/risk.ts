import type { RiskInputs } from '../../contract/ipc/risk';
import type { Run } from '../../engine/backtest/run';
import { runDay } from '../../engine/backtest/run-day';
import type { Study } from '../../engine/backtest/study';
import type { Market } from '../../engine/market/market';
import { forecastOn, outlookOf, rowAsOf } from '../../engine/plan/outlook';
import type { Outlook } from '../../engine/plan/plan';
import { type RiskEvidence, riskEvidence } from '../../engine/risk/evidence';
import type { Day } from '../../engine/dates';
import type { Series } from '../../engine/series/series';

interface Studied {
  market: Market;
  study: Study;
}

export const riskTasks = {
  dayOfRun({
    market,
    study,
    run,
    asOf,
  }: Studied & { run: Run; asOf?: Day }): Pick<RiskInputs, 'weights' | 'budgets' | 'binding' | 'outlook'> {
    const { day, ...decision } = runDay(market, study, run, asOf);
    const row = rowAsOf(market, day);
    return {
      ...decision,
      outlook: outlookOf(market, row, forecastOn(market, study, run.strategy.forecast, row), 0),
    };
  },

  riskEvidence({
    market,
    study,
    outlook,
    factors,
  }: Studied & { outlook: Outlook; factors: Series[] }): RiskEvidence {
    return riskEvidence(market, study, outlook, factors);
  },
};
