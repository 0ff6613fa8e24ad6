// The dialogs, and the states of a screen that take a click or two to reach.
import { choose, enter, field, openTab, pick, press, sayWhatIsHeld, table } from '../journeys/steps';
import { type App, test } from '../support/app';
import { look, lookAtReport } from './look';

async function lookAndClose(app: App, name: string) {
  await look(app, `dialog-${name}`);
  await app.page.keyboard.press('Escape');
}

test('dialogs and further states, in a small window', async ({ app }) => {
  test.setTimeout(600_000);
  app.page.setDefaultTimeout(30_000);
  await app.resize(1100, 700);
  await press(app, 'Open the sample');
  await table(app, 'Portfolios').waitFor();
  await press(app, 'Export reports');
  await lookAndClose(app, 'batch');

  await app.menu('portfolios');
  await app.page.getByRole('button', { name: /Lots/ }).first().click();
  await lookAndClose(app, 'lots');
  await press(app, 'Paste or import');
  await lookAndClose(app, 'holdings');
  await openTab(app, 'Ledger');
  await press(app, 'Add a transaction');
  await lookAndClose(app, 'transaction');
  await openTab(app, 'Strategies');
  await app.page.getByText('Limits', { exact: true }).click();
  await field(app, 'Turnover cap').scrollIntoViewIfNeeded();
  await look(app, 'state-limits');
  await pick(app, 'Models', /^Keep as a new model/);
  await look(app, 'dialog-model');
  await press(app, 'Save the model');

  await app.menu('plan');
  await press(app, 'More rules');
  await enter(app, 'Deposit', '-40,000');
  await look(app, 'state-withdrawal');
  await field(app, 'By group').click();
  await table(app, 'Current and target weights').scrollIntoViewIfNeeded();
  await look(app, 'state-groups');
  await lookAtReport(app, 'state-report');

  await app.menu('risk');
  await press(app, 'Choose factors');
  await lookAndClose(app, 'factors');

  await app.menu('compare');
  await app.page.getByRole('button', { name: 'Run strategies' }).first().click();
  await table(app, 'Results').waitFor();
  await look(app, 'state-compare');
  await press(app, 'Saved runs');
  await lookAndClose(app, 'runs');

  await app.menu('projection');
  await choose(app, 'Compare with', 'Balanced risk');
  await enter(app, 'Years', '40');
  await enter(app, 'Goal', '1,000,000');
  await look(app, 'state-goal');

  await app.menu('overview');
  await press(app, 'New portfolio');
  await sayWhatIsHeld(app, 'Client', { 'US Equity': 20, 'US Treasury': 40, Gold: 10 }, 5000);
  await look(app, 'state-model');
});
