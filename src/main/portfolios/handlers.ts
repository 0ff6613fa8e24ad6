import type { portfoliosCalls } from '../../contract/ipc/portfolios';
import { studyOf } from '../../contract/portfolio';
import type { Context, Handlers } from '../context';
import { saveAs } from '../desktop/dialogs';
import { readableFile } from '../desktop/grants';
import { withRiskSettings } from '../risk/factors';
import type { Database } from '../store/database';
import { insertSampleAccount, insertSamplePortfolio, insertStudy } from '../store/new-portfolios';
import {
  deletePortfolio,
  insertPortfolio,
  listPortfolios,
  loadStudy,
  restorePortfolio,
  savePortfolio,
} from '../store/portfolios';
import { seriesFor } from '../store/series';
import { writing } from './writing';

function withItsPrices(insert: (db: Database) => number): (input: void, context: Context) => number {
  return (_input, { db, changed }) => {
    const portfolioId = insert(db);
    changed('data');
    changed('portfolios');
    return portfolioId;
  };
}

export const portfoliosHandlers: Handlers<typeof portfoliosCalls> = {
  list: (_input, { db }) => listPortfolios(db),
  create: writing(insertPortfolio),
  save: writing(savePortfolio),
  remove: writing((db, { portfolioId }) => deletePortfolio(db, portfolioId)),
  restore: writing((db, { portfolioId }) => restorePortfolio(db, portfolioId)),
  createSample: withItsPrices(insertSamplePortfolio),
  createSampleAccount: withItsPrices(insertSampleAccount),
  preview: (draft, { db, runner }) =>
    runner.run('previewOf', { draft, series: seriesFor(db, studyOf(draft)).series }),
  latestMarket: ({ portfolioId }, { db, runner }) => runner.run('latestMarket', loadStudy(db, portfolioId)),
  exportStudy({ portfolioId }, { db, runner, window }) {
    const loaded = loadStudy(db, portfolioId);
    loaded.study.tradeRules = loaded.portfolio.tradeRules;
    return saveAs(window, `${loaded.portfolio.name}.json`, () =>
      runner.run('studyAsJson', withRiskSettings(db, loaded)),
    );
  },
  async importStudy({ token }, context) {
    const file = readableFile(token);
    const read = await context.runner.run('readStudy', file);
    const imported = insertStudy(context.db, { fileName: file.name, ...read });
    context.changed('data');
    context.changed('portfolios');
    return imported;
  },
};
