import { expect, test } from '../support/app';
import { importFunds, writeFunds } from './funds';
import { choose, field, press, sayWhatIsHeld, table } from './steps';

test('a portfolio too small for whole shares is offered fractions, in set-up and in Plan', async ({
  app,
}) => {
  const { page } = app;
  await importFunds(app, writeFunds(app));
  await sayWhatIsHeld(app, 'Small', { SPY: 2 }, 35);
  await field(app, 'Balance the risk').check();
  await press(app, 'Allow fractional shares');
  await press(app, 'Next');
  await press(app, 'Create portfolio');
  await expect(
    table(app, 'Results').getByRole('row').filter({ hasText: 'Flattered by hindsight' }),
  ).toHaveText([/^Present mix/]);

  await app.menu('plan');
  const sale = table(app, 'Orders').getByRole('row', { name: /^Sell/ });
  await expect(sale).toContainText(/SPY\d\.\d+\$/);
  await press(app, 'More rules');
  await choose(app, 'Shares', 'Whole');
  await expect(sale).toContainText(/SPY\d\$/);
  await press(app, 'Allow fractional shares');
  await expect(sale).toContainText(/SPY\d\.\d+\$/);
  await expect(page.getByText('Once the orders are rounded')).toBeHidden();
});
