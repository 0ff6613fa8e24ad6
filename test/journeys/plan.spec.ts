import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeStudyFile } from '../../src/contract/study';
import type { Portfolio } from '../../src/contract/portfolio';
import { defineStudy } from '../../src/engine/backtest/study';
import { balanceRisk, keepMix } from '../../src/engine/strategy/presets';
import { type App, expect, test } from '../support/app';
import { pricesOf, randomReturns } from '../support/markets';
import { choose, enter, figure, press, table } from './steps';

/** A stock at 750, a bond at 93 and bills at 100, under a 60/40 mix. */
async function openFunds(app: App, holdings: Portfolio['holdings']) {
  const [stock, bond, bills] = randomReturns(4, 3, 400);
  const series = Object.entries({ Stock: stock, Bond: bond, Bills: bills.map((value) => value / 100) }).map(
    ([name, returns], i) => {
      const prices = pricesOf(name, returns);
      return {
        ...prices,
        currency: 'USD',
        values: prices.values.map((value) => ([750, 93, 100][i] * value) / prices.values.at(-1)!),
      };
    },
  );
  const strategies = [keepMix({ Stock: 0.6, Bond: 0.4 }), balanceRisk()];
  const study = defineStudy({
    assets: series.map(({ name }) => ({ name })),
    baseCurrency: 'USD',
    strategies,
  });
  const path = join(app.folder, 'Funds.json');
  writeFileSync(path, writeStudyFile(study, series));
  await app.willOpen(path);
  await press(app, 'import a study');
  await expect(app.page).toHaveTitle(/Funds/);
  await hold(app, holdings);
  await app.menu('plan');
}

async function hold(app: App, holdings: Portfolio['holdings']) {
  const [portfolio] = await app.call<Portfolio[]>('portfolios.list');
  await app.call('portfolios.save', { ...portfolio, holdings, planStrategy: 'My mix' });
}

const positionsOf = (amounts: Record<string, number>) =>
  Object.entries(amounts).map(([asset, amount]) => ({ asset, amount }));

test('new money, a reserve, buying only, a fund that is all but cash, and holdings that are only weights', async ({
  app,
}) => {
  await openFunds(app, { unit: 'shares', positions: positionsOf({ Stock: 42, Bond: 200 }), cash: 0 });
  const trades = table(app, 'Orders');
  await expect(app.page.getByText(/Every weight is within 5 points of the mix/)).toBeVisible();

  await enter(app, 'Deposit', '1000');
  await expect(trades.locator('tbody')).toHaveText(
    /^\s*Buy\s*Bond\s*10\s*\$93\.00\s*\$930\.00\s*\$0\.93\s*$/,
  );
  await press(app, 'More rules');
  await enter(app, 'Cash reserve', '500');
  await expect(figure(app, '= Cash after')).toHaveText('$534.54');

  await choose(app, 'Strategy', 'Balanced risk');
  await expect(app.page.getByText(/Bills is all but cash/)).toBeVisible();
  await app.expectAccessible();
  await press(app, 'Treat as cash');
  await expect(trades).not.toContainText('Bills');
  await expect(
    app.page.getByText(/because Stock carries \d+% of the risk, against a budget of 50%/),
  ).toBeVisible();
  await choose(app, 'Trading', 'Buy only');
  await expect(app.page.getByText(/because nothing may be sold/)).toBeVisible();
  await expect(trades).not.toContainText('Sell');

  await choose(app, 'Trading', 'Buy and sell');
  await enter(app, 'Cash reserve', '');
  await enter(app, 'Deposit', '');
  await hold(app, { unit: 'weights', positions: positionsOf({ Stock: 0.8, Bond: 0.2 }), cash: 0 });
  await expect(trades).toContainText(/Sell\s*Stock\s*20\.00%/);
});
