import { reasonOr } from '../../engine/errors';
import { factorRisk } from '../../engine/risk/factors';
import { standInsSince } from '../../engine/risk/filled-history';
import { column, notes, paragraph, type Section } from '../document';
import { factorLines, factorMethodText, standInNotes } from '../risk-wording';
import type { Exposure } from './losses';

export function factorsSection(exposure: Exposure): Section {
  const { factors, history } = exposure.evidence;
  const title = 'Risk by factor';
  const sides =
    typeof factors === 'string'
      ? factors
      : reasonOr(() => exposure.sides.map((side) => ({ ...side, risk: factorRisk(factors, side.weights) })));
  if (typeof sides === 'string') return { title, blocks: [paragraph(sides)] };
  const lines = sides.map(({ risk }) => factorLines(risk));
  const standIns = new Set(sides.flatMap(({ weights, risk }) => standInsSince(history, weights, risk.from)));
  return {
    title,
    lead: factorMethodText(sides[0].risk),
    blocks: [
      {
        type: 'table',
        title: 'Exposures and shares of risk',
        columns: [
          column('Factor'),
          ...sides.flatMap(({ label }) =>
            [column('Exposure', 'ratio'), column('Risk share', 'percent')].map((each) => ({
              ...each,
              over: label,
            })),
          ),
        ],
        rows: lines[0].map(({ name }, k) => ({
          cells: [name, ...lines.flatMap((side) => [side[k].exposure, side[k].riskShare])],
        })),
        note: 'An exposure is what the portfolio gains, in percent, when the factor gains 1%. The shares add up to 100%.',
      },
      ...notes('plain', standInNotes([...standIns])),
    ],
  };
}
