// Launch, and the longest stall of main, with a large store. Run it with `npm run bench:app -- store`.
import { cpSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RunSummary } from '../src/contract/ipc/compare';
import type { FileGrant } from '../src/contract/ipc/files';
import { toIso } from '../src/engine/dates';
import { listBackups } from '../src/main/store/backups';
import { STORE_FILE } from '../src/main/store/store';
import { App, expect, test } from '../test/support/app';
import { copyOfApp } from '../test/support/app-copy';
import { firstPortfolio } from '../test/support/store-steps';
import { LARGE, makeLargeStore } from './large-store';
import { type Launch, launchAlone } from './launch';
import { STALL_WATCH, stallText, watched } from './stalls';
import { report, timed } from './timing';

const ROUNDS = 7;
const TRANSACTIONS = 100_000;
const SLOW = { timeout: 300_000 };

/** The first test leaves the upgraded store here. Name a folder to keep it, and then the others can run alone. */
const folder = process.env.BALLAST_LARGE_STORE ?? mkdtempSync(join(tmpdir(), 'ballast-'));
const upgraded = join(folder, STORE_FILE);
test.afterAll(() => process.env.BALLAST_LARGE_STORE ?? rmSync(folder, { recursive: true }));
test.describe.configure({ mode: 'serial', timeout: 1_200_000 });

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const sizeOfStore = (app: App): string => megabytes(statSync(join(app.userData, STORE_FILE)).size);

function placeLargeStore(app: App): void {
  expect(existsSync(upgraded), 'The test of the upgrade has run').toBe(true);
  cpSync(upgraded, join(app.userData, STORE_FILE));
}

function ledgerCsv(assets: { name: string }[]): string {
  const lines = Array.from({ length: TRANSACTIONS }, (_, k) => {
    const day = toIso(1000 + Math.floor(k / 20));
    const asset = assets[(k >> 1) % assets.length].name;
    return k % 2 ? `${day},Buy,${asset},1,100.00,-100.00,${k}` : `${day},Deposit,,,,100.00,${k}`;
  });
  return ['Date,Action,Symbol,Shares,Price,Net amount,Reference', ...lines].join('\n');
}

function reportLaunches(what: string, launches: Launch[]): void {
  for (const moment of ['listed', 'filled'] as const)
    report(
      `${what}, until Overview is ${moment}`,
      launches.map((launch) => launch[moment]),
    );
  const longest = (kind: 'seen' | 'own'): number => Math.max(...launches.map(({ stall }) => stall[kind]));
  console.log(`${what}: ${stallText({ seen: longest('seen'), own: longest('own') })}`);
}

test(`the upgrade of ${LARGE.runs} runs of ${LARGE.assets} assets`, async ({ idleApp: app }) => {
  const { packedBytes } = makeLargeStore(app.userData);
  console.log(`In format 1: ${sizeOfStore(app)}. The same runs saved today: ${megabytes(packedBytes)}.`);
  const upgrade = await timed(() => app.launch());
  await app.quit();
  console.log(`The upgrade: ${Math.round(upgrade / 1000)} s, to ${sizeOfStore(app)}.`);
  cpSync(join(app.userData, STORE_FILE), upgraded);
});

test(`launch with them and ${LARGE.portfolios} portfolios`, async ({ idleApp: app }) => {
  placeLargeStore(app);
  const small = new App();
  await small.launch();
  await small.call('portfolios.createSampleAccount');
  await small.quit();
  await launchAlone(small);
  reportLaunches('The first launch, with no standing kept', [await launchAlone(app)]);

  // In turns with a store that holds only the sample, so that both meet the same load.
  const [sample, large, attached]: [Launch[], Launch[], number[]] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    sample.push(await launchAlone(small));
    large.push(await launchAlone(app));
    attached.push(await timed(async () => (await app.launch()).getByRole('heading', { level: 1 }).waitFor()));
    await app.quit();
  }
  rmSync(small.folder, { recursive: true, maxRetries: 5 });
  reportLaunches('Launch with the sample', sample);
  reportLaunches('Launch with the large store', large);
  report('The same to its heading, Playwright attaching included', attached);
});

test('stalls in work on that store', async ({ idleApp: app }) => {
  placeLargeStore(app);
  await app.launch(copyOfApp(app, { script: STALL_WATCH }));
  await watched(app, 'Overview, the check of every page and the automatic backup', () =>
    expect.poll(() => listBackups(app.userData, 'daily').length, SLOW).toBe(1),
  );
  await watched(app, 'Disk Use', () => app.call('safekeeping.diskUse'));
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
  const path = join(app.folder, 'broker.csv');
  writeFileSync(path, ledgerCsv((await firstPortfolio(app)).assets));
  await app.willOpen(path);
  await watched(app, `Importing ${TRANSACTIONS} transactions`, async () => {
    const [{ token }] = await app.call<FileGrant[]>('files.pick', { title: 'Import', filters: [] });
    const request = { portfolioId: (await firstPortfolio(app)).id, source: { token } };
    await app.call('account.preview', request);
    await app.call('account.import', { ...request, toLedger: true });
    await app.call('account.value', { portfolioId: request.portfolioId });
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
  console.log(`The store is then ${sizeOfStore(app)}.`);
  await app.willOpen(backup);
  await app.willPress('Restore');
  await watched(app, 'Restore', async () => {
    await app.menu('restore');
    await expect
      .poll(() => app.call('compare.list', {}).catch(() => []), { ...SLOW, intervals: [1000] })
      .toHaveLength(runIds.length);
  });
});
