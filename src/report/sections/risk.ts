import type { RiskBreakdown, RiskLine } from '../../engine/risk/breakdown';
import { historicalTailRisk, normalTailRisk } from '../../engine/risk/tails';
import type { Plan } from '../../engine/plan/plan';
import type { Market } from '../../engine/market/market';
import { column, type Format, notes, type Row, type Section, type Table, type Value } from '../document';
import { count, PERIOD_NAMES } from '../format';
import { ROLE_COLORS, seriesColor } from '../palette';

export interface RiskSubject {
  market: Market;
  plan: Plan;
  now: RiskBreakdown;
  target: RiskBreakdown;
  /** The estimation window's asset returns, for the historical measures. */
  returns: Float64Array;
  grouped: boolean;
}

export function riskSection(subject: RiskSubject): Section {
  const { plan, now, target, grouped } = subject;
  const binding = plan.binding.map(({ message }) => message);
  return {
    title: 'Risk',
    lead: 'Contributions add up to the forecast volatility. A negative one marks a hedge: that holding lowers the risk of the rest.',
    blocks: [
      measuresTable(subject),
      ...notes(
        'warning',
        binding,
        plan.budgets ? 'Limits that hold the target back from its budgets' : 'Limits that bind',
      ),
      ...(now.risk.volatility ? [breakdownTable('Risk now, by asset', now)] : []),
      breakdownTable('Risk at the target, by asset', target),
      ...(grouped ? [groupTable(now, target)] : []),
    ],
  };
}

function measuresTable({ market, now, target, returns }: RiskSubject): Table {
  const period = PERIOD_NAMES[market.frequency];
  const normal = ({ risk }: RiskBreakdown): ReturnType<typeof normalTailRisk> =>
    normalTailRisk(risk, market.periodsPerYear, 0.95);
  const past = ({ assets }: RiskBreakdown): ReturnType<typeof historicalTailRisk> =>
    historicalTailRisk(
      assets.map(({ weight }) => weight),
      returns,
      0.95,
    );
  const measures: [string, Format, (of: RiskBreakdown) => number | null | undefined, string][] = [
    ['Volatility', 'finePercent', ({ risk }) => risk.volatility, 'A year, as forecast'],
    ['Volatility, normal regime', 'finePercent', (of) => of.normal?.volatility, 'If markets are calm'],
    ['Volatility, contraction', 'finePercent', (of) => of.contraction?.volatility, 'If markets are stressed'],
    [
      'Value at risk, 95%',
      'finePercent',
      (of) => normal(of).valueAtRisk,
      `The loss passed one ${period} in twenty, if returns are normal`,
    ],
    [
      'Conditional value at risk, 95%',
      'finePercent',
      (of) => normal(of).conditionalValueAtRisk,
      'The mean loss when it is passed',
    ],
    [
      'Historical value at risk, 95%',
      'finePercent',
      (of) => past(of)?.valueAtRisk,
      `From these weights over the last ${count(returns.length / market.assets.length)} ${period}s`,
    ],
    [
      'Historical conditional value at risk, 95%',
      'finePercent',
      (of) => past(of)?.conditionalValueAtRisk,
      'The mean of the worst twentieth of them',
    ],
    ['Diversification ratio', 'ratio', ({ risk }) => risk.diversificationRatio, '1 is none; higher is more'],
    [
      'Distance from budget',
      'percent',
      (of) => of.distanceFromBudget,
      'The share of all risk that is out of place',
    ],
  ];
  const rows = measures.map(([label, format, measure, meaning]) => ({
    format,
    cells: [label, measure(now) ?? null, measure(target) ?? null, meaning],
  }));
  return {
    type: 'table',
    title: 'The portfolio as a whole',
    columns: [
      column('Measure'),
      column('Now', 'percent'),
      column('Target', 'percent'),
      { ...column('Meaning'), muted: true },
    ],
    rows: rows.filter(({ cells }) => cells[2] !== null),
  };
}

function breakdownTable(title: string, breakdown: RiskBreakdown): Table {
  const { held, risk, budget } = ROLE_COLORS.light;
  const budgeted = breakdown.total.budget !== null;
  const all: [string, Format, keyof RiskLine][] = [
    ['Asset', 'text', 'name'],
    ['Weight', 'percent', 'weight'],
    ['Risk share', 'percent', 'share'],
    ['Budget', 'percent', 'budget'],
    ['Marginal', 'finePercent', 'marginal'],
    ['Contribution', 'finePercent', 'contribution'],
    ['If normal', 'percent', 'normalShare'],
    ['If contraction', 'percent', 'contractionShare'],
  ];
  const shown = all.filter(([, , key]) => breakdown.assets[0][key] !== null);
  const cellsOf = (line: RiskLine): Value[] => shown.map(([, , key]) => line[key] ?? '');
  return {
    type: 'table',
    title,
    note: `Marginal is what volatility gains per unit of added weight.${breakdown.normal ? ' The last two figures are the risk share under each regime.' : ''}`,
    columns: shown.map(([label, format]) => column(label, format)),
    rows: [
      ...breakdown.assets.map((line, i): Row => ({ color: seriesColor(i), cells: cellsOf(line) })),
      { cells: cellsOf(breakdown.total), total: true },
    ],
    bars: [
      { column: 1, color: held },
      { column: 2, color: risk },
      ...(budgeted ? [{ column: 3, color: budget, mark: true }] : []),
    ],
  };
}

function groupTable(now: RiskBreakdown, target: RiskBreakdown): Table {
  const colors = ROLE_COLORS.light;
  const budgeted = target.total.budget !== null;
  const labels = [
    'Weight now',
    'Weight at target',
    'Risk now',
    'Risk at target',
    ...(budgeted ? ['Budget'] : []),
  ];
  return {
    type: 'table',
    title: 'Risk shares by group',
    columns: [column('Group'), ...labels.map((label) => column(label, 'percent'))],
    rows: target.groups.map(({ name, weight, share, budget }, g) => ({
      cells: [name, now.groups[g].weight, weight, now.groups[g].share, share, ...(budgeted ? [budget] : [])],
    })),
    bars: [
      { column: 3, color: colors.held },
      { column: 4, color: colors.risk },
      ...(budgeted ? [{ column: 5, color: colors.budget, mark: true }] : []),
    ],
  };
}
