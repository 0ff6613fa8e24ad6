import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import type { Portfolio } from '../../src/contract/portfolio';
import type { Run } from '../../src/engine/backtest/run';
import { toIso } from '../../src/engine/dates';
import { percent } from '../../src/engine/text/format';
import { type App, expect, test } from '../support/app';

function figure(page: Page, label: string) {
  return page.locator('dt', { hasText: label }).locator('+ dd');
}

/** The table's unrounded figures, by way of its CSV file. */
async function contributions(app: App, file: string) {
  const path = await app.willSave(file);
  await app.page.getByRole('button', { name: 'Save as CSV: Risk contributions' }).click();
  await expect(app.page.getByText(`Saved ${file}`)).toBeVisible();
  const rows = parse<Record<string, number | string>>(readFileSync(path), {
    columns: true,
    cast: true,
    bom: true,
  });
  const lines = rows.filter((row) => (row.Asset ?? row.Group) !== 'Total');
  const column = (label: string) => lines.map((row) => row[label] as number);
  return { column, total: (label: string) => column(label).reduce((a, b) => a + b) };
}

test('risk of the holdings, of a capped target, and of a day in a backtest', async ({ app }) => {
  const { page } = app;
  await app.menu('risk');
  await expect(page.getByRole('heading', { name: 'No portfolio yet' })).toBeVisible();
  const portfolioId = await app.call<number>('portfolios.createSample');
  const [portfolio] = await app.call<Portfolio[]>('portfolios.list');
  const planned = portfolio.strategies.find(({ name }) => name === portfolio.planStrategy)!;
  const capped = { ...planned, limits: { ...planned.limits, maxWeight: 0.15 } };
  await app.call('portfolios.save', {
    ...portfolio,
    from: '2024-01-01',
    strategies: [capped],
    benchmark: capped.name,
  });
  const volatility = figure(page, 'Volatility');

  await test.step('contributions add up to the volatility, by asset, by group and in a regime', async () => {
    await expect(page.getByRole('img', { name: 'Risk shares over time' })).toBeVisible({ timeout: 60_000 });
    const byAsset = await contributions(app, 'assets.csv');
    await expect(volatility).toHaveText(percent(byAsset.total('Contribution'), 2));
    expect(byAsset.total('Risk share')).toBeCloseTo(1, 12);
    await app.expectAccessible();

    await page.getByRole('radio', { name: 'By group' }).check();
    await page.getByRole('radio', { name: 'Stressed' }).check();
    const stressed = await contributions(app, 'groups.csv');
    await expect(volatility).toHaveText(percent(stressed.total('Contribution'), 2));
    expect(stressed.column('Risk share')).toEqual(stressed.column('If stressed'));
    expect(stressed.total('Weight')).toBeCloseTo(byAsset.total('Weight'), 12);
    await page.getByRole('radio', { name: 'By asset' }).check();
    await page.getByRole('radio', { name: 'Forecast' }).check();
  });

  await test.step('a typed weight counts at once, and can be taken back', async () => {
    const before = await volatility.innerText();
    await page.getByLabel('Weight of US Equity').fill('90');
    await expect(page.getByText(`was ${before}`)).toBeVisible();
    expect(parseFloat(await volatility.innerText())).toBeGreaterThan(parseFloat(before));
    await page.getByRole('button', { name: 'Scale to 100%' }).click();
    expect((await contributions(app, 'scaled.csv')).total('Weight')).toBeCloseTo(1, 12);
    await page.getByRole('button', { name: 'Reset weights' }).click();
    await expect(volatility).toHaveText(before);
  });

  await test.step('the target names the limit that binds', async () => {
    await page.getByRole('radio', { name: 'Target' }).check();
    await expect(page.getByText('US Treasury is at its maximum of 15%')).toBeVisible();
    await expect(page.getByLabel('Weight of US Treasury')).toHaveValue('15');
  });

  await test.step('a day of a backtest shows that day’s weights', async () => {
    await page.getByRole('radio', { name: 'Backtest' }).check();
    await expect(page.getByText('No backtest yet')).toBeVisible();
    const [id] = await app.call<number[]>('compare.start', { portfolioId });
    const run = await app.call<Run>('compare.load', { id });
    await page.getByRole('textbox', { name: 'As of' }).fill(toIso(run.days[100]));
    await page.keyboard.press('Enter');
    await expect(page.getByText(`On ${toIso(run.days[100])}`)).toBeVisible();
    expect((await contributions(app, 'day.csv')).column('Weight')).toEqual([
      ...run.weights.slice(1000, 1010),
    ]);

    await page.getByRole('img', { name: 'Risk shares over time' }).click({ position: { x: 80, y: 120 } });
    await expect(page.getByText(/^On 2024-01-\d\d/)).toBeVisible();
    const picture = await app.willSave('shares.png');
    await page.getByRole('button', { name: 'Save as PNG: Risk shares over time' }).click();
    await expect(page.getByText('Saved shares.png')).toBeVisible();
    expect(readFileSync(picture).toString('latin1', 1, 4)).toBe('PNG');
    await app.expectAccessible();
  });
});
