import { costSensitivity } from '../../src/engine/research/cost-sensitivity';
import { type Metrics, metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import type { Run } from '../../src/engine/backtest/run';
import { fromIso } from '../../src/engine/dates';
import { column, type Table } from '../../src/report/document';
import { ratio } from '../../src/engine/text/format';
import type { Experiments } from './experiments';
import { IN_2020, type Results, SPANS, WITH_HMM, WITHOUT_HMM } from './published';

function resultsOf(runs: Run[], from?: string): Record<string, Metrics> {
  return Object.fromEntries(
    runs.map((run) => [run.strategy.name, metricsOf(sliceTrack(run, from ? fromIso(from) : undefined))]),
  );
}

interface Tables {
  withHmm: Results;
  withoutHmm: Results;
  in2020: Results;
}
type Pair = (number | null | undefined)[];

/** Each claim holds when the first of its two figures is the larger, at the two decimals that the paper prints. */
const CLAIMS: [string, (tables: Tables) => Pair][] = [
  [
    'MPO_RP has a higher Sharpe ratio than the fixed mix',
    ({ withHmm: r }) => [r.MPO_RP?.sharpe, r['Fixed mix']?.sharpe],
  ],
  ['MPO_RP has a higher Sharpe ratio than SPO_RP', ({ withHmm: r }) => [r.MPO_RP?.sharpe, r.SPO_RP?.sharpe]],
  [
    'MPO has a higher Sharpe ratio than the fixed mix',
    ({ withHmm: r }) => [r.MPO?.sharpe, r['Fixed mix']?.sharpe],
  ],
  ['MPO has a higher Sharpe ratio than SPO', ({ withHmm: r }) => [r.MPO?.sharpe, r.SPO?.sharpe]],
  [
    'The fixed mix has more turnover than MPO_RP',
    ({ withHmm: r }) => [r['Fixed mix']?.turnover, r.MPO_RP?.turnover],
  ],
  ...['MPO', 'SPO_RP', 'MPO_RP'].map((name): (typeof CLAIMS)[number] => [
    `The HMM raises the Sharpe ratio of ${name}`,
    ({ withHmm, withoutHmm }) => [withHmm[name]?.sharpe, withoutHmm[name]?.sharpe],
  ]),
  ...['MPO', 'MPO_RP'].map((name): (typeof CLAIMS)[number] => [
    `In 2020, ${name} has a higher Sharpe ratio than the fixed mix`,
    ({ in2020 }) => [in2020[name]?.sharpe, in2020['Fixed mix']?.sharpe],
  ]),
];

export function claimsTable({ withHmm, withoutHmm }: Experiments): Table {
  const ours = {
    withHmm: resultsOf(withHmm),
    withoutHmm: resultsOf(withoutHmm),
    in2020: resultsOf(withHmm, SPANS.covid.from),
  };
  const papers = { withHmm: WITH_HMM, withoutHmm: WITHOUT_HMM, in2020: IN_2020 };
  const written = ([first, second]: Pair): string => `${ratio(first)} against ${ratio(second)}`;
  const verdict = (holds: boolean): string => (holds ? 'Agrees' : 'Does not agree');
  const rows = CLAIMS.map(([claim, pairOf]) => {
    const [first, second] = pairOf(ours).map((value) => Number(value?.toFixed(2)));
    return { cells: [claim, written(pairOf(papers)), written(pairOf(ours)), verdict(first > second)] };
  });

  const sharpesOf = (name: string): number[] =>
    withHmm
      .filter(({ strategy }) => strategy.name === name)
      .flatMap(costSensitivity)
      .map(({ sharpe }) => sharpe ?? NaN);
  const [parity, meanVariance, mix] = ['MPO_RP', 'MPO', 'Fixed mix'].map(sharpesOf);
  const lead = Math.min(...parity.map((sharpe, k) => sharpe - Math.max(meanVariance[k], mix[k])));
  const atEveryCost = [
    'MPO_RP leads MPO and the fixed mix from 1 to 150 bp',
    'Drawn only',
    `Least lead ${ratio(lead)}`,
    verdict(lead > 0),
  ];
  return {
    type: 'table',
    title: 'The paper’s findings, tried on these prices',
    columns: [column('Finding'), column('Paper'), column('Ballast'), column('Verdict')],
    rows: [...rows, { cells: atEveryCost }],
    note: 'Figures are compared at the two decimals that the paper prints. Agreement here is no test of significance.',
  };
}
