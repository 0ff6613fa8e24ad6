import { costSensitivity } from '../../src/engine/research/cost-sensitivity';
import { type Metrics, metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import type { Run } from '../../src/engine/backtest/run';
import { fromIso } from '../../src/engine/dates';
import type { Market } from '../../src/engine/market/market';
import { counted } from '../../src/engine/text/wording';
import { column, type Report, type Section, type Table } from '../../src/report/document';
import { dateSpan } from '../../src/engine/text/format';
import { seriesColor } from '../../src/report/palette';
import { METRIC_COLUMNS } from '../../src/report/results';
import { assumptionsSection, runWarnings } from '../../src/report/sections/assumptions';
import { type Entrant, wealthChart } from '../../src/report/sections/performance';
import { costChart } from '../../src/report/sections/robustness';
import { weightsChart } from '../../src/report/sections/weights';
import { claimsTable } from './claims';
import type { Experiments } from './experiments';
import { ASSETS, IN_2020, type Published, SPANS, WITH_HMM, WITHOUT_HMM } from './published';
import { neighboursSection, tuningSection } from './tuning';

type Span = (typeof SPANS)['test'];

/** The paper prints drawdowns to a whole percent, so they are fractions here, as there. */
const COLUMNS = {
  ...METRIC_COLUMNS,
  maxDrawdown: column('Drawdown', 'ratio'),
  finalValue: column('100 grew to', 'count'),
};

function besidePaper(
  title: string,
  entrants: Entrant[],
  publishedFor: (name: string) => Published | undefined,
): Table {
  const keys = (Object.keys(COLUMNS) as (keyof Metrics)[]).filter(
    (key) => key !== 'turnover' || entrants.some(({ name }) => publishedFor(name)?.turnover !== undefined),
  );
  return {
    type: 'table',
    title: `${title}, ${spanOf(entrants)}`,
    columns: [
      column(''),
      ...keys.flatMap((key) => {
        const { label: over, format } = COLUMNS[key];
        return [
          { label: 'Ours', format, over },
          { label: 'Paper', format, over, muted: true },
        ];
      }),
    ],
    rows: entrants.map(({ name, color, track }) => {
      const [ours, papers] = [metricsOf(track), publishedFor(name)];
      return { color, cells: [name, ...keys.flatMap((key) => [ours[key], papers?.[key] ?? null])] };
    }),
  };
}

function spanOf([{ track }]: Entrant[]): string {
  return dateSpan(track.days[0], track.days[track.returns.length]);
}

function within(entrants: Entrant[], { from, to }: Span): Entrant[] {
  return entrants.map((entrant) => ({
    ...entrant,
    track: sliceTrack(entrant.track, fromIso(from), fromIso(to)),
  }));
}

function strategiesOf(runs: Run[]): Entrant[] {
  return runs.map((track, i) => ({ name: track.strategy.name, color: seriesColor(i), track }));
}

function assetsOf({ assets, days, returns, riskFree }: Market): Entrant[] {
  const none = new Float64Array(riskFree.length);
  return assets.map((name, i) => ({
    name,
    color: seriesColor(i),
    track: {
      days,
      riskFree,
      traded: none,
      costs: none,
      returns: none.map((_, t) => returns[t * assets.length + i]),
    },
  }));
}

function covidSection({ market, withHmm }: Experiments): Section {
  const strategies = within(strategiesOf(withHmm), SPANS.covid);
  const { days, returns } = strategies[0].track;
  const allocations = withHmm
    .filter(({ strategy }) => strategy.name.startsWith('MPO'))
    .map((run) => weightsChart(`Allocation of ${run.strategy.name}`, run, days[0], days[returns.length]));
  return {
    title: 'The COVID-19 crisis',
    blocks: [
      besidePaper('With the HMM', strategies, (name) => IN_2020[name]),
      wealthChart(within(assetsOf(market), SPANS.covid), 'The assets in 2020, from 100'),
      wealthChart(strategies, 'The strategies in 2020, from 100'),
      ...allocations,
    ],
  };
}

export function reproductionReport(experiments: Experiments, synthetic: boolean): Report {
  const { market, study, withHmm, withoutHmm } = experiments;
  const assets = within(assetsOf(market), SPANS.assets);
  const growth = wealthChart(assets);
  const strategies = strategiesOf(withHmm);
  const costed = strategies.filter(({ name }) => ['Fixed mix', 'MPO', 'MPO_RP'].includes(name));
  const subjects = study.strategies.map((strategy) => ({ name: strategy.name, strategy, study }));
  return {
    kind: 'Reproduction',
    title: 'Li, Uysal and Mulvey, run again',
    subtitle: `Ballast’s figures on ${counted(market.assets.length, 'asset')}, beside the published ones`,
    synthetic,
    sections: [
      { title: 'What agrees', blocks: [claimsTable(experiments)] },
      {
        title: 'The assets',
        lead: 'A series is set beside the paper’s by its name. Where the two differ here, every later figure will too.',
        blocks: [
          besidePaper(
            'Asset statistics',
            assets,
            (name) => ASSETS.find(([pattern]) => pattern.test(name))?.[1],
          ),
          { ...growth, y: { ...growth.y, log: true } },
        ],
      },
      {
        title: 'Out of sample',
        blocks: [
          besidePaper('With the HMM', strategies, (name) => WITH_HMM[name]),
          besidePaper('Without the HMM', strategiesOf(withoutHmm), (name) => WITHOUT_HMM[name]),
          wealthChart(strategies, 'Growth of 100, with the HMM'),
        ],
      },
      neighboursSection(experiments),
      covidSection(experiments),
      {
        title: 'Sensitivity to costs',
        lead: 'The same trades, charged at each cost.',
        blocks: [
          costChart(
            costed.map(({ name, color, track }) => ({ name, color, byCost: costSensitivity(track) })),
          ),
        ],
      },
      tuningSection(experiments),
      assumptionsSection(subjects, market, runWarnings([...withHmm, ...withoutHmm].map((run) => ({ run })))),
    ],
  };
}
