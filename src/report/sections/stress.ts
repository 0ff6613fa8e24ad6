import { reasonOr } from '../../engine/errors';
import { requireMeasurable, type StandIn, standInsSince } from '../../engine/risk/filled-history';
import { type Episode, episodesOf, lossOn, shockedReturns, stockShock } from '../../engine/risk/stress';
import { type Column, column, notes, paragraph, type Section, type Table } from '../document';
import { dateSpan, percent } from '../../engine/text/format';
import { largestAndOthers, sumOver } from '../largest';
import { REPLAY_MEANING, SHOCK_MEANING, standInNotes } from '../risk-wording';
import type { Exposure } from './losses';

export function stressSection(exposure: Exposure, synthetic = false): Section {
  const { plan, evidence, sides, colorOf } = exposure;
  const title = 'If a crisis came again';
  const episodes = reasonOr(() => {
    for (const { weights } of sides) requireMeasurable(evidence.history, weights);
    return episodesOf(evidence.history, sides[0].weights, { named: !synthetic, beside: sides[1] });
  });
  if (typeof episodes === 'string') return { title, blocks: [paragraph(episodes)] };

  const estimatedIn = (episode: Episode): StandIn[] =>
    sides.flatMap(({ weights }) => standInsSince(episode, weights, -Infinity));
  const gainColumns = sides.flatMap(({ label, total }): Column[] =>
    total === null
      ? [column(label, 'signedPercent')]
      : [column('Percent', 'signedPercent'), column('Amount', 'signedWholeMoney')].map((each) => ({
          ...each,
          over: label,
        })),
  );
  const gains = (gainOf: (weights: Float64Array) => number): number[] =>
    sides.flatMap(({ weights, total }) => {
      const gain = gainOf(weights);
      return total === null ? [gain] : [gain, gain * total];
    });

  function byAsset(heading: string, returns: Float64Array, standIns: StandIn[], note?: string): Table {
    const sizes = returns.map((move, i) => move * Math.max(...sides.map(({ weights }) => weights[i])));
    const parts = largestAndOthers(plan.assets, sizes, colorOf).filter(({ members }) =>
      members.some((i) => sides.some(({ weights }) => weights[i] !== 0)),
    );
    const rows = parts.map((part) => ({
      color: part.color,
      cells: [
        part.name + (standIns.some(({ asset }) => part.members.includes(asset)) ? ' (estimated)' : ''),
        part.members.length === 1 ? returns[part.members[0]] : null,
        ...gains((weights) => sumOver(part, (i) => weights[i] * returns[i])),
      ],
    }));
    const whole = { total: true, cells: ['Total', '', ...gains((weights) => -lossOn(weights, returns))] };
    return {
      type: 'table',
      title: heading,
      columns: [column('Asset'), column('Its own move', 'signedPercent'), ...gainColumns],
      rows: [...rows, whole],
      note,
    };
  }

  const areAllEstimated = episodes.every((episode) => estimatedIn(episode).length > 0);
  const replays: Table = {
    type: 'table',
    title: 'Past crises',
    columns: [column('Stretch'), column('From', 'date'), column('To', 'date'), ...gainColumns],
    rows: episodes.map((episode) => ({
      cells: [
        episode.name + (!areAllEstimated && estimatedIn(episode).length ? ' (partly estimated)' : ''),
        episode.from,
        episode.to,
        ...gains((weights) => -lossOn(weights, episode.returns)),
      ],
    })),
    note: areAllEstimated ? 'Every stretch is partly estimated.' : undefined,
  };
  const deepest = episodes.findLast(({ kind }) => kind === 'worst');
  const { name, move } = stockShock(evidence.stock);
  const shocked = shockedReturns(evidence.stressed, new Map([[plan.assets.indexOf(name), move]]));
  return {
    title,
    lead: REPLAY_MEANING,
    blocks: [
      ...(episodes.length ? [replays] : []),
      ...(deepest
        ? [
            byAsset(
              `${deepest.name}, by asset`,
              deepest.returns,
              estimatedIn(deepest),
              `${dateSpan(deepest.from, deepest.to)}.`,
            ),
          ]
        : []),
      byAsset(`If ${name} fell ${percent(-move, 0)}`, shocked, [], SHOCK_MEANING),
      ...notes(
        'warning',
        episodes.flatMap(({ warnings }) => warnings),
      ),
      ...notes('plain', standInNotes([...new Set(episodes.flatMap(estimatedIn))])),
    ],
  };
}
