import { valueHoldings, type Valuation } from '../engine/account/holdings';
import { groupsOf } from '../engine/strategy/groups';
import { warningsOf } from '../engine/plan/warnings';
import { ordersFor, type TradeList, weightsNow } from '../engine/plan/orders';
import { rowAsOf } from '../engine/plan/outlook';
import { filledHistory } from '../engine/risk/filled-history';
import { type TradeRules, tradeRulesSchema } from '../engine/strategy/trade-rules';
import { isGrouped, riskBreakdown } from '../engine/risk/breakdown';
import type { Series } from '../engine/series/series';
import type { Plan, RegimeHistory } from '../engine/plan/plan';
import type { Run } from '../engine/backtest/run';
import type { Study } from '../engine/backtest/study';
import { sum } from '../engine/dense';
import type { Market } from '../engine/market/market';
import type { StrategySettings } from '../engine/strategy';
import { counted } from '../engine/text/wording';
import { chosenSections, type SectionChoices, type SectionId } from './contents';
import type { Report, Section } from './document';
import { date } from '../engine/text/format';
import { assetColors } from './palette';
import { withWarningsOnce } from './repeats';
import { type RiskFindings, riskSections } from './risk-sections';
import { accountSection, type Performance } from './sections/account';
import { backtestSection } from './sections/backtest';
import { summarySection } from './sections/summary';
import { assumptionsSection, runWarnings } from './sections/assumptions';
import { holdingsSection, tradesSection } from './sections/holdings';
import { sidesOf } from './sections/losses';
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
  /** The plan's orders under those rules, if they have been rounded already. */
  orders?: TradeList;
  /** The strategy's run, then any to compare it with; or why there is none. */
  backtest?: Run[] | string;
  regimes?: RegimeHistory;
  /** Of the portfolio's ledger, if it has one; or why it cannot be valued. */
  performance?: Performance | string;
  /** Series of factor returns. */
  factors?: Series[];
  risk?: RiskFindings;
  /** Names in the order of their colours; by default the assets'. */
  colorOrder?: string[];
  title?: string;
  synthetic?: boolean;
}

/** What is held, what to trade, and why: the report to hand to someone. */
export function allocationReport(allocation: Allocation, choices?: SectionChoices): Report {
  const { market, study, strategy, plan, backtest = [], title, synthetic = false } = allocation;
  const currency = study.baseCurrency;
  const valuation = allocation.holdings ?? notionalValuation(market, plan);
  const rules = tradeRulesSchema.parse(allocation.rules ?? {});
  const list = allocation.orders ?? ordersFor(plan, valuation, { study, limits: strategy.limits, rules });
  const groups = groupsOf(study.assets);
  const [now, target] = [weightsNow(valuation), plan.weights].map((weights) =>
    riskBreakdown(weights, plan.outlook, { groups, budgets: plan.budgets }),
  );
  const runs = typeof backtest === 'string' ? [] : backtest;
  const others = runs.map((run) => run.strategy).filter(({ name }) => name !== strategy.name);
  const colorOf = assetColors(allocation.colorOrder ?? market.assets);
  const warnings = [...warningsOf(plan, list), ...(plan.cashLike ? [plan.cashLike.message] : [])];
  const history = allocation.risk?.evidence?.history ?? filledHistory(market, rowAsOf(market, plan.asOf));
  const subject = { history, strategy, plan, valuation, list, colorOf, currency };
  const sections: Record<SectionId<'allocation'>, () => Section | Section[]> = {
    holdings: () => holdingsSection(subject, groups),
    trades: () => tradesSection(subject, rules),
    performance: () => accountSection(allocation.performance, colorOf),
    risk: () => riskSection({ history, strategy, plan, now, target, grouped: isGrouped(groups), colorOf }),
    ...riskSections(allocation.risk ?? {}, {
      plan,
      sides: sidesOf(plan, valuation),
      colorOf,
      currency,
      synthetic,
    }),
    regime: () => regimeSection(market, plan.outlook, target, allocation.regimes),
    backtest: () => backtestSection(backtest, study),
    assumptions: () =>
      assumptionsSection(
        [strategy, ...others].map((settings) => ({ name: settings.name, strategy: settings, study })),
        market,
        runWarnings(runs.map((run) => ({ run }))),
      ),
  };

  return {
    kind: 'Allocation report',
    title: title ?? counted(market.assets.length, 'asset'),
    subtitle: `${strategy.name}, as of ${date(plan.asOf)}`,
    currency,
    synthetic,
    sections: withWarningsOnce([
      summarySection(subject, warnings),
      ...chosenSections('allocation', choices).flatMap((id) => sections[id]()),
    ]),
  };
}

function notionalValuation(market: Market, { assets, held, asOf }: Plan): Valuation {
  const positions = assets.map((asset, i) => ({ asset, amount: held[i] }));
  return valueHoldings({ unit: 'weights', positions, cash: 1 - sum(held) }, market, asOf);
}
