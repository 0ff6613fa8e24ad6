import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunSummary } from '../../src/contract/ipc/compare';
import type { SeriesSummary } from '../../src/contract/series';
import { fromIso, toIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import type { Series } from '../../src/engine/series/series';
import { percent } from '../../src/engine/text/format';
import { fund } from '../import/fund';
import { altered, keep, walk } from '../market/fixtures';
import { type App, expect, test } from '../support/app';
import { choose, figure, openTab, press, table } from './steps';

const TICKERS = ['SPY', 'EFA', 'EEM', 'IEF', 'LQD', 'TLT', 'HYG', 'DBC', 'GLD', 'VNQ'];

function csvOf({ days, values }: Series) {
  return `Date,Close\n${Array.from(days, (day, k) => `${toIso(day)},${values[k]}\n`).join('')}`;
}

async function chooseFiles(app: App, files: Record<string, string>) {
  const paths = Object.entries(files).map(([name, text]) => {
    writeFileSync(join(app.folder, name), text);
    return join(app.folder, name);
  });
  await app.willOpen(...paths);
  await app.menu('import');
  await press(app, 'Choose files…');
}

async function importFiles(app: App, files: Record<string, string>) {
  await chooseFiles(app, files);
  await press(app, 'Review changes');
  await press(app, /^Import \d+ series/);
  await expect(app.page.getByText(/Imported \d+ series/)).toBeVisible();
}

async function storedValues(app: App, name: string) {
  const summary = (await app.call<SeriesSummary[]>('data.list')).find((each) => each.name === name);
  const { series } = await app.call<{ series: Series }>('data.history', { id: summary?.id });
  return Object.values(series.values) as number[];
}

test('ten ETF files go through the wizard to a backtest', async ({ app }) => {
  const { page } = app;
  const funds = sampleSeries()
    .series.slice(0, 10)
    .map((series, fund) =>
      keep(series, (_, day) => day >= fromIso('2022-06-01') + (fund === 6 ? 0 : -30 * fund - 30)),
    );
  await chooseFiles(app, Object.fromEntries(funds.map((fund, k) => [`${TICKERS[k]}.csv`, csvOf(fund)])));
  await expect(page.getByRole('list', { name: 'Files' }).getByText('1 series')).toHaveCount(10);
  await expect(page.getByRole('img', { name: 'History of SPY' })).toBeVisible();
  await choose(app, 'Default currency', 'USD (US Dollar)');
  await app.expectAccessible();
  await press(app, 'Review changes');
  await expect(table(app, 'Changes').getByText('New', { exact: true })).toHaveCount(10);
  expect(await app.call('data.list')).toEqual([]);
  await press(app, 'Import 10 series');

  await expect(
    page.getByRole('row', { name: /IEF.*Daily Prices in USD Government bonds IEF.csv/ }),
  ).toBeVisible();
  await openTab(app, 'Statistics and correlations');
  await expect(page.getByText('The usable history starts on 2022-06-01, when HYG starts.')).toBeVisible();
  const { days, values } = funds[6];
  const annualReturn = (values.at(-1)! / values[0]) ** (365.25 / (days.at(-1)! - days[0])) - 1;
  await expect(table(app, 'Statistics').getByRole('row', { name: /^HYG/ })).toContainText(
    percent(annualReturn, 2),
  );
  await expect(page.getByRole('img', { name: 'Correlations' })).toBeVisible();
  await app.expectAccessible();

  await press(app, 'Create a portfolio from these');
  await press(app, 'Next');
  await press(app, 'Use the paper’s five');
  await expect(page).toHaveTitle(/My portfolio/);
  await app.menu('compare');
  await press(app, 'Run strategies');
  await expect(table(app, 'Results').getByRole('row', { name: /Multi-period risk parity/ })).toContainText(
    /\d%/,
  );
  const runs = await app.call<RunSummary[]>('compare.list');
  expect(runs[0].study.assets.map(({ name }) => name)).toEqual(TICKERS);
  expect(runs[0].warnings).toContain('The usable history starts on 2022-05-02, when SPY starts.');
  expect(runs.map(({ fallbacks }) => fallbacks)).toEqual(runs.map(() => 0));

  await app.menu('data');
  await press(app, 'Delete…');
  await expect(page.getByRole('dialog')).toContainText('The portfolio “My portfolio” uses SPY.');
  await press(app, 'Delete');
  await expect(page.getByText('9 series', { exact: true })).toBeVisible();
});

test('a dropped file asks what it cannot settle, and its guesses can be corrected', async ({ app }) => {
  const { page } = app;
  await app.menu('data');
  const text =
    'Date,Open,Close\n01/02/2024,10,11\n02/02/2024,12,13\nsee note,1,1\n03/03/2024,14,15\n04/04/2024,16,17\n';
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], '=1+1.csv'));
    transfer.items.add(new File(['nothing dated here'], 'notes.txt'));
    return transfer;
  }, text);
  await page.getByText('No prices yet').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('The file cannot settle this')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Review changes' })).toBeDisabled();
  await page.getByRole('button', { name: /^day/i }).click();
  await press(app, '1 skipped row');
  await expect(table(app, 'Skipped rows')).toContainText('see note');
  await choose(app, 'Values', 'Open');
  await expect(table(app, 'Series in the file')).toContainText(/10\s*2024-02-01/);
  await expect(page.getByText('Update prices cannot find a dropped file again')).toBeVisible();

  await press(app, /^notes.txt/);
  await expect(page.getByRole('alert')).toContainText('notes.txt');
  await press(app, 'Remove file');
  await press(app, 'Review changes');
  await press(app, 'Import 1 series');
  await expect(page.getByText('Imported 1 series')).toBeVisible();
  expect(await storedValues(app, '=1+1')).toEqual([10, 12, 14, 16]);

  const exported = await app.willSave('out.csv');
  await press(app, 'Export…');
  await expect(page.getByText('Saved out.csv')).toBeVisible();
  expect(readFileSync(exported, 'utf8')).toMatch(/^Date,'=1\+1\n2024-02-01,10\n/);
});

