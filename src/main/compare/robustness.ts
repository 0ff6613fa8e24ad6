import type { Comparison } from '../../contract/ipc/compare';
import type { Robustness } from '../../engine/research/robustness';
import { sliceTrack } from '../../engine/backtest/metrics';
import { stage } from '../../worker/workflows/context';
import { contrastsOf } from '../../worker/workflows/robustness';
import { marketOfSnapshot, type StoreContext } from './backtests';
import { effortFor } from '../store/attempts';
import { loadContrasts, loadRun, loadRuns, saveContrasts } from '../store/runs';

/** Runs and saves the variants that are missing. A stale run's prices are gone, and a walk-forward has no one setting to vary. */
export async function varyRuns(runIds: number[], context: StoreContext): Promise<void> {
  for (const [index, id] of runIds.entries()) {
    const saved = loadRun(context.db, id);
    if (saved.varied || saved.stale || saved.walkForward) continue;
    const market = await marketOfSnapshot(saved.snapshot, context);
    const share = stage(context, index / runIds.length, (index + 1) / runIds.length);
    saveContrasts(context.db, saved, await contrastsOf(market, saved.study, saved.run, share));
    context.changed('runs');
  }
}

/** With the variants saved so far, and every trial that the runs' portfolios have seen. */
export async function robustnessOf(
  { runIds, benchmarkId, from, to }: Comparison,
  { db, runner, signal }: StoreContext,
): Promise<Robustness> {
  const saved = await loadRuns(db, runIds);
  const candidates = saved.map(({ id, name, run }) => ({
    name,
    track: sliceTrack(run, from, to),
    contrasts: loadContrasts(db, id),
  }));
  const benchmark = Math.max(
    runIds.findIndex((id) => id === benchmarkId),
    0,
  );
  const effort = effortFor(
    db,
    saved.map(({ portfolioId }) => portfolioId),
  );
  return runner.run('assessRobustness', { candidates, benchmark, effort }, { signal });
}
