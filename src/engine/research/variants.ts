import type { Study } from '../backtest/study';
import { optionFor } from '../fields';
import { STRATEGIES, type StrategySettings, usesForecast } from '../strategy';
import type { Ingredient } from './robustness';

/** A strategy with one ingredient switched, in the study that runs it. */
export interface Variant {
  ingredient: Ingredient;
  /** Whether the variant is the one that has the ingredient. */
  has: boolean;
  study: Study;
  strategy: StrategySettings;
  horizon?: number;
}

/** A single-period strategy is set against its kind's default horizon. */
export function variantsOf(study: Study, strategy: StrategySettings): Variant[] {
  const variants: Variant[] = [];
  if (usesForecast(strategy)) {
    const has = strategy.forecast.model !== 'hmm';
    const forecast = { ...strategy.forecast, model: has ? ('hmm' as const) : ('historical' as const) };
    variants.push({ ingredient: 'regimes', has, study, strategy: { ...strategy, forecast } });
  }
  if (typeof strategy.parameters.horizon === 'number') {
    const has = strategy.parameters.horizon === 1;
    const defaults = optionFor(STRATEGIES, strategy.kind).parameters.parse({});
    const horizon = has ? Number(defaults.horizon) : strategy.parameters.horizon;
    const parameters = { ...strategy.parameters, horizon: has ? horizon : 1 };
    variants.push({ ingredient: 'horizon', has, horizon, study, strategy: { ...strategy, parameters } });
  }
  const has = study.lag === 0;
  return [...variants, { ingredient: 'lag', has, study: { ...study, lag: has ? 1 : 0 }, strategy }];
}

/** The same for two backtests that try the same idea, whatever their names, spans, costs and lags. */
export function settingsKeyOf({ assets, drivers, window }: Study, strategy: StrategySettings): string {
  return JSON.stringify([assets.map(({ name }) => name), drivers, window, { ...strategy, name: '' }]);
}
