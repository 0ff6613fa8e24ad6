import type { riskCalls } from '../../contract/ipc/risk';
import { NOTIONAL_WARNING } from '../../engine/account/holdings';
import { groupsOf } from '../../engine/strategy/groups';
import { estimationReturns } from '../../engine/risk/tails';
import { rowAsOf } from '../../engine/plan/outlook';
import { windowOf } from '../../engine/forecast/window';
import { riskHistory } from '../../worker/workflows/study';
import { allocationOf } from '../plan/allocation';
import { marketOfSnapshot } from '../compare/backtests';
import type { Handlers } from '../context';
import { loadRun } from '../store/runs';

const STALE =
  'Prices have changed since this run. Its weights are measured with today’s prices; run it again on Compare.';

export const riskHandlers: Handlers<typeof riskCalls> = {
  async inputs(subject, context) {
    if (subject.of === 'backtest') {
      const { run, study, snapshot, stale } = loadRun(context.db, subject.runId);
      const market = await marketOfSnapshot(snapshot, context);
      const inputs = await context.runner.run('riskOfRun', { market, study, run, asOf: subject.asOf });
      return stale ? { ...inputs, warnings: [STALE, ...inputs.warnings] } : inputs;
    }
    const { market, study, plan, holdings } = await allocationOf(subject, context);
    // Risk shows no amounts, so the total that they assume is beside the point.
    const ofPrices = holdings.warnings.filter((warning) => warning !== NOTIONAL_WARNING);
    const ofPlan = [...(plan.fallback ? [plan.fallback.reason] : []), ...plan.notices];
    return {
      weights: subject.of === 'holdings' ? plan.held : plan.weights,
      outlook: plan.outlook,
      budgets: plan.budgets,
      groups: groupsOf(study.assets),
      returns: estimationReturns(market, study, plan.asOf),
      frequency: market.frequency,
      binding: plan.binding.map(({ message }) => message),
      warnings: [...ofPrices, ...(subject.of === 'holdings' ? plan.outlook.repairs : ofPlan)],
    };
  },

  async history(subject, context) {
    if (subject.of === 'backtest') {
      const { run, study, snapshot } = loadRun(context.db, subject.runId);
      return riskHistory(await marketOfSnapshot(snapshot, context), study, run, context);
    }
    const { market, study, strategy, plan } = await allocationOf(subject, context);
    const held = subject.of === 'holdings' ? plan.held : plan.weights;
    const row = rowAsOf(market, plan.asOf);
    // It starts where a backtest does by default, once forecasts have a fair window.
    const days = market.days.slice(
      Math.min(windowOf(market, study.window).length, Math.floor(row / 2)),
      row + 1,
    );
    const weights = new Float64Array(days.length * held.length).map((_, at) => held[at % held.length]);
    return riskHistory(market, study, { assets: market.assets, strategy, days, weights }, context);
  },
};
