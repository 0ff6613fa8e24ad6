import type { Valuation } from '../account/holdings';
import type { Study } from '../backtest/study';
import { sum } from '../dense';
import { InputError } from '../errors';
import { optionFor } from '../fields';
import { nextStep } from '../forecast/forecast';
import type { RegimeFits } from '../forecast/regimes/fits';
import { withUnforecast } from '../forecast/absent-holdings';
import { findingsInUse, windowOf } from '../forecast/window';
import type { Market } from '../market/market';
import type { Day } from '../dates';
import { STRATEGIES, type StrategySettings } from '../strategy';
import { checkLimits } from '../strategy/limits';
import { bindingLimits } from '../strategy/limits/binding';
import { periodsPerStep } from '../strategy/planning';
import type { Solvers } from '../strategy/solving';
import { createTrader } from '../strategy/trader';
import { percentText } from '../text/format';
import { afterDrawingOnCashFunds } from './cash-funds';
import { belowCashNotices, cashLikeOf, setAsideNotices } from './cautions';
import { misplaced } from './facts';
import { whyNoTrade } from './no-trade';
import { forecastOn, outlookOf, riskSharesOf, rowAsOf, tradableOn } from './outlook';
import type { Plan } from './plan';
import { explain } from './reasons';
import { reserveOf, type TradeRules } from '../strategy/trade-rules';

export interface PlanRequest {
  /** The latest close by default. */
  asOf?: Day;
  /** Fractions of wealth; what they leave of 1 is cash. */
  held: Float64Array;
  /** Nothing is sold, but for funds treated as cash, which still pay a withdrawal. */
  buyOnly?: boolean;
  /** The fraction of wealth that stays in cash. Limits apply to the rest. */
  reserve?: number;
  /** Cash is below zero with nothing withdrawn. It changes only the wording. */
  isOverdrawn?: boolean;
}

export function planRequestOf(
  { asOf, weights, total, notional, cash, cashFlow }: Valuation,
  rules: Partial<TradeRules> = {},
): PlanRequest {
  return {
    asOf,
    held: weights,
    isOverdrawn: cash < 0 && cashFlow >= 0,
    buyOnly: rules.buyOnly,
    reserve: reserveOf(rules, notional ? undefined : total),
  };
}

/** The decision that a backtest would make on one day from these holdings, with what explains it. */
export function plan(
  market: Market,
  study: Study,
  strategy: StrategySettings,
  request: PlanRequest,
  options: Solvers & { regimes?: RegimeFits } = {},
): Plan {
  const { assets } = market;
  const n = assets.length;
  const { held, buyOnly, reserve } = request;
  checkRequest(request, n);
  const trader = createTrader(market, study, strategy, options);
  const row = rowAsOf(market, request.asOf);
  const forecast = forecastOn(market, study, strategy.forecast, row, options.regimes);
  const alive = tradableOn(market, study, strategy, row);
  const today = { alive, buyOnly, reserve };
  const start = afterDrawingOnCashFunds(request, strategy, assets, alive);
  if (buyOnly && strategy.leverage.kind === 'none' && sum(start) > 1 + 1e-9)
    throw new InputError(
      'More is taken out than there is cash, so something must be sold. Withdraw less, or allow sales.',
    );
  const order = trader.decide(start, () => forecast, false, today);
  const { exposure, fallback } = order;
  const weights = isNoise(order.weights, held, strategy) ? held : order.weights;
  if (strategy.leverage.kind === 'none' && !fallback && sum(weights) > 1 + 1e-9) {
    throw new InputError(
      `The turnover cap and the holdings that are not traded let too little be sold: cash would be short by ${percentText(sum(weights) - 1)} of the portfolio.`,
    );
  }

  const path = Array.from({ length: order.path.length / n }, (_, step) =>
    step === 0 ? weights : order.path.slice(step * n, (step + 1) * n).map((weight) => weight * exposure),
  );
  const objective = order.objective?.() ?? null;
  const { budgets = null, mix, expected } = trader.aims(today);
  const believed = expected ? { ...forecast, expected: expected(forecast) } : forecast;
  const isOwned = (i: number): boolean => held[i] > 0 || weights[i] > 0;
  const shown = withUnforecast(market, windowOf(market, study.window), row, believed, isOwned);
  const outlook = outlookOf(market, row, shown, path.length * periodsPerStep(market, strategy.rebalance));
  const setAside = assets.filter((name, i) => !alive[i] || strategy.limits.asCash?.includes(name));
  const ranges = checkLimits(strategy.limits, study.assets);
  const { band } = strategy.parameters;
  const decided = {
    asOf: market.days[row],
    assets,
    held,
    weights,
    path,
    aim: trader.target(() => forecast, { ...today, held: start }),
    band: typeof band === 'number' && band > 0 ? band * exposure : null,
    exposure: sum(weights),
    invested: exposure,
    riskShares: riskSharesOf(weights, outlook.next.covariance).shares,
    budgets,
    objective,
    outlook,
    setAside,
    binding: bindingLimits(ranges, assets, { held, weights, exposure }).filter(
      ({ subject, name }) => subject !== 'asset' || !setAside.includes(name),
    ),
    fallback: fallback && { day: market.days[row], ...fallback },
  };

  const findings = findingsInUse(market, windowOf(market, study.window), { from: row, to: row });
  const covarianceAhead = (): Float64Array => nextStep(forecast, outlook.ahead.length).covariance;
  const facts = { ...decided, strategy, request, ranges, mix, covarianceAhead };
  const tradesUnder = (changed: StrategySettings): boolean =>
    createTrader(market, study, changed, {})
      .decide(held, () => forecast, false, today)
      .weights.some((weight, i) => Math.abs(weight - held[i]) > 1e-7);
  const noTradeReason = weights.every((weight, i) => weight === held[i])
    ? whyNoTrade(facts, tradesUnder)
    : null;
  return {
    ...decided,
    ...explain(facts, noTradeReason),
    noTradeReason,
    cashLike: cashLikeOf(facts, findings),
    findings,
    quotes: assets.map((_, i) => ownQuote(market, study, row, i)),
    notices: [
      ...setAsideNotices(market, row, alive, held),
      ...order.notices,
      ...belowCashNotices(facts),
      ...shown.repairs,
    ],
  };
}

/** A strategy that iterates stops just short of its answer, and would offer the remainder as a trade next time. */
function isNoise(weights: Float64Array, held: Float64Array, { kind }: StrategySettings): boolean {
  const { precision = 0 } = optionFor(STRATEGIES, kind);
  return misplaced(weights, held) < precision && Math.abs(sum(weights) - sum(held)) < 1e-12;
}

function checkRequest({ held, reserve = 0 }: PlanRequest, n: number): void {
  if (held.length !== n || !held.every((weight) => weight >= 0 && weight < Infinity))
    throw new InputError(`The holdings need a weight of zero or more for each of the ${n} assets.`);
  if (!(reserve >= 0 && reserve < 1))
    throw new InputError(
      `The cash reserve is ${percentText(reserve)} of the portfolio. It must leave something to invest.`,
    );
}

function ownQuote(
  { assets, currencies, ownPrices }: Market,
  study: Study,
  row: number,
  i: number,
): Plan['quotes'][number] {
  const currency = currencies?.[i];
  if (!currency || !ownPrices || currency === (study.baseCurrency ?? currency)) return null;
  return { currency, price: ownPrices[row * assets.length + i] };
}
