import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunSummary } from '../../src/contract/ipc/compare';
import type { Run } from '../../src/engine/backtest/run';
import { fromIso, toIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { percent } from '../../src/engine/text/format';
import { type App, expect } from '../support/app';
import {
  choose,
  enter,
  field,
  figure,
  numberIn,
  openTab,
  pasteHoldings,
  planned,
  press,
  savedRows,
  table,
  total,
} from './steps';

const CASH = 4000;
const DEPOSIT = 10_000;

/** Six funds cut from the synthetic sample. GLD has the shortest history. */
function makeFunds() {
  const { series } = sampleSeries();
  const funds = [
    ['SPY', 'US Equity', 120],
    ['EFA', 'World Equity', 150],
    ['IEF', 'US Treasury', 90],
    ['TLT', 'US Long Treasury', 0],
    ['GLD', 'Gold', 40],
    ['VNQ', 'Real Estate', 35],
  ] as const;
  return funds.map(([ticker, source, shares]) => {
    const { days, values } = series.find(({ name }) => name === source)!;
    const start = fromIso(ticker === 'GLD' ? '2020-03-02' : '2019-01-02');
    const prices = new Map(
      Array.from(days, (day, k) => [day, values[k]] as const).filter(([day]) => day >= start),
    );
    return { ticker, shares, prices, last: values[values.length - 1] };
  });
}
type Funds = ReturnType<typeof makeFunds>;

async function importFunds(app: App, funds: Funds) {
  const paths = funds.map(({ ticker, prices }) => {
    const path = join(app.folder, `${ticker}.csv`);
    writeFileSync(
      path,
      `Date,Adj Close\n${[...prices].map(([day, price]) => `${toIso(day)},${price}\n`).join('')}`,
    );
    return path;
  });
  await app.willOpen(...paths);
  await press(app, 'Import prices');
  await press(app, 'Choose files…');
  await choose(app, 'Default currency', 'USD (US Dollar)');
  await press(app, 'Review changes');
  await press(app, 'Import 6 series');
  await expect(app.page.getByText('Imported 6 series')).toBeVisible();
}

async function enterHoldings(app: App, funds: Funds) {
  await press(app, 'Create a portfolio from these');
  await press(app, 'Next');
  await press(app, 'Use the paper’s five');
  await expect(app.page.getByText(/Usable span 2019-01-02 to 2024-12-31/)).toBeVisible();
  await pasteHoldings(
    app,
    `${funds.map(({ ticker, shares }) => `${ticker}, ${shares}\n`).join('')}Cash, ${CASH}`,
  );
  await expect(field(app, 'Shares of SPY')).toHaveValue('120');
}

async function checkRisk(app: App) {
  await press(app, 'See the risk');
  const rows = await savedRows(app, 'Risk contributions');
  const assets = rows.slice(0, 6);
  const volatility = Number(rows.at(-1)?.Contribution);
  expect(volatility).toBeGreaterThan(0.01);
  expect(total(assets, 'Contribution')).toBeCloseTo(volatility, 12);
  expect(total(assets, 'Risk share')).toBeCloseTo(1, 12);
  const shown = await figure(app, 'Volatility').innerText();
  expect([percent(volatility, 1), percent(volatility, 2)]).toContain(shown);
}

/** Values everything from the files' own prices, so that the check shares no arithmetic with the app. */
async function checkTrades(app: App, funds: Funds) {
  await goTo(app, 'Plan');
  await enter(app, 'Deposit', String(DEPOSIT));
  await planned(app);
  const trades = await savedRows(app, 'Orders');
  const cashAfter = await numberIn(figure(app, '= Cash after'));
  let before = CASH + DEPOSIT;
  let after = cashAfter + total(trades, 'Cost');
  for (const { ticker, shares, last } of funds) {
    const trade = trades.find(({ Asset }) => Asset === ticker);
    const sharesAfter = shares + (trade ? Number(trade.Shares) * (trade.Order === 'Buy' ? 1 : -1) : 0);
    expect(Number.isInteger(sharesAfter) && sharesAfter >= 0).toBe(true);
    before += shares * last;
    after += sharesAfter * last;
  }
  expect(trades.length).toBeGreaterThan(2);
  expect(cashAfter).toBeGreaterThanOrEqual(0);
  expect(after).toBeCloseTo(before, 2);
  expect(total(trades, 'Cost')).toBeCloseTo(0.001 * total(trades, 'Value'), 8);
}

async function savePdf(app: App, name: string) {
  const path = await app.willSave(name);
  await press(app, 'Export report');
  await press(app, 'Save as PDF');
  await expect(app.page.getByText(`Saved ${name}`)).toBeVisible();
  const pdf = readFileSync(path, 'latin1');
  expect(pdf).toMatch(/^%PDF-/);
  expect(pdf.match(/\/Type\s*\/Page\b/g)?.length).toBeGreaterThan(1);
}

/** Gives Plan the backtest's drifted weights on the later day on which it traded most. */
async function checkPlanAgainstBacktest(app: App, funds: Funds) {
  const runs = await app.call<RunSummary[]>('compare.list');
  const run = await app.call<Run>('compare.load', {
    id: runs.find(({ name }) => name === 'Multi-period risk parity')?.id,
  });
  const k = run.traded.indexOf(Math.max(...run.traded.subarray(1)));
  const weightsOn = (period: number) =>
    run.weights.subarray(period * funds.length, (period + 1) * funds.length);
  const grown = funds.map(
    ({ prices }, i) => (weightsOn(k - 1)[i] * prices.get(run.days[k])!) / prices.get(run.days[k - 1])!,
  );
  expect(run.traded[k]).toBeGreaterThan(0.005);

  await goTo(app, 'Portfolio');
  await openTab(app, 'Holdings');
  await pasteHoldings(
    app,
    `Asset, Value\n${funds.map(({ ticker }, i) => `${ticker}, ${1e6 * grown[i]}`).join('\n')}`,
  );
  await press(app, 'Plan trades');
  await enter(app, 'Deposit', '');
  await enter(app, 'As of', toIso(run.days[k]));
  await planned(app);
  const targets = await savedRows(app, 'Current and target weights');
  funds.forEach((_, i) => expect(Number(targets[i].Target)).toBeCloseTo(weightsOn(k)[i], 6));
}

function goTo({ page }: App, screen: string) {
  return page.getByRole('navigation').getByRole('button', { name: screen }).click();
}

/**
 * "I hold these ETFs. Where is my risk, what should I trade today, would that rule have worked, and can I
 * hand someone a PDF?" It starts on an empty data folder. `look` is called on each screen once it is drawn.
 */
export async function mainJourney(app: App, look: (screen: string) => Promise<void> = async () => undefined) {
  const funds = makeFunds();
  await importFunds(app, funds);
  await look('data');
  await enterHoldings(app, funds);
  await look('portfolios');
  await checkRisk(app);
  await look('risk');
  await checkTrades(app, funds);
  await look('plan');
  await savePdf(app, 'allocation.pdf');

  await goTo(app, 'Compare');
  await press(app, 'Run strategies');
  await expect(table(app, 'Results').getByRole('row')).toHaveCount(6, { timeout: 90_000 });
  await look('compare');
  await savePdf(app, 'comparison.pdf');

  await goTo(app, 'Regimes');
  await expect(app.page.getByRole('main').getByRole('img').first()).toBeVisible();
  await expect(app.page.getByText('No jobs running')).toBeVisible();
  await look('regimes');
  await goTo(app, 'Tune');
  await expect(app.page.getByRole('heading', { name: 'Tune', exact: true })).toBeVisible();
  await look('tune');
  await checkPlanAgainstBacktest(app, funds);
}
