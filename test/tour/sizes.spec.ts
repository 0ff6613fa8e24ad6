// Every screen and tab with 2 and with 74 real assets, set up as a user would. The sample's tour has ten.
import { readdirSync } from 'node:fs';
import { SCREEN_IDS } from '../../src/contract/ipc/events';
import { choose, enter, field, press, table } from '../journeys/steps';
import { type App, test } from '../support/app';
import { hasShared, sharedPath } from '../support/shared';
import { look, lookAtReports, lookAtScreen } from './look';

const CASES = [
  { count: 2, files: ['etf/SPY.csv', 'etf/IEF.csv'], goal: 'Keep a mix', width: 1100, height: 700 },
  { count: 74, files: ['stocks-74.csv'], goal: 'Balance the risk', width: 1360, height: 860 },
];

async function importPrices(app: App, paths: string[], count: number, name: string) {
  await app.willOpen(...paths);
  await press(app, 'Import prices');
  await press(app, 'Choose files…');
  await choose(app, 'Default currency', 'USD (US Dollar)');
  await look(app, `${name}-import`);
  await press(app, 'Review changes');
  await look(app, `${name}-import-review`);
  await press(app, `Import ${count} series`);
  await press(app, 'Create a portfolio from these');
}

for (const { count, files, goal, width, height } of CASES) {
  test(`every screen with ${count} assets`, async ({ app }) => {
    test.skip(!hasShared, 'The market data in shared/ is not here.');
    test.setTimeout(900_000);
    await app.resize(width, height);
    await importPrices(
      app,
      files.map((file) => sharedPath(`data/${file}`)),
      count,
      String(count),
    );

    await app.page
      .getByLabel(/^Shares held/)
      .first()
      .click();
    for (let k = 0; k < count; k++) {
      await app.page.keyboard.insertText(String(80 + ((k * 350) % 470)));
      await app.page.keyboard.press('Enter');
    }
    await enter(app, 'Cash', '2,500');
    await look(app, `${count}-set-up-held`);
    await press(app, 'Next');
    await field(app, goal).check();
    await look(app, `${count}-set-up-wanted`);
    await press(app, 'Next');
    await look(app, `${count}-set-up-often`);
    await press(app, 'Create portfolio');
    await table(app, 'Results').waitFor({ timeout: 300_000 });

    for (const screen of SCREEN_IDS) {
      await app.menu(screen);
      await lookAtScreen(app, `${count}-${screen}`);
    }
    await lookAtReports(app, `${count}-`);
  });
}

test('an account from a broker’s transactions', async ({ app }) => {
  test.skip(!hasShared, 'The market data in shared/ is not here.');
  test.setTimeout(900_000);
  await app.resize(1100, 700);
  const funds = readdirSync(sharedPath('data/etf')).map((file) => sharedPath(`data/etf/${file}`));
  await importPrices(app, funds, funds.length, 'broker');
  await field(app, 'A broker’s file').check();
  await app.willOpen(sharedPath('cases/transactions/schwab.csv'));
  await press(app, 'Choose a file…');
  await look(app, 'broker-set-up-held');
  await press(app, 'Next');
  await look(app, 'broker-set-up-wanted');
  await field(app, 'Tilt by my views').check();
  await look(app, 'broker-set-up-tilted');
  await field(app, 'Balance the risk').check();
  await press(app, 'Next');
  await press(app, 'Create portfolio');
  await table(app, 'Results').waitFor({ timeout: 300_000 });
  await app.menu('portfolios');
  await lookAtScreen(app, 'broker-portfolios');
  await app.menu('plan');
  await press(app, 'Apply to holdings…');
  await look(app, 'broker-apply');
});
