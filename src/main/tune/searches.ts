import type { SearchDraft, TestRuns } from '../../contract/ipc/tune';
import { freeName, strategyOf } from '../../contract/portfolio';
import { checkedPointsOf, strategyAt } from '../../engine/research/search';
import type { Span } from '../../engine/backtest/spans';
import { type GridPoint, keyOf, type Trial } from '../../engine/research/tune';
import { settingsKeyOf } from '../../engine/research/variants';
import { foldsOf } from '../../engine/research/walk-forward';
import type { Study } from '../../engine/backtest/study';
import { decisionRows } from '../../engine/backtest/terms';
import { InputError } from '../../engine/errors';
import { toIso } from '../../engine/dates';
import { tune } from '../../worker/workflows/tune';
import { walkForward } from '../../worker/workflows/walk-forward';
import { backtestsOf, marketOfSnapshot, type StoreContext } from '../compare/backtests';
import { recordTraining } from '../store/attempts';
import { loadPortfolio, savePortfolio } from '../store/portfolios';
import { saveRun } from '../store/runs';
import { loadResults, saveAdoption, saveChain, type SavedSearch, saveSearch, saveTrial } from '../store/tune';
import { seriesOfSnapshot, snapshotOf, withStudy } from '../store/snapshots';

const MS_BETWEEN_REFRESHES = 400;

const datesOf = ({ from, to }: Span): Partial<Study> => ({ from: toIso(from), to: toIso(to) });

/** The snapshot's study spans the training dates, and its one strategy is the benchmark. */
export async function createSearch(draft: SearchDraft, context: StoreContext): Promise<number> {
  const { portfolioId, search, training, test } = draft;
  const portfolio = loadPortfolio(context.db, portfolioId);
  const strategies = [strategyOf(portfolio, portfolio.benchmark)];
  const snapshot = withStudy(snapshotOf(context.db, portfolio), { ...datesOf(training), strategies });
  const market = await marketOfSnapshot(snapshot, context);
  checkedPointsOf(search);
  decisionRows(market, snapshot.study, [search.strategy]);
  if (test) decisionRows(market, { ...snapshot.study, ...datesOf(test) }, [search.strategy]);
  if (search.walkForward) foldsOf(market, snapshot.study, search.walkForward);
  const id = saveSearch(context.db, draft, snapshot);
  context.changed('tune');
  return id;
}

export async function runSearch(saved: SavedSearch, context: StoreContext): Promise<void> {
  const { db } = context;
  const { id, portfolioId, search, snapshot } = saved;
  if (saved.stale) {
    throw new InputError(
      'The prices have changed since this search began, so it cannot go on. Start a new search.',
    );
  }
  let refreshed = 0;
  function onTrial(trial: Trial): void {
    saveTrial(db, saved, trial);
    if (Date.now() - refreshed < MS_BETWEEN_REFRESHES) return;
    refreshed = Date.now();
    context.changed('tune');
  }

  try {
    const market = await marketOfSnapshot(snapshot, context);
    const tuning = { ...context, onTrial, finished: loadResults(db, id).trials };
    if (!search.walkForward) return void (await tune(market, snapshot.study, search, tuning));

    const walk = { ...search, walkForward: search.walkForward };
    const { choices, run, study } = await walkForward(market, snapshot.study, walk, tuning);
    const traded = withStudy(snapshot, { from: study.from });
    const [benchmarkRunId] = await backtestsOf(portfolioId, traded, { ...context, onProgress: undefined });
    db.transaction(() => {
      const outcome = { warnings: market.warnings, walkForward: true };
      const runId = saveRun(db, portfolioId, { ...snapshot, study }, run, outcome);
      saveChain(db, id, { choices, runId, benchmarkRunId });
    })();
    context.changed('runs');
  } finally {
    context.changed('tune');
  }
}

/** The test runs on today's prices, with the assets and costs that the search had. */
export async function adoptTrial(
  saved: SavedSearch,
  point: GridPoint,
  context: StoreContext,
): Promise<TestRuns> {
  const { db } = context;
  const { id, portfolioId, search, snapshot, training, test } = saved;
  if (!test || !loadResults(db, id).trials.some((trial) => keyOf(trial) === keyOf(point))) {
    throw new InputError('Only a finished trial of a search with a test span can be adopted.');
  }
  const wanted = strategyAt(search.strategy, point);
  const settings = settingsKeyOf(snapshot.study, wanted);
  const portfolio = loadPortfolio(db, portfolioId);
  const known = portfolio.strategies.find((other) => settingsKeyOf(snapshot.study, other) === settings);
  const strategy = known ?? { ...wanted, name: freeName(wanted.name, portfolio.strategies) };
  db.transaction(() => {
    if (!known) savePortfolio(db, { ...portfolio, strategies: [...portfolio.strategies, strategy] });
    recordTraining(db, portfolioId, settings, training);
  })();
  context.changed('portfolios');

  const { fingerprint } = seriesOfSnapshot(db, snapshot);
  const strategies = [strategy, ...snapshot.study.strategies];
  const heldOut = withStudy({ ...snapshot, fingerprint }, { ...datesOf(test), strategies });
  const [runId, benchmarkRunId] = await backtestsOf(portfolioId, heldOut, context);
  saveAdoption(db, id, { point, runId, benchmarkRunId });
  context.changed('runs');
  context.changed('tune');
  return { runId, benchmarkRunId };
}
