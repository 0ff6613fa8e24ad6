// Every screen and tab with 2 and with 74 real assets, set up as a user would. The sample's tour has ten.
import { SCREEN_IDS } from '../../src/contract/ipc/events';
import { choose, enter, field, press, table } from '../journeys/steps';
import { test } from '../support/app';
import { hasShared, sharedPath } from '../support/shared';
import { look, lookAtScreen } from './look';

const CASES = [
  { count: 2, files: ['etf/SPY.csv', 'etf/IEF.csv'], goal: 'Keep a mix', width: 1100, height: 700 },
  { count: 74, files: ['stocks-74.csv'], goal: 'Balance the risk', width: 1360, height: 860 },
];

for (const { count, files, goal, width, height } of CASES) {
  test(`every screen with ${count} assets`, async ({ app }) => {
    test.skip(!hasShared, 'The market data in shared/ is not here.');
    test.setTimeout(900_000);
    await app.resize(width, height);
    await app.willOpen(...files.map((file) => sharedPath(`data/${file}`)));
    await press(app, 'Import prices');
    await press(app, 'Choose files…');
    await choose(app, 'Default currency', 'USD (US Dollar)');
    await press(app, 'Review changes');
    await press(app, `Import ${count} series`);
    await press(app, 'Create a portfolio from these');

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
  });
}
