import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PlanResult } from '../../src/contract/ipc/plan';
import { writeStudyFile } from '../../src/contract/study';
import type { Portfolio } from '../../src/contract/portfolio';
import { studySchema } from '../../src/engine/backtest/study';
import { sampleSeries } from '../../src/engine/series/sample';
import { NOT_ADVICE } from '../../src/engine/text/format';
import { type App, expect, ROOT, test } from '../support/app';
import { readWorkbook } from '../support/workbook';
import { press } from './steps';

const NAMES = ['=1+1', '<img src=x onerror=alert(1)>', '沪深三百', 'Золото'];

async function addPortfolio(app: App): Promise<number> {
  const series = NAMES.map((name, i) => {
    const one = sampleSeries().series[2 + i];
    return { ...one, name, days: one.days.slice(-600), values: one.values.slice(-600) };
  });
  const strategies = [
    { name: 'Parity', kind: 'risk-parity', parameters: { horizon: 3, tradePenalty: 0.01 } },
    { name: 'Equal', kind: 'fixed-mix' },
  ];
  const path = join(app.folder, 'Client.json');
  writeFileSync(
    path,
    writeStudyFile(studySchema.parse({ assets: NAMES.map((name) => ({ name })), strategies }), series),
  );
  await app.willOpen(path);
  const [{ token }] = await app.call<{ token: string }[]>('files.pick', { title: 'Study', filters: [] });
  await app.call('portfolios.importStudy', { token });
  const [portfolio] = await app.call<Portfolio[]>('portfolios.list');
  const holdings = { unit: 'shares', positions: [{ asset: NAMES[0], amount: 500 }], cash: 2000 };
  await app.call('portfolios.save', { ...portfolio, holdings, planStrategy: 'Parity', benchmark: 'Equal' });
  return portfolio.id;
}

async function exported(app: App, format: string, name: string): Promise<string> {
  const path = await app.willSave(name);
  await app.page.getByRole('button', { name: 'Export report' }).click();
  await app.page.getByRole('button', { name: `Save as ${format}` }).click({ timeout: 60_000 });
  await expect(app.page.getByText(`Saved ${name}`)).toBeVisible({ timeout: 60_000 });
  return path;
}

function expectInPdf(path: string, phrases: string[]): void {
  expect(readFileSync(path).toString('latin1', 0, 5)).toBe('%PDF-');
  const { error, stdout } = spawnSync('pdftotext', [path, '-'], { encoding: 'utf8' });
  if (error) console.log('Skipped reading the PDF: pdftotext (poppler-utils) is not installed.');
  else for (const phrase of phrases) expect(stdout.replace(/\s+/g, ' ')).toContain(phrase);
}

test('reports come out in every format, with the plan’s figures and the names as they were typed', async ({
  app,
}) => {
  const portfolioId = await addPortfolio(app);
  await app.menu('risk');

  await test.step('the PDF is printed by a window that runs no script, and is gone afterwards', async () => {
    const printer = await app.electron.evaluateHandle(({ app: electron }) => {
      const scripted: unknown[] = [];
      electron.on('web-contents-created', (_event, contents) => {
        const { getLastWebPreferences } = contents as unknown as {
          getLastWebPreferences(): { javascript: boolean };
        };
        contents.once('did-finish-load', () =>
          scripted.push(getLastWebPreferences.call(contents).javascript),
        );
      });
      return scripted;
    });
    const pdf = await exported(app, 'PDF', 'allocation.pdf');
    expectInPdf(pdf, [NAMES[0], NAMES[1], NAMES[3], 'Page 1 of', NOT_ADVICE]);
    expect(await printer.jsonValue()).toEqual([false]);
    expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  });

  await test.step('the workbook has the plan’s target, and its trades conserve value', async () => {
    const { plan, valuation } = await app.call<PlanResult>('plan.today', { portfolioId });
    const workbook = readWorkbook(await exported(app, 'Excel', 'allocation.xlsx'));
    const rowsOf = (sheet: string) =>
      (workbook.get(sheet) as (string & number)[][]).filter((row) => NAMES.includes(row[0]));
    expect(rowsOf('Holdings and target').map((row) => row[5])).toEqual([...plan.weights]);
    const trades = rowsOf('Orders');
    const cash = trades.reduce((left, row) => left + row[4] - row[5], valuation.cash);
    const total = trades.reduce((left, row) => left - row[5], valuation.total);
    expect(trades).toHaveLength(NAMES.length);
    expect(cash).toBeGreaterThanOrEqual(0);
    expect(trades.reduce((worth, row) => worth + row[6] * total, cash)).toBeCloseTo(total, 6);
  });

  await test.step('the page holds the names as text', async () => {
    const html = readFileSync(await exported(app, 'HTML', 'allocation.html'), 'utf8');
    expect(html).toContain('&lt;img src=x');
    expect(html).toContain(NAMES[2]);
    expect(html).not.toMatch(/<img|<script/);
  });

  await test.step('the comparison report has its robustness section', async () => {
    await app.call('compare.start', { portfolioId });
    await app.menu('compare');
    await expect(app.page.getByRole('heading', { name: 'Compare', level: 1 })).toBeVisible();
    expectInPdf(await exported(app, 'PDF', 'comparison.pdf'), [
      'Robustness',
      'Against Equal',
      'Without regimes',
    ]);
  });
});

