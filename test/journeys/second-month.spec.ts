import { expect, test } from '../support/app';
import { importFunds, writeFunds } from './funds';
import { enter, field, figure, planned, press, savedRows, sayWhatIsHeld, table } from './steps';

test('a private investor sets a mix, and a month later goes from new prices to orders in three clicks', async ({
  app,
}) => {
  await importFunds(app, writeFunds(app));
  await sayWhatIsHeld(app, 'Savings', { SPY: 600, IEF: 300, GLD: 100 }, 0);

  const goals = app.page.getByRole('radiogroup', { name: 'What you want' });
  await expect(field(app, 'Mix: SPY')).toHaveValue('60');
  await expect(goals).toContainText(/Keep a mix.*To sell todayNothing.*Balance the risk.*To sell today\$\d/);
  await enter(app, 'Mix: SPY', '70');
  await expect(app.page.getByRole('alert')).toHaveText('The mix adds up to 110.0%. Make it 100%.');
  await expect(app.page.getByRole('button', { name: 'Next' })).toBeDisabled();
  await app.expectAccessible();
  await press(app, 'As now');
  await press(app, 'Next');
  await press(app, 'Create portfolio');
  await expect(table(app, 'Results')).toContainText(/My mix.*Present weights, bought at the start.*60\/40/);

  await app.menu('overview');
  writeFunds(app, { SPY: 130, IEF: 100, GLD: 100 });
  await app.restart();
  const row = table(app, 'Portfolios').getByRole('row', { name: /^Savings/ });
  await expect(row).toContainText(/\$100,000.*\d\d days old.*Update prices/);

  await app.page.locator('header').getByRole('button', { name: 'Update prices' }).click();
  await press(app, 'Import 3 series');
  // 78,000 of 118,000 is 66.1%.
  await expect(row).toContainText(/\$118,000.*6\.1 pts\s*too much SPY/);
  await expect(figure(app, 'Need trades')).toHaveText('1 of 1');
  await app.expectAccessible();
  await press(app, '3 orders for Savings');

  await planned(app);
  const trades = await savedRows(app, 'Orders');
  expect(trades.map(({ Order, Asset }) => `${Order} ${Asset}`)).toEqual(['Sell SPY', 'Buy IEF', 'Buy GLD']);
  [7200 / 130, 54, 18].forEach((shares, i) =>
    expect(Math.abs(Number(trades[i].Shares) - shares)).toBeLessThanOrEqual(1),
  );

  await press(app, 'Apply to holdings…');
  await press(app, 'Apply');
  await expect(table(app, 'Plan history')).toContainText('Applied');
  await app.menu('overview');
  await expect(row).toContainText(/0\.\d pts.*No trade/);
});
