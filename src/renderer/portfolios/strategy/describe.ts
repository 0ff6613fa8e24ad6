import { attempt } from '../../../engine/errors';
import { type Choice, type Option, optionFor } from '../../../engine/fields';
import { COVARIANCE_ESTIMATORS, FORECAST_MODELS, RETURN_FORECASTS } from '../../../engine/forecast';
import type { StrategySettings } from '../../../engine/strategy';
import { checkLimits } from '../../../engine/strategy/limits';
import { LEVERAGE_OPTIONS, type Limits } from '../../../engine/strategy/mandate';
import { riskBudgetsOf } from '../../../engine/strategy/risk-budgets';
import { counted } from '../../../engine/text/wording';
import { percent } from '../../../engine/text/format';
import type { Assets } from '../groups';

export function describeLimits({ maxWeight, assets, groups, locked, asCash = [], turnover }: Limits): string {
  const [assetCount, groupCount] = [assets, groups].map((ranges) => Object.keys(ranges).length);
  const parts = [
    maxWeight !== undefined && `each at most ${percent(maxWeight)}`,
    assetCount > 0 && `${counted(assetCount, 'asset')} limited`,
    groupCount > 0 && `${counted(groupCount, 'group')} limited`,
    locked.length > 0 && `${locked.length} locked`,
    asCash.length > 0 && `${asCash.length} treated as cash`,
    turnover !== undefined && `turnover at most ${percent(turnover)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'None';
}

function labelOf(options: readonly Option[], { kind }: Choice): string {
  return optionFor(options, kind).label;
}

export function describeLeverage({ leverage }: StrategySettings): string {
  return labelOf(LEVERAGE_OPTIONS, leverage);
}

export function describeForecast({ forecast }: StrategySettings): string {
  const model = FORECAST_MODELS.find(({ kind }) => kind === forecast.model)?.label;
  return [
    model,
    labelOf(COVARIANCE_ESTIMATORS, forecast.covariance),
    labelOf(RETURN_FORECASTS, forecast.returns),
  ].join(' · ');
}

/** Why the engine would refuse these budgets or limits, in its own words. */
export function problemWith(
  { kind, parameters, limits }: StrategySettings,
  assets: Assets,
): string | undefined {
  return attempt(() =>
    checkLimits(
      limits,
      assets,
      kind === 'risk-parity' || kind === 'risk-budget' ? riskBudgetsOf(assets, parameters) : undefined,
    ),
  ).problem;
}
