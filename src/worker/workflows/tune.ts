import { checkedPointsOf, type Search } from '../../engine/research/search';
import { type GridPoint, keyOf, type Trial } from '../../engine/research/tune';
import type { Fold } from '../../engine/research/walk-forward';
import type { Study } from '../../engine/backtest/study';
import { decisionRows } from '../../engine/backtest/terms';
import type { Market } from '../../engine/market/market';
import { createRandom } from '../../engine/series/random';
import { usesRegimes } from '../../engine/strategy';
import { stage, type WorkflowContext } from './context';
import { fitRegimes } from './regimes';

export interface TuningContext extends WorkflowContext {
  /** Trials of an earlier go at the same search. They are not run again. */
  finished?: Trial[];
  onTrial?(trial: Trial): void;
}

const FITTING_SHARE = 0.03;
const LARGEST_BATCH = 16;

/** Trials differ a hundredfold in cost. Shuffled, those done so far are a fair sample for the time left. */
function shuffled(points: GridPoint[]): GridPoint[] {
  const random = createRandom(1);
  return points
    .map((point) => ({ point, place: random.uniform() }))
    .sort((a, b) => a.place - b.place)
    .map(({ point }) => point);
}

/** A batch shares one copy of the market. Batches shrink toward the end, so that the workers finish together. */
function batchesOf(points: GridPoint[], workers: number): GridPoint[][] {
  const left = shuffled(points);
  const batches: GridPoint[][] = [];
  while (left.length > 0) {
    batches.push(left.splice(0, Math.min(Math.ceil(left.length / (3 * workers)), LARGEST_BATCH)));
  }
  return batches;
}

function timeLeft(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds / 5) * 5} s` : `${Math.round(seconds / 60)} min`;
}

/** Backtests every point of the grid over the study's span, on one set of regime fits. In the grid's order. */
export async function tune(
  market: Market,
  study: Study,
  search: Search,
  context: TuningContext,
  folds?: Fold[],
): Promise<Trial[]> {
  const { runner, signal, finished = [] } = context;
  const { strategy } = search;
  const points = checkedPointsOf(search);
  const rows = decisionRows(market, study, [strategy]);
  const trials = new Map(finished.map((trial) => [keyOf(trial), trial]));
  const missing = points.filter((point) => !trials.has(keyOf(point)));
  const fits = missing.length > 0 && usesRegimes(strategy);
  const regimes = fits ? await fitRegimes(market, study, stage(context, 0, FITTING_SHARE), rows) : [];
  const started = Date.now();

  function showProgress(): void {
    const left = points.length - trials.size;
    const done = missing.length - left;
    const seconds = (((Date.now() - started) / 1000) * left) / done;
    const estimate = done > runner.size && left > 0 ? `, about ${timeLeft(seconds)} left` : '';
    const label = `${trials.size} of ${points.length} trials${estimate}`;
    stage(context, FITTING_SHARE, 1).onProgress?.(trials.size / points.length, label);
  }

  function runBatch(batch: GridPoint[]): Promise<void> {
    return new Promise((resolve, reject) => {
      function onProgress(trial: Trial): void {
        // A trial that cannot be saved must fail the search, not the pool's message handler.
        try {
          context.onTrial?.(trial);
          trials.set(keyOf(trial), trial);
          showProgress();
        } catch (error) {
          reject(error);
        }
      }
      const input = { market, study, strategy, regimes, points: batch, folds };
      runner.run('runTrials', input, { signal, onProgress }).then(resolve, reject);
    });
  }

  showProgress();
  await Promise.all(batchesOf(missing, runner.size).map(runBatch));
  return points.map((point) => trials.get(keyOf(point))!);
}
