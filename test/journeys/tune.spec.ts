import type { SearchResults, SearchSummary } from '../../src/contract/ipc/tune';
import { studyOf } from '../../src/contract/portfolio';
import { bestTrial } from '../../src/engine/research/tune';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf } from '../../src/engine/backtest/metrics';
import { buildMarket } from '../../src/engine/market/build';
import { sampleSeries } from '../../src/engine/series/sample';
import { percent, ratio } from '../../src/engine/text/format';
import { type App, expect, test } from '../support/app';
import { firstPortfolio } from '../support/store-steps';
import { choose, enter, field, openTab, openPaperSample, press, table } from './steps';

async function openTune(app: App) {
  await openPaperSample(app);
  await expect(app.page).toHaveTitle(/Sample portfolio/);
  await app.menu('tune');
  await choose(app, 'Strategy', 'Multi-period mean-variance');
}

async function savedSearch(app: App) {
  const [search] = await app.call<SearchSummary[]>('tune.list', {
    portfolioId: (await firstPortfolio(app)).id,
  });
  return { ...search, ...(await app.call<SearchResults>('tune.results', { id: search.id })) };
}

test('a search is run, cancelled, resumed after a restart, and its best trial adopted', async ({ app }) => {
  await openTune(app);
  await enter(app, 'Training from', '2002-01-01');
  await enter(app, 'Training to', '2002-06-30');
  await enter(app, 'Test from', '2002-06-01');
  await expect(app.page.getByText('Training and test overlap from 2002-06-01 to 2002-06-30')).toBeVisible();
  await enter(app, 'Test from', '2002-07-01');
  await enter(app, 'Test to', '2003-06-30');
  await expect(app.page.getByText('Training and test overlap')).toHaveCount(0);
  await app.expectAccessible();

  await press(app, 'Run 432 trials');
  await expect(table(app, 'Training figures of the trials')).toBeVisible();
  await press(app, 'Cancel');
  await expect(app.page.getByText(/Stopped after \d+ of 432 trials/)).toBeVisible();
  const stopped = await savedSearch(app);
  expect(stopped.finished).toBeGreaterThan(0);

  await app.restart();
  await app.menu('tune');
  await expect(app.page.getByText(`Stopped after ${stopped.finished} of 432 trials`)).toBeVisible();
  await press(app, 'Resume');
  await expect(app.page.getByText('The highest training Sharpe of 432 trials')).toBeVisible({
    timeout: 120_000,
  });
  const { trials } = await savedSearch(app);
  expect(trials).toEqual(expect.arrayContaining(stopped.trials));

  await press(app, 'Adopt and test');
  const outcome = table(app, 'Training and test figures');
  await expect(outcome.getByRole('row')).toHaveCount(4);
  const { horizon, riskAversion, tradePenalty } = bestTrial(trials)!;
  const study = studyOf(await firstPortfolio(app));
  const adopted = study.strategies.at(-1)!;
  expect(adopted.parameters).toEqual({ horizon, riskAversion, tradePenalty });
  const market = buildMarket(sampleSeries().series, study);
  const spans = {
    Training: { from: '2002-01-01', to: '2002-06-30' },
    Test: { from: '2002-07-01', to: '2003-06-30' },
  };
  for (const [phase, span] of Object.entries(spans)) {
    const { annualReturn, volatility, sharpe } = metricsOf(backtest(market, { ...study, ...span }, adopted));
    const row = outcome.getByRole('row', { name: new RegExp(`^${phase} .*This trial`) });
    await expect(row.getByRole('cell')).toContainText([
      percent(annualReturn, 2),
      percent(volatility, 2),
      ratio(sharpe),
    ]);
  }
  await app.expectAccessible();

  await test.step('Compare counts the trials, and flags training data', async () => {
    await press(app, 'Open in Compare');
    await openTab(app, 'Robustness');
    await expect(app.page.getByText('the best of 433 trials')).toBeVisible();
    await expect(app.page.getByText('include training data')).toHaveCount(0);
    const portfolio = await firstPortfolio(app);
    await app.call('portfolios.save', { ...portfolio, from: '2002-03-01', to: '2002-12-31' });
    await press(app, 'Run strategies');
    await expect(app.page.getByText('was tuned on 2002-03-01 to 2002-06-30')).toBeVisible();
  });
});

test('a walk-forward over CRRA coefficients chains its years', async ({ app }) => {
  await openTune(app);
  await field(app, 'Walk forward').click();
  await enter(app, 'Training from', '2002-01-01');
  await enter(app, 'First test year', '2003');
  await enter(app, 'Test to', '2004-12-31');
  await app.page.getByRole('button', { name: /^Grid/ }).click();
  await enter(app, 'Horizons', '1, 2.5');
  await expect(app.page.getByRole('alert')).toContainText('whole number');
  await enter(app, 'Horizons', '1, 5');
  await enter(app, 'Trade penalties', '0.001');
  await field(app, 'Enter risk aversion as the CRRA coefficient γ').check();
  await enter(app, 'CRRA coefficients', '-9, 0');
  await press(app, 'Run 4 trials');

  await expect(table(app, 'Each year’s choice').getByRole('row')).toHaveText([
    /Test year/,
    /2003.*2002-01-02 to 2002-12-31/,
    /2004.*2002-01-02 to 2003-12-31/,
  ]);
  expect((await savedSearch(app)).search.grid.riskAversions).toEqual([0.5, 5]);
  await expect(table(app, 'Training and test figures').getByText('2003-01-02 to 2004-12-31')).toHaveCount(2);
  await app.expectAccessible();
});
