import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SeriesSummary } from '../../src/contract/series';
import { studyOf } from '../../src/contract/portfolio';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import type { Run } from '../../src/engine/backtest/run';
import { buildMarket } from '../../src/engine/market/build';
import { firstIndexFrom, fromIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { percent, ratio } from '../../src/engine/text/format';
import { type App, expect, test } from '../support/app';
import { firstPortfolio } from '../support/store-steps';
import { wideCsv } from '../support/wide-csv';
import { enter, field, openTab, portfolioFromFiles, press, savedRows, table } from './steps';

const prices = [0, 3, 6, 8].map((place) => {
  const series = sampleSeries().series[place];
  const [first, last] = ['2017-01-01', '2021-07-01'].map((day) => firstIndexFrom(series.days, fromIso(day)));
  return {
    ...series,
    currency: null,
    days: series.days.slice(first, last),
    values: series.values.slice(first, last),
  };
});

async function importPrices(app: App) {
  const path = join(app.folder, 'prices.csv');
  writeFileSync(path, wideCsv(prices));
  await portfolioFromFiles(app, [path], 4);
}

async function expectResults(app: App, runs: Run[], from?: string, to?: string) {
  const span = [from, to].map((day) => (day ? fromIso(day) : undefined));
  const cells = runs.flatMap((run) => {
    const metrics = metricsOf(sliceTrack(run, ...span));
    return [
      new RegExp(`^${run.strategy.name}`),
      ...[percent(metrics.annualReturn, 2), percent(metrics.volatility, 2), percent(metrics.maxDrawdown)],
      ...[
        ratio(metrics.sharpe),
        ratio(metrics.calmar),
        `${ratio(metrics.turnover)}×`,
        ratio(metrics.finalValue),
      ],
    ];
  });
  await expect(table(app, 'Results').getByRole('cell')).toHaveText(cells);
}

test('a CSV is imported, the strategies are compared, and all is there after a restart', async ({ app }) => {
  await importPrices(app);
  await app.menu('compare');
  await press(app, 'Run strategies');
  const study = studyOf(await firstPortfolio(app));
  const runs = study.strategies.map((strategy) => backtest(buildMarket(prices, study), study, strategy));
  expect(runs.length).toBeGreaterThanOrEqual(5);
  await expectResults(app, runs);
  const processes = await app.electron.evaluate(({ app: electron }) => electron.getAppMetrics());
  expect(processes.map(({ serviceName }) => serviceName)).toContain('node.mojom.NodeService');
  await app.expectAccessible();

  await test.step('the table follows a preset, typed dates and the wheel', async () => {
    await expect(field(app, '2008')).toHaveCount(0);
    await field(app, '2020').click();
    await expectResults(app, runs, '2020-01-01', '2020-12-31');
    await enter(app, 'Show to', '2020-06-30');
    await expectResults(app, runs, '2020-01-01', '2020-06-30');
    await app.page.getByRole('img', { name: 'Growth of 100', exact: true }).hover();
    await app.page.keyboard.down('Control');
    await app.page.mouse.wheel(0, -400);
    await app.page.keyboard.up('Control');
    await expect(field(app, 'Show from')).not.toHaveValue('2020-01-01');
    await expectResults(
      app,
      runs,
      await field(app, 'Show from').inputValue(),
      await field(app, 'Show to').inputValue(),
    );
  });

  await test.step('a drag on the linked chart moves the span too', async () => {
    const before = await field(app, 'Show from').inputValue();
    const chart = app.page.getByRole('img', { name: 'Drawdown', exact: true });
    await chart.hover({ position: { x: 300, y: 60 } });
    await app.page.mouse.down();
    for (const x of [350, 400, 500]) await chart.hover({ position: { x, y: 60 } });
    await app.page.mouse.up();
    await expect.poll(async () => (await field(app, 'Show from').inputValue()) < before).toBe(true);
    await chart.hover();
    await expect(chart.locator('.chart-tooltip')).toBeVisible();
    await field(app, 'All').click();
  });

  await test.step('weights are those of the backtest', async () => {
    await openTab(app, 'Weights');
    const { strategy, assets, weights } = runs[runs.length - 1];
    const last = (await savedRows(app, `Weights of ${strategy.name}`)).at(-1)!;
    assets.forEach((asset, i) => expect(Number(last[asset])).toBeCloseTo(weights.at(i - assets.length)!, 6));
  });

  await test.step('robustness counts the runs as trials, and not their variants', async () => {
    await openTab(app, 'Robustness');
    await expect(app.page.getByText(`the best of ${runs.length} trials`)).toBeVisible();
    await press(app, 'Run the variants');
    await expect(table(app, 'Variants').getByRole('row')).toHaveCount(runs.length + 1);
    await expect(app.page.getByText(`the best of ${runs.length} trials`)).toBeVisible();
    await app.expectAccessible();
  });

  await app.restart();
  await app.menu('compare');
  await expectResults(app, runs);

  await test.step('a rename leaves the runs valid, and a changed price makes them stale', async () => {
    const [gold] = (await app.call<SeriesSummary[]>('data.list')).filter(({ name }) => name === 'Gold');
    const { kind, percent: inPercent, currency, assetClass } = gold;
    await app.call('data.edit', {
      id: gold.id,
      details: { name: 'Bullion', kind, percent: inPercent, currency, assetClass },
    });
    expect(await app.call('compare.list', {})).toMatchObject(runs.map(() => ({ stale: false })));
    await openTab(app, 'Weights');
    await expect(app.page.getByText('Bullion').first()).toBeVisible();
    expect(await app.call('compare.current', { portfolioId: 1 })).toEqual(runs.map((_, k) => k + 1));
    await expect(app.page.getByText('Not yet run')).toHaveCount(0);
    await openTab(app, 'Results');
    await app.call('data.setExcluded', { id: gold.id, days: [fromIso('2020-03-10')] });
    await expect(app.page.getByText('Stale: the prices have changed')).toBeVisible();
    await press(app, 'Run again');
    await expect(table(app, 'Results')).toBeVisible();
    await expect(app.page.getByText('Stale: the prices have changed')).toHaveCount(0);
  });

  await test.step('any saved runs can be set side by side', async () => {
    await press(app, 'Saved runs');
    await press(app, 'Untick all');
    await field(app, 'Fixed mix #1').check();
    await field(app, `Fixed mix #${runs.length + 1}`).check();
    await app.expectAccessible();
    await press(app, 'Compare 2 runs');
    await expect(table(app, 'Results').getByRole('row')).toHaveText([
      /Strategy/,
      /Fixed mix #1/,
      /Fixed mix #\d/,
    ]);
  });
});
