import type { compareCalls } from '../../contract/ipc/compare';
import { backtestsOf } from './backtests';
import type { Handlers } from '../context';
import { fragilityOf, savedFragility } from './fragility';
import { robustnessOf, varyRuns } from './robustness';
import { loadPortfolio } from '../store/portfolios';
import { currentRuns, listRuns, loadRuns } from '../store/runs';
import { snapshotOf } from '../store/snapshots';
import { ownTurn } from '../store/steps';
import { setDeleted } from '../store/trash';

export const compareHandlers: Handlers<typeof compareCalls> = {
  list: ({ portfolioId }, { db }) => listRuns(db, portfolioId),
  current: ({ portfolioId }, { db }) => currentRuns(db, loadPortfolio(db, portfolioId)),

  async load({ id }, { db }) {
    const [{ run }] = await loadRuns(db, [id]);
    // Sending a run takes about as long as unpacking it.
    await ownTurn();
    return run;
  },

  start({ portfolioId }, context) {
    const portfolio = loadPortfolio(context.db, portfolioId);
    context.setTitle(`Backtest of ${portfolio.name}`);
    return backtestsOf(portfolioId, snapshotOf(context.db, portfolio), context, context.sendPartial);
  },

  remove({ runIds }, { db, changed }) {
    setDeleted(db, 'runs', runIds, true);
    changed('runs');
  },

  restore({ runIds }, { db, changed }) {
    setDeleted(db, 'runs', runIds, false);
    changed('runs');
  },

  robustness: robustnessOf,
  fragility: (asked, context) =>
    asked.run ? fragilityOf(asked, context) : savedFragility(asked, context.db),
  vary: ({ runIds }, context) => varyRuns(runIds, context),
};
