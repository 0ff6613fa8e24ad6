import { Command, Option } from 'commander';
import { type Valuation, valueHoldings } from '../engine/account/holdings';
import { type TradeList, tradeList } from '../engine/plan/orders';
import type { Plan } from '../engine/plan/plan';
import { sum } from '../engine/dense';
import { InputError } from '../engine/errors';
import { type Day, fromIso, toIso } from '../engine/series/dates';
import type { Market } from '../engine/market/market';
import type { StrategySettings } from '../engine/strategy';
import { listOf, percentText } from '../engine/wording';
import { money, NOT_ADVICE, percent, quantity, signedPercent } from '../report/format';
import { planOn } from '../worker/workflows/plan';
import { amount, amountFrom, between, isoDate, eachOf } from './flag-values';
import { readHoldingsFile } from './holdings';
import { checkReportPath, writeAllocationReport } from './report';
import { addStrategyFlags, strategiesOf, type StrategyFlags } from './strategy-flags';
import { addStudyFlags, loadStudy, type StudyFlags } from './study-flags';
import { printJson, printLine, printTable, terminalContext, warn } from './terminal';

interface PlanFlags extends StudyFlags, StrategyFlags {
  asOf?: string;
  held?: number[];
  holdings?: string;
  totalValue?: number;
  deposit?: number;
  fractional?: boolean;
  minimumTrade?: number;
  report?: string;
  json?: boolean;
}

/** Weights that miss 100% by less were rounded when they were typed; a larger shortfall is cash. */
const TYPED_ROUNDING = 1e-3;

export function planCommand(): Command {
  const command = new Command('plan').description('what to trade on one day, from what you hold');
  return addStrategyFlags(addStudyFlags(command, { span: false }))
    .option('--as-of <date>', 'decide at the last close up to this date (default: the latest)', isoDate)
    .addOption(
      new Option(
        '--held <weights>',
        'weights in the assets’ order, as "0.6,0.4"; the rest is cash (default: equal)',
      )
        .argParser(eachOf(between(0, Infinity)))
        .conflicts('holdings'),
    )
    .option('--holdings <file>', 'shares, values or weights by asset, and cash; adds a trade list')
    .option(
      '--total-value <amount>',
      'what holdings given as weights are worth; adds a trade list',
      amountFrom(0.01),
    )
    .option('--deposit <amount>', 'money to add, or to take out if negative', amount)
    .option('--fractional', 'allow fractions of shares')
    .option('--minimum-trade <amount>', 'leave out smaller trades', amountFrom(0))
    .option('--report <file>', 'write an allocation report: .html or .xlsx')
    .option('--json', 'print JSON instead of a table')
    .action(runPlan);
}

async function runPlan(flags: PlanFlags): Promise<void> {
  if (flags.report) checkReportPath(flags.report);
  const { market, study } = await loadStudy(flags);
  const strategies = strategiesOf(flags, study);
  if (strategies.length !== 1) {
    throw new InputError(
      `A plan needs one strategy. Name it with --strategy: ${listOf(strategies.map(({ id }) => id))}.`,
    );
  }
  const [{ id, settings: strategy }] = strategies;
  const asOf = flags.asOf === undefined ? undefined : fromIso(flags.asOf);
  const { held, holdings } = await holdingsOf(flags, market, strategy, asOf);
  const context = terminalContext();
  const plan = await planOn(market, study, strategy, { asOf, held }, context);
  const rules = { fractional: flags.fractional ?? false, minimumTrade: flags.minimumTrade ?? 0 };
  const list =
    holdings &&
    tradeList({ valuation: holdings, target: plan.weights, study, limits: strategy.limits, rules });

  const warnings = [
    ...(asOf !== undefined && asOf !== plan.asOf
      ? [`The last close up to ${flags.asOf} is that of ${toIso(plan.asOf)}.`]
      : []),
    ...(plan.fallback
      ? [
          `${plan.fallback.reason} ${plan.fallback.outcome === 'held' ? 'The holdings are kept.' : 'The general solver answered.'}`,
        ]
      : []),
    ...plan.notices,
    ...(list?.warnings ?? []),
  ];
  warnings.forEach(warn);
  if (flags.report) {
    await writeAllocationReport(
      flags.report,
      { market, study, strategy, plan, holdings, rules, synthetic: flags.sample },
      context,
    );
  }
  if (!flags.json) return printPlan(strategy, plan, list);
  const { assets, weights, riskShares, objective, path, budgets, binding, noTradeReason } = plan;
  printJson({
    asOf: toIso(plan.asOf),
    ...{ assets, weights, riskShares, objective },
    probabilityNormal: plan.outlook.regimes?.probabilityNormal ?? null,
    ...{ strategy: id, held, path, budgets, binding, noTradeReason, fallbacks: plan.fallback ? 1 : 0 },
    ...(list && {
      trades: list.trades.map((trade) => ({ ...trade, quotedOn: toIso(trade.quotedOn) })),
      costs: list.costs,
      cashAfter: list.cashAfter,
    }),
    warnings: [...market.warnings, ...warnings],
  });
}

