import type { RiskBreakdown } from '../../engine/risk/breakdown';
import type { Outlook, RegimeHistory } from '../../engine/plan/plan';
import { firstIndexFrom, lastIndexUpTo } from '../../engine/dates';
import type { Market } from '../../engine/market/market';
import { capitalised, listed } from '../../engine/text/wording';
import { type Chart, column, type Section } from '../document';
import { PERIOD_NAMES } from '../../engine/text/format';
import { ROLE_COLORS } from '../palette';

const DAYS_CHARTED = 3 * 365;

/** Nothing for a strategy that forecasts without regimes. */
export function regimeSection(
  market: Market,
  { regimes, asOf }: Outlook,
  target: RiskBreakdown,
  history?: RegimeHistory,
): Section[] {
  if (!regimes || !target.normal || !target.contraction) return [];
  const period = PERIOD_NAMES[market.frequency];
  const { probabilityNormal, stayNormal, stayContraction } = regimes;
  const rows = [
    {
      name: 'Calm',
      chance: probabilityNormal,
      stay: stayNormal,
      seen: regimes.normalDays,
      risk: target.normal,
    },
    {
      name: 'Stressed',
      chance: 1 - probabilityNormal,
      stay: stayContraction,
      seen: regimes.contractionDays,
      risk: target.contraction,
    },
  ];
  return [
    {
      title: 'Market regime',
      lead: `A model of two regimes reads ${listed(market.drivers, 6)} to tell calm markets from stressed ones.`,
      blocks: [
        {
          type: 'table',
          title: 'The two regimes',
          columns: [
            column('Regime'),
            column('Chance now', 'percent'),
            column(`Chance of lasting another ${period}`, 'percent'),
            column(`Usual length, ${period}s`, 'count'),
            column(`${capitalised(period)}s in the window`, 'count'),
            column('Target’s volatility', 'percent'),
          ],
          rows: rows.map(({ name, chance, stay, seen, risk }, i) => ({
            color: i ? ROLE_COLORS.light.contraction : ROLE_COLORS.light.normal,
            cells: [name, chance, stay, stay < 1 ? 1 / (1 - stay) : null, seen, risk.volatility],
          })),
        },
        ...(history ? contractionChart(history, asOf) : []),
      ],
    },
  ];
}

function contractionChart({ days, probabilityNormal }: RegimeHistory, asOf: number): Chart[] {
  const [start, end] = [firstIndexFrom(days, asOf - DAYS_CHARTED), lastIndexUpTo(days, asOf) + 1];
  if (end - start < 2) return [];
  const y = probabilityNormal.subarray(start, end).map((normal) => 1 - normal);
  return [
    {
      type: 'chart',
      title: 'Chance of a stressed market',
      note: 'As it was known at each close, never smoothed with later prices.',
      style: 'lines',
      size: 'short',
      x: column('Date', 'date'),
      y: { ...column('Chance of a stressed market', 'percent'), min: 0, max: 1 },
      series: [{ name: 'Stressed', color: ROLE_COLORS.light.contraction, x: days.subarray(start, end), y }],
    },
  ];
}
