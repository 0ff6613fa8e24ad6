import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { mountSmallDisk, NO_SMALL_DISK } from '../support/small-disk';
import { firstPortfolio, stageImport } from '../support/store-steps';

test('on a full disk each action fails in words, and works again once there is room', async ({
  idleApp: app,
}) => {
  const disk = mountSmallDisk(app.userData, 64);
  test.skip(!disk, NO_SMALL_DISK);
  try {
    await app.launch();
    await app.call('portfolios.createSample');
    const portfolio = await firstPortfolio(app);
    const series = await app.call('data.list');
    const names = Array.from({ length: 40 }, (_, k) => `Fund ${k}`);
    const commit = await stageImport(app, names, 3000);
    disk.leave(0);

    await expect(commit()).rejects.toThrow(/disk.* is full/);
    await app.willSave(join('data', 'copy.sqlite'));
    await app.menu('back-up');
    await expect.poll(() => app.messages()).toMatch(/The backup was not saved.*disk.* is full/);
    await app.willSave(join('data', 'table.csv'));
    await expect(app.call('files.save', { name: 'table.csv', content: 'x'.repeat(1e6) })).rejects.toThrow(
      'the disk is full',
    );
    expect(readdirSync(app.userData).filter((name) => /part|copy|table/.test(name))).toEqual([]);
    await app.quit();

    disk.empty();
    await app.launch();
    expect([await firstPortfolio(app), await app.call('data.list')]).toEqual([portfolio, series]);
    await (
      await stageImport(app, names, 3000)
    )();
    expect(await app.call('data.list')).toHaveLength(series.length + names.length);
    await app.quit();
  } finally {
    disk.unmount();
  }
});
