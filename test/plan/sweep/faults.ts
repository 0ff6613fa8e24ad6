import { valueHoldings } from '../../../src/engine/account/holdings';
import { buildMarket } from '../../../src/engine/market/build';
import { ordersFor } from '../../../src/engine/plan/orders';
import { forecastOn, rowAsOf } from '../../../src/engine/plan/outlook';
import { plan, planRequestOf } from '../../../src/engine/plan/today';
import { periodsPerStep } from '../../../src/engine/strategy/planning';
import { limitsSchema } from '../../../src/engine/strategy/mandate';
import { largestGap, total } from '../../support/markets';
import { objectiveOf } from './objectives';

/** Plans that must not move with a cent, the order of the assets or the unit of price. */
const STEADY = ['risk-budget', 'mean-variance', 'fixed-mix', 'tilted-mix'];
/** Half of the last digit of a weight that is printed to a hundredth of a percent. */
const ROUNDING = 5e-5;

function planOf(scenario, market = buildMarket(scenario.series, scenario.study)) {
  const { study, strategy, holdings, rules, asOf } = scenario;
  const valuation = valueHoldings(holdings, market, asOf);
  const request = planRequestOf(valuation, rules);
  const made = plan(market, study, strategy, request);
  return {
    market,
    valuation,
    request,
    made,
    orders: ordersFor(made, valuation, { study, limits: strategy.limits, rules }),
  };
}

/** What is wrong with a scenario's plan, and the checks that applied to it. */
export function examine(scenario) {
  const planned = planOf(scenario);
  const outcomes = Object.entries({
    ...rivals(scenario, planned),
    ...steadiness(scenario, planned),
    ...afterwards(scenario, planned),
  });
  return {
    checks: outcomes.map(([check]) => check),
    faults: outcomes.flatMap(([check, fault]) =>
      fault ? [`seed ${scenario.seed}, ${scenario.strategy.kind}, ${check}: ${fault}`] : [],
    ),
  };
}

function* gridOf(n) {
  const steps = n === 2 ? 400 : 50;
  for (let a = 0; a <= steps; a++)
    for (let b = n === 2 ? steps - a : 0; a + b <= steps; b++)
      yield [a, b, steps - a - b].slice(0, n).map((k) => k / steps);
}

function rivals(scenario, { market, request, made }) {
  const { study, strategy, rules } = scenario;
  const { limits } = strategy;
  // A band is a choice not to optimise.
  if (strategy.parameters.band > 0) return {};
  const invested = (weights) => Array.from(weights, (weight) => weight / made.invested);
  const held = invested(made.held);
  const budgets = made.budgets && Array.from(made.budgets);
  const isAllowed = (weights) =>
    Math.abs(total(weights) - 1) < 1e-9 &&
    total(weights.map((weight, i) => Math.abs(weight - held[i]))) * made.invested <= (limits.turnover ?? 9) &&
    study.assets.every(({ name }, i) => {
      if (limits.locked.includes(name)) return Math.abs(weights[i] - held[i]) < 1e-12;
      const { min = 0 } = limits.assets[name] ?? {};
      const max = budgets?.[i] === 0 ? min : (limits.maxWeight ?? 1);
      return weights[i] >= Math.max(min, rules.buyOnly ? held[i] : 0) - 1e-12 && weights[i] <= max + 1e-12;
    }) &&
    Object.entries(limits.groups).every(([name, { min, max }]) => {
      const weight = total(weights.filter((_, i) => study.assets[i].group === name));
      return weight >= min - 1e-12 && weight <= max + 1e-12;
    });

  const free = { ...strategy, limits: limitsSchema.parse({}) };
  const objective = objectiveOf(scenario, {
    forecast: forecastOn(market, study, strategy.forecast, rowAsOf(market, made.asOf)),
    periods: periodsPerStep(market, strategy.rebalance),
    unlimited: plan(market, study, free, { asOf: request.asOf, held: Float64Array.from(held) }).weights,
    held,
    budgets,
  });
  const own = objective(made.path.map(invested));
  const beatenBy = (points) => {
    const better = points.find((weights) => objective([weights]) < own - 1e-7 * Math.abs(own) - 1e-12);
    return better && `${better} has ${objective([better])}, the plan ${invested(made.weights)} has ${own}`;
  };
  const contests = {
    grid: held.length <= 3 ? [...gridOf(held.length)] : [],
    holding: [held],
    target: [invested(made.aim)],
  };
  const allowed = Object.entries(contests).map(([check, points]) => [check, points.filter(isAllowed)]);
  return Object.fromEntries(
    allowed.filter(([, points]) => points.length > 0).map(([check, points]) => [check, beatenBy(points)]),
  );
}

function steadiness(scenario, { market, made }) {
  const { strategy, study, series, holdings } = scenario;
  if (!STEADY.includes(strategy.kind)) return {};
  const moved = (weights) =>
    largestGap(weights, made.weights) > ROUNDING && `moves by ${largestGap(weights, made.weights)}`;
  const inPence = series.map((each, i) =>
    i % 2 ? each : { ...each, values: each.values.map((value) => 100 * value) },
  );
  return {
    cent: moved(
      planOf({ ...scenario, holdings: { ...holdings, cash: holdings.cash + 0.01 } }, market).made.weights,
    ),
    order: moved(
      planOf({
        ...scenario,
        study: { ...study, assets: study.assets.toReversed() },
      }).made.weights.toReversed(),
    ),
    unit: moved(planOf({ ...scenario, series: inPence }).made.weights),
  };
}

function afterwards({ study, strategy, rules }, { market, valuation, request, made, orders }) {
  const traded = (from, to) => total(to.map((weight, i) => Math.abs(weight - from[i])));
  const isHeldBack = traded(made.held, made.weights) > (strategy.limits.turnover ?? 9) - 1e-7;
  const again = isHeldBack ? null : plan(market, study, strategy, { ...request, held: made.weights });
  const isDrastic = made.weights.some((weight, i) => weight === 0 && made.held[i] > 1e-6);
  return {
    cash:
      orders.cashAfter < Math.min(request.reserve, 1 - made.exposure) * valuation.total - 0.01 &&
      `leaves ${orders.cashAfter}`,
    minimum: orders.trades.some(({ value }) => Math.abs(value) < rules.minimumTrade) && 'trades less',
    solver: made.fallback?.reason,
    ...(again && {
      again: traded(made.weights, again.weights) > 1e-7 && `trades ${traded(made.weights, again.weights)}`,
    }),
    ...(rules.buyOnly && {
      buyOnly: (orders.sold > 0 || made.weights.some((weight, i) => weight < made.held[i])) && 'sells',
    }),
    ...(isDrastic && {
      soldOut:
        !made.reasons.some((reason) => reason.startsWith('The plan sells all of')) && 'gives no reason',
    }),
    words: /NaN|undefined|Infinity/.exec(
      [made.summary, ...made.reasons, ...made.notices, ...orders.warnings].join(),
    )?.input,
  };
}
