import { reasonOr } from '../../engine/errors';
import type { RiskBreakdown, RiskLine } from '../../engine/risk/breakdown';
import type { FilledHistory } from '../../engine/risk/filled-history';
import { calibratedLosses, type HorizonLoss } from '../../engine/risk/losses';
import { type YearReturn, yearReturnOf } from '../../engine/plan/year-ahead';
import { DEFAULT_WINDOW } from '../../engine/forecast/window';
import { historicalTailRisk } from '../../engine/risk/tails';
import type { StrategySettings } from '../../engine/strategy';
import type { Plan } from '../../engine/plan/plan';
import { column, type Format, notes, type Row, type Section, type Table, type Value } from '../document';
import { largestAndOthers, type Part, rowOf, sumOver } from '../largest';
import { count, PERIOD_NAMES } from '../../engine/text/format';
import { type ColorOf, ROLE_COLORS } from '../palette';
import { forecastBasis } from '../strategy-wording';

export interface RiskSubject {
  history: FilledHistory;
  strategy: StrategySettings;
  plan: Plan;
  now: RiskBreakdown;
  target: RiskBreakdown;
  grouped: boolean;
  colorOf: ColorOf;
}

export function riskSection(subject: RiskSubject): Section {
  const { plan, now, target, grouped, colorOf } = subject;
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
      ...(now.risk.volatility ? [breakdownTable('Risk now, by asset', now, colorOf)] : []),
      breakdownTable('Risk at the target, by asset', target, colorOf),
      ...(grouped ? [groupTable(now, target)] : []),
    ],
  };
}

function measuresTable({ history, strategy, plan, now, target }: RiskSubject): Table {
  const period = PERIOD_NAMES[history.frequency];
  const returns = history.returns.subarray(-DEFAULT_WINDOW[history.frequency] * history.assets.length);
  const weightsOf = ({ assets }: RiskBreakdown): Float64Array =>
    Float64Array.from(assets, ({ weight }) => weight);
  const loss = (of: RiskBreakdown): HorizonLoss | undefined => {
    const losses = reasonOr(() => calibratedLosses(history, weightsOf(of), { longer: false }));
    return typeof losses === 'string' ? undefined : losses.horizons[0];
  };
  const past = (of: RiskBreakdown): ReturnType<typeof historicalTailRisk> =>
    historicalTailRisk(weightsOf(of), returns, 0.95);
  const year = (of: RiskBreakdown): YearReturn => yearReturnOf(weightsOf(of), plan.outlook.year);
  const measures: [string, Format, (of: RiskBreakdown) => number | null | undefined, string][] = [
    [
      'Return, next 12 months',
      'signedPercent',
      (of) => year(of).expectedReturn,
      `The forecast, ${forecastBasis(strategy)}`,
    ],
    [
      'Low end of its range',
      'signedPercent',
      (of) => year(of).low,
      '1 year in 20 is worse, if those returns go on',
    ],
    ['High end of its range', 'signedPercent', (of) => year(of).high, '1 year in 20 is better, if they do'],
    ['Volatility today', 'finePercent', ({ risk }) => risk.volatility, 'At a yearly pace, by the model'],
    [
      'Volatility, next 12 months',
      'finePercent',
      (of) => year(of).volatility,
      'Allowing for a change of market',
    ],
    ['Volatility, calm', 'finePercent', (of) => of.normal?.volatility, 'If markets are calm'],
    ['Volatility, stressed', 'finePercent', (of) => of.contraction?.volatility, 'If markets are stressed'],
    [
      'Value at risk, 95%',
      'finePercent',
      (of) => loss(of)?.at95.valueAtRisk,
      `The loss exceeded one ${period} in twenty, at the recent pace`,
    ],
    [
      'Conditional value at risk, 95%',
      'finePercent',
      (of) => loss(of)?.at95.conditionalValueAtRisk,
      'The mean loss when it is exceeded',
    ],
    [
      'Historical value at risk, 95%',
      'finePercent',
      (of) => past(of)?.valueAtRisk,
      `From these weights over the last ${count(returns.length / history.assets.length)} ${period}s`,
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

const MOST_ROWS = 24;

function together(part: Part, lines: RiskLine[]): RiskLine {
  const added = (key: Exclude<keyof RiskLine, 'name'>): number => sumOver(part, (i) => lines[i][key] ?? 0);
  return {
    name: part.name,
    standalone: null,
    marginal: null,
    weight: added('weight'),
    share: added('share'),
    budget: added('budget'),
    contribution: added('contribution'),
    normalShare: added('normalShare'),
    contractionShare: added('contractionShare'),
  };
}

function breakdownTable(title: string, breakdown: RiskBreakdown, colorOf: ColorOf): Table {
  const { held, risk, budget } = ROLE_COLORS.light;
  const budgeted = breakdown.total.budget !== null;
  const all: [string, Format, keyof RiskLine][] = [
    ['Asset', 'text', 'name'],
    ['Weight', 'percent', 'weight'],
    ['Risk share', 'percent', 'share'],
    ['Budget', 'percent', 'budget'],
    ['Marginal', 'finePercent', 'marginal'],
    ['Contribution', 'finePercent', 'contribution'],
    ['If calm', 'percent', 'normalShare'],
    ['If stressed', 'percent', 'contractionShare'],
  ];
  const shown = all.filter(([, , key]) => breakdown.assets[0][key] !== null);
  const sizes = breakdown.assets.map(({ weight, share }) => Math.max(weight, Math.abs(share)));
  const parts = largestAndOthers(
    breakdown.assets.map(({ name }) => name),
    sizes,
    colorOf,
    MOST_ROWS,
  );
  const cellsOf = (line: RiskLine): Value[] => shown.map(([, , key]) => line[key] ?? '');
  return {
    type: 'table',
    title,
    note: `Marginal is how fast volatility rises as more is bought.${breakdown.normal ? ' The last two figures are the risk share under each regime.' : ''}`,
    columns: shown.map(([label, format]) => column(label, format)),
    rows: [
      ...parts.map((part): Row => ({
        ...rowOf(part),
        cells: cellsOf(
          part.members.length > 1 ? together(part, breakdown.assets) : breakdown.assets[part.members[0]],
        ),
      })),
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
