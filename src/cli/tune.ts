import { Command, Option } from 'commander';
import { metricsOf } from '../engine/backtest/metrics';
import type { Study } from '../engine/backtest/study';
import { decisionRows } from '../engine/backtest/terms';
import { toIso } from '../engine/dates';
import { InputError } from '../engine/errors';
import type { Market } from '../engine/market/market';
import { parseInput } from '../engine/parse';
import { describePoint, type Search } from '../engine/research/search';
import {
  bestTrial,
  defaultGridOf,
  type GridPoint,
  gridSchema,
  kinkOf,
  PAPER_GRID,
  penaltyKeyOf,
  riskAversionFromCrra,
  rowOf,
  type Trial,
} from '../engine/research/tune';
import { dateSpan, NOT_ADVICE, percent, quantity, ratio } from '../engine/text/format';
import { counted } from '../engine/text/wording';
import { tune } from '../worker/workflows/tune';
import { walkForward } from '../worker/workflows/walk-forward';
import { between, eachOf, wholeNumber } from './flag-values';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, printLine, printTable, terminalContext, warn } from './terminal';

interface TuneFlags
  extends
    StudyFlags,
    Omit<StrategyFlags, 'strategy' | 'horizon' | 'riskAversion' | 'tradePenalty' | 'tolerance'> {
  strategy: string;
  horizons?: number[];
  riskAversions?: number[];
  crra?: number[];
  tradePenalties?: number[];
  tolerances?: number[];
  walkForward?: number;
  lookback?: number;
  json?: boolean;
}

export function tuneCommand(): Command {
  const command = new Command('tune').description(
    'try a grid of settings on a training span (default: the paper’s grid)',
  );
  const defaults = (values: number[]): string => `(default: ${values.join(',')})`;
  addStudyFlags(command)
    .optionsGroup('Grid:')
    .requiredOption('--strategy <name>', 'risk-budget, mpo, mpo-rp, or a name in the study file')
    .option(
      '--horizon, --horizons <list>',
      `steps ahead ${defaults(PAPER_GRID.horizons)}`,
      eachOf(wholeNumber(1, 500)),
    )
    .option(
      '--risk-aversion, --risk-aversions <list>',
      `for mpo ${defaults(PAPER_GRID.riskAversions)}`,
      eachOf(between(0, 10_000)),
    )
    .addOption(
      new Option('--crra <list>', 'risk aversions as CRRA coefficients: -9 is a risk aversion of 5')
        .argParser(eachOf(between(-19_999, 1)))
        .conflicts('riskAversions'),
    )
    .option(
      '--trade-penalty, --trade-penalties <list>',
      defaults(PAPER_GRID.tradePenalties),
      eachOf(between(0, 1000)),
    )
    .option(
      '--tolerance, --tolerances <list>',
      `for risk-budget ${defaults(defaultGridOf('risk-budget').tradePenalties)}`,
      eachOf(between(0, 10)),
    )
    .option(
      '--walk-forward <year>',
      'from this year on, choose afresh each year and chain the results',
      wholeNumber(1000, 9000),
    )
    .option('--lookback <years>', 'past years that each choice sees (default: all)', wholeNumber(1, 200));
  return addStrategyFlags(command, { tuning: true })
    .option('--json', 'print JSON instead of a table')
    .action(runSearch);
}

function searchOf(flags: TuneFlags, study: Study): Search {
  const [{ settings: strategy }] = strategiesOf({ ...flags, strategy: [flags.strategy] }, study);
  const riskAversions = flags.crra?.map(riskAversionFromCrra) ?? flags.riskAversions;
  if (riskAversions && strategy.kind !== 'mean-variance')
    warn(
      `${strategy.kind === 'risk-parity' ? 'Risk parity' : 'This strategy'} has no risk aversion, so that list is ignored.`,
    );
  const byTolerance = penaltyKeyOf(strategy.kind) === 'tolerance';
  if (byTolerance && flags.tradePenalties)
    throw new InputError('risk-budget has no trade penalty. Tune its --tolerance.');
  if (!byTolerance && flags.tolerances)
    throw new InputError('Only risk-budget has a tolerance. Tune the --trade-penalty.');
  const usual = defaultGridOf(strategy.kind);
  if (flags.lookback && !flags.walkForward) throw new InputError('--lookback needs --walk-forward YEAR.');
  const grid = {
    horizons: flags.horizons ?? usual.horizons,
    riskAversions: riskAversions ?? usual.riskAversions,
    tradePenalties: flags.tolerances ?? flags.tradePenalties ?? usual.tradePenalties,
  };
  return { strategy, grid: parseInput(gridSchema, grid, 'The grid') };
}

