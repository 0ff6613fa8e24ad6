import { Command } from 'commander';
import type { Study } from '../engine/backtest/study';
import { fromIso, toIso } from '../engine/dates';
import { InputError } from '../engine/errors';
import { assessRisk, type RiskAssessment } from '../engine/risk/assess';
import { type StandIn, standInsSince } from '../engine/risk/filled-history';
import { type HorizonLoss, tailShares } from '../engine/risk/losses';
import { lossOn } from '../engine/risk/stress';
import type { Series } from '../engine/series/series';
import { standInNotes } from '../report/risk-wording';
import { amountFrom, between, isoDate, pairsOf } from './flag-values';
import { addHeldFlags, type HeldFlags, heldOf } from './held-flags';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { readSeriesFiles } from './read-series';
import { printRisk } from './risk-tables';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, terminalContext, warn } from './terminal';

interface RiskFlags extends StudyFlags, StrategyFlags, HeldFlags {
  asOf?: string;
  totalValue?: number;
  factors?: string[];
  shock?: Record<string, number>;
  json?: boolean;
}

export function riskCommand(): Command {
  const command = new Command('risk').description(
    'what your holdings could lose, and where their risk comes from',
  );
  addHeldFlags(addStudyFlags(command, { span: false, history: 'full' }))
    .option('--as-of <date>', 'measure at the last close up to this date (default: the latest)', isoDate)
    .option('--total-value <amount>', 'what weights are worth, to give losses in money', amountFrom(0.01))
    .option('--factors <files...>', 'factor returns (default: principal components)')
    .option(
      '--shock <pairs>',
      'moves of assets or groups, as "SPY=-0.2"',
      pairsOf(between(-1, 5, ': write a fall of 20% as -0.2')),
    );
  return addStrategyFlags(command).option('--json', 'print JSON instead of tables').action(runRisk);
}

function factorsOfStudy({ factors = [] }: Study, series: Series[]): Series[] {
  return factors.map((name) => {
    const found = series.find((each) => each.name === name);
    if (found) return found;
    throw new InputError(
      `The study names the factor "${name}", and does not hold it. Give it with --factors FILE.`,
    );
  });
}

async function runRisk(flags: RiskFlags): Promise<void> {
  const { market, study, series } = await loadStudy(flags, { history: 'full' });
  if (flags.strategy && flags.strategy.length > 1)
    throw new InputError('Name one strategy, whose target is stressed beside the holdings.');
  const [{ settings: strategy }] = strategiesOf(
    { ...flags, strategy: flags.strategy ?? ['fixed-mix'] },
    study,
  );
  const asOf = flags.asOf === undefined ? undefined : fromIso(flags.asOf);
  const { weights: held, total = flags.totalValue } = await heldOf(flags, { market, study, series }, asOf);
  // How the prices are read says nothing of a file of factors, unless the flag names that file.
  const reading = Object.fromEntries(
    Object.entries(flags)
      .filter(([, value]) => Array.isArray(value))
      .map(([key, texts]) => [key, texts.filter((text: unknown) => String(text).includes('='))]),
  );
  const factors = flags.factors
    ? await readSeriesFiles(flags.factors, reading)
    : factorsOfStudy(study, series);
  const request = {
    held,
    asOf,
    factors,
    forecast: strategy.forecast,
    shock: flags.shock,
    synthetic: flags.sample,
  };
  const assessed = assessRisk(market, study, request);
  const target =
    flags.strategy &&
    (await terminalContext().runner.run('plan', { market, study, strategy, request: { asOf, held } }))
      .weights;

  const { outlook, losses, stress } = assessed;
  const estimated = [losses, assessed.factors, ...stress].flatMap((part) =>
    standInsSince(part, held, -Infinity),
  );
  const warnings = [
    ...(asOf !== undefined && asOf !== outlook.asOf
      ? [`The last close up to ${flags.asOf} is that of ${toIso(outlook.asOf)}.`]
      : []),
    ...assessed.warnings,
    ...standInNotes([...new Set(estimated)]),
  ];
  warnings.forEach(warn);
  if (!flags.json) return printRisk(assessed, { held, target, total, currency: study.baseCurrency });
  printJson({ ...jsonOf(assessed, held, total, target), warnings: [...market.warnings, ...warnings] });
}

function jsonOf(assessed: RiskAssessment, held: Float64Array, total?: number, target?: Float64Array): object {
  const { outlook, risk, losses, stress, shock, factors } = assessed;
  const heldAmong = (part: { standIns: StandIn[] }): string[] =>
    standInsSince(part, held, -Infinity).map(({ name }) => name);
  const figuresOf = ({ at95, at99 }: HorizonLoss, scale = 1): object => ({
    var95: scale * at95.valueAtRisk,
    var99: scale * at99.valueAtRisk,
    cvar95: scale * at95.conditionalValueAtRisk,
    cvar99: scale * at99.conditionalValueAtRisk,
  });
  const outcomeOf = (returns: Float64Array): object => ({
    loss: lossOn(held, returns),
    ...(total !== undefined && { money: total * lossOn(held, returns) }),
    ...(target && { targetLoss: lossOn(target, returns) }),
    returns,
    lossByAsset: returns.map((value, i) => 0 - value * held[i]),
  });
  return {
    asOf: toIso(outlook.asOf),
    assets: outlook.assets,
    held,
    target,
    totalValue: total ?? null,
    volatility: risk.volatility,
    ...figuresOf(losses.horizons[0]),
    riskShares: risk.shares,
    estimated: heldAmong(losses),
    horizons: losses.horizons.map((each) => ({
      horizon: each.horizon,
      ...figuresOf(each),
      ...(total !== undefined && { money: figuresOf(each, total) }),
      tailShares95: tailShares(each.at95),
      tailShares99: tailShares(each.at99),
    })),
    stress: stress.map((episode) => ({
      name: episode.name,
      kind: episode.kind,
      from: toIso(episode.from),
      to: toIso(episode.to),
      ...outcomeOf(episode.returns),
      estimated: heldAmong(episode),
    })),
    shock: shock && outcomeOf(shock.returns),
    factors: factors.factors,
    specificShare: factors.specificShare,
    factorSpan: { from: toIso(factors.from), to: toIso(factors.to), estimated: heldAmong(factors) },
  };
}