test('a bad print is excluded, and a re-adjusted history is announced, rescaled and undone', async ({
  app,
}) => {
  const { page } = app;
  const truth = altered(walk('ACME', 300), (value) => Math.round(value * 100) / 100);
  const first = altered(
    keep(truth, (k) => k < 250),
    (value, k) => (k === 40 ? 10 * value : value),
  );
  await importFiles(app, { 'ACME.csv': csvOf(first) });
  await expect(table(app, 'Health of ACME')).toContainText('likely a bad print');
  await app.expectAccessible();
  await press(app, 'Exclude 1 value');
  await expect(table(app, 'Excluded values')).toContainText(toIso(truth.days[40]));
  await expect(page.getByRole('row', { name: /ACME.*No flags/ })).toBeVisible();

  await chooseFiles(app, {
    'ACME.csv': csvOf(
      altered(
        keep(truth, (k) => k >= 200),
        (value) => value / 2,
      ),
    ),
  });
  await press(app, 'Review changes');
  await expect(page.getByRole('row', { name: /Re-adjusted/ })).toContainText(
    'Multiplies 200 stored prices outside the file by 0.5',
  );
  await press(app, 'Import 1 series');
  await expect(page.getByText('299 daily values')).toBeVisible();
  expect((await storedValues(app, 'ACME')).slice(41)).toEqual(
    [...truth.values.slice(41)].map((value) => value / 2),
  );

  await press(app, 'Rename or edit…');
  await page.getByLabel('Name', { exact: true }).fill('<img onerror=alert(1)>');
  await choose(app, 'Currency', 'GBp (1/100 GBP)');
  await press(app, 'Save');
  await expect(page.getByRole('row', { name: /<img onerror=alert\(1\)>.*Prices in GBp/ })).toBeVisible();

  await chooseFiles(app, {
    'ACME.csv': csvOf(
      altered(
        keep(truth, (k) => k >= 200),
        (value) => value / 2,
      ),
    ),
  });
  await press(app, 'Review changes');
  await expect(page.getByRole('row', { name: /<img onerror.*Unchanged/ })).toBeVisible();

  await app.restart();
  await press(app, 'Undo import…');
  await press(app, 'Undo import');
  await expect(app.page.getByText('249 daily values')).toBeVisible();
  expect(await storedValues(app, '<img onerror=alert(1)>')).toEqual([...first.values]);
});

test('a foreign share needs an exchange rate, whose direction can be turned round', async ({ app }) => {
  const { page } = app;
  const prices = 'Date,Local (EUR),Foreign (USD)\n2024-01-02,50,100\n2024-06-28,55,100\n2025-01-02,60,100\n';
  await importFiles(app, { 'shares.csv': prices });
  await openTab(app, 'Statistics and correlations');
  await choose(app, 'Currency of the comparison', 'In EUR');
  await expect(page.getByRole('alert')).toContainText('There is no USD/EUR exchange rate');

  await importFiles(app, { 'EURUSD.csv': 'Date,Close\n2024-01-02,1.25\n2024-06-28,1.1\n2025-01-02,1\n' });
  const grewTo = table(app, 'Statistics')
    .getByRole('row', { name: /^Foreign/ })
    .getByRole('cell')
    .last();
  await choose(app, 'Currency of the comparison', 'In EUR');
  await expect(page.getByText(/divided by EURUSD \(USD per 1 EUR\)/)).toBeVisible();
  await expect(grewTo).toHaveText('125.00');

  await openTab(app, 'History and health');
  await press(app, 'Rename or edit…');
  await press(app, 'Other way round');
  await expect(page.getByRole('dialog')).toContainText('1 USD = 1 EUR');
  await press(app, 'Save');
  await openTab(app, 'Statistics and correlations');
  await choose(app, 'Currency of the comparison', 'In EUR');
  await expect(grewTo).toHaveText('80.00');
});

