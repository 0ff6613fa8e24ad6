import type { Valuation } from '../../engine/account/holdings';
import { sum } from '../../engine/dense';
import { reasonOr } from '../../engine/errors';
import { summaryOfOrders } from '../../engine/plan/order-summary';
import type { TradeList } from '../../engine/plan/orders';
import type { Plan } from '../../engine/plan/plan';
import { prospectsOf } from '../../engine/plan/outlook';
import type { StrategySettings } from '../../engine/strategy';
import type { FilledHistory } from '../../engine/risk/filled-history';
import { calibratedLosses } from '../../engine/risk/losses';
import {
  column,
  type Figures,
  notes,
  paragraph,
  type Row,
  type Section,
  type Table,
  type Value,
} from '../document';
import { money, PERIOD_NAMES, percent, shares, signedPercent } from '../../engine/text/format';
import { largestAndOthers, type Part, rowOf, sumOver } from '../largest';
import { type ColorOf, ROLE_COLORS } from '../palette';
import { forecastBasis, ruleText } from '../strategy-wording';

export interface SummarySubject {
  history: FilledHistory;
  strategy: StrategySettings;
  plan: Plan;
  valuation: Valuation;
  list: TradeList;
  colorOf: ColorOf;
  currency?: string;
}

/** The first page: what the client holds, what changes, and why. Every "after" is after rounding. */
export function summarySection(subject: SummarySubject, warnings: string[]): Section {
  const { plan, valuation, list, currency } = subject;
  const why = [summaryOfOrders(plan, valuation, list, currency), ...plan.reasons];
  return {
    title: 'Summary',
    isFront: true,
    blocks: [
      headlines(subject),
      paragraph(ruleText(subject.strategy)),
      paragraph(why.join(' ')),
      ...notes('warning', warnings),
      changesTable(subject),
    ],
  };
}

function headlines({ history, strategy, plan, valuation, list, currency }: SummarySubject): Figures {
  const after = prospectsOf(list.weightsAfter, plan.outlook);
  const losses = reasonOr(() => calibratedLosses(history, list.weightsAfter, { longer: false }));
  const loss = typeof losses === 'string' ? null : losses.horizons[0].at95.valueAtRisk;
  const period = PERIOD_NAMES[history.frequency];
  const hasOrders = list.trades.length > 0;
  const value = {
    label: 'Portfolio value',
    value: valuation.total - valuation.cashFlow,
    format: 'money' as const,
  };
  const costs = list.inPercent ? percent(list.costs / valuation.total, 2) : money(list.costs, currency);
  return {
    type: 'figures',
    items: [
      ...(list.inPercent
        ? []
        : [{ ...value, note: `${money(valuation.cash - valuation.cashFlow, currency)} in cash` }]),
      {
        label: 'Orders',
        value: list.trades.length,
        format: 'count',
        note: hasOrders ? `about ${costs} in costs` : 'nothing to trade',
      },
      {
        label: `A bad ${period}${hasOrders ? ', after the orders' : ''}`,
        value: loss === null ? null : -loss * (list.inPercent ? 1 : list.totalAfter),
        format: list.inPercent ? 'finePercent' : 'wholeMoney',
        note: `1 ${period} in 20 is worse, at the recent pace`,
      },
      {
        label: '12-month forecast',
        value: after.year.expectedReturn,
        format: 'signedPercent',
        note: `${hasOrders ? 'after the orders, ' : ''}${forecastBasis(strategy)}; 9 years in 10: ${signedPercent(after.year.low, 0)} to ${signedPercent(after.year.high, 0)}`,
      },
    ],
  };
}

function orderText({ members }: Part, { plan, valuation, list }: SummarySubject): string {
  const trades = list.trades.filter(({ asset }) => members.includes(plan.assets.indexOf(asset)));
  if (trades.length === 0) return 'Keep';
  if (members.length > 1) {
    const sales = trades.filter((trade) => trade.shares < 0).length;
    const purchases = trades.length - sales;
    return [sales && `${sales} sold`, purchases && `${purchases} bought`].filter(Boolean).join(', ');
  }
  const [trade] = trades;
  if (list.sharesAfter[members[0]] === 0) return 'Sell all';
  const size = list.inPercent
    ? percent(Math.abs(trade.value) / valuation.total)
    : `${shares(Math.abs(trade.shares))} ${Math.abs(trade.shares) === 1 ? 'share' : 'shares'}`;
  return `${trade.shares > 0 ? 'Buy' : 'Sell'} ${size}`;
}

function changesTable(subject: SummarySubject): Table {
  const { plan, valuation, list, colorOf } = subject;
  const { weightsAfter, inPercent } = list;
  const { cashFlow } = valuation;
  const totalNow = valuation.total - cashFlow;
  const involved = [...plan.assets.keys()].filter(
    (i) => plan.held[i] > 0 || weightsAfter[i] > 0 || plan.aim[i] > 0,
  );
  const parts = largestAndOthers(
    involved.map((i) => plan.assets[i]),
    involved.map((i) => Math.max(plan.held[i], weightsAfter[i])),
    colorOf,
  ).map((part) => ({ ...part, members: part.members.map((k) => involved[k]) }));
  const inMoney = <Cell>(cell: Cell): Cell[] => (inPercent ? [] : [cell]);
  const cells = (name: string, value: number, order: string, after: number, aim: number): Value[] => [
    name,
    ...inMoney(value),
    totalNow ? value / totalNow : null,
    order,
    ...inMoney(after * list.totalAfter),
    after,
    aim,
  ];
  const rows = parts.map((part): Row => ({
    ...rowOf(part),
    cells: cells(
      part.name,
      sumOver(part, (i) => valuation.values[i]),
      orderText(part, subject),
      sumOver(part, (i) => weightsAfter[i]),
      sumOver(part, (i) => plan.aim[i]),
    ),
  }));
  const columns = [
    column('Asset'),
    ...inMoney(column('Value', 'wholeMoney')),
    column('Now', 'percent'),
    column('Order'),
    ...inMoney(column('Value after', 'wholeMoney')),
    column('After', 'percent'),
    column('Aim', 'percent'),
  ];
  const flow = cashFlow
    ? `${cashFlow > 0 ? 'Deposit' : 'Withdraw'} ${money(Math.abs(cashFlow), subject.currency, 0)}`
    : '';
  return {
    type: 'table',
    title: 'What you hold, and what changes',
    columns,
    rows: [
      ...rows,
      { cells: cells('Cash', valuation.cash - cashFlow, flow, 1 - sum(weightsAfter), 1 - sum(plan.aim)) },
      { cells: cells('Total', totalNow, '', 1, 1), total: true },
    ],
    bars: [
      { column: inPercent ? 1 : 2, color: ROLE_COLORS.light.held },
      { column: columns.length - 2, color: ROLE_COLORS.light.target },
      { column: columns.length - 1, color: ROLE_COLORS.light.budget, mark: true },
    ],
    note: 'The aim is what the rule would hold if trading were free.',
  };
}