async function runSearch(flags: TuneFlags): Promise<void> {
  const { market, study } = await loadStudy(flags);
  const search = searchOf(flags, study);
  if (flags.walkForward) return runWalkForward(market, study, search, flags);

  const trials = await tune(market, study, search, terminalContext());
  const { kind } = search.strategy;
  discloseFallbacks(trials, kind);
  const rows = decisionRows(market, study);
  const [first, last] = [market.days[rows.from + 1], market.days[rows.to]];
  const best = bestTrial(trials);
  const kink = best && kinkOf(rowOf(trials, best));
  if (flags.json) {
    const span = { from: toIso(first), to: toIso(last), riskFree: study.riskFree ?? null };
    const [highest, enough] = [best, kink].map((trial) => (trial ? namedFor(kind, trial) : null));
    const all = trials.map((trial) => namedFor(kind, trial));
    return printJson({ ...span, trials: all, best: highest, kink: enough, warnings: market.warnings });
  }
  printLine(
    `Training figures of ${counted(trials.length, 'trial')}, ${dateSpan(first, last)}, risk-free rate: ${study.riskFree ?? 'zero'}`,
  );
  printLine();
  printTable([
    [...pointHeadings(kind), 'Return', 'Volatility', 'Sharpe', 'Drawdown', 'Turnover'],
    ...trials.map(({ metrics, ...point }) => [
      ...pointCells(point),
      ...[percent(metrics.annualReturn, 2), percent(metrics.volatility, 2), ratio(metrics.sharpe)],
      ...[percent(metrics.maxDrawdown, 2), ratio(metrics.turnover)],
    ]),
  ]);
  printLine();
  if (best) printLine(`Highest Sharpe ratio: ${describePoint(best, kind)}.`);
  if (kink)
    printLine(
      `There, more ${penaltyKeyOf(kind) === 'tolerance' ? 'tolerance' : 'penalty'} stops helping at ${kink.tradePenalty}.`,
    );
  printLine(`The best of many trials flatters: backtest it on later dates. ${NOT_ADVICE}`);
}

async function runWalkForward(market: Market, study: Study, search: Search, flags: TuneFlags): Promise<void> {
  const walk = { ...search, walkForward: { firstYear: flags.walkForward!, lookback: flags.lookback } };
  const { trials, choices, run } = await walkForward(market, study, walk, terminalContext());
  const { kind } = search.strategy;
  discloseFallbacks(trials, kind);
  for (const { day, reason } of run.fallbacks) warn(`The chained run fell back on ${toIso(day)}: ${reason}`);
  const metrics = metricsOf(run);
  const [first, last] = [run.days[1], run.days[run.returns.length]];
  if (flags.json) {
    const years = choices.map((choice) => ({
      ...namedFor(kind, choice),
      from: toIso(choice.from),
      to: toIso(choice.to),
    }));
    const chain = { from: toIso(first), to: toIso(last), years, metrics, fallbacks: run.fallbacks.length };
    return printJson({
      riskFree: study.riskFree ?? null,
      trials: trials.map((trial) => namedFor(kind, trial)),
      walkForward: chain,
      warnings: market.warnings,
    });
  }
  printTable([
    ['Year', 'Trained on', ...pointHeadings(kind), 'Training Sharpe'],
    ...choices.map((choice) => [
      String(choice.year),
      dateSpan(choice.from, choice.to),
      ...pointCells(choice),
      ratio(choice.sharpe),
    ]),
  ]);
  printLine();
  printLine(
    `Test figures, ${dateSpan(first, last)}: return ${percent(metrics.annualReturn, 2)}, volatility ` +
      `${percent(metrics.volatility, 2)}, Sharpe ${ratio(metrics.sharpe)}, turnover ${ratio(metrics.turnover)}.`,
  );
  printLine(NOT_ADVICE);
}

function pointHeadings(kind: string): string[] {
  return ['Horizon', 'Risk aversion', penaltyKeyOf(kind) === 'tolerance' ? 'Tolerance' : 'Trade penalty'];
}

/** A point under the names of the strategy's own settings. */
function namedFor(kind: string, point: GridPoint): object {
  return Object.fromEntries(
    Object.entries(point).map(([key, value]) => [key === 'tradePenalty' ? penaltyKeyOf(kind) : key, value]),
  );
}

function pointCells({ horizon, riskAversion, tradePenalty }: GridPoint): string[] {
  return [horizon, riskAversion, tradePenalty].map(quantity);
}

function discloseFallbacks(trials: Trial[], kind: string): void {
  for (const trial of trials.filter(({ fallbacks }) => fallbacks > 0)) {
    warn(
      `The trial with ${describePoint(trial, kind)} had ${counted(trial.fallbacks, 'fallback')}. Backtest it to see their dates.`,
    );
  }
}
