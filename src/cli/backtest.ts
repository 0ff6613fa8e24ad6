import { Command } from 'commander';
import { metricsOf } from '../engine/backtest/metrics';
import { coincidenceNotices, standsAlone } from '../engine/backtest/notices';
import type { Run } from '../engine/backtest/run';
import type { Study } from '../engine/backtest/study';
import { type Day, toIso } from '../engine/dates';
import { groupBy } from '../engine/group-by';
import { dateSpan, money, NOT_ADVICE, percent, ratio } from '../engine/text/format';
import { counted } from '../engine/text/wording';
import { type CsvCell, toCsv } from '../report/csv';
import { runStudy } from '../worker/workflows/study';
import { writeFileAtomically } from '../worker/write-file';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { reportFileOf, sectionsOption, writeComparisonReport } from './report';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, printLine, printTable, terminalContext, warn } from './terminal';

interface BacktestFlags extends StudyFlags, StrategyFlags {
  weights?: string;
  report?: string;
  sections?: string[];
  json?: boolean;
}

export function backtestCommand(): Command {
  const command = new Command('backtest').description(
    'compare strategies on past prices (default: the paper’s five)',
  );
  return addStrategyFlags(addStudyFlags(command))
    .option('--weights <file.csv>', 'write the weights after each decision')
    .option('--report <file>', 'write a comparison report: .html or .xlsx')
    .addOption(sectionsOption('comparison'))
    .option('--json', 'print JSON instead of a table')
    .action(runBacktests);
}

async function runBacktests(flags: BacktestFlags): Promise<void> {
  const report = reportFileOf(flags, 'comparison');
  const context = terminalContext();
  context.runner.warm();
  const { market, study: loaded } = await loadStudy(flags);
  const strategies = strategiesOf(flags, loaded);
  const ids = strategies.map(({ id }) => id);
  const study = { ...loaded, strategies: strategies.map(({ settings }) => settings) };
  const runs = await runStudy(market, study, context);
  const findings = [...new Set(runs.flatMap((run) => run.findings ?? []))].filter(
    (text) => !market.warnings.includes(text),
  );
  findings.forEach(warn);
  const twins = coincidenceNotices(runs, ids);
  const notices = runs.map((run, k) => [...run.notices, ...twins[k]]);
  const shared = notices[0]
    .filter(standsAlone)
    .map(({ message }) => message)
    .filter((text) => runs.length > 1 && notices.every((own) => own.some(({ message }) => message === text)));
  for (const message of shared) warn(`Every strategy: ${message}`);
  runs.forEach((run, k) =>
    disclose(ids[k], { ...run, notices: notices[k].filter(({ message }) => !shared.includes(message)) }),
  );

  if (flags.weights) await writeFileAtomically(flags.weights, toCsv(weightRows(ids, runs)));
  if (report) await writeComparisonReport(report, { market, study, runs, synthetic: flags.sample }, context);
  if (!flags.json) return printRuns(study, ids, runs);
  const { days } = runs[0];
  printJson({
    assets: market.assets,
    from: toIso(days[1]),
    to: toIso(days[days.length - 1]),
    drivers: market.drivers,
    riskFree: study.riskFree ?? null,
    runs: runs.map((run, k) => ({
      strategy: ids[k],
      fallbacks: run.fallbacks.length,
      metrics: metricsOf(run),
      finalBalance: run.balance[run.balance.length - 1],
      fallbackDetails: run.fallbacks.map(({ day, ...rest }) => ({ date: toIso(day), ...rest })),
      ruinedOn: run.ruinedOn === undefined ? null : toIso(run.ruinedOn),
      notices: notices[k].map((notice) => ({
        ...notice,
        first: toIso(notice.first),
        last: toIso(notice.last),
      })),
    })),
    warnings: [...market.warnings, ...findings],
  });
}

function disclose(id: string, { fallbacks, notices }: Run): void {
  const when = (count: number, first: Day, last: Day): string =>
    count === 1 ? toIso(first) : `${counted(count, 'day')} from ${dateSpan(first, last)}`;
  const textOf = ({ outcome, reason }: Run['fallbacks'][number]): string =>
    `${reason} ${outcome === 'held' ? 'The holdings were kept.' : 'The general solver answered.'}`;
  for (const [text, alike] of groupBy(fallbacks, textOf))
    warn(`${id}, ${when(alike.length, alike[0].day, alike[alike.length - 1].day)}: ${text}`);
  for (const notice of notices) {
    const { message, count, first, last } = notice;
    warn(standsAlone(notice) ? `${id}: ${message}` : `${id}, ${when(count, first, last)}: ${message}`);
  }
}

/** With several strategies, a second column says whose each row is. */
function weightRows(ids: string[], runs: Run[]): CsvCell[][] {
  const { assets } = runs[0];
  const label = (text: string): string[] => (runs.length > 1 ? [text] : []);
  const rows = runs.flatMap(({ days, weights }, index) =>
    Array.from(days.subarray(0, -1), (day, k) => [
      toIso(day),
      ...label(ids[index]),
      ...weights.subarray(k * assets.length, (k + 1) * assets.length),
    ]),
  );
  return [['date', ...label('strategy'), ...assets], ...rows];
}

function printRuns(study: Study, ids: string[], runs: Run[]): void {
  const { days, assets } = runs[0];
  printLine(
    `${counted(assets.length, 'asset')}, ${dateSpan(days[1], days[days.length - 1])}, risk-free rate: ${study.riskFree ?? 'zero'}`,
  );
  printLine();
  const ifFlows = (cell: string): string[] => (study.cashFlow ? [cell] : []);
  printTable([
    [
      'Strategy',
      'Return',
      'Volatility',
      'Sharpe',
      'Drawdown',
      'Calmar',
      'Turnover',
      'Final value',
      ...ifFlows('Balance'),
      'Fallbacks',
    ],
    ...runs.map((run, k) => {
      const { annualReturn, volatility, sharpe, maxDrawdown, calmar, turnover, finalValue } = metricsOf(run);
      return [
        ids[k] === run.strategy.name ? ids[k] : `${run.strategy.name} (${ids[k]})`,
        ...[percent(annualReturn, 2), percent(volatility, 2), ratio(sharpe), percent(maxDrawdown, 2)],
        ...[
          ratio(calmar),
          ratio(turnover),
          ratio(finalValue),
          ...ifFlows(money(run.balance[run.balance.length - 1])),
        ],
        String(run.fallbacks.length),
      ];
    }),
  ]);
  printLine();
  printLine(NOT_ADVICE);
}
