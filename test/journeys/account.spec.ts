import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type App, expect, test } from '../support/app';
import { importFunds, writeFunds } from './funds';
import { choose, enter, field, figure, openTab, planned, press, savedRows, table } from './steps';

function written(app: App, name: string, lines: string[]) {
  const path = join(app.folder, name);
  writeFileSync(path, lines.join('\n'));
  return path;
}

test('a broker’s file leads to performance, a plan, its fills and a PDF', async ({ app }) => {
  const { page } = app;
  const funds = writeFunds(app);
  const [spy, ief] = funds.map((path) =>
    readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(',')),
  );
  const purchase = (closes: string[][], back: number, isin: string, shares: number) => {
    const [date, close] = closes.at(-back)!;
    return `${date};Kauf;${isin};${shares};${(-shares * Number(close) - 5).toFixed(2).replace('.', ',')};5,00;USD`;
  };
  const first = spy.at(-500)![0];
  const history = [
    'Datum;Vorgang;ISIN;Stück;Betrag;Gebühren;Währung',
    `${first};Einzahlung;;;100.000,00;;USD`,
    purchase(spy, 500, 'US78462F1030', 600),
    purchase(ief, 300, 'US4642874402', 200),
    `${spy.at(-100)![0]};Prämie;;;50,00;;USD`,
  ];
  const cash = history
    .slice(1)
    .reduce((sum, line) => sum + Number(line.split(';')[4].replace('.', '').replace(',', '.')), 0);
  const inDollars = (amount: number) => `$${Math.round(amount).toLocaleString('en-US')}`;

  await test.step('set up from the file, which has an unknown row and only ISINs', async () => {
    await importFunds(app, funds);
    await field(app, 'A broker’s file').click();
    await app.willOpen(written(app, 'umsaetze.csv', history));
    await press(app, 'Choose a file…');
    await expect(table(app, 'Rows not understood')).toContainText('"Prämie" is no known kind');
    await expect(page.getByRole('button', { name: 'Next' })).toBeDisabled();
    await app.expectAccessible();
    await choose(app, 'Kind of line 5', 'Interest');
    await expect(table(app, 'Rows not understood')).toBeHidden();
    await press(app, 'Take 2 suggestions');
    await expect(table(app, 'Holdings as read')).toContainText(
      /US78462F1030.*600.*SPY.*US4642874402.*200.*IEF/,
    );
    await press(app, 'Next');
    await expect(field(app, 'Mix: SPY')).toHaveValue(/^75/);
    await enter(app, 'Mix: SPY', '40');
    await enter(app, 'Mix: IEF', '60');
    await press(app, 'Next');
    await press(app, 'Create portfolio');
    await field(app, 'My account').click();
    await expect(table(app, 'Results')).toContainText('My account');
  });

  await test.step('performance', async () => {
    await app.menu('portfolios');
    await openTab(app, 'Performance');
    // Both funds close at 100.
    await expect(figure(app, 'Value')).toHaveText(inDollars(80_000 + cash));
    const whole = (await savedRows(app, 'Returns')).at(-1)!;
    expect(Number(whole.Gain)).toBeCloseTo(80_000 + cash - 100_000, 2);
    expect(Number(whole['Time-weighted'])).toBeCloseTo(Number(whole['Money-weighted']), 8);
    await expect(table(app, 'Returns')).toContainText('Benchmark');
    await enter(app, 'Tax on gains', '25');
    await app.expectAccessible();
  });

  await test.step('a plan shows its gain and tax, and books its fills', async () => {
    await app.menu('plan');
    await planned(app);
    await expect(table(app, 'Orders')).toContainText('Tax');
    const [sale] = await savedRows(app, 'Orders');
    const costPerShare = -Number(history[2].split(';')[4].replace(',', '.')) / 600;
    expect(Number(sale.Gain)).toBeCloseTo(Number(sale.Shares) * (100 - costPerShare) - Number(sale.Cost), 1);
    expect(Number(sale.Tax)).toBeCloseTo(Number(sale.Gain) / 4, 1);

    await press(app, 'Apply to holdings…');
    await enter(app, 'Shares filled: SPY', '180');
    await enter(app, 'Price filled: SPY', '101.5');
    await enter(app, 'Fee paid: SPY', '2');
    await enter(app, 'Traded on', spy.at(-1)![0]);
    await press(app, 'Apply');
    await expect(table(app, 'Plan history')).toContainText('Applied');
    await app.menu('portfolios');
    await openTab(app, 'Holdings');
    await expect(table(app, 'Holdings').getByRole('row', { name: /^SPY/ })).toContainText('420');
  });

  await test.step('the next file adds nothing twice, by the remembered matches, and can be undone', async () => {
    await openTab(app, 'Ledger');
    await expect(table(app, 'Transactions')).toContainText('+$18,268.00');
    await press(app, 'Import or reconcile');
    await app.willOpen(
      written(app, 'neu.csv', [...history, `${spy.at(-1)![0]};Verkauf;US78462F1030;180;18.270,50;2,00;USD`]),
    );
    await press(app, 'Choose a file…');
    await expect(page.getByRole('dialog')).toContainText(
      '4 are in the ledger already. 1 line that you typed or planned',
    );
    await press(app, 'Import 1 transaction');
    await expect(table(app, 'Transactions')).toContainText('+$18,270.50');
    await expect(table(app, 'Transactions')).not.toContainText('+$18,268.00');
    await app.expectAccessible();
    await press(app, 'Undo neu.csv');
    await expect(table(app, 'Transactions')).toContainText('+$18,268.00');
  });

  await test.step('a plan of a past date is refused, and the report has the performance', async () => {
    await app.menu('plan');
    await planned(app);
    const pdf = await app.willSave('report.pdf');
    await press(app, 'Export report');
    await page.getByRole('button', { name: 'Save as PDF' }).click({ timeout: 60_000 });
    await expect(page.getByText('Saved report.pdf')).toBeVisible({ timeout: 60_000 });
    const { error, stdout } = spawnSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });
    if (error) console.log('Skipped reading the PDF: pdftotext (poppler-utils) is not installed.');
    else
      expect(stdout.replace(/\s+/g, ' ')).toMatch(
        /How the account has done.*\$100,000.*Where the gain came from/,
      );

    await enter(app, 'As of', spy.at(-200)![0]);
    await enter(app, 'Deposit', '5000');
    await planned(app);
    await expect(page.getByText('This is the plan of a past date')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Apply to holdings…' })).toBeDisabled();
  });
});
