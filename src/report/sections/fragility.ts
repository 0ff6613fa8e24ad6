import { type Fragility, NUDGES } from '../../engine/research/fragility';
import { column, paragraph, type Section } from '../document';
import { seriesColor } from '../palette';
import { FRAGILITY_MEANING, fragilityVerdict, NUDGE_LABELS, ranksText } from '../robustness-wording';

/** A string is the reason why the runs could not be nudged. `colors` are the strategies'. */
export function fragilitySection(fragility: Fragility | string, colors: string[]): Section {
  const title = 'Does the ranking hold?';
  if (typeof fragility === 'string') return { title, blocks: [paragraph(fragility)] };
  return {
    title,
    lead: fragilityVerdict(fragility),
    blocks: [
      {
        type: 'table',
        title: 'Sharpe ratio in nearby cases',
        columns: [
          column('Strategy'),
          column('As run', 'ratio'),
          ...NUDGES.map((nudge) => column(NUDGE_LABELS[nudge], 'ratio')),
          column('Rank'),
        ],
        rows: fragility.strategies.map(({ name, sharpes, ranks }, place) => ({
          color: colors[place] ?? seriesColor(place),
          cells: [name, ...sharpes, ranksText(ranks)],
        })),
        note: FRAGILITY_MEANING,
      },
    ],
  };
}
