import type { AccountImport } from '../../contract/account-import';
import { InputError, placedIn } from '../../engine/errors';
import { localToday } from '../../engine/dates';
import type { ImportInput, ImportOutcome } from '../../worker/account/importing';
import type { Context } from '../context';
import { readableFile } from '../desktop/grants';
import { listAliases, listLayouts, rememberAliases, rememberLayout } from '../store/aliases';
import { loadLedger, writeLedger } from '../store/ledger';
import { loadPortfolio } from '../store/portfolios';
import { listSeries, loadSeries, usableSeries } from '../store/series';
import { mapInSteps } from '../store/steps';

/** Main reads each series that prices are compared with, and must not stall. The portfolio's own come first. */
const MOST_COMPARED = 100;

export async function readAccountFile(
  { portfolioId, source, ...said }: AccountImport & { toLedger?: boolean },
  { db, runner }: Context,
): Promise<ImportOutcome> {
  const portfolio = portfolioId === undefined ? undefined : loadPortfolio(db, portfolioId);
  const stored = listSeries(db);
  const holdable = stored.filter(({ kind, pair }) => kind !== 'rate' && !pair);
  const isOwn = (id: number): number => Number(portfolio?.assets.some((asset) => asset.id === id) ?? false);
  const compared = holdable.toSorted((a, b) => isOwn(b.id) - isOwn(a.id)).slice(0, MOST_COMPARED);
  const file = 'token' in source ? readableFile(source.token) : undefined;
  const input: ImportInput = {
    ...said,
    source: file ? { path: file.path, name: file.name } : { text: 'text' in source ? source.text : '' },
    names: holdable.map(({ name }) => name),
    series: await mapInSteps([...compared, ...stored.filter(({ pair }) => pair)], ({ id }) =>
      usableSeries(loadSeries(db, id)),
    ),
    aliases: listAliases(db),
    layouts: listLayouts(db),
    portfolio: portfolio && {
      assets: portfolio.assets.map(({ name }) => name),
      holdings: portfolio.holdings,
      ledger: loadLedger(db, portfolio.id),
    },
    today: localToday(),
  };
  return runner.run('planAccountImport', input).catch((error) => {
    throw file ? placedIn(file.name, error) : error;
  });
}

export async function importAccountFile(
  request: AccountImport & { portfolioId: number; toLedger: boolean },
  context: Context,
): Promise<number[]> {
  const { db, changed } = context;
  const { preview, signature, learnt, write } = await readAccountFile(request, context);
  if (preview.question) throw new InputError(preview.question.message);
  const ids = db.transaction(() => {
    rememberAliases(db, learnt);
    rememberLayout(db, signature, preview.layout);
    const put = write ? writeLedger(db, request.portfolioId, write) : [];
    return put.filter((_, k) => write?.put[k].id === undefined);
  })();
  changed('portfolios');
  return ids;
}
