import { valueHoldings, type Valuation } from '../engine/account/holdings';
import { groupsOf } from '../engine/strategy/groups';
import { isGrouped, riskBreakdown, type RiskBreakdown, type RiskLine } from '../engine/risk/breakdown';
import { ordersFor, type TradeList, type TradeRules, tradeRulesSchema } from '../engine/plan/orders';
import type { Plan, RegimeHistory } from '../engine/plan/plan';
import type { Run } from '../engine/backtest/run';
import type { Study } from '../engine/backtest/study';
import { sum } from '../engine/dense';
import type { Market } from '../engine/market/market';
import type { StrategySettings } from '../engine/strategy';
import { counted } from '../engine/wording';
import { chosenSections, type SectionChoices, type SectionId } from './contents';
import { type Figures, notes, paragraph, type Report, type Section } from './document';
import { date, dateSpan, money, percent } from './format';
import { assetColors, seriesColor } from './palette';
import { assumptionsSection, runWarnings } from './sections/assumptions';
import { holdingsSection, tradesSection } from './sections/holdings';
import { drawdownChart, metricsTable, wealthChart } from './sections/performance';
import { regimeSection } from './sections/regime';
import { riskSection } from './sections/risk';

export interface Allocation {
  market: Market;
  study: Study;
  strategy: StrategySettings;
  plan: Plan;
  /** What the plan started from. Without it, the plan's own weights are valued per 100,000. */
  holdings?: Valuation;
  rules?: Partial<TradeRules>;
  /** The strategy's run, then any to compare it with; or why there is none. */
  backtest?: Run[] | string;
  regimes?: RegimeHistory;
  title?: string;
  synthetic?: boolean;
}

/** What is held, what to trade, and why: the report to hand to someone. */
export function allocationReport(allocation: Allocation, choices?: SectionChoices): Report {
  const { market, study, strategy, plan, backtest = [], title, synthetic = false } = allocation;
  const currency = study.baseCurrency;
  const valuation = allocation.holdings ?? notionalValuation(market, plan);
  const rules = tradeRulesSchema.parse(allocation.rules ?? {});
  const list = ordersFor(plan, valuation, { study, limits: strategy.limits, rules });
  const groups = groupsOf(study.assets);
  const [now, target] = [plan.held, plan.weights].map((weights) =>
    riskBreakdown(weights, plan.outlook, { groups, budgets: plan.budgets }),
  );
  const runs = typeof backtest === 'string' ? [] : backtest;
  const others = runs.map((run) => run.strategy).filter(({ name }) => name !== strategy.name);
  const warnings = [...(plan.fallback ? [plan.fallback.reason] : []), ...plan.notices, ...list.warnings];
  const sections: Record<SectionId<'allocation'>, () => Section | Section[]> = {
    holdings: () => holdingsSection(valuation, plan, groups, currency),
    trades: () => tradesSection(list, valuation, plan, rules, currency),
    risk: () =>
      riskSection({
        market,
        plan,
        now,
        target,
        grouped: isGrouped(groups),
        colorOf: assetColors(market.assets),
      }),
    regime: () => regimeSection(market, plan.outlook, target, allocation.regimes),
    backtest: () => backtestSection(backtest, study),
    assumptions: () =>
      assumptionsSection(
        [strategy, ...others].map((settings) => ({ name: settings.name, strategy: settings, study })),
        market,
        runs.flatMap(runWarnings),
      ),
  };

  return {
    kind: 'Allocation report',
    title: title ?? counted(market.assets.length, 'asset'),
    subtitle: `${strategy.name}, as of ${date(plan.asOf)}`,
    currency,
    synthetic,
    sections: [
      {
        title: 'Summary',
        blocks: [
          headlines(valuation, list, now, target, currency),
          paragraph(`${concentrationText(now, target)} ${tradingText(list, currency)}`.trim()),
          ...notes('warning', warnings),
        ],
      },
      ...chosenSections('allocation', choices).flatMap((id) => sections[id]()),
    ],
  };
}

function notionalValuation(market: Market, { assets, held, asOf }: Plan): Valuation {
  const positions = assets.map((asset, i) => ({ asset, amount: held[i] }));
  return valueHoldings({ unit: 'weights', positions, cash: 1 - sum(held) }, market, asOf);
}

function headlines(
  valuation: Valuation,
  list: TradeList,
  now: RiskBreakdown,
  target: RiskBreakdown,
  currency?: string,
): Figures {
  return {
    type: 'figures',
    items: [
      {
        label: 'Portfolio value',
        value: valuation.total,
        format: 'money',
        note: `${money(valuation.cash, currency)} in cash`,
      },
      {
        label: 'Trades',
        value: list.trades.length,
        format: 'count',
        note: `${money(list.costs, currency)} in costs`,
      },
      {
        label: 'Volatility at target',
        value: target.risk.volatility,
        format: 'percent',
        note: `a year; ${percent(now.risk.volatility)} now`,
      },
      {
        label: 'Forecast return at target',
        value: target.risk.expectedReturn,
        format: 'percent',
        note: `a year${target.total.weight > 1 + 1e-6 ? ' before interest' : ''}; ${percent(now.risk.expectedReturn)} now`,
      },
    ],
  };
}

function concentrationText(now: RiskBreakdown, target: RiskBreakdown): string {
  if (!now.risk.volatility || now.assets.length < 2) return '';
  const place = now.risk.shares.indexOf(Math.max(...now.risk.shares));
  const [before, after]: RiskLine[] = [now.assets[place], target.assets[place]];
  return `The largest source of risk is ${before.name}: ${percent(before.weight)} of the money and ${percent(before.share)} of the risk. At the target it carries ${percent(after.share)}.`;
}

function tradingText({ trades, bought, sold, cashAfter }: TradeList, currency?: string): string {
  if (trades.length === 0) return 'There is nothing to trade.';
  const moves = [
    sold && `sells ${money(sold, currency, 0)}`,
    bought && `buys ${money(bought, currency, 0)}`,
  ].filter(Boolean);
  const left =
    cashAfter < 0 ? `${money(-cashAfter, currency, 0)} borrowed` : `${money(cashAfter, currency, 0)} in cash`;
  return `The plan ${moves.join(' and ')}, which leaves ${left}.`;
}

function backtestSection(backtest: Run[] | string, { strategies }: Study): Section[] {
  const title = 'Backtest';
  if (typeof backtest === 'string')
    return [{ title, blocks: [paragraph(`No backtest could be run. ${backtest}`)] }];
  if (backtest.length === 0) return [];
  const entrants = backtest.map((run, i) => {
    const place = strategies.findIndex(({ name }) => name === run.strategy.name);
    return {
      name: run.strategy.name,
      color: seriesColor(place < 0 ? strategies.length + i : place),
      track: run,
    };
  });
  const { days } = backtest[0];
  const lead = `The same rule followed from ${dateSpan(days[0], days[days.length - 1])}. It shows the strategy, not the past of these holdings.`;
  return [{ title, lead, blocks: [metricsTable(entrants), wealthChart(entrants), drawdownChart(entrants)] }];
}
