import type { Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import type { Market } from '../../engine/market/market';
import { assessFragility, type Fragility, type Nudged, nudgedStudies } from '../../engine/research/fragility';
import { stage, type WorkflowContext } from './context';
import { runStudy } from './study';

/** Runs the strategy again under each nudge. A ruined run has lost everything, and earns nothing after. */
export async function nudgedRuns(
  market: Market,
  study: Study,
  run: Run,
  context: WorkflowContext,
): Promise<Nudged> {
  const studies = nudgedStudies(market, study, run);
  let done = 0;
  const entries = await Promise.all(
    studies.map(async ([nudge, nudged]) => {
      const [{ returns, days }] = await runStudy(market, nudged, { ...context, onProgress: undefined });
      context.onProgress?.(++done / studies.length, run.strategy.name);
      const aligned = new Float64Array(run.days.filter((day) => day > days[0]).length);
      aligned.set(returns.subarray(0, aligned.length));
      return [nudge, aligned];
    }),
  );
  return Object.fromEntries(entries);
}

export async function fragilityOfStudy(
  market: Market,
  study: Study,
  runs: Run[],
  context: WorkflowContext,
): Promise<Fragility> {
  const candidates = [];
  for (const [index, run] of runs.entries()) {
    const nudged = await nudgedRuns(
      market,
      study,
      run,
      stage(context, index / runs.length, (index + 1) / runs.length),
    );
    candidates.push({ name: run.strategy.name, track: run, nudged });
  }
  return assessFragility(candidates);
}