test('a folder of funds keeps its payouts, and is updated in one click', async ({ app }) => {
  const { page } = app;
  const folder = join(app.folder, 'downloads');
  mkdirSync(folder);
  const [early, late] = [fund({ length: 200, split: 1 }), fund({ split: 1 })];
  const navs = ({ table: rows }: typeof early) =>
    rows('As Of,NAV per Share,Ex-Dividends', (d) => [d.date, d.close, d.payout || '--']);
  const share = fund({ seed: 3 });
  writeFileSync(join(folder, 'Alder.csv'), navs(early));
  writeFileSync(
    join(folder, 'Birch.csv'),
    share.table('Date,Close', (d) => [d.date, d.close]),
  );
  writeFileSync(
    join(folder, 'Bill.csv'),
    early.table('Date,DTB3', (d) => [d.date, 5.25]),
  );
  await app.willOpen(folder);
  await app.menu('import');
  await press(app, 'Choose a folder…');
  await expect(table(app, 'Series in the file')).toContainText('3 payouts');
  await choose(app, 'Default currency', 'USD (US Dollar)');
  await press(app, 'Review changes');
  await press(app, 'Import 3 series');
  await expect(figure(app, '100 grew to')).toHaveText((100 * early.growth).toFixed(2));
  await choose(app, 'The prices already include', 'Prices include splits and payouts');
  await expect(figure(app, '100 grew to')).toHaveText(
    ((100 * early.days[199].close) / early.days[0].close).toFixed(2),
  );
  await choose(app, 'The prices already include', 'Prices include neither splits nor payouts');
  await press(app, 'DTB3');
  await expect(page.getByText('The last quote of 5.25% earns 5.50% a year')).toBeVisible();

  await press(app, 'Birch');
  await press(app, 'Apply the split');
  await expect(table(app, 'Payouts and splits of Birch')).toContainText('4-for-1 split');
  const list = join(app.folder, 'distributions.csv');
  const paid = share.days.filter(({ payout }) => payout > 0).map((d) => `${d.date},${d.payout}`);
  writeFileSync(list, ['Ex-Date,Amount', ...paid].join('\n'));
  await app.willOpen(list);
  await press(app, 'Add from a file…');
  await expect(figure(app, '100 grew to')).toHaveText((100 * share.growth).toFixed(2));
  await app.expectAccessible();

  await app.restart();
  writeFileSync(join(folder, 'Alder (1).csv'), navs(late));
  writeFileSync(
    join(folder, 'Cedar.json'),
    JSON.stringify(late.days.map(({ date, close }) => ({ date, close }))),
  );
  await press(app, 'Update prices');
  await expect(
    app.page.getByRole('row', { name: /Alder.*Extended.*Adds 60 dates.*Adds 1 payout/ }),
  ).toBeVisible();
  await expect(app.page.getByRole('row', { name: /Birch.*Unchanged/ })).toBeVisible();
  await press(app, 'Import 2 series');
  await expect(app.page.getByRole('row', { name: /Cedar.*Prices in USD/ })).toBeVisible();
  await press(app, 'Alder');
  await expect(figure(app, '100 grew to')).toHaveText((100 * late.growth).toFixed(2));
  expect(JSON.stringify(await app.call('data.list'))).not.toContain(folder);

  writeFileSync(
    join(app.folder, 'distributions (1).csv'),
    ['Ex-Date,Amount', ...paid, `${share.days[190].date},0.4`].join('\n'),
  );
  await press(app, 'Update prices');
  await expect(app.page.getByRole('row', { name: /Birch.*Adds 1 payout/ })).toBeVisible();
  await press(app, 'Import 1 series');

  rmSync(join(folder, 'Birch.csv'));
  await press(app, 'Update prices');
  await expect(app.page.getByText('No longer found: Birch.csv')).toBeVisible();
  await expect(app.page.getByText('These files hold nothing that is not stored already.')).toBeVisible();
});
