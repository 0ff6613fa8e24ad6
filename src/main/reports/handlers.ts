import type { ParsedReportRequest, reportsCalls } from '../../contract/ipc/reports';
import { toCsv } from '../../report/csv';
import type { Handlers } from '../context';
import { preferredDialect } from '../desktop/csv-dialect';
import { chooseFolder, saveAs } from '../desktop/dialogs';
import { readableFile } from '../desktop/grants';
import type { Database } from '../store/database';
import { loadPortfolio } from '../store/portfolios';
import { loadCommentary, loadReportSettings, saveCommentary, saveReportSettings } from '../store/reports';
import { loadRun } from '../store/runs';
import { reportStem, writeBatch } from './batch';
import { writeDraft } from './draft';
import { readLogo } from './logo';

function portfolioIdOf(db: Database, request: ParsedReportRequest): number {
  return request.kind === 'allocation' ? request.portfolioId : loadRun(db, request.runIds[0]).portfolioId;
}

export const reportsHandlers: Handlers<typeof reportsCalls> = {
  settings: (_input, { db }) => loadReportSettings(db),
  saveSettings: (settings, { db }) => saveReportSettings(db, settings),
  commentary: (request, { db }) => loadCommentary(db, portfolioIdOf(db, request), request.kind),
  saveCommentary: ({ request, text }, { db }) =>
    saveCommentary(db, portfolioIdOf(db, request), request.kind, text),
  readLogo: ({ token }) => readLogo(readableFile(token)),
  preview: (draft, context) => writeDraft(draft, 'html', context) as Promise<string>,
  save({ format, ...draft }, context) {
    const { name } = loadPortfolio(context.db, portfolioIdOf(context.db, draft.request));
    const suggested = `${reportStem(name, draft.request.kind)}.${format}`;
    return saveAs(context.window, suggested, () => writeDraft(draft, format, context));
  },
  async saveBatch(batch, context) {
    const folder = await chooseFolder(context.window, 'Choose a folder for the reports');
    return folder === null ? null : writeBatch(folder, batch, context);
  },
  saveCsv({ name, rows }, { window }) {
    return saveAs(window, `${name}.csv`, () => toCsv(rows, preferredDialect()));
  },
};
