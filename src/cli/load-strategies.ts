import type { Study } from '../engine/backtest/study';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { type Choice, type Option as Kind, optionFor } from '../engine/fields';
import { COVARIANCE_ESTIMATORS, RETURN_FORECASTS } from '../engine/forecast';
import { parseInput } from '../engine/parse';
import { STRATEGIES, strategySchema, type StrategySettings } from '../engine/strategy';
import { LEVERAGE_OPTIONS } from '../engine/strategy/mandate';
import { PAPER_STRATEGIES, PRESETS } from '../engine/strategy/presets';
import { percentText } from '../engine/text/format';
import { given } from './flag-values';
import type { StrategyFlags } from './strategy-flags';
import { warn } from './terminal';

/** A strategy, with the name that picks it on the command line. */
interface NamedStrategy {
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
