import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { importFunds, writeFunds } from './funds';
import { enter, field, figure, openTab, pick, press, sayWhatIsHeld, table } from './steps';

test('an adviser puts three clients on one model, changes it once, and exports their reports', async ({
  app,
}) => {
  const { page } = app;
  const client = (name: string) =>
    table(app, 'Portfolios').getByRole('row', { name: new RegExp(`^${name}`) });
  await importFunds(app, writeFunds(app, { SPY: 100, IEF: 100, GLD: 100 }));
  await sayWhatIsHeld(app, 'Adams', { SPY: 600, IEF: 300, GLD: 100 }, 0);
  await press(app, 'Next');
  await field(app, 'Every quarter').check();
  await press(app, 'Create portfolio');
  await table(app, 'Results').waitFor();

  await app.menu('portfolios');
  await openTab(app, 'Strategies');
  await pick(app, 'Models', /^Keep as a new model/);
  await page.getByRole('textbox', { name: 'Name' }).fill('House balanced');
  await press(app, 'Save the model');

  async function fromBrokersFile(name: string) {
    const path = join(app.folder, 'positions.csv');
    writeFileSync(
      path,
      'Symbol,Quantity,Price,Market Value\nSPY,290,100,29000\nIEF,160,100,16000\nGLD,50,100,5000\n',
    );
    await enter(app, 'Name', name);
    await field(app, 'A broker’s file').check();
    await app.willOpen(path);
    await press(app, 'Choose a file…');
    await press(app, 'Next');
  }
  for (const name of ['Baker', 'Chen']) {
    await app.menu('overview');
    await press(app, 'New portfolio');
    await (name === 'Baker' ? sayWhatIsHeld(app, name, { SPY: 1500, IEF: 500 }, 0) : fromBrokersFile(name));
    await pick(app, 'Use a model', 'House balanced');
    await expect(page).toHaveTitle(`${name} – Ballast`);
    await table(app, 'Results').waitFor();
  }

  await app.menu('overview');
  await expect(figure(app, 'Total value')).toHaveText('$350,000');
  await expect(figure(app, 'Need trades')).toHaveText('1 of 3');
  await expect(table(app, 'Portfolios')).toContainText(
    /Baker.*15\.0 pts.*3 orders.*Chen.*2\.0 pts.*No trade.*Adams.*No trade/,
  );

  await press(app, 'Adams');
  await openTab(app, 'Strategies');
  await expect(page.getByText('Follows the model “House balanced”, with 2 other portfolios.')).toBeVisible();
  await press(app, /^Limits/);
  await enter(app, 'Maximum weight', '50');
  await app.expectAccessible();
  await press(app, 'Update the model');
  await expect(page.getByText('Updated “House balanced” in 3 portfolios.')).toBeVisible();
  await app.menu('overview');
  await expect(figure(app, 'Need trades')).toHaveText('3 of 3');
  await expect(client('Chen')).toContainText(/House balanced · model.*8\.0 pts/);

  const folder = join(app.folder, 'reports');
  mkdirSync(folder);
  await app.willOpen(folder);
  await press(app, 'Export reports');
  await press(app, 'Save 3 reports');
  await expect
    .poll(() =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.pdf'))
        .map((name) => name.slice(0, 4))
        .sort(),
    )
    .toEqual(['Adam', 'Bake', 'Chen']);
});
