// `npm run screenshots` saves every screen, in both themes, to .cache/screenshots, has axe check it, and renews the manual's pictures.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { SCREEN_IDS } from '../../src/contract/ipc/events';
import { choose, field, press, sayWhatIsHeld, table } from '../journeys/steps';
import { type App, expect, ROOT, test } from '../support/app';
import { look, lookAtReports, lookAtScreen } from './look';

const IN_MANUAL = {
  overview: 'overview-light',
  'set-up': 'set-up-light',
  plan: 'plan-light',
  risk: 'risk-sources-light',
  compare: 'compare-results-light',
  tune: 'trials-light',
};

async function startPortfolio(app: App, name: string, shares: Record<string, number>, cash: number) {
  await app.menu('overview');
  await press(app, 'New portfolio');
  await sayWhatIsHeld(app, name, shares, cash);
}

async function finishPortfolio(app: App) {
  await press(app, 'Next');
  await press(app, 'Create portfolio');
  await table(app, 'Results').waitFor();
}

/** Fails the tour at its end, so that one run names every fault. */
function checkSoftly(app: App) {
  return app.expectAccessible().catch((error: Error) => expect.soft(error.message, 'axe').toBe(''));
}

test('every screen, on the sample', async ({ app }) => {
  test.setTimeout(900_000);
  app.page.setDefaultTimeout(60_000);
  await app.resize(1360, 860);
  await look(app, 'welcome');
  await press(app, 'Open the sample');
  await table(app, 'Portfolios').waitFor();

  await startPortfolio(
    app,
    'Pension',
    { 'US Equity': 210, 'World Equity': 160, 'US Treasury': 190, Gold: 60 },
    0,
  );
  await look(app, 'set-up');
  await finishPortfolio(app);
  await startPortfolio(
    app,
    'House deposit',
    { 'US Equity': 12, 'US Treasury': 60, 'US Corporate': 30 },
    1500,
  );
  await field(app, 'Balance the risk').check();
  await finishPortfolio(app);

  await choose(app, 'Current portfolio', 'Sample account');
  await press(app, 'Run strategies');
  await table(app, 'Results').waitFor();
  for (const screen of SCREEN_IDS) {
    await app.menu(screen);
    await lookAtScreen(app, screen, () => checkSoftly(app));
  }

  await press(app, /^Run \d+ trials/);
  await press(app, 'Adopt and test');
  await expect(app.page.getByText('Added the trial')).toBeVisible();
  await expect(app.page.getByText('Added the trial')).toBeHidden();
  await look(app, 'trials');
  await lookAtReports(app);

  for (const [picture, view] of Object.entries(IN_MANUAL)) {
    cpSync(
      join(ROOT, '.cache', 'screenshots', `${view}.png`),
      join(ROOT, 'docs', 'images', `${picture}.png`),
    );
  }
});
