import { sum } from '../dense';
import { InputError } from '../errors';
import type { Forecast } from '../forecast/forecast';
import type { RegimeFits } from '../forecast/regimes/fits';
import type { Day } from '../series/dates';
import type { Market } from '../market/market';
import type { StrategySettings } from '../strategy';
import { checkLimits } from '../strategy/limits';
import { bindingLimits } from '../strategy/limits/binding';
import { percentText } from '../wording';
import { forecastOn, outlookOf, riskSharesOf, rowAsOf } from './outlook';
import type { Plan } from './plan';
import type { Solvers } from '../strategy/solving';
import type { Study } from '../backtest/study';
import { periodsPerStep } from '../strategy/planning';
import { createTrader } from '../strategy/trader';

export interface PlanRequest {
  /** The latest close by default. */
  asOf?: Day;
  /** Fractions of wealth; what they leave of 1 is cash. */
  held: Float64Array;
}

/** The decision that a backtest would make on one day from these holdings, with what explains it. */
export function plan(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  { asOf, held }: PlanRequest,
  options: Solvers & { regimes?: RegimeFits } = {},
): Plan {
  const { assets } = market;
  const n = assets.length;
  if (held.length !== n || !held.every((weight) => weight >= 0 && weight < Infinity)) {
    throw new InputError(`The holdings need a weight of zero or more for each of the ${n} assets.`);
  }
  const trader = createTrader(market, study, strategy, options);
  const row = rowAsOf(market, asOf);
  const forecast = forecastOn(market, study, strategy.forecast, row, options.regimes);
  const { weights, exposure, objective, fallback, notices, path } = trader.decide(
    held,
    () => forecast,
    false,
  );
  if (strategy.leverage.kind === 'none' && !fallback && sum(weights) > 1 + 1e-9) {
    throw new InputError(
      `The turnover cap and the locks let too little be sold: cash would be short by ${percentText(sum(weights) - 1)} of the portfolio.`,
    );
  }

  const steps = Array.from({ length: path.length / n }, (_, step) =>
    step === 0 ? weights : path.slice(step * n, (step + 1) * n).map((weight) => weight * exposure),
  );
  const outlook = outlookOf(market, row, forecast, steps.length * periodsPerStep(market, strategy.rebalance));
  const isUntraded = weights.every((weight, i) => weight === held[i]);
  return {
    asOf: market.days[row],
    assets,
    held,
    weights,
    path: steps,
    exposure: sum(weights),
    riskShares: riskSharesOf(weights, outlook.next.covariance).shares,
    budgets: trader.budgets,
    objective: objective?.() ?? null,
    outlook,
    binding: bindingLimits(checkLimits(strategy.limits, study.assets), assets, { held, weights, exposure }),
    noTradeReason: !isUntraded
      ? null
      : fallback?.outcome === 'held'
        ? `The holdings are kept because no plan could be found. ${fallback.reason}`
        : whyNoTrade(market, study, strategy, held, forecast),
    fallback: fallback && { day: market.days[row], ...fallback },
    notices: [...notices, ...forecast.repairs],
  };
}

/** Each probe is a whole plan, so large portfolios go without the figure. */
const MOST_ASSETS_TO_PROBE = 100;

function whyNoTrade(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  held: Float64Array,
  forecast: Forecast,
): string {
  const { tradePenalty, band } = strategy.parameters;
  if (typeof band === 'number' && band > 0)
    return `Every weight is within ${percentText(band)} of the mix, or as near as the limits allow.`;
  const onTarget = 'The holdings are already what the strategy wants, within its limits.';
  if (typeof tradePenalty !== 'number' || tradePenalty === 0) return onTarget;
  const reason = 'The gain from trading today does not cover the trade penalty';
  if (held.length > MOST_ASSETS_TO_PROBE) return `${reason}.`;

  function tradesAt(share: number): boolean {
    const parameters = { ...strategy.parameters, tradePenalty: share * Number(tradePenalty) };
    const { weights } = createTrader(market, study, { ...strategy, parameters }, {}).decide(
      held,
      () => forecast,
      false,
    );
    return weights.some((weight, i) => Math.abs(weight - held[i]) > 1e-7);
  }
  let covered = 0;
  for (let step = 0.5; step > 0.001; step /= 2) if (tradesAt(covered + step)) covered += step;
  if (covered === 0)
    return tradesAt(0) ? `${reason}: the best trade would earn back under 1% of it.` : onTarget;
  const threshold = Number((covered * tradePenalty).toPrecision(2));
  return `${reason}: the best trade would earn back ${Math.max(Math.floor(covered * 100), 1)}% of it. Trading would start at a penalty of about ${threshold}, against ${tradePenalty} now.`;
}
