import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { newPortfolio } from '../../src/contract/new-portfolio';
import { appCommand, expect, test } from '../support/app';
import { copyOfApp } from '../support/app-copy';
import { firstPortfolio, jobUnderWay, stageImport } from '../support/store-steps';
import { press } from './steps';

/** Starts the app and waits for it to end by itself. */
const runToEnd = (...command) => promisify(execFile)(...appCommand(...command)).catch((ending) => ending);

test('the menu backs up, restores and exports everything', async ({ app }) => {
  const portfolioId = await app.call('portfolios.createSample');
  await (
    await stageImport(app, ['../=1+1'], 3)
  )();
  const portfolio = await firstPortfolio(app);
  const backup = await app.willSave('mine.sqlite');
  await app.menu('back-up');
  await expect.poll(() => app.messages()).toContain('The backup is saved.');

  for (const part of ['ballast.sqlite', 'ballast.sqlite-wal']) {
    await app.willSave(join('data', part));
    await expect(app.call('files.save', { name: 'a.csv', content: '' })).rejects.toThrow('the store itself');
  }

  await app.call('portfolios.remove', { portfolioId });
  await app.willOpen(backup);
  await app.willPress('Restore');
  // A slow restore shows a waiting page first.
  const address = app.page.url();
  await Promise.all([app.page.waitForEvent('load', (page) => page.url() === address), app.menu('restore')]);
  expect(await firstPortfolio(app)).toEqual(portfolio);

  const folder = await app.willSave('everything');
  await app.menu('export');
  await expect.poll(() => app.messages()).toContain('Everything is exported.');
  const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
  const files = readdirSync(join(folder, 'series'));
  expect(files).toHaveLength((await app.call('data.list')).length);
  expect(
    read(
      'series',
      files.find((name) => name.includes('1+1')),
    ),
  ).toContain('1997-05-19,100\n');
  expect(JSON.parse(read('tables', 'portfolios.jsonl')).settings.assets).toEqual(portfolio.assets);
  expect(readdirSync(folder)).toEqual(['ballast.sqlite', 'ledgers', 'series', 'tables']);

  await app.willOpen(join(folder, 'tables', 'portfolios.jsonl'));
  await app.willPress('Restore');
  await app.menu('restore');
  await expect.poll(() => app.messages()).toContain('is not a sound Ballast backup. Nothing was changed.');
});

test('runs can be pinned, and deleted ones give their space back', async ({ app }) => {
  const { page } = app;
  await (
    await stageImport(app, ['Equities', 'Bonds', 'Gold'], 3000)
  )();
  const assets = (await app.call('data.list')).map(({ id, name }) => ({ id, name }));
  const draft = newPortfolio({ name: 'Mine', assets });
  const strategies = draft.strategies.filter(({ kind }) => kind === 'fixed-mix').slice(0, 1);
  const [{ name }] = strategies;
  const portfolioId = await app.call('portfolios.create', {
    ...draft,
    strategies,
    planStrategy: name,
    benchmark: name,
  });
  for (const costBps of [1, 2, 3]) {
    await app.call('portfolios.save', { ...(await firstPortfolio(app)), costBps });
    await app.call('compare.start', { portfolioId });
  }
  await page.reload();
  await page.getByRole('navigation').getByRole('button', { name: 'Compare' }).click();
  await press(app, 'Saved runs');
  await press(app, `Pin ${name} #1`);
  await expect(page.getByRole('button', { name: `Pin ${name} #1`, pressed: true })).toBeVisible();
  await press(app, 'Tick superseded');
  await press(app, 'Delete 1 run');

  await app.menu('disk-use');
  await expect(page.getByRole('row', { name: /^Pinned runs [1-9]/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /^Deleted [1-9]/ })).toBeVisible();
  await app.expectAccessible();
  await press(app, 'Free deleted space now');
  await expect(page.getByRole('row', { name: 'Deleted 0 kB' })).toBeVisible();
  expect((await app.call('compare.list', {})).map(({ id }) => id)).toEqual([3, 1]);
});

test('a damaged store is set aside, and the automatic backup offered', async ({ app }) => {
  await app.call('portfolios.createSample');
  const portfolio = await firstPortfolio(app);
  await app.quit();
  const store = join(app.userData, 'ballast.sqlite');
  const damaged = readFileSync(store).fill(0x55, 20_000, 60_000);
  writeFileSync(store, damaged);

  await app.launch(copyOfApp(app, { buttons: ['Restore the Backup'] }));
  expect(await app.messages()).toContain('The last sound backup is from');
  expect(await firstPortfolio(app)).toEqual(portfolio);
  const [kept] = readdirSync(join(app.userData, 'damaged'));
  expect(readFileSync(join(app.userData, 'damaged', kept, 'ballast.sqlite')).equals(damaged)).toBe(true);
});

test('a second instance, and an older version, each say why they stop', async ({ idleApp: app }) => {
  await app.launch(copyOfApp(app, { migrations: ['CREATE TABLE future (x)'] }));
  expect((await runToEnd(app.userData)).stderr).toContain('Ballast is already running.');
  await expect.poll(() => app.messages()).toContain('Ballast is already running.');
  await app.quit();

  const store = join(app.userData, 'ballast.sqlite');
  const before = readFileSync(store);
  const refusal = await runToEnd(app.userData, copyOfApp(app, {}));
  expect(refusal).toMatchObject({ code: 1, stderr: expect.stringContaining('a newer version of Ballast') });
  expect(readFileSync(store).equals(before)).toBe(true);
});

test('a utility process that dies fails only its job, which can be retried', async ({ app }) => {
  const portfolioId = await app.call('portfolios.createSample');
  const ending = app.call('compare.start', { portfolioId }).catch((error) => error.message);
  await jobUnderWay(app);
  await app.electron.evaluate(({ app: electronApp }) => {
    const workers = electronApp.getAppMetrics().filter(({ name }) => name === 'Ballast worker');
    for (const { pid } of workers) process.kill(pid, 'SIGKILL');
  });
  expect(await ending).toContain('A background process stopped unexpectedly');
  await expect(() => app.call('portfolios.latestMarket', { portfolioId })).toPass();

  await app.page.getByRole('button', { name: 'Retry' }).click();
  await expect.poll(() => app.call('jobs.list'), { timeout: 120_000 }).toEqual([]);
  expect(await app.call('compare.list', {})).toHaveLength((await firstPortfolio(app)).strategies.length);
});
