import type { Comparison as RunChoice } from '../../contract/ipc/compare';
import type { ParsedReportRequest } from '../../contract/ipc/reports';
import { labelsOf, underNamesOfToday } from '../../contract/run-labels';
import { lastDayOf } from '../../engine/series/levels';
import type { ReportContent } from '../../report';
import type { Comparison } from '../../report/comparison';
import { chosenSections, type SectionChoices } from '../../report/contents';
import { orReason, stage } from '../../worker/workflows/context';
import { withSections } from '../../worker/workflows/reports';
import { ordersFor } from '../../engine/plan/orders';
import { performanceOf } from '../account/performance';
import { marketOfSnapshot } from '../compare/backtests';
import { robustnessOf, varyRuns } from '../compare/robustness';
import type { Context } from '../context';
import { allocationOf } from '../plan/allocation';
import { loadPortfolio } from '../store/portfolios';
import { loadRuns } from '../store/runs';
import { listSeries } from '../store/series';
import { factorsOf } from '../risk/factors';
import { fragilityOf } from '../compare/fragility';
import { colorOrder } from '../../report/palette';

/** Works out what the chosen sections need, and nothing else. */
export async function gatherContent(
  request: ParsedReportRequest,
  choices: SectionChoices,
  context: Context,
): Promise<ReportContent> {
  if (request.kind === 'comparison') return { comparison: await comparisonOf(request, choices, context) };
  const portfolio = loadPortfolio(context.db, request.portfolioId);
  const planned = await allocationOf(request, context);
  const allocation = {
    ...planned,
    study: { ...planned.study, projection: portfolio.projection },
    rules: request.rules ?? portfolio.tradeRules,
    factors: factorsOf(context.db, portfolio),
    colorOrder: colorOrder(listSeries(context.db)),
  };
  const benchmark = portfolio.strategies.find(({ name }) => name === portfolio.benchmark);
  const { market, plan, holdings, study, strategy, rules } = allocation;
  const orders = ordersFor(plan, holdings, { study, limits: strategy.limits, rules });
  const performance = chosenSections('allocation', choices).includes('performance')
    ? await performanceOf(
        portfolio.id,
        { day: plan.asOf, isPast: plan.asOf < lastDayOf(market) },
        orders.trades,
        { ...context, onProgress: undefined },
      )
    : undefined;
  return {
    allocation: await withSections(
      { ...allocation, orders, performance },
      benchmark,
      stage(context, 0, 1),
      choices,
    ),
  };
}

async function comparisonOf(
  choice: RunChoice,
  choices: SectionChoices,
  context: Context,
): Promise<Comparison> {
  const saved = await loadRuns(context.db, choice.runIds);
  const portfolios = [...new Set(saved.map(({ portfolioId }) => portfolioId))].map((id) =>
    loadPortfolio(context.db, id),
  );
  const chosen = chosenSections('comparison', choices);
  const labels = labelsOf(saved, portfolios[0]);
  const stored = listSeries(context.db);
  return {
    runs: saved.map(({ run, links, study, stale, warnings }, k) => ({
      study,
      stale,
      warnings,
      name: labels[k].name,
      colorIndex: labels[k].place,
      run: underNamesOfToday(run, links, stored),
    })),
    benchmark: Math.max(
      saved.findIndex(({ id }) => id === choice.benchmarkId),
      0,
    ),
    market: saved[0].stale ? undefined : await marketOfSnapshot(saved[0].snapshot, context),
    robustness: chosen.includes('robustness')
      ? await orReason(varyRuns(choice.runIds, context).then(() => robustnessOf(choice, context)))
      : undefined,
    fragility: chosen.includes('fragility') ? await orReason(fragilityOf(choice, context)) : undefined,
    colorOrder: colorOrder(stored),
    from: choice.from,
    to: choice.to,
    title: portfolios.map(({ name }) => name).join(', '),
    synthetic: saved.some(({ synthetic }) => synthetic),
  };
}
