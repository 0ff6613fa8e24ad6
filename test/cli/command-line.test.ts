import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { dependencies, version } from '../../package.json';
import {
  backtest,
  buildMarket,
  defineStudy,
  metricsOf,
  PAPER_STRATEGIES,
  sampleSeries,
} from '../../src/engine';
import { buildCommandLine, commandLine } from '../support/command-line';
import { total } from '../support/markets';
import { scratchFolder } from '../support/scratch';
import { readWorkbook } from '../support/workbook';
import { wideCsv } from '../support/wide-csv';

const FOLDER = join(import.meta.dirname, '..', '..', '.cache', 'command-line', 'files');
const NAMES = ['Stocks', 'Bonds', 'Gold'];
const DAYS = 500;

const prices = ['US Equity', 'US Treasury', 'Gold'].map((source, k) => {
  const series = sampleSeries().series.find(({ name }) => name === source)!;
  return {
    ...series,
    name: NAMES[k],
    currency: null,
    days: series.days.slice(-DAYS),
    values: series.values.slice(-DAYS),
  };
});
const PRICES = ['--prices', 'prices.csv'];

let built, ballast, json;

function file(name: string, text: string) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

beforeAll(async () => {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'prices.csv'), wideCsv(prices));
  built = await buildCommandLine('commands');
  ({ ballast, json } = commandLine(FOLDER, built));
});

