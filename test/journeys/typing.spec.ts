import type { Portfolio } from '../../src/contract/portfolio';
import { type App, expect, test } from '../support/app';
import { enter, field, openPaperSample, openTab, pick, press } from './steps';

async function held(app: App, asset: string) {
  const portfolios = await app.call<Portfolio[]>('portfolios.list');
  return portfolios.map(({ holdings }) => holdings.positions.find((each) => each.asset === asset)?.amount);
}

test('typing follows the locale, asks when in doubt, moves through a table, undoes, and is never lost', async ({
  app,
}) => {
  const { keyboard } = app.page;
  const gold = () => field(app, 'Shares of Gold');
  const expectGold = (...amounts: number[]) => expect.poll(() => held(app, 'Gold')).toEqual(amounts);
  await openPaperSample(app);

  await enter(app, 'Shares of Gold', '250.000');
  await expect(app.page.getByRole('alert')).toHaveText('Did you mean 250 or 250,000?');
  await expect(gold()).toBeFocused();
  await expectGold(80);
  await press(app, '250,000');
  await expectGold(250_000);

  await enter(app, 'Shares of Gold', '1,5');
  await expect(field(app, 'Shares of Real Estate')).toBeFocused();
  await keyboard.press('ArrowUp');
  await expect(gold()).toBeFocused();
  await expectGold(1.5);
  await keyboard.press('ControlOrMeta+z');
  await expect(gold()).toHaveValue('250,000');
  await keyboard.press('ControlOrMeta+z');
  await expectGold(80);
  await keyboard.press('ControlOrMeta+Shift+z');
  await expectGold(250_000);

  await gold().fill('11');
  await openTab(app, 'Assets');
  await expectGold(11);
  await openTab(app, 'Holdings');

  await pick(app, 'Manage', 'Duplicate');
  await expect(app.page).toHaveTitle(/copy/);
  await pick(app, 'Manage', 'Delete');
  await gold().fill('22');
  // A click by script leaves the focus in the input while the other portfolio opens.
  await app.page.getByRole('status').filter({ hasText: 'Deleted' }).getByText('Undo').dispatchEvent('click');
  await expect(app.page).toHaveTitle(/copy/);
  await expectGold(22, 11);

  await gold().fill('33');
  await app.restart();
  await expectGold(22, 33);

  await app.electron.evaluate(({ app: electron }) => {
    electron.getSystemLocale = () => 'de-DE';
    process.env.LC_ALL = 'de_DE';
  });
  await app.page.reload();
  await enter(app, 'Shares of Gold', '250.000');
  await expectGold(22, 250_000);
  await expect(app.page.getByRole('row', { name: /^Total/ })).toContainText(/\$\d+\.\d{3}\.\d{3},\d\d/);
});
