import type { tuneCalls } from '../../contract/ipc/tune';
import { decisionRows } from '../../engine/backtest/terms';
import { windowOf } from '../../engine/forecast/window';
import { marketOfSnapshot } from '../compare/backtests';
import type { Handlers } from '../context';
import { adoptTrial, createSearch, runSearch } from './searches';
import { loadPortfolio } from '../store/portfolios';
import { listSearches, loadResults, loadSearch } from '../store/tune';
import { snapshotOf, withStudy } from '../store/snapshots';
import { setDeleted } from '../store/trash';

export const tuneHandlers: Handlers<typeof tuneCalls> = {
  async spans({ portfolioId }, context) {
    const portfolio = loadPortfolio(context.db, portfolioId);
    const snapshot = withStudy(snapshotOf(context.db, portfolio), { from: undefined, to: undefined });
    const market = await marketOfSnapshot(snapshot, context);
    const { days } = market;
    const { from, to } = decisionRows(market, snapshot.study);
    const earliest = Math.min(windowOf(market, portfolio.window).minimum, from);
    return {
      possible: { from: days[earliest + 1], to: days[to] },
      usable: { from: days[from + 1], to: days[to] },
    };
  },

  list: ({ portfolioId }, { db }) => listSearches(db, portfolioId),
  results: ({ id }, { db }) => loadResults(db, id),
  create: createSearch,

  run({ id }, context) {
    const saved = loadSearch(context.db, id);
    context.setTitle(`Tuning ${saved.search.strategy.name}`);
    return runSearch(saved, context);
  },

  adopt: ({ id, point }, context) => adoptTrial(loadSearch(context.db, id), point, context),

  remove({ id }, { db, changed }) {
    setDeleted(db, 'searches', [id], true);
    changed('tune');
  },

  restore({ id }, { db, changed }) {
    setDeleted(db, 'searches', [id], false);
    changed('tune');
  },
};
