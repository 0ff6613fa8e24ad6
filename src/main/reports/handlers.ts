import type { reportsCalls } from '../../contract/ipc/reports';
import type { Comparison as RunChoice } from '../../contract/ipc/compare';
import type { Comparison } from '../../report/comparison';
import type { ReportContent } from '../../report';
import { stage } from '../../worker/workflows/context';
import { orReason, withHistory } from '../../worker/workflows/reports';
import { allocationOf } from '../plan/allocation';
import { marketOfSnapshot } from '../compare/backtests';
import type { Context, Handlers } from '../context';
import { saveAs } from '../desktop/dialogs';
import { printToPdf } from '../desktop/print';
import { robustnessOf, varyRuns } from '../compare/robustness';
import { loadPortfolio } from '../store/portfolios';
import { loadRun } from '../store/runs';

/** The share of the work that comes before the writing. */
const GATHERING = 0.85;

async function comparisonOf(choice: RunChoice, context: Context): Promise<Comparison> {
  const saved = choice.runIds.map((id) => loadRun(context.db, id));
  const portfolios = [...new Set(saved.map(({ portfolioId }) => portfolioId))].map((id) =>
    loadPortfolio(context.db, id),
  );
  const working = { ...context, ...stage(context, 0, GATHERING) };
  return {
    runs: saved.map(({ run, study, stale, warnings }) => ({ run, study, stale, warnings })),
    market: saved[0].stale ? undefined : await marketOfSnapshot(saved[0].snapshot, context),
    robustness: await orReason(varyRuns(choice.runIds, working).then(() => robustnessOf(choice, context))),
    from: choice.from,
    to: choice.to,
    title: portfolios.map(({ name }) => name).join(', '),
    synthetic: saved.some(({ synthetic }) => synthetic),
  };
}

export const reportsHandlers: Handlers<typeof reportsCalls> = {
  save({ request, format }, context) {
    const { db, runner, window } = context;
    const portfolioId =
      request.kind === 'allocation' ? request.portfolioId : loadRun(db, request.runIds[0]).portfolioId;
    const portfolio = loadPortfolio(db, portfolioId);

    async function gather(): Promise<ReportContent> {
      if (request.kind === 'comparison') return { comparison: await comparisonOf(request, context) };
      const allocation = {
        ...(await allocationOf(request, context)),
        rules: request.rules ?? portfolio.tradeRules,
      };
      const benchmark = portfolio.strategies.find(({ name }) => name === portfolio.benchmark);
      return { allocation: await withHistory(allocation, benchmark, stage(context, 0, GATHERING)) };
    }

    return saveAs(window, `${portfolio.name} ${request.kind}.${format}`, async () => {
      const content = await gather();
      context.onProgress(GATHERING, 'Laying out the pages');
      const file = await runner.run('renderReport', { content, format: format === 'xlsx' ? 'xlsx' : 'html' });
      const finished = format === 'pdf' ? await printToPdf(file as string) : file;
      context.signal.throwIfAborted();
      return finished;
    });
  },
};
