import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Study } from '../engine/backtest/study';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { type Choice, type NamedWeights, type Option as Kind, optionFor } from '../engine/fields';
import { COVARIANCE_ESTIMATORS, FORECAST_MODELS, RETURN_FORECASTS, type View } from '../engine/forecast';
import { parseInput } from '../engine/parse';
import { STRATEGIES, type StrategySettings, strategySchema } from '../engine/strategy';
import { LEVERAGE_OPTIONS, type Limits, REBALANCE_CADENCES } from '../engine/strategy/mandate';
import { PAPER_STRATEGIES, PRESETS } from '../engine/strategy/presets';
import { percentText } from '../engine/text/format';
import { between, fraction, given, names, number, pairsOf, range, wholeNumber } from './flag-values';
import { warn } from './terminal';

export interface StrategyFlags {
  strategy?: string[];
  horizon?: number;
  riskAversion?: number;
  tradePenalty?: number;
  tolerance?: number;
  budgets?: NamedWeights;
  groupBudgets?: NamedWeights;
  mix?: NamedWeights;
  band?: number;
  asset?: string;
  rebalance?: string;
  forecast?: string;
  covariance?: string;
  returns?: string;
  view?: View[];
  marketWeights?: NamedWeights;
  set?: Record<string, number>;
  maxWeight?: number;
  limits?: Limits['assets'];
  groupLimits?: Limits['groups'];
  lock?: string[];
  asCash?: string[];
  turnoverCap?: number;
  leverage?: number;
  targetVolatility?: number;
  maxLeverage?: number;
  volatilityBand?: number;
  spread?: number;
}

const kindsOf = (options: readonly { kind: string }[]): string[] => options.map(({ kind }) => kind);
const weights = pairsOf(between(0, Infinity));

/** A command that tunes has its own flags for the strategy and the three settings of its grid. */
export function addStrategyFlags(command: Command, { tuning = false } = {}): Command {
  command.optionsGroup('Strategy:');
  if (!tuning) {
    command
      .option(
        '--strategy <names>',
        `${PRESETS.map(({ id }) => id).join(', ')}, or a name in the study file`,
        names,
      )
      .option(
        '--horizon <steps>',
        'steps planned ahead by mpo (5), mpo-rp and risk-budget (15)',
        wholeNumber(1, 500),
      )
      .option('--risk-aversion <x>', 'for spo and mpo (default: 5)', between(0, 10_000))
      .option('--trade-penalty <x>', 'default: 0.01 for mean-variance, 0.5 for risk parity', between(0, 1000))
      .option(
        '--tolerance <x>',
        'how far risk-budget lets a share stray, as a part of its budget (default: 0.15)',
        between(0, 10),
      )
      .option(
        '--mix <pairs>',
        'weights for fixed-mix, tilted-mix and buy-and-hold, as "SPY=0.6,IEF=0.4"',
        weights,
      )
      .option('--band <fraction>', 'a mix is traded back only after drifting this far', fraction)
      .option('--asset <name>', 'the asset of single-asset');
  }
  return command
    .option('--budgets <pairs>', 'risk budgets by asset, as "SPY=2,IEF=1"', weights)
    .option('--group-budgets <pairs>', 'risk budgets by group', weights)
    .addOption(new Option('--rebalance <period>', 'how often to trade').choices(REBALANCE_CADENCES))
    .optionsGroup('Forecast:')
    .addOption(new Option('--forecast <model>', 'with or without regimes').choices(kindsOf(FORECAST_MODELS)))
    .addOption(
      new Option('--covariance <estimator>', 'how risk is estimated').choices(kindsOf(COVARIANCE_ESTIMATORS)),
    )
    .addOption(
      new Option('--returns <forecast>', 'how returns are forecast').choices(kindsOf(RETURN_FORECASTS)),
    )
    .option(
      '--view <view>',
      'for tilted-mix or black-litterman: "GLD=0.08" or "SPY>EFA=0.02@0.75"; may repeat',
      addView,
    )
    .option('--market-weights <pairs>', 'for black-litterman (default: equal)', weights)
    .option(
      '--set <pairs>',
      'any other number of the study file, as "halfLife=60,factors=2"',
      pairsOf(number),
    )
    .optionsGroup('Limits and leverage:')
    .option('--max-weight <fraction>', 'cap every asset', fraction)
    .option('--limits <pairs>', 'ranges by asset, as "SPY=0.1:0.4,GLD=:0.05"', pairsOf(range))
    .option('--group-limits <pairs>', 'ranges by group', pairsOf(range))
    .option('--lock <names>', 'assets that are never traded', names)
    .option('--as-cash <names>', 'funds that stand for cash, and are left out of the strategy', names)
    .option('--turnover-cap <fraction>', 'the most that one rebalance may buy plus sell', between(1e-9, 2))
    .addOption(
      new Option('--leverage <multiple>', 'a fixed exposure').argParser(number).conflicts('targetVolatility'),
    )
    .option('--target-volatility <fraction>', 'scale the exposure to this annual volatility', fraction)
    .option('--max-leverage <multiple>', 'cap the exposure of a volatility target (default: 2)', number)
    .option('--volatility-band <fraction>', 'let volatility stray by this part of its target', fraction)
    .option('--spread <fraction>', 'the annual cost of borrowing above the risk-free rate', fraction)
    .optionsGroup('Options:');
}