test('the build needs no package that an install leaves out', () => {
  const scripts = readdirSync(built).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(join(built, name), 'utf8')).join('\n');
  const needed = code.match(
    /(?<=^import (?:.* from )?"|\bimport\("|Require\(import\.meta\.url\)\(")(?:@[\w-]+\/)?[\w:-]+/gm,
  )!;
  expect(needed).toEqual(expect.arrayContaining(['write-excel-file', 'scs-solver', '@e965/xlsx']));
  expect(needed.filter((name) => !isBuiltin(name) && !(name in dependencies))).toEqual([]);
});

test('--version and --help', () => {
  expect(ballast('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(ballast('--help').stdout).toMatch(/inspect[^]*backtest[^]*plan[^]*tune[^]*app/);
});

test('inspect gives values as printed, and names a lone generic column after its file', () => {
  const path = file('SPY.csv', 'Date,Close\n2024-01-02,100.5\n2024-01-03,101.25\n');
  expect(json('inspect', path)).toMatchObject({
    series: [
      { name: 'SPY', kind: 'prices', count: 2, first: ['2024-01-02', 100.5], last: ['2024-01-03', 101.25] },
    ],
    warnings: [],
  });
});

test('an open question exits 2 with its line, and the flag that it names settles it', () => {
  const path = file('open.csv', 'Date,A\n01/02/2024,100\n02/02/2024,101\n05/02/2024,102\n');
  const { status, stdout, stderr } = ballast('inspect', path, '--json');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/line 2.*--date-order dmy or --date-order mdy/);
  expect(json('inspect', path, '--date-order', 'dmy').series[0].first).toEqual(['2024-02-01', 100]);
});

describe('backtest', () => {
  test('gives the engine’s figures for the paper’s five', () => {
    const study = defineStudy({ assets: NAMES.map((name) => ({ name })) });
    const market = buildMarket(prices, study);
    expect(json('backtest', ...PRICES)).toMatchObject({
      assets: NAMES,
      riskFree: null,
      runs: PAPER_STRATEGIES.map(({ id, settings }) => ({
        strategy: id,
        fallbacks: 0,
        metrics: metricsOf(backtest(market, study, settings)),
      })),
    });
  });

  test('prints a table that says the risk-free rate is zero', () => {
    expect(ballast('backtest', ...PRICES, '--strategy', 'fixed-mix').stdout).toMatch(
      /risk-free rate: zero[^]*Fixed mix.*%/,
    );
  });

  test('dates each row of --weights by its decision, which plan repeats', () => {
    const path = join(scratchFolder(), 'weights.csv');
    const flags = [...PRICES, '--strategy', 'mpo-rp', '--max-weight', '0.5'];
    json('backtest', ...flags, '--from', '2024-07-01', '--weights', path);
    const [headings, [date, ...weights]] = parse(readFileSync(path), { bom: true });
    expect([headings, date]).toEqual([['date', ...NAMES], '2024-06-28']);
    expect(Math.max(...weights.map(Number))).toBeCloseTo(0.5, 9);
    expect(json('plan', ...flags, '--as-of', date).weights).toEqual(
      weights.map((weight) => expect.closeTo(Number(weight), 7)),
    );
  });

  test('runs a study file to the figures of the same flags', () => {
    const strategy = {
      name: 'Mine',
      kind: 'risk-parity',
      parameters: { horizon: 4, tradePenalty: 0.05 },
      forecast: { covariance: { kind: 'ledoit-wolf' } },
      limits: { turnover: 0.05 },
      rebalance: 'weekly',
    };
    const study = { assets: NAMES.map((name) => ({ name })), costBps: 25, strategies: [strategy] };
    const flags =
      '--strategy mpo-rp --horizon 4 --trade-penalty 0.05 --covariance ledoit-wolf --turnover-cap 0.05 --rebalance weekly --cost-bps 25';
    const [run] = json('backtest', ...PRICES, '--study', file('study.json', JSON.stringify(study))).runs;
    expect(run.metrics.turnover).toBeGreaterThan(0);
    expect(run.metrics).toEqual(json('backtest', ...PRICES, ...flags.split(' ')).runs[0].metrics);
  });

  test('writes its report as a workbook', async () => {
    const path = join(scratchFolder(), 'report.xlsx');
    const { runs } = json('backtest', ...PRICES, '--strategy', 'fixed-mix,mpo-rp', '--report', path);
    expect([...readWorkbook(path).values()].flat(2)).toContain(runs[1].metrics.sharpe);
  });
});

describe('plan', () => {
  test('has the promised shape', () => {
    const plan = json(
      'plan',
      ...PRICES,
      '--strategy',
      'mpo-rp',
      '--held',
      '0.6,0.4,0',
      '--trade-penalty',
      '0',
    );
    expect(plan).toMatchObject({ asOf: '2024-12-31', assets: NAMES, objective: expect.closeTo(0, 6) });
    expect(total(plan.weights)).toBeCloseTo(1, 9);
    expect(plan.riskShares).toEqual(NAMES.map(() => expect.closeTo(1 / 3, 4)));
    expect(plan.probabilityNormal * (1 - plan.probabilityNormal)).toBeGreaterThan(0);
  });

  test('turns holdings into trades that conserve value, and into a report', () => {
    const holdings = file('holdings.csv', 'Asset,Shares\nStocks,100\nCash,5000\n');
    const report = join(scratchFolder(), 'report.html');
    const { trades, costs, cashAfter } = json(
      'plan',
      ...PRICES,
      '--strategy',
      'mpo-rp',
      '--holdings',
      holdings,
      '--report',
      report,
    );
    const spent = total(
      trades.map(({ asset, shares }) => shares * prices[NAMES.indexOf(asset)].values.at(-1)!),
    );
    expect(trades).toHaveLength(3);
    expect(cashAfter).toBeGreaterThanOrEqual(0);
    expect(spent + costs + cashAfter).toBeCloseTo(5000, 6);
    expect(readFileSync(report, 'utf8')).toMatch(/<svg[^]*not investment advice/);
  });
});

test('a trial of tune equals the same backtest alone', () => {
  const flags = [
    ...PRICES,
    '--strategy',
    'mpo',
    '--from',
    '2024-01-01',
    '--to',
    '2024-09-30',
    '--horizon',
    '2',
    '--risk-aversion',
    '3',
  ];
  const { trials } = json('tune', ...flags, '--trade-penalty', '0.0001,0.01');
  expect(trials).toMatchObject(
    [0.0001, 0.01].map((tradePenalty) => ({
      horizon: 2,
      riskAversion: 3,
      tradePenalty,
      metrics: json('backtest', ...flags, '--trade-penalty', String(tradePenalty)).runs[0].metrics,
    })),
  );
});

test.each([
  ['backtest --prices absent.csv', /absent\.csv: There is no such file/],
  ['backtest --prices prices.csv --strategy best', /no strategy "best"/],
  ['backtest --prices prices.csv --from 2024-13-01', /--from.*2024-13-01/],
  ['backtest --prices prices.csv --drivers Oil', /Oil/],
  ['backtest --prices prices.csv --max-weight 0.3', /capped at 30% reach only 90%/],
  ['backtest --prices prices.csv --report out.pdf', /\.html.*\.xlsx/],
  ['backtest --prices prices.csv --strategy fixed-mix --weights absent/out.csv', /absent.out\.csv/],
  ['plan --prices prices.csv --strategy mpo --held 0.5,0.5', /--held.* 3 assets/],
  ['plan --prices prices.csv --strategy mpo --as-of 2001-01-01', /2001-01-01/],
  ['tune --prices prices.csv --strategy fixed-mix', /risk parity or mean-variance/],
  ['forecast', /unknown command/],
])('"%s" exits 2 with a plain message', (command, message) => {
  const { status, stdout, stderr } = ballast(...command.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a plan takes weights by name, and prints money in the base currency', () => {
  const plan = ['plan', ...PRICES, '--strategy', 'fixed-mix', '--held', 'Gold=0.25,Stocks=0.75'];
  expect(json(...plan).held).toEqual([0.75, 0, 0.25]);
  const { stdout } = ballast(...plan, '--total-value', '100000', '--base-currency', 'EUR');
  expect(stdout).toMatch(/Costs €\d/);
});
