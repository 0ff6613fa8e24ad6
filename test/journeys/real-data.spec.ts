import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toIso } from '../../src/engine/dates';
import { expect, ROOT, test } from '../support/app';
import { hasShared, sharedPath } from '../support/shared';
import { firstPortfolio, previewFile } from '../support/store-steps';
import { pick, portfolioFromFiles, press, savedRows, table } from './steps';

test.skip(!hasShared, 'The licensed market data is absent.');

const sharedJson = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));

test('vendors’ files are read with no question (skipped without the licensed data)', async ({ app }) => {
  for (const [file, { kind, series }] of Object.entries(sharedJson('data/formats/expected.json'))) {
    const { preview } = await previewFile(app, sharedPath(`data/formats/${file}`));
    const read = preview.series.map(({ details, count, chart: { days, values } }) => ({
      kind: details.kind,
      count,
      first: [toIso(days[0]), values[0]],
      last: [toIso(days.at(-1)), values.at(-1)],
    }));
    expect(read, file).toEqual(series.map(({ count, first, last }) => ({ kind, count, first, last })));
  }
});

test('the paper’s study has the command line’s figures (skipped without the licensed data)', async ({
  app,
}) => {
  const [prices, bills] = ['paper-assets.csv', 't-bill.csv'].map((name) => sharedPath(`data/${name}`));
  await portfolioFromFiles(app, [prices, bills], 11);
  // A new portfolio opens on target, and the paper at equal weights.
  await app.call('portfolios.save', { ...(await firstPortfolio(app)), from: '2006-01-01', opening: 'equal' });
  await app.restart();
  await app.menu('portfolios');
  const study = await app.willSave('study.json');
  await pick(app, 'Manage', /^Export study/);
  await app.menu('compare');
  await press(app, 'Run strategies');
  await expect(table(app, 'Results').getByRole('row')).toHaveCount(6);
  const shown = (await savedRows(app, 'Results')).map(({ Sharpe }) => Number(Sharpe));

  for (const flags of [
    ['--study', study],
    ['--prices', prices, '--risk-free', bills, '--from', '2006-01-01'],
  ]) {
    const { runs } = JSON.parse(
      execFileSync(process.execPath, [join(ROOT, 'out', 'node', 'cli.js'), 'backtest', '--json', ...flags], {
        stdio: 'pipe',
      }),
    );
    expect(shown).toEqual(runs.map(({ metrics }) => expect.closeTo(metrics.sharpe, 9)));
  }
  expect(shown.at(-1)).toBeCloseTo(sharedJson('reference/study.json').runs['MPO_RP/hmm'].metrics.sharpe, 3);
});
