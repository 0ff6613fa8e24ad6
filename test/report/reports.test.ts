import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readHoldingsFile } from '../../src/cli/holdings';
import { reportFileOf, writeAllocationReport, writeComparisonReport } from '../../src/cli/report';
import { backtest } from '../../src/engine/backtest/backtest';
import { metricsOf, sliceTrack } from '../../src/engine/backtest/metrics';
import { studySchema } from '../../src/engine/backtest/study';
import { plan } from '../../src/engine/plan/today';
import { buildMarket } from '../../src/engine/market/build';
import { fromIso } from '../../src/engine/dates';
import { sampleSeries } from '../../src/engine/series/sample';
import { strategySchema } from '../../src/engine/strategy';
import { PRESETS } from '../../src/engine/strategy/presets';
import { money } from '../../src/engine/text/format';
import { allocationReport } from '../../src/report/allocation';
import { comparisonReport } from '../../src/report/comparison';
import { valueHoldings } from '../../src/engine/account/holdings';
import { notes } from '../../src/report/document';
import { withWarningsOnce } from '../../src/report/repeats';
import { CONTENTS } from '../../src/report/contents';
import { toCsv } from '../../src/report/csv';
import type { Report } from '../../src/report/document';
import { NOT_ADVICE } from '../../src/engine/text/format';
import { toHtml } from '../../src/report/html/page';
import { inlineRunner } from '../../src/worker/pool';
import { readWorkbook } from '../support/workbook';

const NAMES = ['=1+1', '<img src=x onerror="alert(1)">', '沪深300 ETF', 'constructor', 'a_x0041_/b: [c]?'];
const series = sampleSeries()
  .series.slice(2, 2 + NAMES.length)
  .map((one, i) => ({ ...one, name: NAMES[i], days: one.days.slice(-700), values: one.values.slice(-700) }));
const study = studySchema.parse({
  assets: NAMES.map((name, i) => ({ name, group: i % 2 ? '@group' : '</td><script>' })),
  drivers: NAMES.slice(0, 2),
  baseCurrency: 'USD',
  window: 250,
  strategies: [
    {
      name: NAMES[1],
      kind: 'risk-parity',
      parameters: { horizon: 2, tradePenalty: 0.01 },
      limits: { maxWeight: 0.25 },
    },
    { name: NAMES[4], kind: 'fixed-mix' },
  ],
});
const [strategy] = study.strategies;
const market = buildMarket(series, study);
const runs = study.strategies.map((one) => backtest(market, study, one));
const context = { runner: inlineRunner };
const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
afterAll(() => rmSync(folder, { recursive: true }));

const rowsOf = (file: string) => readWorkbook(join(folder, file));

function tableOf({ sections }: Report, title: string) {
  const tables = sections.flatMap(({ blocks }) => blocks).filter((block) => block.type === 'table');
  return tables.find((table) => table.title === title)!.rows.map(({ cells }) => cells);
}

