import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Portfolio } from '../../src/contract/portfolio';
import { type App, expect, test } from '../support/app';
import {
  choose,
  enter,
  field,
  figure,
  numberIn,
  openTab,
  pasteHoldings,
  pick,
  planned,
  openPaperSample,
  press,
  savedRows,
  table,
  total,
} from './steps';

async function openSample(app: App) {
  await openPaperSample(app);
  await expect(app.page.getByText('Usable span 1999-12-31 to 2024-12-31')).toBeVisible();
}

const stored = (app: App) => app.call<Portfolio[]>('portfolios.list');

test('holdings are typed, pasted or read from a file, and a portfolio is copied, deleted and restored', async ({
  app,
}) => {
  const { page } = app;
  await app.expectAccessible();
  await openSample(app);
  await expect(page.getByText('Synthetic data')).toBeVisible();

  await enter(app, 'Shares of Gold', '12 34');
  await expect(page.getByRole('alert')).toHaveText('Enter a number, such as 1,250.5.');
  await field(app, 'Shares of Gold').press('Escape');
  await expect(field(app, 'Shares of Gold')).toHaveValue('80');

  const worth = await table(app, 'Holdings')
    .getByRole('row', { name: /^Total/ })
    .innerText();
  await field(app, 'Weights').click();
  await expect(field(app, 'Weight of Gold')).toHaveValue(/^3\.58/);
  await field(app, 'Shares').click();
  await expect(field(app, 'Shares of Gold')).toHaveValue('80');
  expect(
    await table(app, 'Holdings')
      .getByRole('row', { name: /^Total/ })
      .innerText(),
  ).toBe(worth);

  await press(app, 'Paste or import');
  await field(app, 'One holding a line').fill('Gold, 5\nSilver, 7');
  await expect(table(app, 'Holdings as read').getByRole('row', { name: /Silver/ })).toContainText(
    'Set aside',
  );
  const file = join(app.folder, 'depot.csv');
  writeFileSync(file, 'Name;Wert\nGold;1.500,25\nUS Equity;3.000,00\nCash;499,75\n');
  await app.willOpen(file);
  await press(app, 'Choose a file…');
  await press(app, 'Use these holdings');
  await expect(table(app, 'Holdings').getByRole('row', { name: /^Total/ })).toContainText('$5,000.00');

  await pick(app, 'Manage', 'Duplicate');
  await expect(page).toHaveTitle(/Sample portfolio copy/);
  await pick(app, 'Manage', 'Rename…');
  await enter(app, 'Name', '<img onerror=alert(1)>');
  await expect(page.getByRole('heading', { name: '<img onerror=alert(1)>' })).toBeVisible();
  await pick(app, 'Manage', 'Delete');
  await expect(page).toHaveTitle('Sample portfolio – Ballast');
  await page.getByRole('status').filter({ hasText: 'Deleted' }).getByRole('button', { name: 'Undo' }).click();
  await expect(field(app, 'Amount of Gold')).toHaveValue('1,500.25');

  await app.menu('plan');
  await planned(app);
  await app.restart();
  await expect(app.page).toHaveTitle('<img onerror=alert(1)> – Ballast');
  await expect(figure(app, 'Value')).toHaveText('$5,000');
});

test('limits and views reach the plan, and travel in a study file', async ({ app }) => {
  const { page } = app;
  await openSample(app);
  await openTab(app, 'Strategies');
  await press(app, /^Limits/);
  await enter(app, 'Maximum weight', '8');
  await expect(page.getByRole('alert')).toContainText('reach only 80%');
  await enter(app, 'Maximum weight', '15');
  await enter(app, 'Minimum of group Equity', '30');
  await field(app, 'Lock Gold').check();
  await press(app, /^Forecast/);
  await choose(app, 'Covariance estimator', /Ledoit/);
  await choose(app, 'Return forecast', 'Black-Litterman');
  await press(app, 'Add a view');
  await choose(app, 'Claim of view 1', 'beat Gold by');
  await app.expectAccessible();

  await press(app, 'Plan trades');
  await planned(app);
  await expect(page.getByText('US Treasury is at its maximum of 15%').last()).toBeVisible();
  const weights = await savedRows(app, 'Current and target weights');
  expect(Math.max(...weights.map(({ Target }) => Number(Target)))).toBeCloseTo(0.15, 8);
  expect(total(weights.slice(0, 3), 'Target')).toBeCloseTo(0.3, 8);
  const gold = weights.find(({ Asset }) => Asset === 'Gold')!;
  expect(gold.Target).toBe(gold.Now);

  await app.menu('portfolios');
  const path = await app.willSave('Mandate.json');
  await pick(app, 'Manage', /^Export study/);
  await expect(page.getByText('Saved Mandate.json')).toBeVisible();
  await app.willOpen(path);
  await pick(app, 'Manage', /^Import study/);
  await expect(page).toHaveTitle(/^Mandate/);
  const [original, imported] = await stored(app);
  expect(imported).toMatchObject({ assets: original.assets, strategies: original.strategies });

  writeFileSync(path, readFileSync(path, 'utf8').replace('"maxWeight": 0.15', '"maxWeight": 15'));
  await app.willOpen(path);
  await pick(app, 'Manage', /^Import study/);
  await expect(page.getByRole('alert')).toContainText('strategies[4].limits.maxWeight');
  expect(await stored(app)).toHaveLength(2);
});

test('a plan with a withdrawal is applied, leaves no trade to make, and is undone', async ({ app }) => {
  const { page } = app;
  await openSample(app);
  await pasteHoldings(app, 'US Equity 600\nUS Treasury 400\nCash 0');
  await press(app, 'Plan trades');
  await planned(app);
  const [{ holdings: before }] = await stored(app);
  const worth = await numberIn(figure(app, 'Value'));

  await enter(app, 'Deposit', '-9,000,000');
  await expect(page.getByRole('alert')).toContainText('leaves nothing');
  await enter(app, 'Deposit', '-50,000');
  await press(app, 'More rules');
  await choose(app, 'Shares', 'Fractional');
  await planned(app);
  const costs = await numberIn(figure(app, '− Costs'));
  expect(await numberIn(figure(app, '= Cash after'))).toBeGreaterThanOrEqual(0);

  const picture = await app.willSave('frontier.png');
  await press(app, /^Save as PNG: Efficient frontier/);
  await expect(page.getByText('Saved frontier.png')).toBeVisible();
  expect(readFileSync(picture).toString('latin1', 1, 4)).toBe('PNG');

  await press(app, 'Apply to holdings…');
  await app.expectAccessible();
  await press(app, 'Apply');
  await expect(table(app, 'Plan history')).toContainText('Applied');
  await enter(app, 'Minimum trade', '500');
  await expect(page.getByRole('heading', { name: 'No trade' })).toBeVisible();
  await expect(field(app, 'Deposit')).toHaveValue('');
  expect(Math.abs((await numberIn(figure(app, 'Value'))) - (worth - 50_000 - costs))).toBeLessThanOrEqual(1);

  await table(app, 'Plan history').getByRole('button').click();
  await press(app, 'Undo the plan');
  await expect(table(app, 'Plan history')).toContainText('Not applied');
  expect((await stored(app))[0].holdings).toEqual(before);

  await choose(app, 'Strategy', 'Single-period mean-variance');
  await expect(page.getByText('does not cover the trade penalty')).toBeVisible();
});
