import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { claimsTable } from '../../scripts/reproduce/claims';
import { runExperiments } from '../../scripts/reproduce/experiments';
import { ASSETS, IN_2020, WITH_HMM, WITHOUT_HMM } from '../../scripts/reproduce/published';
import { reproductionReport } from '../../scripts/reproduce/report';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { studySchema } from '../../src/engine/backtest/study';
import { buildMarket } from '../../src/engine/market/build';
import { fromIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { toHtml } from '../../src/report/html/page';
import { inlineRunner } from '../../src/worker/pool';
import { hasShared, sharedPath } from '../support/shared';

test('the reproduction sets each result beside the published one', async () => {
  // The sample, thinned and laid out as months from 1994, covers the paper’s spans at a small cost.
  const shift = fromIso('2000-01-01') - fromIso('1994-01-01');
  const sample = sampleSeries();
  const series = sample.series.map((one) => {
    const values = one.values.filter((_, k) => k % 18 === 0);
    return {
      ...one,
      values,
      days: Int32Array.from(values, (_, k) => one.days[0] - shift + Math.round(30.44 * k)),
    };
  });
  const study = studySchema.parse({ assets: sample.assets.slice(0, 4), drivers: sample.drivers });
  const grid = { horizons: [5, 15], riskAversions: [5], tradePenalties: [0.01, 0.5] };
  const experiments = await runExperiments(buildMarket(series, study), study, grid, { runner: inlineRunner });

  const report = reproductionReport(experiments, true);
  const tables = report.sections.flatMap(({ blocks }) => blocks).filter((block) => block.type === 'table');
  const row = (title: string, name: string) =>
    tables.find((table) => table.title.startsWith(title))!.rows.find(({ cells }) => cells[0] === name)!.cells;
  const ours = metricsOf(experiments.withoutHmm.at(-1)!);
  expect(row('Without the HMM', 'MPO_RP').slice(7, 9)).toEqual([ours.sharpe, 0.95]);
  expect(row('Asset statistics', 'US Treasury')[8]).toBe(0.63);
  expect(experiments.neighbours.find(({ tradePenalty }) => tradePenalty === 0.01)?.metrics).toEqual(
    metricsOf(experiments.withHmm[3]),
  );
  expect(toHtml(report)).toMatch(/Risk parity: the best of 4 trials/);

  const unmoved = claimsTable({ ...experiments, withoutHmm: experiments.withHmm });
  expect(
    unmoved.rows.filter(({ cells }) => `${cells[0]}`.includes('HMM')).map(({ cells }) => cells[3]),
  ).toEqual(Array(3).fill('Does not agree'));
}, 30_000);

test.skipIf(!hasShared)('the published figures are those of the paper’s source', () => {
  const source = readFileSync(sharedPath('paper.tex'), 'utf8').replaceAll('$^{\\mathrm{a}}$', '');
  const printed = source.split('\n').map((line) =>
    line
      .split(/(?<!\\)&/)
      .slice(1)
      .map(parseFloat)
      .join(),
  );
  const results = [WITH_HMM, WITHOUT_HMM, IN_2020].flatMap((table) => Object.values(table));
  for (const figures of [...ASSETS.map(([, statistics]) => statistics), ...results]) {
    const { annualReturn = 0, volatility = 0, maxDrawdown, sharpe, calmar, turnover, finalValue } = figures!;
    const inPercent = [annualReturn, volatility].map((fraction) => Number((100 * fraction).toFixed(2)));
    expect(printed).toContain(
      [...inPercent, maxDrawdown, sharpe, calmar, turnover, finalValue]
        .filter((value) => value !== undefined)
        .join(),
    );
  }
});