describe('files from the command line', () => {
  beforeAll(async () => {
    const path = join(folder, 'holdings.csv');
    writeFileSync(path, 'Asset;Shares\n=1+1;100\n沪深300 ETF;20,5\nCash;1.500,25\n');
    const holdings = await readHoldingsFile(path, {}, { market, study, series });
    const today = plan(market, study, strategy, { held: holdings.weights });
    for (const extension of ['html', 'xlsx']) {
      await writeAllocationReport(
        reportFileOf({ report: join(folder, `allocation.${extension}`) }, 'allocation'),
        { market, study, strategy, plan: today, holdings, title: '</title><b>', synthetic: true },
        context,
      );
      await writeComparisonReport(
        reportFileOf({ report: join(folder, `comparison.${extension}`) }, 'comparison'),
        { market, study, runs },
        context,
      );
    }
  }, 60_000);

  test.each(['allocation', 'comparison'])('the %s page is whole, and names stay text in it', (kind) => {
    const html = readFileSync(join(folder, `${kind}.html`), 'utf8');
    const tags = html
      .match(/<[^>]*>/g)!
      .join('')
      .replace(/"[^"]*"/g, '');
    expect(tags).not.toMatch(/<(script|img|link|iframe|b)\b|\son\w+=|\s(src|href)=/);
    expect(html).toContain('&lt;img src=x onerror=&quot;alert(1)&quot;&gt;');
    expect(html).toContain('沪深300 ETF');
    expect(html).toContain(NOT_ADVICE);
    expect(html).toMatch(/<svg[^]*<path d="M/);
    expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);
    expect(html.includes('Synthetic data')).toBe(kind === 'allocation');
  });

  test('the allocation workbook adds up', async () => {
    const sheets = rowsOf('allocation.xlsx');
    const holdings = sheets.get('Holdings and target')!;
    expect(holdings.find(([name]) => name === '沪深300 ETF')?.[1]).toBe(20.5);
    expect(holdings.find(([name]) => name === 'Cash')?.[3]).toBe(1500.25);

    const risk = sheets.get('Risk')!;
    const volatilities = risk.find(([label]) => label === 'Volatility today')!;
    const contributions = risk
      .filter(([name]) => NAMES.includes(name as string))
      .map((row) => row[5] as number);
    expect(contributions.slice(0, 5).reduce((a, b) => a + b)).toBeCloseTo(volatilities[1] as number, 12);
    expect(contributions.slice(5).reduce((a, b) => a + b)).toBeCloseTo(volatilities[2] as number, 12);
    expect(risk.flat()).toContain(`${NAMES[1]} is at its maximum of 25%`);
  });

  test('the comparison workbook holds unrounded numbers and real dates', async () => {
    const sheets = rowsOf('comparison.xlsx');
    const metrics = metricsOf(runs[0]);
    expect(sheets.get('Summary')).toContainEqual([NAMES[1], ...Object.values(metrics)]);
    expect(sheets.get('Growth of 100')!.at(-1)!.slice(0, 2)).toEqual([
      new Date('2024-12-31'),
      metrics.finalValue,
    ]);
    expect(sheets.get('Robustness')!.flat()).toContain('Sharpe: Without regimes');
  });

  test.each(['allocation', 'comparison'])('no cell of the %s workbook is a formula', async (kind) => {
    const cells = [...rowsOf(`${kind}.xlsx`).values()].flat(2);
    expect(cells).toEqual(expect.arrayContaining(NAMES));
    expect(cells.filter((cell) => typeof cell === 'object' && !(cell instanceof Date))).toEqual([]);
  });

  test('a bad name, folder or holdings file is refused in words, and nothing is left behind', async () => {
    expect(() => reportFileOf({ report: 'a.html', sections: ['tax'] }, 'allocation')).toThrow(
      /no "tax".*holdings/,
    );
    expect(() => reportFileOf({ report: 'out.pdf' }, 'allocation')).toThrow(/\.html or \.xlsx.*from the app/);
    const lost = writeComparisonReport(
      reportFileOf({ report: join(folder, 'nowhere', 'a.html') }, 'comparison'),
      { market, study, runs: runs.slice(1) },
      context,
    );
    await expect(lost).rejects.toThrow(/folder does not exist/);
    writeFileSync(join(folder, 'holdings.csv'), 'Asset,Shares\n\n\nQQQ,1\n');
    await expect(
      readHoldingsFile(join(folder, 'holdings.csv'), {}, { market, study, series }),
    ).rejects.toThrow(/^holdings.csv: None of the holdings is one of the assets.*QQQ/);
    expect(readdirSync(folder)).toHaveLength(5);
  });
});

test('a comparison measures the span asked for, on the days that its runs share', () => {
  const late = { ...study, from: '2024-03-01', costBps: 50 };
  const compared = [
    { run: runs[1], study },
    { run: backtest(market, late, study.strategies[1]), study: late, stale: true },
  ];
  const report = comparisonReport({ runs: compared, to: fromIso('2024-09-30') });
  const expected = metricsOf(sliceTrack(runs[1], fromIso('2024-03-01'), fromIso('2024-09-30')));
  expect(tableOf(report, 'Results after costs')[0].slice(1)).toEqual(Object.values(expected));
  expect(tableOf(report, 'What the figures rest on')[1][1]).toContain('Trading cost: 0.5%');
  expect(toHtml(report)).toMatch(/is stale[^]*cover different dates/);
});

