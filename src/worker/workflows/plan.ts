import { rowAsOf } from '../../engine/plan/outlook';
import type { Outlook, Plan } from '../../engine/plan/plan';
import type { Study } from '../../engine/backtest/study';
import type { PlanRequest } from '../../engine/plan/today';
import type { ForecastSettings } from '../../engine/forecast';
import type { Day } from '../../engine/dates';
import type { Market } from '../../engine/market/market';
import type { StrategySettings } from '../../engine/strategy';
import type { WorkflowContext } from './context';

/** Questions about one day. Each is one task, since a single month of regime fits is not worth sharing. */

export function planOn(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  request: PlanRequest,
  { runner, signal }: WorkflowContext,
): Promise<Plan> {
  return runner.run('plan', { market, study, strategy, request }, { signal });
}

export async function outlookOn(
  market: Market,
  study: Study,
  forecast: ForecastSettings,
  { asOf, steps }: { asOf?: Day; steps: number },
  { runner, signal }: WorkflowContext,
): Promise<Outlook> {
  return runner.run('outlook', { market, study, forecast, row: rowAsOf(market, asOf), steps }, { signal });
}
