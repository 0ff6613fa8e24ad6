import { Command, Option } from 'commander';
import type { Study } from '../engine/backtest/study';
import { toIso } from '../engine/dates';
import { InputError } from '../engine/errors';
import { parseInput } from '../engine/parse';
import { MOST_YEARS, projectionSchema, type ProjectionSettings } from '../engine/projection-settings';
import { project, type Projection } from '../engine/risk/projection';
import type { Contender } from '../engine/risk/projection-source';
import { lastDayOf } from '../engine/series/levels';
import { money, NOT_ADVICE } from '../engine/text/format';
import {
  assumedReturnText,
  moneyBasis,
  outcomesOf,
  PAYMENT_PERIODS,
  PERCENTILES,
  projectionMethod,
  projectionWarnings,
  TODAYS_MIX,
} from '../report/projection-wording';
import { pastToProject } from '../worker/workflows/projection';
import { amount, amountFrom, between, eachOf, given, isoDate, wholeNumber } from './flag-values';
import { addHeldFlags, type HeldFlags, heldOf } from './held-flags';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, printLine, printTable, terminalContext, warn } from './terminal';

type SameName = 'years' | 'withdrawal' | 'withdrawAfter' | 'inflation' | 'fee' | 'goal' | 'paths' | 'seed';

interface ProjectFlags
  extends StudyFlags, StrategyFlags, HeldFlags, Partial<Pick<ProjectionSettings, SameName>> {
  assumedReturn?: number[];
  certainMean?: boolean;
  json?: boolean;
}

export function projectCommand(): Command {
  const command = new Command('project').description(
    'where one or two strategies, or your mix, could be in years to come',
  );
  const yearly = (min: number, max: number): ((text: string) => number) =>
    between(min, max, ': write 2% as 0.02');
  addHeldFlags(addStudyFlags(command, { span: false, history: 'full' }))
    .optionsGroup('Projection:')
    .option('--years <n>', 'how far ahead (default: 20)', wholeNumber(1, MOST_YEARS))
    .option(
      '--starting-value <amount>',
      'the money at the start (default: what --holdings is worth)',
      amountFrom(0),
    )
    .option('--contribution <amount>', 'a regular deposit, or a withdrawal if negative', amount)
    .addOption(
      new Option('--contribution-every <period>', 'how often money moves (default: monthly)').choices(
        Object.keys(PAYMENT_PERIODS),
      ),
    )
    .option('--withdrawal <amount>', 'a regular withdrawal', amountFrom(0))
    .option(
      '--withdraw-after <years>',
      'when deposits stop and withdrawals begin',
      wholeNumber(0, MOST_YEARS),
    )
    .option('--inflation <fraction>', 'a year; all amounts are then in today’s money', yearly(-0.1, 0.5))
    .option('--fee <fraction>', 'the share of the balance charged in a year', yearly(0, 0.2))
    .option('--goal <amount>', 'the balance wanted when the saving ends', amountFrom(0))
    .option(
      '--assumed-return <list>',
      'growth a year, for each strategy (default: as in the past)',
      eachOf(yearly(-0.5, 0.5)),
    )
    .option('--certain-mean', 'take that return as known, which narrows the range')
    .option('--from <date>', 'draw on returns from this date', isoDate)
    .option('--to <date>', 'draw on returns up to this date', isoDate)
    .option('--paths <n>', 'default: 10000', wholeNumber(100, 200_000))
    .option('--seed <n>', 'default: 1', wholeNumber(0, 1e6));
  return addStrategyFlags(command).option('--json', 'print JSON instead of a table').action(runProjection);
}

function settingsOf(flags: ProjectFlags, study: Study, total?: number): ProjectionSettings {
  const { years, withdrawAfter, inflation, fee, goal, paths, seed, contribution } = flags;
  const takesOut = contribution !== undefined && contribution < 0;
  if (takesOut && flags.withdrawal !== undefined)
    throw new InputError('Give a negative --contribution or a --withdrawal, not both.');
  const [assumedReturn, versusReturn] = flags.assumedReturn ?? [];
  const startingValue = flags.startingValue ?? total ?? study.projection?.startingValue;
  if (startingValue === undefined)
    throw new InputError('Give the money at the start, with --starting-value.');
  const changes = given({
    years,
    withdrawAfter,
    inflation,
    fee,
    goal,
    paths,
    seed,
    assumedReturn,
    versusReturn,
    startingValue,
    contribution: takesOut ? 0 : contribution,
    withdrawal: takesOut ? -contribution : flags.withdrawal,
    every: flags.contributionEvery,
    uncertainMean: flags.certainMean ? false : undefined,
  });
  return parseInput(projectionSchema, { ...study.projection, ...changes }, 'The flags');
}

async function runProjection(flags: ProjectFlags): Promise<void> {
  const money = { startingValue: undefined, contribution: undefined, contributionEvery: undefined };
  const { market, study, series } = await loadStudy({ ...flags, ...money }, { history: 'full' });
  const held = flags.held || flags.holdings ? await heldOf(flags, { market, study, series }) : undefined;
  const names =
    flags.strategy ?? (held ? [] : (study.projection?.compared ?? []).filter((name) => name !== null));
  const contenders: Contender[] = [
    ...(names.length
      ? strategiesOf({ ...flags, strategy: names }, study).map(({ settings }) => settings)
      : []),
    ...(held ? [{ name: TODAYS_MIX, weights: held.weights }] : []),
  ];
  if (contenders.length < 1 || contenders.length > 2)
    throw new InputError(
      'Project one or two things: strategies with --strategy, or your mix with --held or --holdings.',
    );
  if ((flags.assumedReturn?.length ?? 0) > contenders.length)
    throw new InputError('--assumed-return has more returns than there are things to project.');
  const settings = settingsOf(flags, study, held?.total);
  const past = await pastToProject(
    market,
    { ...study, from: flags.from, to: flags.to },
    contenders,
    terminalContext(),
  );
  const projections = project(past, settings);
  const warnings = projectionWarnings(projections, past, settings);
  warnings.forEach(warn);

  if (flags.json) {
    const [first, versus = null] = projections;
    const history = {
      from: toIso(past.days[0]),
      to: toIso(lastDayOf(past)),
      estimated: past.standIns.map(({ name }) => name),
    };
    return printJson({
      ...first,
      versus,
      settings,
      history,
      method: projectionMethod(past, settings),
      warnings: [...market.warnings, ...warnings],
    });
  }
  for (const projection of projections) {
    printLine(assumedReturnText(projection, past));
    printBalances(projection, settings, study.baseCurrency);
    for (const { label, value, note } of outcomesOf(projection, settings, study.baseCurrency))
      printLine(`${label}: ${value} (${note})`);
    printLine();
  }
  for (const line of [...projectionMethod(past, settings), NOT_ADVICE]) printLine(line);
}

function printBalances({ years }: Projection, settings: ProjectionSettings, currency?: string): void {
  printLine(`Balances ${moneyBasis(settings)}:`);
  printLine();
  printTable([
    ['Year', ...PERCENTILES.map(({ label }) => label)],
    ...years.map((row) => [String(row.year), ...PERCENTILES.map(({ key }) => money(row[key], currency, 0))]),
  ]);
  printLine();
}
