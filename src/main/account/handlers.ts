import type { accountCalls } from '../../contract/ipc/account';
import type { Handlers } from '../context';
import { preferredDialect } from '../desktop/csv-dialect';
import { saveAs } from '../desktop/dialogs';
import { writing } from '../portfolios/writing';
import { aliasesOf, rememberAliases, setAliases } from '../store/aliases';
import { ledgerSummary, loadAccount, loadLedger, saveGainSettings, writeLedger } from '../store/ledger';
import { loadPortfolio, loadStudy } from '../store/portfolios';
import { listSeries } from '../store/series';
import { importAccountFile, readAccountFile } from './importing';
import { benchmarkFor } from './performance';

export const accountHandlers: Handlers<typeof accountCalls> = {
  preview: async (request, context) => (await readAccountFile(request, context)).preview,
  import: importAccountFile,
  summary: ({ portfolioId }, { db }) => ledgerSummary(db, portfolioId),
  rows: ({ portfolioId, ...wanted }, { db, runner }) =>
    runner.run('ledgerRows', { ledger: loadLedger(db, portfolioId), ...wanted }),

  async change({ portfolioId, change }, { db, runner, changed }) {
    const ledger = loadLedger(db, portfolioId, change.type === 'restore' ? change.batchIds : []);
    const ids = writeLedger(db, portfolioId, await runner.run('changeLedger', { ledger, change }));
    const stored = new Set(listSeries(db).map(({ name }) => name));
    if (change.type === 'rename' && stored.has(change.to) && !stored.has(change.from))
      rememberAliases(db, [[change.from, change.to]]);
    changed('portfolios');
    return ids;
  },

  exportLedger: ({ portfolioId }, { db, runner, window }) =>
    saveAs(window, `${loadPortfolio(db, portfolioId).name} ledger.csv`, () =>
      runner.run('ledgerCsv', { ledger: loadLedger(db, portfolioId), dialect: preferredDialect() }),
    ),
  saveSettings: writing((db, { portfolioId, settings }) => saveGainSettings(db, portfolioId, settings)),

  value({ portfolioId }, { db, runner }) {
    const account = loadAccount(db, portfolioId);
    return account && runner.run('valueLedger', account);
  },

  async benchmark({ portfolioId }, context) {
    const account = loadAccount(context.db, portfolioId);
    return (
      account &&
      benchmarkFor(portfolioId, (await context.runner.run('valueLedger', account)).history, context)
    );
  },

  saleGains({ portfolioId, ...planned }, { db, runner }) {
    const account = loadAccount(db, portfolioId);
    return account && runner.run('saleGains', { ...account, ...planned });
  },

  tracks({ portfolioId, from }, { db, runner }) {
    const { portfolio, study, series } = loadStudy(db, portfolioId);
    return runner.run('accountTracks', {
      account: loadAccount(db, portfolioId),
      study,
      series,
      holdings: portfolio.holdings,
      from,
    });
  },

  aliases: ({ seriesId }, { db }) => aliasesOf(db, seriesId),
  setAliases: ({ seriesId, aliases }, { db }) => setAliases(db, seriesId, aliases),
};