test('an adviser signs, previews and trims a report, and exports several at once', async ({ app }) => {
  const portfolioId = await addPortfolio(app);
  await app.menu('risk');
  await press(app, 'Export report');
  const preview = () => app.page.getByTitle('Preview').getAttribute('srcdoc');
  await expect.poll(preview, { timeout: 60_000 }).toContain('<h2>Assumptions');

  await app.page.getByLabel('Prepared by').fill('Reed & <Co>');
  await app.page.getByLabel('Commentary').fill('Stay the course.\n=SUM(A1)');
  await app.page.getByRole('checkbox', { name: 'Assumptions' }).click();
  writeFileSync(join(app.folder, 'logo.png'), 'no picture');
  await app.willOpen(join(app.folder, 'logo.png'));
  await press(app, 'Add a logo');
  await expect(app.page.getByText('logo.png is not a PNG or JPEG picture.')).toBeVisible();
  await app.willOpen(join(ROOT, 'resources', 'icon.png'));
  await press(app, 'Add a logo');
  await expect.poll(preview).toContain('<img src="data:image/png');
  expect(await preview()).toContain('Reed &amp; &lt;Co&gt;');
  expect(await preview()).not.toContain('<h2>Assumptions');
  await app.screenshot('report');
  await app.expectAccessible();

  await app.restart();
  await press(app, 'Export report');
  await expect(app.page.getByText(/^Written on \d{4}-/)).toBeVisible();
  const pdf = await app.willSave('signed.pdf');
  await press(app, 'Save as PDF');
  await expect(app.page.getByText('Saved signed.pdf')).toBeVisible({ timeout: 60_000 });
  expectInPdf(pdf, ['Prepared by Reed & <Co>', 'Stay the course. =SUM(A1)']);

  await test.step('a batch replaces no file, and names the portfolio that cannot be planned', async () => {
    const [{ id: _, ...client }] = await app.call<Portfolio[]>('portfolios.list');
    const holdings = { unit: 'weights', positions: [{ asset: NAMES[0], amount: 3 }], cash: 0 };
    const broken = await app.call('portfolios.create', { ...client, name: 'Broken', holdings });
    writeFileSync(join(app.folder, 'Client allocation.html'), 'last month');
    await app.willOpen(app.folder);
    expect(
      await app.call('reports.saveBatch', { portfolioIds: [broken, portfolioId], format: 'html' }),
    ).toMatchObject({
      saved: ['Client allocation 2.html'],
      failed: [{ name: 'Broken', reason: expect.stringContaining('300.0%') }],
    });
    expect(readFileSync(join(app.folder, 'Client allocation.html'), 'utf8')).toBe('last month');
  });

  await test.step('CSV follows the setting', async () => {
    await app.menu('csv-semicolon');
    const csv = await app.willSave('table.csv');
    await app.call('reports.saveCsv', { name: 'table', rows: [['A.B', 1.5, NaN]] });
    expect(readFileSync(csv, 'utf8')).toBe('A.B;1,5;\n');
  });
});
