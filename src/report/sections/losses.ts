import type { Valuation } from '../../engine/account/holdings';
import { reasonOr } from '../../engine/errors';
import { weightsNow } from '../../engine/plan/orders';
import type { Plan } from '../../engine/plan/plan';
import { yearReturnOf } from '../../engine/plan/year-ahead';
import type { RiskEvidence } from '../../engine/risk/evidence';
import { calibratedLosses, type Losses, tailShares } from '../../engine/risk/losses';
import { column, notes, paragraph, type Section, type Table } from '../document';
import { largestAndOthers, rowOf, sumOver } from '../largest';
import { type ColorOf, ROLE_COLORS } from '../palette';
import {
  badYearNotes,
  horizonLabel,
  lossMethodText,
  standInNotes,
  TAIL_MEANING,
  TAIL_MEASURES,
} from '../risk-wording';

/** The holdings or the target. */
export interface Side {
  label: 'Now' | 'Target';
  weights: Float64Array;
  /** What it is worth; null where only weights are known. */
  total: number | null;
}

/** What the sections on losses, stress and factors are written from. */
export interface Exposure {
  plan: Pick<Plan, 'assets' | 'outlook'>;
  sides: Side[];
  /** From `riskEvidence`. */
  evidence: RiskEvidence;
  colorOf: ColorOf;
}

/** Holdings that are all cash, or on target already, make no side of their own. */
export function sidesOf({ held, weights }: Plan, valuation: Valuation): Side[] {
  const { notional, total, cashFlow } = valuation;
  const now: Side = {
    label: 'Now',
    weights: weightsNow(valuation),
    total: notional ? null : total - cashFlow,
  };
  if (!cashFlow && weights.every((weight, i) => weight === held[i])) return [now];
  return [...(held.some(Boolean) ? [now] : []), { label: 'Target', weights, total: notional ? null : total }];
}

export function lossesSection(exposure: Exposure): Section {
  const { plan, evidence } = exposure;
  const title = 'What you could lose';
  const sides = reasonOr(() =>
    exposure.sides.map((side) => ({ ...side, losses: calibratedLosses(evidence.history, side.weights) })),
  );
  if (typeof sides === 'string') return { title, blocks: [paragraph(sides)] };
  const amounts = sides.map(({ label, weights, total, losses }, place): Table => ({
    type: 'table',
    title: `Value at risk, ${label === 'Now' ? 'now' : 'at the target'}`,
    columns: [
      column('Over'),
      ...TAIL_MEASURES.flatMap((measure) =>
        total === null
          ? [column(measure.label, 'finePercent')]
          : [column('Percent', 'finePercent'), column('Amount', 'wholeMoney')].map((each) => ({
              ...each,
              over: measure.label,
            })),
      ),
    ],
    rows: losses.horizons.map((each) => ({
      cells: [
        horizonLabel(each.horizon),
        ...TAIL_MEASURES.flatMap(({ of }) => (total === null ? [of(each)] : [of(each), of(each) * total])),
      ],
    })),
    note:
      place === sides.length - 1
        ? [lossMethodText(losses), ...badYearNotes(losses, yearReturnOf(weights, plan.outlook.year))].join(
            ' ',
          )
        : undefined,
  }));
  return {
    title,
    lead: TAIL_MEANING,
    blocks: [
      ...amounts,
      tailTable(exposure, sides[0]),
      ...notes('plain', standInNotes([...new Set(sides.flatMap(({ losses }) => losses.standIns))])),
    ],
  };
}

function tailTable(
  { plan, colorOf }: Exposure,
  { label, weights, losses }: Side & { losses: Losses },
): Table {
  const shares = losses.horizons.map(({ at95 }) => tailShares(at95));
  const parts = largestAndOthers(plan.assets, shares[0] ?? weights, colorOf).filter(({ members }) =>
    members.some((i) => weights[i] !== 0),
  );
  return {
    type: 'table',
    title: `Shares of the worst losses, ${label === 'Now' ? 'now' : 'at the target'}`,
    columns: [
      column('Asset'),
      column('Weight', 'percent'),
      ...losses.horizons.map(({ horizon }) => column(horizonLabel(horizon), 'percent')),
    ],
    rows: parts.map((part) => ({
      ...rowOf(part),
      cells: [part.name, ...[weights, ...shares].map((values) => values && sumOver(part, (i) => values[i]))],
    })),
    bars: [
      { column: 1, color: ROLE_COLORS.light.held },
      { column: 2, color: ROLE_COLORS.light.risk },
    ],
    note: 'Each asset’s part of the CVaR at 95%. A negative part softens the loss.',
  };
}
