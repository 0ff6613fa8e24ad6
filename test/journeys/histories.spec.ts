import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstIndexFrom, fromIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { type App, expect, test } from '../support/app';
import { wideCsv } from '../support/wide-csv';
import { choose, enter, openTab, press, table } from './steps';

function fileOf(app: App, name: string, places: number[], from: string) {
  const series = places.map((place) => {
    const whole = sampleSeries().series[place];
    const first = firstIndexFrom(whole.days, fromIso(from));
    return { ...whole, days: whole.days.slice(first), values: whole.values.slice(first) };
  });
  const path = join(app.folder, name);
  writeFileSync(path, wideCsv(series));
  return path;
}

async function importFile(app: App, path: string, count: number) {
  await app.willOpen(path);
  await app.menu('import');
  for (const button of ['Choose files…', 'Review changes', `Import ${count} series`])
    await press(app, button);
}

test('a young fund is added and the regime stays; a proxy then extends it', async ({ app }) => {
  const { page } = app;
  await app.resize(1100, 700);
  await importFile(app, fileOf(app, 'young.csv', [1], '2024-01-01'), 1);
  await importFile(app, fileOf(app, 'old.csv', [0, 3, 8], '2019-07-01'), 3);
  for (const button of ['Create a portfolio from these', 'Next', 'Use the paper’s five'])
    await press(app, button);

  async function regimeShown() {
    await app.menu('regimes');
    const tiles = page.locator('.stat');
    await expect(tiles.first()).toContainText('2024-12-31', { timeout: 60_000 });
    return [await tiles.allInnerTexts(), await app.call('regimes.timeline', { portfolioId: 1 })];
  }
  const before = await regimeShown();
  await app.menu('portfolios');
  await openTab(app, 'Assets');
  await press(app, 'Add assets');
  await page.getByRole('checkbox', { name: /World Equity/ }).check();
  await press(app, 'Add');
  await expect(page.getByText(/^4 assets/)).toBeVisible();
  expect(await regimeShown()).toEqual(before);

  await test.step('Compare says when it starts and when the fund enters, and its results need no scrolling', async () => {
    await app.menu('compare');
    await press(app, 'Run strategies');
    await expect(table(app, 'Results')).toBeInViewport({ ratio: 1, timeout: 60_000 });
    await expect(page.getByText(/Prices start on 2019-07-01, .* learn from 2 years/)).toBeVisible();
    await openTab(app, 'Returns');
    await expect(table(app, 'Trailing returns').getByRole('columnheader').last()).toHaveText('3 years');
    await app.expectAccessible();
    await openTab(app, 'Details');
    await expect(page.getByText('World Equity enters on 2024-03-26').first()).toBeVisible();
  });

  await test.step('the stretch of a proxy is marked', async () => {
    await app.menu('portfolios');
    await openTab(app, 'Settings');
    await press(app, /Young and closed funds/);
    await choose(app, 'Proxy for World Equity', /US Equity/);
    await enter(app, 'Proxy fee for World Equity', '0.2');
    await app.expectAccessible();
    await app.menu('compare');
    await press(app, 'Run again');
    await expect(page.getByText('Shaded: US Equity stands in for World Equity up to 2024-01-02')).toBeVisible(
      { timeout: 60_000 },
    );
  });

  await test.step('prices without a currency are asked about once the portfolio has one', async () => {
    await app.menu('portfolios');
    await openTab(app, 'Settings');
    await choose(app, 'Base currency', 'EUR');
    await expect(page.getByText(/Which currency are/)).toBeVisible();
    await press(app, 'Set for all');
    await expect(page.getByText(/Which currency/)).toHaveCount(0);
  });
});
