import { reasonOr } from '../../engine/errors';
import type { ProjectionSettings } from '../../engine/projection-settings';
import { project, type Projection } from '../../engine/risk/projection';
import type { ProjectionPast } from '../../engine/risk/projection-source';
import { counted } from '../../engine/text/wording';
import { type Block, column, notes, paragraph, type Section } from '../document';
import { money, percent } from '../../engine/text/format';
import { mix, ROLE_COLORS } from '../palette';
import {
  assumedReturnText,
  moneyBasis,
  outcomesOf,
  PAYMENT_PERIODS,
  PERCENTILES,
  projectionMethod,
  projectionWarnings,
} from '../projection-wording';

export interface ProjectionSubject {
  past: ProjectionPast;
  settings: ProjectionSettings & { startingValue: number };
}

/** A string is the reason why there is no projection. */
export function projectionSection(subject: ProjectionSubject | string, currency?: string): Section {
  const title = 'Where this could go';
  if (typeof subject === 'string') return { title, blocks: [paragraph(subject)] };
  const { past, settings } = subject;
  const projections = reasonOr(() => project(past, settings));
  if (typeof projections === 'string') return { title, blocks: [paragraph(projections)] };
  const top = Math.max(
    settings.startingValue,
    ...projections.flatMap(({ years }) => years.map(({ p95 }) => p95)),
  );
  return {
    title,
    lead: projections.map((projection) => assumedReturnText(projection, past)).join(' '),
    blocks: [
      paragraph(planText(settings, currency)),
      ...notes('warning', projectionWarnings(projections, past, settings)),
      ...projections.flatMap((projection) =>
        blocksOf(projection, settings, projections.length > 1 ? top : undefined, currency),
      ),
      ...notes('plain', projectionMethod(past, settings)),
    ],
  };
}

function planText(settings: ProjectionSubject['settings'], currency?: string): string {
  const { startingValue, contribution, withdrawal, withdrawAfter, every, fee } = settings;
  const regular = (amount: number): string => `${money(amount, currency, 0)} a ${PAYMENT_PERIODS[every]}`;
  const saving = withdrawAfter === undefined ? '' : counted(withdrawAfter, 'year');
  return [
    `It starts from ${money(startingValue, currency, 0)}.`,
    contribution > 0 &&
      withdrawAfter !== 0 &&
      `${regular(contribution)} is paid in${saving && ` for ${saving}`}.`,
    withdrawal > 0 && `${regular(withdrawal)} is taken out${withdrawAfter ? ` after ${saving}` : ''}.`,
    fee > 0 && `Fees are ${percent(fee, 2)} a year.`,
    `Amounts are ${moneyBasis(settings)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function blocksOf(
  projection: Projection,
  settings: ProjectionSubject['settings'],
  top?: number,
  currency?: string,
): Block[] {
  const { name, years } = projection;
  const { target, contraction } = ROLE_COLORS.light;
  const colors = [
    contraction,
    mix(contraction, '#ffffff', 0.5),
    ROLE_COLORS.light.budget,
    mix(target, '#ffffff', 0.5),
    target,
  ];
  const step = years.length > 10 ? 5 : 1;
  return [
    {
      type: 'chart',
      title: `${name}: the range of balances`,
      style: 'lines',
      x: { ...column('Years from now', 'count'), min: 0, max: years.length },
      y: { ...column('Balance', 'wholeMoney'), min: 0, max: top },
      series: PERCENTILES.map(({ key, label }, k) => ({
        name: label,
        color: colors[k],
        x: [0, ...years.map(({ year }) => year)],
        y: [settings.startingValue, ...years.map((row) => row[key])],
      })),
    },
    {
      type: 'table',
      title: `${name}: balances`,
      columns: [column('Year', 'count'), ...PERCENTILES.map(({ label }) => column(label, 'wholeMoney'))],
      rows: years
        .filter(({ year }) => year % step === 0 || year === years.length)
        .map((row) => ({ cells: [row.year, ...PERCENTILES.map(({ key }) => row[key])] })),
    },
    ...notes(
      'plain',
      outcomesOf(projection, settings, currency).map(
        ({ label, value, note }) => `${label}: ${value} (${note}).`,
      ),
    ),
  ];
}