test.each(PRESETS)(
  '$label gets a report from all cash, with its settings in words',
  ({ settings, label }) => {
    const levered = strategySchema.parse({ ...settings, leverage: { kind: 'fixed' } });
    const today = plan(market, study, levered, { held: new Float64Array(NAMES.length) });
    const report = allocationReport({ market, study, strategy: levered, plan: today });
    expect(toHtml(report)).not.toMatch(/NaN|undefined|Infinity|\[object/);
    expect(tableOf(report, 'What the figures rest on')[0]).toEqual([
      label,
      expect.stringContaining('Leverage: Fixed (exposure 1.5'),
    ]);
  },
);

test('CSV keeps text as text and numbers as numbers', () => {
  const csv = toCsv([[...NAMES, ' +1', 'a,"b"\nc', -0.125, NaN, null]]);
  expect(parse(csv, { bom: true })).toEqual([
    ["'=1+1", ...NAMES.slice(1), "' +1", 'a,"b"\nc', '-0.125', '', ''],
  ]);
  expect(csv[0]).toBe('\uFEFF');
});

test('the first page says what is held, what changes and why, and other sections can be left out', () => {
  const holdings = valueHoldings(
    { unit: 'shares', positions: [{ asset: market.assets[0], amount: 100 }], cash: 500 },
    market,
  );
  const mix = strategySchema.parse({
    name: 'Mix',
    kind: 'fixed-mix',
    parameters: { weights: { [market.assets[1]]: 1 } },
  });
  const today = plan(market, study, mix, { held: holdings.weights });
  const only = Object.fromEntries(Object.keys(CONTENTS.allocation).map((id) => [id, id === 'assumptions']));
  const report = allocationReport({ market, study, strategy: mix, plan: today, holdings }, only);
  expect(report.sections).toHaveLength(2);
  const [sold, bought, cash, whole] = tableOf(report, 'What you hold, and what changes');
  expect([sold[1], sold[3], sold[5]]).toEqual([holdings.values[0], 'Sell all', 0]);
  const shares = Math.floor((holdings.total - 0.001 * holdings.values[0]) / (1.001 * holdings.prices[1]));
  expect(bought[3]).toBe(`Buy ${shares} shares`);
  expect(bought[4]).toBeCloseTo(shares * holdings.prices[1], 6);
  expect(bought[4] + cash[4]).toBeCloseTo(whole[4], 6);
  const [rule, why] = report.sections[0].blocks.slice(1, 3).map(({ text }) => text);
  expect(rule).toMatch(/^The rule is “Mix”, checked every period\. It keeps a set mix\.$/);
  expect(why).toContain(`and buy ${money(bought[4], 'USD', 0)}, ${today.purpose}.`);
});

test('warnings are spelled out once, and later sections point to them', () => {
  const warned = (title, ...items) => ({ title, blocks: notes('warning', items) });
  const sections = withWarningsOnce([warned('A', 'x', 'y'), warned('B', 'x', 'y', 'z'), warned('C', 'z')]);
  expect(sections.map(({ blocks }) => blocks[0].items)).toEqual([
    ['x', 'y'],
    ['z', 'Warnings under “A” apply here too.'],
    ['z'],
  ]);
});

test('“Now” is before a deposit on every page, as it is on Plan', () => {
  const held = { unit: 'values', positions: [{ asset: market.assets[0], amount: 900 }], cash: 100 };
  const holdings = valueHoldings(held, market, undefined, 1000);
  const strategy = strategySchema.parse({ name: 'Mix', kind: 'fixed-mix' });
  const today = plan(market, study, strategy, { held: holdings.weights });
  const report = allocationReport({ market, study, strategy, plan: today, holdings });
  const changes = tableOf(report, 'What you hold, and what changes');
  expect(changes.at(-2).slice(0, 4)).toEqual(['Cash', 100, 0.1, 'Deposit $1,000']);
  const weights = [
    changes[0][2],
    tableOf(report, 'By asset')[0][4],
    tableOf(report, 'Risk now, by asset')[0][1],
  ];
  expect(weights).toEqual([0.9, 0.9, 0.9]);
});

test('a report writes a tiny price and a fraction of a share as the screen does', () => {
  const cheap = { ...market, prices: market.prices.map(() => 0.0046) };
  const positions = [{ asset: market.assets[0], amount: 379.03675065 }];
  const holdings = valueHoldings({ unit: 'shares', positions, cash: 0 }, cheap);
  const strategy = strategySchema.parse({ name: 'Mix', kind: 'fixed-mix' });
  const today = plan(cheap, study, strategy, { held: holdings.weights });
  const html = toHtml(allocationReport({ market: cheap, study, strategy, plan: today, holdings }));
  expect(html).toMatch(/>379\.0368<\/td><td[^>]*>\$0\.0046</);
});

test('a comparison lists the latest year first, as the screens do', () => {
  const report = comparisonReport(
    { runs: runs.map((run) => ({ run, study })) },
    { years: true, months: true },
  );
  for (const title of ['Return in each year', `Monthly returns of ${strategy.name}`]) {
    const years = tableOf(report, title).map(([year]) => parseInt(String(year)));
    expect(years[0]).toBeGreaterThan(years[1]);
  }
});

test('a comparison says of the present mix, and of no other, that hindsight flatters it', () => {
  const present = { ...runs[1], strategy: { ...runs[1].strategy, name: 'Present mix' } };
  const [summary] = comparisonReport({ runs: [runs[0], present].map((run) => ({ run, study })) }).sections;
  const said = summary.blocks.flatMap((block) => (block.type === 'notes' ? block.items : []));
  expect(said.filter((note) => note.includes('Hindsight'))).toEqual([
    expect.stringMatching(/^Present mix: /),
  ]);
});
