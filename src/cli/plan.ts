import { Command } from 'commander';
import { NOTIONAL_WARNING, type Valuation, valueHoldings } from '../engine/account/holdings';
import type { Study } from '../engine/backtest/study';
import { type Day, fromIso, toIso } from '../engine/dates';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { buildMarketToToday } from '../engine/market/build';
import { ordersFor } from '../engine/plan/orders';
import { prospectsOf } from '../engine/plan/outlook';
import { planRequestOf } from '../engine/plan/today';
import { warningsOf } from '../engine/plan/warnings';
import type { StrategySettings } from '../engine/strategy';
import { reserveOf, type TradeRules, tradeRulesSchema } from '../engine/strategy/trade-rules';
import { listOf } from '../engine/text/wording';
import { amount, amountFrom, between, given, isoDate } from './flag-values';
import { addHeldFlags, type HeldFlags, typedWeights } from './held-flags';
import { type Loaded, readHoldingsFile } from './holdings';
import { strategiesOf } from './load-strategies';
import { loadStudy } from './load-study';
import { printPlan } from './plan-printing';
import { reportFileOf, sectionsOption, writeAllocationReport } from './report';
import { addStrategyFlags, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, type StudyFlags } from './study-flags';
import { printJson, terminalContext, warn } from './terminal';

interface PlanFlags extends HeldFlags, StudyFlags, StrategyFlags {
  asOf?: string;
  totalValue?: number;
  deposit?: number;
  fractional?: boolean;
  minimumTrade?: number;
  buyOnly?: boolean;
  cashReserve?: TradeRules['cashReserve'];
  report?: string;
  sections?: string[];
  json?: boolean;
}

export function planCommand(): Command {
  const command = new Command('plan').description('what to trade on one day, from what you hold');
  return addHeldFlags(addStrategyFlags(addStudyFlags(command, { span: false })))
    .option('--as-of <date>', 'decide at the last close up to this date (default: the latest)', isoDate)
    .option(
      '--total-value <amount>',
      'what holdings given as weights are worth; adds a trade list',
      amountFrom(0.01),
    )
    .option('--deposit <amount>', 'money to add, or to take out if negative', amount)
    .option('--fractional', 'allow fractions of shares')
    .option(
      '--minimum-trade <amount>',
      'leave out smaller trades, and give their money to the others',
      amountFrom(0),
    )
    .option('--buy-only', 'sell nothing: only invest the cash')
    .option('--cash-reserve <amount>', 'cash that is never invested, as 2000 or 2%', cashReserve)
    .option('--report <file>', 'write an allocation report: .html or .xlsx')
    .addOption(sectionsOption('allocation'))
    .option('--json', 'print JSON instead of a table')
    .action(runPlan);
}

function cashReserve(text: string): TradeRules['cashReserve'] {
  return text.endsWith('%')
    ? { amount: between(0, 100)(text.slice(0, -1)) / 100, unit: 'fraction' }
    : { amount: amountFrom(0)(text), unit: 'money' };
}

/** The study file's rules, with the flags applied. */
function rulesOf(
  { fractional, minimumTrade, buyOnly, cashReserve }: PlanFlags,
  { tradeRules }: Study,
): TradeRules {
  return tradeRulesSchema.parse({
    ...tradeRules,
    ...given({ fractional, minimumTrade, buyOnly, cashReserve }),
  });
}