/** The weights to start from and, where their worth is known, the holdings in money. */
async function holdingsOf(
  flags: PlanFlags,
  market: Market,
  strategy: StrategySettings,
  asOf?: Day,
): Promise<{ held: Float64Array; holdings?: Valuation }> {
  const { totalValue: total, deposit: cashFlow } = flags;
  if (flags.holdings) {
    const holdings = await readHoldingsFile(flags.holdings, market, asOf, { total, cashFlow });
    return { held: holdings.weights, holdings };
  }
  const held = typedWeights(flags.held, market.assets, strategy);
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

function typedWeights(
  typed: number[] | undefined,
  assets: string[],
  { leverage }: StrategySettings,
): Float64Array {
  if (!typed) {
    warn(
      'No holdings were given, so the plan starts from equal weights. Give them with --held or --holdings.',
    );
    return new Float64Array(assets.length).fill(1 / assets.length);
  }
  if (typed.length !== assets.length) {
    throw new InputError(
      `--held has ${typed.length} weights for ${assets.length} assets (${listOf(assets)}).`,
    );
  }
  const held = Float64Array.from(typed);
  const total = sum(held);
  if (Math.abs(total - 1) <= 1e-12) return held;
  if (Math.abs(total - 1) <= TYPED_ROUNDING) return held.map((weight) => weight / total);
  if (total > 1 && leverage.kind === 'none') {
    throw new InputError(
      `--held adds up to ${percentText(total)}. Give fractions that add up to 1, or to less if you hold cash.`,
    );
  }
  warn(
    `--held adds up to ${percentText(total)}; the difference is taken to be ${total < 1 ? 'cash' : 'borrowed'}.`,
  );
  return held;
}

function printPlan(strategy: StrategySettings, plan: Plan, list?: TradeList): void {
  const { regimes } = plan.outlook;
  const odds = regimes ? `; chance of the normal regime ${percent(regimes.probabilityNormal)}` : '';
  printLine(`${strategy.name} as of ${toIso(plan.asOf)}${odds}`);
  printLine();
  printTable([
    ['Asset', 'Held', 'Target', 'Trade', 'Risk share'],
    ...plan.assets.map((asset, i) => {
      const trade = plan.weights[i] - plan.held[i];
      return [
        asset,
        percent(plan.held[i], 2),
        percent(plan.weights[i], 2),
        trade === 0 ? '' : signedPercent(trade, 2),
        percent(plan.riskShares[i], 2),
      ];
    }),
  ]);
  printLine();
  if (list?.trades.length) {
    printTable([
      ['Order', 'Shares', 'Price', 'Value', 'Cost'],
      ...list.trades.map(({ asset, shares, price, value, cost }) => [
        `${shares > 0 ? 'Buy' : 'Sell'} ${asset}`,
        quantity(Math.abs(shares)),
        ...[price, Math.abs(value), cost].map((amount) => money(amount)),
      ]),
    ]);
    printLine();
    printLine(`Costs ${money(list.costs)}; cash afterwards ${money(list.cashAfter)}.`);
  }
  if (plan.noTradeReason) printLine(`No trade. ${plan.noTradeReason}`);
  for (const { message } of plan.binding) printLine(`${message}.`);
  printLine(NOT_ADVICE);
}