function addView(text: string, views: View[] = []): View[] {
  const [, asset, versus, annualReturn, confidence = '0.5'] =
    /^(.+?)(?:>(.+))?=([^=@]+)(?:@(.+))?$/.exec(text) ?? [];
  if (!asset)
    throw new InvalidArgumentError(
      'Write it as ASSET=RETURN or ASSET>OTHER=LEAD, with @CONFIDENCE if you like.',
    );
  return [...views, { asset, versus, annualReturn: number(annualReturn), confidence: fraction(confidence) }];
}

/** A strategy, with the name that picks it on the command line. */
export interface NamedStrategy {
  id: string;
  settings: StrategySettings;
}

/** The strategies that `--strategy` names (by default the study file's, or the paper's five), with the flags applied. */
export function strategiesOf(flags: StrategyFlags, study: Study): NamedStrategy[] {
  const inStudy = study.strategies.map((settings) => ({ id: settings.name, settings }));
  const known: NamedStrategy[] = [...inStudy, ...PRESETS];
  const chosen =
    flags.strategy?.map((name) => {
      const found =
        known.find(({ id }) => id === name) ??
        known.find(({ id }) => id === name.toLowerCase().replaceAll('_', '-'));
      if (!found)
        throw new InputError(
          `There is no strategy "${name}". Choose from ${known.map(({ id }) => id).join(', ')}.`,
        );
      return found;
    }) ?? (inStudy.length > 0 ? inStudy : PAPER_STRATEGIES);

  const {
    horizon,
    riskAversion,
    tradePenalty,
    budgets,
    groupBudgets,
    mix,
    band,
    asset,
    view,
    marketWeights,
  } = flags;
  const parameters: Choice['parameters'] = {
    ...given({
      horizon,
      riskAversion,
      tradePenalty,
      tolerance: flags.tolerance,
      budgets,
      groupBudgets,
      weights: mix,
      band,
      asset,
      views: view,
      marketWeights,
    }),
    ...given({
      multiple: flags.leverage,
      target: flags.targetVolatility,
      cap: flags.maxLeverage,
      volatilityBand: flags.volatilityBand,
      spread: flags.spread,
    }),
    ...flags.set,
  };
  warnOfSlips(flags);
  const unused = new Set(Object.keys(parameters));
  const strategies = chosen.map(({ id, settings }) => {
    // The single-period presets have a horizon of 1 by definition.
    const own = Object.entries(parameters).filter(
      ([key]) => key !== 'horizon' || horizon === 1 || !['spo', 'spo-rp'].includes(id),
    );
    return { id, settings: withFlags(settings, flags, own, unused) };
  });
  for (const key of unused)
    warn(`The setting "${key}" applies to none of the chosen strategies, and is ignored.`);
  return strategies;
}

/** Settings that are valid, and yet likelier to be slips than meant. */
function warnOfSlips({ mix, budgets, groupBudgets, view = [] }: StrategyFlags): void {
  for (const [flag, named] of Object.entries({ mix, budgets, 'group-budgets': groupBudgets })) {
    const parts = Object.values(named ?? {});
    const total = sum(parts);
    if (total > 0 && parts.every((part) => part < 1) && Math.abs(total - 1) > 0.005)
      warn(`--${flag} adds up to ${percentText(total)}, and is scaled to 100%.`);
  }
  for (const { asset, annualReturn } of view.filter((each) => each.annualReturn >= 1))
    warn(
      `The view on ${asset} is ${percentText(annualReturn)} a year. For ${annualReturn}%, write ${annualReturn / 100}.`,
    );
}

function withFlags(
  settings: StrategySettings,
  flags: StrategyFlags,
  parameters: [string, unknown][],
  unused: Set<string>,
): StrategySettings {
  /** Gives a choice each parameter that its kind has. */
  function apply(options: readonly Kind[], choice: Choice, kind = choice.kind): Choice {
    const taken = parameters.filter(([key]) => Object.hasOwn(optionFor(options, kind).parameters.shape, key));
    for (const [key] of taken) unused.delete(key);
    return {
      kind,
      parameters: { ...(kind === choice.kind ? choice.parameters : {}), ...Object.fromEntries(taken) },
    };
  }
  const { forecast, limits } = settings;
  const leverage =
    flags.targetVolatility !== undefined
      ? 'volatility-target'
      : flags.leverage !== undefined
        ? 'fixed'
        : undefined;
  const { maxWeight, limits: assets, groupLimits: groups, lock: locked, turnoverCap: turnover } = flags;
  const takesViews = 'views' in settings.parameters;
  const changed = {
    ...settings,
    ...apply(STRATEGIES, settings),
    forecast: {
      model: flags.forecast ?? forecast.model,
      covariance: apply(COVARIANCE_ESTIMATORS, forecast.covariance, flags.covariance),
      returns: apply(
        RETURN_FORECASTS,
        forecast.returns,
        flags.returns ?? (takesViews ? undefined : flags.view && 'black-litterman'),
      ),
    },
    limits: { ...limits, ...given({ maxWeight, assets, groups, locked, turnover, asCash: flags.asCash }) },
    rebalance: flags.rebalance ?? settings.rebalance,
    leverage: apply(LEVERAGE_OPTIONS, settings.leverage, leverage),
  };
  return parseInput(strategySchema, changed, 'The flags');
}