async function runPlan(flags: PlanFlags): Promise<void> {
  const report = reportFileOf(flags, 'allocation');
  const loaded = await loadStudy(flags, {}, buildMarketToToday);
  const { market, study } = loaded;
  const strategies = strategiesOf(flags, study);
  if (strategies.length !== 1) {
    throw new InputError(
      `A plan needs one strategy. Name it with --strategy: ${listOf(strategies.map(({ id }) => id))}.`,
    );
  }
  const [{ id, settings: strategy }] = strategies;
  const asOf = flags.asOf === undefined ? undefined : fromIso(flags.asOf);
  const rules = rulesOf(flags, study);
  const { held, holdings } = await holdingsOf(flags, loaded, strategy, asOf);
  const request = holdings
    ? planRequestOf(holdings, rules)
    : { asOf, held, buyOnly: rules.buyOnly, reserve: reserveOf(rules, undefined) };
  const context = terminalContext();
  const plan = await context.runner.run('plan', { market, study, strategy, request });
  const list = holdings && ordersFor(plan, holdings, { study, limits: strategy.limits, rules });

  const warnings = [
    ...(asOf !== undefined && asOf !== plan.asOf
      ? [`The last close up to ${flags.asOf} is that of ${toIso(plan.asOf)}.`]
      : []),
    ...warningsOf(plan, list),
    ...(plan.cashLike
      ? [`${plan.cashLike.message} To leave that out, add --as-cash "${plan.cashLike.assets.join()}".`]
      : []),
    ...(flags.json && list?.inPercent ? [NOTIONAL_WARNING] : []),
  ];
  warnings.forEach(warn);
  if (report) {
    await writeAllocationReport(
      report,
      { market, study, strategy, plan, holdings, rules, orders: list, synthetic: flags.sample },
      context,
    );
  }
  if (!flags.json)
    return printPlan(strategy, plan, list && { list, valuation: holdings, currency: study.baseCurrency });
  const { assets, weights, riskShares, objective, path, budgets, binding, noTradeReason } = plan;
  const weightsAfter = list?.weightsAfter ?? weights;
  const [{ year, volatility }, after] = [weights, weightsAfter].map((each) =>
    prospectsOf(each, plan.outlook),
  );
  printJson({
    asOf: toIso(plan.asOf),
    assets,
    weights,
    riskShares,
    objective,
    probabilityNormal: plan.outlook.regimes?.probabilityNormal ?? null,
    strategy: id,
    held,
    path,
    budgets,
    binding,
    noTradeReason,
    fallbacks: plan.fallback ? 1 : 0,
    summary: plan.summary,
    reasons: plan.reasons,
    expectedReturn: year.expectedReturn,
    returnRange: [year.low, year.high],
    volatility,
    weightsAfter,
    riskSharesAfter: after.riskShares,
    volatilityAfter: after.volatility,
    ...(list && {
      trades: list.trades.map((trade) => ({
        ...trade,
        quotedOn: toIso(trade.quotedOn),
        weight: trade.value / holdings.total,
      })),
      costs: list.costs,
      cashAfter: list.cashAfter,
    }),
    warnings: [...market.warnings, ...warnings],
  });
}

/** The weights to start from and, where their worth is known, the holdings in money. */
async function holdingsOf(
  flags: PlanFlags,
  loaded: Loaded,
  strategy: StrategySettings,
  asOf?: Day,
): Promise<{ held: Float64Array; holdings?: Valuation }> {
  const { market } = loaded;
  const { totalValue: total, deposit: cashFlow } = flags;
  if (flags.holdings) {
    const holdings = await readHoldingsFile(flags.holdings, flags, loaded, { asOf, total, cashFlow });
    return { held: holdings.weights, holdings };
  }
  const held = flags.held
    ? typedWeights(flags.held, market.assets, strategy.leverage.kind !== 'none')
    : equalWeights(market.assets);
  if (total === undefined) {
    if (cashFlow === undefined && flags.minimumTrade === undefined && !flags.fractional) return { held };
    throw new InputError('A trade list needs amounts of money: give --holdings FILE or --total-value.');
  }
  const positions = market.assets.map((asset, i) => ({ asset, amount: held[i] }));
  const holdings = valueHoldings(
    { unit: 'weights', positions, cash: 1 - sum(held), total },
    market,
    asOf,
    cashFlow,
  );
  return { held: holdings.weights, holdings };
}

function equalWeights(assets: string[]): Float64Array {
  warn('No holdings were given, so the plan starts from equal weights. Give them with --held or --holdings.');
  return new Float64Array(assets.length).fill(1 / assets.length);
}
