// What a program can see of a release. To record one: tsx test/release/surface.ts ITS/out/node test/release/fixtures/VERSION
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandLine } from '../support/command-line';

const COMMANDS = ['inspect', 'backtest', 'plan', 'tune', 'app'];
const DATA = '--prices prices.csv --drivers Stocks,Bonds --window 120';
const YARDSTICKS =
  'buy-and-hold,single-asset,inverse-volatility,minimum-variance,equal-risk,hierarchical-risk-parity';
const CALLS = [
  'inspect prices.csv',
  `backtest ${DATA}`,
  `backtest ${DATA} --strategy ${YARDSTICKS} --lag 1 --contribution 100 --starting-value 5000`,
  `backtest ${DATA} --strategy fixed-mix,mpo --mix Stocks=0.5,Bonds=0.3,Gold=0.2 --band 0.02 --max-weight 0.6 --leverage 1.5 --spread 0.01 --rebalance weekly`,
  `backtest ${DATA} --strategy mpo --covariance ledoit-wolf --returns momentum --turnover-cap 0.1 --trade-penalty 0.001`,
  'backtest --study study.json',
  `plan ${DATA} --strategy mpo --trade-penalty 0.0001 --held 0.3,0.5,0.2 --max-weight 0.45`,
  `plan ${DATA} --strategy equal-risk --holdings holdings.csv --deposit 1000 --fractional`,
  `tune ${DATA} --strategy mpo --horizon 1,3 --risk-aversion 5,50 --trade-penalty 0.001 --to 2024-06-30 --from 2023-09-01`,
  `tune ${DATA} --strategy mpo --horizon 1,3 --trade-penalty 0.001 --from 2023-05-01 --walk-forward 2024 --lookback 1`,
];

/** As JSON, with long arrays cut to their ends. */
const plain = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, member) => {
      const list = ArrayBuffer.isView(member) ? Array.from(member) : member;
      return Array.isArray(list) && list.length > 12 ? [...list.slice(0, 3), ...list.slice(-3)] : list;
    }),
  );

async function libraryOf(built) {
  const library = await import(pathToFileURL(join(built, 'engine.js')).href);
  const { series, assets, drivers, riskFree } = library.sampleSeries();
  const strategies = [{ name: 'Capped', kind: 'mean-variance', limits: { maxWeight: 0.5 } }];
  const study = library.defineStudy({
    assets: assets.slice(0, 3),
    drivers,
    riskFree,
    from: '2024-10-01',
    strategies,
  });
  const market = library.buildMarket(series, study);
  const question = [market, study, study.strategies[0]];
  const run = library.backtest(...question, { fallback: await library.loadScsSolver() });
  const request = { asOf: library.fromIso('2024-06-28'), held: Float64Array.of(0.2, 0.3, 0.5) };
  return {
    exports: Object.fromEntries(Object.entries(library).map(([name, value]) => [name, typeof value])),
    presets: Object.fromEntries(library.PRESETS.map(({ id, settings }) => [id, plain(settings)])),
    paper: library.PAPER_STRATEGIES.map(({ id, paperName }) => [id, paperName].join()),
    ...plain({ study, market, run, metrics: library.metricsOf(library.sliceTrack(run, request.asOf)) }),
    plan: plain(library.plan(...question, request)),
    frontier: plain(library.efficientFrontier(...question, request)),
  };
}

export async function surfaceOf(built, folder) {
  const { ballast, json } = commandLine(folder, built);
  const flagsOf = (command) =>
    Object.fromEntries(
      [...ballast(command, '--help').stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(
        ([, flag, value]) => [flag, Boolean(value)],
      ),
    );
  return {
    flags: Object.fromEntries(COMMANDS.map((command) => [command, flagsOf(command)])),
    json: Object.fromEntries(CALLS.map((call) => [call, plain(json(...call.split(' ')))])),
    library: await libraryOf(built),
  };
}

if (process.argv[1] === import.meta.filename) {
  const [built, folder] = process.argv.slice(2).map((path) => resolve(path));
  writeFileSync(join(folder, 'surface.json'), `${JSON.stringify(await surfaceOf(built, folder))}\n`);
}
