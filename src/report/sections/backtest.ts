import type { Run } from '../../engine/backtest/run';
import type { Study } from '../../engine/backtest/study';
import { paragraph, type Section } from '../document';
import { dateSpan } from '../../engine/text/format';
import { seriesColor } from '../palette';
import { drawdownChart, metricsTable, resultNotes, wealthChart } from './performance';

export function backtestSection(backtest: Run[] | string, study: Study): Section[] {
  const { strategies } = study;
  const title = 'The rule in the past';
  if (typeof backtest === 'string')
    return [{ title, blocks: [paragraph(`No backtest could be run. ${backtest}`)] }];
  if (backtest.length === 0) return [];
  const entrants = backtest.map((run, i) => {
    const place = strategies.findIndex(({ name }) => name === run.strategy.name);
    return {
      name: run.strategy.name,
      color: seriesColor(place < 0 ? strategies.length + i : place),
      track: run,
      run,
      study,
    };
  });
  const { days } = backtest[0];
  const lead = `The same rule followed from ${dateSpan(days[1], days[days.length - 1])}. It shows the strategy, not the past of these holdings.`;
  return [
    {
      title,
      lead,
      blocks: [
        metricsTable(entrants),
        ...resultNotes(entrants),
        wealthChart(entrants),
        drawdownChart(entrants),
      ],
    },
  ];
}
