import { bestTrial, kinkOf, type Trial } from '../../src/engine/research/tune';
import { describePoint } from '../../src/engine/research/search';
import type { StrategySettings } from '../../src/engine/strategy';
import { counted } from '../../src/engine/text/wording';
import {
  type Block,
  type Chart,
  column,
  paragraph,
  type Section,
  type Table,
} from '../../src/report/document';
import { quantity, ratio } from '../../src/engine/text/format';
import { seriesColor } from '../../src/report/palette';
import { METRIC_COLUMNS } from '../../src/report/results';
import { type Experiments, STRATEGIES } from './experiments';
import { SPANS, WITH_HMM } from './published';

const PENALTY_AXIS = { ...column('Trade penalty', 'quantity'), log: true };

function distinct(trials: Trial[], key: 'horizon' | 'riskAversion' | 'tradePenalty'): number[] {
  return [...new Set(trials.map((trial) => trial[key] ?? 0))];
}

function heatMap(
  title: string,
  trials: Trial[],
  by: 'horizon' | 'riskAversion',
  measure: 'sharpe' | 'turnover',
): Table {
  const penalties = distinct(trials, 'tradePenalty');
  return {
    type: 'table',
    title,
    heat: 'sequential',
    columns: [
      column(by === 'horizon' ? 'Horizon' : 'Risk aversion', 'quantity'),
      ...penalties.map((penalty) => ({ ...column(quantity(penalty), 'ratio'), over: 'Trade penalty' })),
    ],
    rows: distinct(trials, by).map((value) => ({
      cells: [value, ...trials.filter((trial) => trial[by] === value).map(({ metrics }) => metrics[measure])],
    })),
  };
}

function againstTurnover(title: string, trials: Trial[]): Chart {
  const series = distinct(trials, 'horizon').map((horizon, i) => {
    const own = trials.filter((trial) => trial.horizon === horizon);
    const [x, y] = [
      own.map(({ metrics }) => metrics.turnover),
      own.map(({ metrics }) => metrics.sharpe ?? NaN),
    ];
    return { name: `Horizon ${horizon}`, color: seriesColor(i), x, y };
  });
  return {
    type: 'chart',
    title,
    style: 'points',
    x: { ...METRIC_COLUMNS.turnover, min: 0 },
    y: METRIC_COLUMNS.sharpe,
    series,
  };
}

function searchBlocks(family: string, trials: Trial[], chosen: StrategySettings): Block[] {
  const { horizon, riskAversion = null, tradePenalty } = chosen.parameters;
  const atAversion = trials.filter((trial) => trial.riskAversion === riskAversion);
  const row = atAversion.filter((trial) => trial.horizon === horizon);
  const [best, papers, kink] = [
    bestTrial(trials),
    row.find((trial) => trial.tradePenalty === tradePenalty),
    kinkOf(row),
  ];
  const scored = (trial: Trial): string =>
    `${describePoint(trial)}, with a Sharpe ratio of ${ratio(trial.metrics.sharpe)}`;
  const findings = [
    best && `${family}: the best of ${counted(trials.length, 'trial')} is ${scored(best)}.`,
    papers && `The paper chose ${scored(papers)} here.`,
    kink && `With its other settings kept, more penalty stops helping at ${quantity(kink.tradePenalty)}.`,
  ];
  const held = riskAversion === null ? '' : `, at risk aversion ${quantity(Number(riskAversion))}`;
  const byAversion = trials.filter((trial) => trial.horizon === horizon);
  return [
    paragraph(findings.filter(Boolean).join(' ')),
    heatMap(`${family}: Sharpe ratio${held}`, atAversion, 'horizon', 'sharpe'),
    heatMap(`${family}: turnover${held}`, atAversion, 'horizon', 'turnover'),
    ...(held
      ? [
          heatMap(
            `${family}: Sharpe ratio, at horizon ${quantity(Number(horizon))}`,
            byAversion,
            'riskAversion',
            'sharpe',
          ),
        ]
      : []),
    againstTurnover(`${family}: Sharpe ratio against turnover, every trial`, trials),
  ];
}

export function tuningSection({ tuning }: Experiments): Section {
  return {
    title: 'Tuning',
    lead: `Training figures, ${SPANS.tuning.from} to ${SPANS.tuning.to}. The paper draws these searches but prints no values, so only its choices can be compared.`,
    blocks:
      typeof tuning === 'string'
        ? [paragraph(`The searches were not run. ${tuning}`)]
        : [
            ...searchBlocks('Mean-variance', tuning.meanVariance, STRATEGIES.MPO),
            ...searchBlocks('Risk parity', tuning.riskParity, STRATEGIES.MPO_RP),
          ],
  };
}

export function neighboursSection({ neighbours }: Experiments): Section {
  const x = neighbours.map(({ tradePenalty }) => tradePenalty);
  const measures = ['sharpe', 'annualReturn', 'volatility', 'maxDrawdown', 'turnover'] as const;
  const chart: Chart = {
    type: 'chart',
    title: 'MPO’s Sharpe ratio at each trade penalty',
    style: 'lines',
    x: PENALTY_AXIS,
    y: METRIC_COLUMNS.sharpe,
    series: [
      {
        name: 'Ballast',
        color: seriesColor(0),
        x,
        y: neighbours.map(({ metrics }) => metrics.sharpe ?? NaN),
      },
      {
        name: 'Paper',
        color: seriesColor(3),
        x: [Number(STRATEGIES.MPO.parameters.tradePenalty)],
        y: [WITH_HMM.MPO?.sharpe ?? NaN],
      },
    ],
  };
  const table: Table = {
    type: 'table',
    title: 'MPO at each trade penalty',
    columns: [PENALTY_AXIS, ...measures.map((key) => METRIC_COLUMNS[key])],
    rows: neighbours.map(({ tradePenalty, metrics }) => ({
      cells: [tradePenalty, ...measures.map((key) => metrics[key])],
    })),
  };
  const lead =
    'Test figures. They show how much the result leans on one setting; to choose a penalty from them would be hindsight.';
  return { title: 'MPO around the paper’s trade penalty', lead, blocks: [chart, table] };
}
