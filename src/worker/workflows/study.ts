import type { Holding } from '../../engine/risk/history';
import type { RiskHistory } from '../../engine/risk/history';
import type { Run, Track } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { decisionRows } from '../../engine/backtest/terms';
import { createTrader } from '../../engine/strategy/trader';
import { placedIn } from '../../engine/errors';
import { firstIndexFrom } from '../../engine/dates';
import type { Market } from '../../engine/market/market';
import { type StrategySettings, usesRegimes } from '../../engine/strategy';
import { stage, type WorkflowContext } from './context';
import { fitRegimes } from './regimes';

/** About how much of a first run goes into the regime fits. */
const FITTING_SHARE = 0.5;

/** Backtests each of the study's strategies, side by side, on one set of regime fits. */
export async function runStudy(
  market: Market,
  study: Study,
  context: WorkflowContext & { onPartial?(index: number, track: Track): void },
): Promise<Run[]> {
  const { strategies } = study;
  const rows = decisionRows(market, study, strategies);
  for (const strategy of strategies) checkStrategy(market, study, strategy);
  const fitting = strategies.some(usesRegimes) ? FITTING_SHARE : 0;
  const regimes = fitting ? await fitRegimes(market, study, stage(context, 0, fitting), rows) : [];

  const fractions = strategies.map(() => 0);
  function report(index: number, fraction: number, track: Track): void {
    fractions[index] = fraction;
    context.onPartial?.(index, track);
    stage(context, fitting, 1).onProgress?.(
      fractions.reduce((a, b) => a + b) / fractions.length,
      'Running strategies',
    );
  }

  const runs: Run[] = [];
  async function runOne(index: number): Promise<void> {
    const strategy = strategies[index];
    runs[index] = await context.runner.run(
      'backtest',
      { market, study, strategy, regimes: usesRegimes(strategy) ? regimes : [] },
      { signal: context.signal, onProgress: ({ fraction, track }) => report(index, fraction, track) },
    );
    report(index, 1, runs[index]);
  }
  // The longest horizon starts first, so that it does not run alone at the end.
  const horizonOf = (index: number): number => Number(strategies[index].parameters.horizon ?? 0);
  await Promise.all([...strategies.keys()].sort((a, b) => horizonOf(b) - horizonOf(a)).map(runOne));
  return runs;
}

/** Refuses impossible limits and unknown names before any work is done. */
function checkStrategy(market: Market, study: Study, strategy: StrategySettings): void {
  try {
    createTrader(market, study, strategy, {});
  } catch (error) {
    throw placedIn(strategy.name, error);
  }
}

export async function riskHistory(
  market: Market,
  study: Study,
  run: Holding,
  context: WorkflowContext,
): Promise<RiskHistory> {
  const rows = {
    from: firstIndexFrom(market.days, run.days[0]),
    to: firstIndexFrom(market.days, run.days[run.days.length - 1]),
  };
  const regimes = run.strategy.forecast.model === 'hmm' ? await fitRegimes(market, study, context, rows) : [];
  return context.runner.run('riskHistory', { market, study, run, regimes }, { signal: context.signal });
}
