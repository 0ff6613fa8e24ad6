import type { riskCalls, RiskInputs, RiskSubject } from '../../contract/ipc/risk';
import { hasHoldings, type Portfolio } from '../../contract/portfolio';
import { NOTIONAL_WARNING } from '../../engine/account/holdings';
import type { Study } from '../../engine/backtest/study';
import { windowOf } from '../../engine/forecast/window';
import type { Market } from '../../engine/market/market';
import { rowAsOf } from '../../engine/plan/outlook';
import { groupsOf } from '../../engine/strategy/groups';
import { riskHistory } from '../../worker/workflows/study';
import { marketOfSnapshot, type StoreContext } from '../compare/backtests';
import type { Handlers } from '../context';
import { allocationOf } from '../plan/allocation';
import { loadPortfolio } from '../store/portfolios';
import { loadRun } from '../store/runs';
import { factorsOf } from './factors';

const STALE =
  'Prices have changed since this run. Its weights are measured with today’s prices; run it again on Compare.';

type Weighed = Omit<RiskInputs, 'evidence' | 'groups'> & {
  market: Market;
  study: Study;
  portfolio: Portfolio;
};

async function weighed(subject: RiskSubject, context: StoreContext): Promise<Weighed> {
  if (subject.of === 'backtest') {
    const { run, study, snapshot, stale, portfolioId } = loadRun(context.db, subject.runId);
    const market = await marketOfSnapshot(snapshot, context);
    const day = await context.runner.run('dayOfRun', { market, study, run, asOf: subject.asOf });
    const warnings = [...(stale ? [STALE] : []), ...day.outlook.repairs];
    return {
      ...day,
      market,
      study,
      warnings,
      portfolio: loadPortfolio(context.db, portfolioId),
      other: null,
      total: null,
    };
  }
  const portfolio = loadPortfolio(context.db, subject.portfolioId);
  const { market, study, plan, holdings } = await allocationOf(subject, context);
  // Amounts are shown only where the total is known.
  const ofPrices = holdings.warnings.filter((warning) => warning !== NOTIONAL_WARNING);
  const ofPlan = [...(plan.fallback ? [plan.fallback.reason] : []), ...plan.notices];
  const [weights, other] = subject.of === 'holdings' ? [plan.held, plan.weights] : [plan.weights, plan.held];
  return {
    market,
    study,
    portfolio,
    weights,
    outlook: plan.outlook,
    budgets: plan.budgets,
    other: hasHoldings(portfolio) ? other : null,
    total: holdings.notional ? null : holdings.total,
    binding: plan.binding.map(({ message }) => message),
    warnings: [...ofPrices, ...(subject.of === 'holdings' ? plan.outlook.repairs : ofPlan)],
  };
}

export const riskHandlers: Handlers<typeof riskCalls> = {
  async inputs(subject, context) {
    const { market, study, portfolio, ...inputs } = await weighed(subject, context);
    const factors = factorsOf(context.db, portfolio);
    const question = { market, study, factors, outlook: inputs.outlook };
    const evidence = await context.runner.run('riskEvidence', question, { signal: context.signal });
    const lost = (portfolio.factors ?? []).filter((name) => !factors.some((each) => each.name === name));
    return {
      ...inputs,
      evidence,
      groups: groupsOf(study.assets),
      warnings: [
        ...new Set([...inputs.warnings, ...evidence.warnings]),
        ...lost.map(
          (name) =>
            `The factor "${name}" has been renamed or deleted, and is left out. Choose the factors again.`,
        ),
      ],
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
