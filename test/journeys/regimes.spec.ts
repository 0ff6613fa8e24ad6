import type { Outlook } from '../../src/engine/plan/plan';
import type { RegimeTimeline } from '../../src/contract/ipc/regimes';
import { toIso } from '../../src/engine/dates';
import { percent, ratio, signedPercent } from '../../src/engine/text/format';
import { expect, test } from '../support/app';
import { enter, table } from './steps';

test('Regimes shows the model as it stood on any day', async ({ app }) => {
  const { page } = app;
  await app.menu('regimes');
  await expect(page.getByRole('heading', { name: 'No portfolio yet' })).toBeVisible();
  const portfolioId = await app.call<number>('portfolios.createSample');
  await expect(page.getByRole('img', { name: 'Probability of stress on each day' })).toBeVisible({
    timeout: 90_000,
  });
  await expect(page.getByText('Synthetic data').first()).toBeVisible();

  // The history and the single day's outlook are fitted apart, and must agree.
  const timeline = await app.call<RegimeTimeline>('regimes.timeline', { portfolioId });
  const odds = Object.values(timeline.probabilityNormal) as number[];
  const stressed = odds.findLastIndex((probability) => probability > 0.05 && probability < 0.4);
  const asOf = timeline.days[stressed];
  await enter(app, 'As of', toIso(asOf));
  const tile = (label: string) =>
    page.locator('.stat').filter({ has: page.getByText(label, { exact: true }) });
  await expect(tile('Likelier regime')).toContainText(
    new RegExp(`Stressed\\s*At the close of ${toIso(asOf)}`),
  );
  await expect(tile('Probability of stress')).toContainText(percent(1 - odds[stressed]));

  // The forecast is one step of the transition matrix that the screen shows.
  const { regimes, ahead } = await app.call<Outlook>('regimes.outlook', { portfolioId, asOf, steps: 1 });
  const { stayNormal, stayContraction } = regimes!;

  expect(ahead[0].probabilityNormal).toBeCloseTo(
    odds[stressed] * stayNormal + (1 - odds[stressed]) * (1 - stayContraction),
    10,
  );
  await expect(table(app, 'Transitions').getByRole('row').last().getByRole('cell')).toHaveText([
    'Stressed',
    percent(1 - stayContraction, 2),
    percent(stayContraction, 2),
    `${ratio(1 / (1 - stayContraction), 1)} days`,
  ]);

  // The generator makes equities 2.4 times as volatile in contraction.
  const equity = await page
    .getByRole('row', { name: /^US Equity/ })
    .getByRole('cell')
    .allInnerTexts();
  expect(Math.abs(parseFloat(equity[6]) / parseFloat(equity[4]) - 2.4)).toBeLessThan(0.4);

  const { year } = await app.call<Outlook>('regimes.outlook', { portfolioId, asOf, steps: 1 });
  expect(equity[1]).toBe(signedPercent(year.mean[0]));

  await expect(page.getByRole('img', { name: 'Correlations in stressed markets' })).toBeVisible();
  await app.expectAccessible();

  await page.getByRole('img', { name: 'Prices of the regime drivers' }).click();
  await expect(tile('Likelier regime')).toContainText(/At the close of 201[12]/);
});
