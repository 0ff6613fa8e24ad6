import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { importFunds, writeFunds } from './funds';
import { choose, enter, field, figure, planned, press, table } from './steps';

test('with German formats, a saver with a cash fund types amounts, withdraws and saves CSV', async ({
  idleApp: app,
}) => {
  test.skip(process.platform !== 'linux', 'Only Linux takes its region from the environment.');
  app.environment = { LC_ALL: '', LC_NUMERIC: 'de_DE.UTF-8', LANG: 'en_US.UTF-8' };
  const page = await app.launch();
  const funds = writeFunds(app).slice(0, 2);
  const dates = readFileSync(funds[0], 'utf8').match(/^\d{4}-\d\d-\d\d/gm)!;
  const bills = dates.map((date, k) => `${date},${100 + 0.01 * (k + 1 - dates.length) + 0.002 * (k % 2)}`);
  writeFileSync(join(app.folder, 'Bills.csv'), ['Date,Adj Close', ...bills].join('\n'));
  await importFunds(app, [...funds, join(app.folder, 'Bills.csv')]);

  await enter(app, 'Shares held: SPY', '1.200');
  await enter(app, 'Shares held: IEF', '500,5');
  await enter(app, 'Shares held: Bills', '300');
  await enter(app, 'Cash', '1.250,50');
  await press(app, 'Next');
  await expect(table(app, 'Target weights').getByRole('row', { name: /^Bills/ })).toContainText(/9\d,\d%/);
  await field(app, 'Balance the risk').check();
  await expect(page.getByText(/^Bills is all but cash, moving 0,\d+%/)).toBeVisible();
  await press(app, 'Treat as cash');
  await expect(page.getByText(/^Bills is all but cash/)).toBeHidden();
  await press(app, 'Next');
  await press(app, 'Create portfolio');
  await table(app, 'Results').waitFor();

  await app.menu('plan');
  await expect(figure(app, 'Value')).toHaveText(/^\$201\.30\d$/);
  await choose(app, 'Trading', 'Buy only');
  await enter(app, 'Deposit', '-10.000');
  await expect(table(app, 'Orders').getByRole('row')).toHaveText([/^Order/, /^SellBills88\$100,00/]);
  await planned(app);
  const path = await app.willSave('trades.csv');
  await press(app, 'Save as CSV: Orders');
  await expect(page.getByText('Saved trades.csv')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toMatch(/^Sell;Bills;88;[\d,]+;[\d,]+;8,8/m);

  await press(app, 'Apply to holdings…');
  await enter(app, 'Shares filled: Bills', '1.300,5');
  await press(app, 'Apply');
  await expect(page.getByText('1.300,5 Bills cannot be sold: 300 are held.')).toBeVisible();
});
