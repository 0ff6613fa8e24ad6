import { onCommonDays } from '../engine/backtest/common-days';
import type { Fragility } from '../engine/research/fragility';
import type { Robustness } from '../engine/research/robustness';
import { type Metrics, metricsOf, sliceTrack } from '../engine/backtest/metrics';
import type { Run } from '../engine/backtest/run';
import type { Study } from '../engine/backtest/study';
import type { Day } from '../engine/dates';
import type { Market } from '../engine/market/market';
import { counted } from '../engine/text/wording';
import { chosenSections, type SectionChoices, type SectionId } from './contents';
import { type Figures, notes, paragraph, type Report, type Section } from './document';
import { dateSpan } from '../engine/text/format';
import { seriesColor } from './palette';
import { METRIC_COLUMNS } from './results';
import { assumptionsSection, runWarnings } from './sections/assumptions';
import {
  drawdownChart,
  type Entrant,
  lossesAndCostsSection,
  metricsTable,
  resultNotes,
  wealthChart,
  yearsSection,
} from './sections/performance';
import { fragilitySection } from './sections/fragility';
import { monthsSection, recentSection } from './sections/returns';
import { robustnessSection } from './sections/robustness';
import { weightsCharts } from './sections/weights';

export interface ComparedRun {
  run: Run;
  study: Study;
  /** By default, its strategy's name and the colour of its place in the list. */
  name?: string;
  colorIndex?: number;
  /** Whether prices have changed since it was run. */
  stale?: boolean;
  /** What was assumed in aligning its prices. */
  warnings?: string[];
}

export interface Comparison {
  runs: ComparedRun[];
  /** The prices of the first run, if they are still what it saw. */
  market?: Market;
  /** The returns to measure; by default all that the runs share. */
  from?: Day;
  to?: Day;
  /** Of the same runs, in the same order; or why there is none. */
  robustness?: Robustness | string;
  fragility?: Fragility | string;
  /** Names of assets in the order of their colours. */
  colorOrder?: string[];
  /** The place of the run that the others are measured against; the first by default. */
  benchmark?: number;
  title?: string;
  synthetic?: boolean;
}

export function comparisonReport(
  {
    runs,
    market,
    from,
    to,
    robustness,
    fragility,
    benchmark = 0,
    colorOrder,
    title,
    synthetic = false,
  }: Comparison,
  choices?: SectionChoices,
): Report {
  const tracks = onCommonDays(runs.map(({ run }) => sliceTrack(run, from, to)));
  const entrants = runs.map(({ run, study, name = run.strategy.name, colorIndex, stale }, i) => ({
    run,
    study,
    name,
    stale,
    strategy: run.strategy,
    color: seriesColor(colorIndex ?? i),
    track: tracks[i],
  }));
  const results = metricsTable(entrants);
  const [first, last] = [tracks[0].days[0], tracks[0].days[tracks[0].returns.length]];
  const cut = runs.some(({ run }) => sliceTrack(run, from, to).returns.length > tracks[0].returns.length);
  const warnings = [
    ...entrants
      .filter(({ stale }) => stale)
      .map(({ name }) => `${name} is stale: its prices have changed since it was run.`),
    ...entrants
      .filter(({ run }) => run.fallbacks.length)
      .map(
        ({ name, run }) =>
          `${name} had ${counted(run.fallbacks.length, 'failed solve')}; see the notes at the end.`,
      ),
    ...(cut
      ? ['The runs cover different dates. They are measured here on those that all of them share.']
      : []),
  ];
  const summary = [
    ...leaders(entrants),
    ...notes('warning', warnings),
    results,
    ...resultNotes(entrants),
    wealthChart(entrants),
    drawdownChart(entrants),
  ];
  const sections: Record<SectionId<'comparison'>, () => Section | Section[]> = {
    recent: () => recentSection(entrants, benchmark),
    years: () => yearsSection(entrants),
    months: () => monthsSection(entrants),
    losses: () => lossesAndCostsSection(entrants),
    weights: () => ({ title: 'Weights over time', blocks: weightsCharts(entrants, first, last, colorOrder) }),
    robustness: () => robustnessOf(robustness, entrants),
    fragility: () =>
      fragility
        ? fragilitySection(
            typeof fragility === 'string' ? fragility : underNames(fragility, entrants),
            entrants.map(({ color }) => color),
          )
        : [],
    assumptions: () =>
      assumptionsSection(entrants, market, [
        ...runs.flatMap(({ warnings = [] }) => warnings),
        ...runWarnings(entrants),
      ]),
  };
  return {
    kind: 'Comparison report',
    title: title ?? counted(runs[0].run.assets.length, 'asset'),
    subtitle: `${counted(runs.length, 'strategy', 'strategies')}, ${dateSpan(tracks[0].days[1], last)}`,
    currency: runs[0].study.baseCurrency,
    synthetic,
    sections: [
      { title: 'Summary', blocks: summary },
      ...chosenSections('comparison', choices).flatMap((id) => sections[id]()),
    ],
  };
}

function leaders(entrants: Entrant[]): Figures[] {
  if (entrants.length < 2) return [];
  const measured = entrants.map(({ name, track }) => ({ name, ...metricsOf(track) }));
  const contests: [string, keyof Metrics, 1 | -1][] = [
    ['Highest Sharpe ratio', 'sharpe', 1],
    ['Highest return a year', 'annualReturn', 1],
    ['Lowest volatility', 'volatility', -1],
    ['Mildest worst fall', 'maxDrawdown', -1],
  ];
  const items = contests.map(([label, key, sign]) => {
    const [best] = measured.filter((one) => one[key] !== null).sort((a, b) => sign * (b[key]! - a[key]!));
    return { label, value: best?.[key] ?? null, format: METRIC_COLUMNS[key].format, note: best?.name };
  });
  return [{ type: 'figures', items }];
}

/** Runs of two portfolios may share their strategy's name. */
function underNames<Assessed extends { strategies: { name: string }[] }>(
  assessed: Assessed,
  entrants: Entrant[],
): Assessed {
  return {
    ...assessed,
    strategies: assessed.strategies.map((each, k) => ({ ...each, name: entrants[k].name })),
  };
}

function robustnessOf(robustness: Comparison['robustness'], entrants: Entrant[]): Section[] {
  if (typeof robustness === 'string') return [{ title: 'Robustness', blocks: [paragraph(robustness)] }];
  return robustness
    ? [
        robustnessSection(
          underNames(robustness, entrants),
          entrants.map(({ color }) => color),
        ),
      ]
    : [];
}
