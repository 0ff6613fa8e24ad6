import type { Scorecard } from '../../engine/research/scorecard';
import { type Chart, column, notes, paragraph, type Section, type Table } from '../document';
import { percent } from '../../engine/text/format';
import { ROLE_COLORS } from '../palette';
import { standInNotes } from '../risk-wording';
import { pValueText, scoreSpanText, scoreSummary, skillLabel } from '../score-wording';

/** A string is the reason why there is no scorecard. */
export function scorecardSection(card: Scorecard | string): Section {
  const title = 'How good the forecasts have been';
  if (typeof card === 'string') return { title, blocks: [paragraph(card)] };
  const { forecasters, blocks } = card;
  const scores: Table = {
    type: 'table',
    title: 'Scorecard',
    columns: [
      column('Forecaster'),
      column('Volatility', 'percent'),
      column('QLIKE', 'ratio'),
      ...['95%', '99%'].map((label) => ({ ...column(label, 'percent'), over: 'VaR exceeded' })),
      ...['Rate', 'Clusters'].map((label) => ({ ...column(label, 'ratio'), over: 'Tests at 99%' })),
      column('Return skill'),
    ],
    rows: forecasters.map((score) => ({
      cells: [
        score.name + (score.inUse ? ' (in use)' : ''),
        ...[score.predictedVolatility, score.qlike, score.var95.rate, score.var99.rate],
        ...[pValueText(score.var99.kupiec), pValueText(score.var99.christoffersen), skillLabel(score)],
      ],
    })),
    note: 'A lower QLIKE is better. A test (Kupiec’s of the rate, Christoffersen’s of clusters) fails below 0.05.',
  };
  const shown = forecasters.findLast(({ inUse }) => inUse) ?? forecasters[0];
  const volatility: Chart = {
    type: 'chart',
    title: `${shown.name}: predicted and realised volatility`,
    style: 'lines',
    size: 'short',
    x: column('Date', 'date'),
    y: { ...column('Volatility', 'percent'), min: 0 },
    series: [
      { name: 'Realised', color: ROLE_COLORS.light.held, x: blocks.days, y: blocks.realised },
      { name: 'Predicted', color: ROLE_COLORS.light.target, x: blocks.days, y: shown.predictedByBlock },
    ],
  };
  return {
    title,
    lead: `${scoreSpanText(card)} The volatility turned out to be ${percent(card.realisedVolatility)}.`,
    blocks: [
      scores,
      ...notes('plain', [...forecasters.map((score) => scoreSummary(score)), ...standInNotes(card.standIns)]),
      ...(blocks.days.length > 1 ? [volatility] : []),
    ],
  };
}
