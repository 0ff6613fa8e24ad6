import type { RunInProgress } from '../../contract/ipc/compare';
import { sliceTrack } from '../../engine/backtest/metrics';
import type { Track } from '../../engine/backtest/run';
import { decisionRows } from '../../engine/backtest/terms';
import type { Market } from '../../engine/market/market';
import type { WorkflowContext } from '../../worker/workflows/context';
import { runStudy } from '../../worker/workflows/study';
import type { Context } from '../context';
import { inBackground } from '../store/background';
import { findRun, loadRun, saveRun } from '../store/runs';
import { seriesOfSnapshot, type Snapshot, withStudy } from '../store/snapshots';
import { mapInSteps } from '../store/steps';

/** What saved backtests need of a handler's context. */
export type StoreContext = WorkflowContext & Pick<Context, 'db' | 'changed'>;

/** From today's prices, under the names that the snapshot's study knows. */
export function marketOfSnapshot(snapshot: Snapshot, { db, runner, signal }: StoreContext): Promise<Market> {
  const { series } = seriesOfSnapshot(db, snapshot);
  return runner.run('alignMarket', { series, study: snapshot.study }, { signal });
}

/** The id of a saved run for each strategy of the snapshot. Only those that are not saved yet are run. */
export async function backtestsOf(
  portfolioId: number,
  snapshot: Snapshot,
  context: StoreContext,
  show?: (progress: RunInProgress) => void,
): Promise<number[]> {
  const { db } = context;
  const { strategies } = snapshot.study;
  const own = strategies.map((strategy) => withStudy(snapshot, { strategies: [strategy] }));
  const ids = own.map((single) => findRun(db, portfolioId, single));
  const missing = [...ids.keys()].filter((index) => ids[index] === undefined);
  if (missing.length === 0) return ids as number[];

  const market = await marketOfSnapshot(snapshot, context);
  const study = { ...snapshot.study, strategies: missing.map((index) => strategies[index]) };
  const end = market.days[decisionRows(market, study).to];
  const showTrack = (index: number, track: Track): void =>
    show?.({ name: strategies[index].name, track: sliceTrack(track), end });
  if (show) ids.forEach((id, index) => id !== undefined && showTrack(index, loadRun(db, id).run));

  const onPartial = (place: number, track: Track): void => showTrack(missing[place], track);
  const runs = await runStudy(market, study, { ...context, onPartial });
  const outcome = { warnings: market.warnings, walkForward: false };
  const histories: Uint8Array[] = [];
  for (const run of runs) histories.push(await inBackground('packRun', run));
  await mapInSteps(
    missing,
    (index, place) =>
      (ids[index] = saveRun(db, portfolioId, own[index], runs[place], outcome, histories[place])),
  );
  context.changed('runs');
  return ids as number[];
}
