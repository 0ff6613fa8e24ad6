// Launch, and the longest stall of main, with a large store. Run it with `npm run bench:app -- store`.
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import type { RunSummary } from '../src/contract/ipc/compare';
import { listBackups } from '../src/main/store/backups';
import { App, expect, test } from '../test/support/app';
import { copyOfApp } from '../test/support/app-copy';
import { firstPortfolio } from '../test/support/store-steps';
import { LARGE, makeLargeStore } from './large-store';
import { report, timed } from './timing';

declare global {
  var longestStall: { seen: number; own: number };
}

/** Runs in main. `own` leaves out the time for which the thread waited for a core, where Linux tells it. */
function watchStalls(read: typeof readFileSync, knowsWaits: boolean): void {
  const waited = (): number =>
    knowsWaits ? +read('/proc/thread-self/schedstat', 'utf8').split(' ')[1] / 1e6 : 0;
  let [then, waitedThen] = [performance.now(), waited()];
  globalThis.longestStall = { seen: 0, own: 0 };
  setInterval(() => {
    const [now, waitedNow] = [performance.now(), waited()];
    longestStall.seen = Math.max(longestStall.seen, now - then);
    longestStall.own = Math.max(longestStall.own, now - then - (waitedNow - waitedThen));
    [then, waitedThen] = [now, waitedNow];
  }, 4);
}

async function watched(app: App, what: string, step: () => Promise<unknown>): Promise<void> {
  await app.electron.evaluate(() => void (globalThis.longestStall = { seen: 0, own: 0 }));
  const seconds = ((await timed(step)) / 1000).toFixed(1);
  const { seen, own } = await app.electron.evaluate(() => longestStall);
  console.log(
    `${what}: ${seconds} s; longest stall ${Math.round(seen)} ms, ${Math.round(own)} ms given a core`,
  );
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const SLOW = { timeout: 300_000 };

test(`${LARGE.runs} runs of ${LARGE.assets} assets, and ${LARGE.portfolios} portfolios`, async ({
  idleApp: app,
}) => {
  test.setTimeout(1_200_000);
  const { path, packedBytes } = makeLargeStore(app.userData);
  console.log(
    `In format 1: ${megabytes(statSync(path).size)}. The same runs saved today: ${megabytes(packedBytes)}.`,
  );
  const script = `import { readFileSync as readForStalls } from 'node:fs';
    (${watchStalls})(readForStalls, ${existsSync('/proc/thread-self/schedstat')});`;
  const copy = copyOfApp(app, { script });
  const firstScreen = async (): Promise<void> =>
    (await app.launch(copy)).getByRole('heading', { level: 1 }).waitFor();
  const upgrade = await timed(firstScreen);
  console.log(`The upgrade: ${Math.round(upgrade / 1000)} s, to ${megabytes(statSync(path).size)}.`);

  await watched(app, 'The first screen and the automatic backup', () =>
    expect.poll(() => listBackups(app.userData, 'daily').length, SLOW).toBe(1),
  );
  // In turns with a store that holds only the sample, so that both meet the same load.
  const small = new App();
  await small.launch();
  await small.call('portfolios.createSample');
  await small.quit();
  const launches: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    await app.quit();
    launches[0].push(
      await timed(async () => (await small.launch(copy)).getByRole('heading', { level: 1 }).waitFor()),
    );
    await small.quit();
    launches[1].push(await timed(firstScreen));
  }
  rmSync(small.folder, { recursive: true, maxRetries: 5 });
  report('Launch with the sample, Playwright attaching included', launches[0]);
  report('Launch with the large store', launches[1]);
  await watched(app, 'The check of every page, and Disk Use', async () => {
    await app.page.waitForTimeout(3000);
    await app.call('safekeeping.diskUse');
  });
  await watched(app, 'Opening Compare', async () => {
    await app.menu('compare');
    await app.page
      .getByRole('img', { name: /^Growth of/ })
      .first()
      .waitFor(SLOW);
  });
  await watched(app, 'Backtesting five strategies and saving them', async () => {
    const portfolio = await firstPortfolio(app);
    const strategies = portfolio.strategies.map(({ name }, k) => ({
      name,
      kind: 'fixed-mix',
      parameters: { band: 0.01 + k / 100 },
    }));
    await app.call('portfolios.save', { ...portfolio, strategies });
    await app.call('compare.start', { portfolioId: portfolio.id });
    await app.page.waitForTimeout(1000);
  });
  const backup = await app.willSave('copy.sqlite');
  await watched(app, 'Back Up', async () => {
    await app.menu('back-up');
    await expect.poll(() => app.messages(), SLOW).toContain('The backup is saved.');
  });
  const runIds = (await app.call<RunSummary[]>('compare.list', {})).map(({ id }) => id);
  await watched(app, 'Deleting every run and freeing its space', async () => {
    await app.call('compare.remove', { runIds });
    await app.call('safekeeping.freeSpace');
  });
  console.log(`The store is then ${megabytes(statSync(path).size)}.`);
  await app.willOpen(backup);
  await app.willPress('Restore');
  await watched(app, 'Restore', async () => {
    await app.menu('restore');
    await expect
      .poll(() => app.call('compare.list', {}).catch(() => []), { ...SLOW, intervals: [1000] })
      .toHaveLength(runIds.length);
  });
});
