import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';

test('the window keeps its size, theme, screen and folders over a restart', async ({ app }) => {
  const [statements, reports] = ['statements', 'reports'].map((name) => join(app.folder, name));
  for (const folder of [statements, reports]) mkdirSync(folder);
  writeFileSync(join(statements, 'a.csv'), '');
  const openDialogs = async () => {
    await app.call('files.pick', { title: 'Open', filters: [] });
    await app.call('files.save', { name: 'b.csv', content: '' });
    return app.electron.evaluate(() => dialogScript.starts.splice(0));
  };
  await app.willOpen(join(statements, 'a.csv'));
  await app.willSave(join('reports', 'a.csv'));
  const atFirst = await openDialogs();
  await app.resize(1120, 710);
  await app.setTheme('dark');
  await app.menu('regimes');
  const current = () => app.page.getByRole('navigation').locator('[aria-current]');
  await expect(current()).toContainText('Regimes');
  const look = () =>
    app.page.evaluate(() => [innerWidth, innerHeight, matchMedia('(prefers-color-scheme: dark)').matches]);
  const before = await look();
  await app.restart();
  await expect(current()).toContainText('Regimes');
  await expect.poll(look).toEqual(before);
  expect(await openDialogs()).toEqual([statements, join(reports, 'b.csv')]);
  rmSync(statements, { recursive: true });
  expect((await openDialogs())[0]).toBe(atFirst[0]);
});

test('a window whose process dies is logged and comes back', async ({ app }) => {
  await app.willPress('Reload');
  const text = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    return webContents.executeJavaScript('document.title');
  });
  expect(text).toContain('Ballast');
  expect(await app.messages()).toContain('The window stopped working.');
  expect(app.log()).toContain("The window's process ended");
});
