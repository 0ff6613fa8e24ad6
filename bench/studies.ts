/** Whole studies and searches as a user runs them, and how their time grows. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { backtest, toIso } from '../src/engine';
import { createThreadPool } from '../src/worker/pool';
import { runStudy } from '../src/worker/workflows/study';
import { THIS_BUILD } from './engines';
import { DATA_FLAGS, generatedStocks, SPANS, strategyOf, tenAssets } from './markets';
import { duration, figure, median, medianTime, printSection } from './measure';

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs the built command in a fresh process: start-up and reading the files count. */
function runCommand(build: string, ...args: string[]): { ms: number; megabytes: number; output: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, join(build, 'out', 'node', 'cli.js'), ...args, ...DATA_FLAGS, '--json'],
    {
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`ballast ${args[0]} failed: ${stderr}`);
  return {
    ms: performance.now() - started,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
    output: stdout,
  };
}

async function rerunTime(): Promise<number> {
  const { market, study } = await tenAssets();
  const runner = createThreadPool();
  const times: number[] = [];
  for (const tradePenalty of [0.5, 0.4, 0.6, 0.3]) {
    const started = performance.now();
    await runStudy(market, { ...study, strategies: [strategyOf('mpo-rp', { tradePenalty })] }, { runner });
    times.push(performance.now() - started);
  }
  runner.close();
  return median(times.slice(1));
}

function coldRow(name: string, build: string): string[] {
  const colds = [0, 1, 2].map(() => runCommand(build, 'backtest', '--from', SPANS.test.from));
  const peak = Math.max(...colds.map(({ megabytes }) => megabytes));
  return [name, duration(median(colds.map(({ ms }) => ms))), `${figure(peak)} MB`];
}

export async function benchStudies(against?: string): Promise<void> {
  printSection('Studies on every core (median of three)', [
    ['work', 'time', 'peak memory'],
    coldRow('Five strategies with the HMM, cold', THIS_BUILD),
    ...(against ? [coldRow('  the other build', against)] : []),
    ['MPO_RP again at another penalty', duration(await rerunTime()), ''],
  ]);

  await benchGrowth();
}

function growthRow(name: string, small: number, large: number): string[] {
  return [name, duration(small), duration(large), `${figure(large / small)}x`];
}

async function benchGrowth(): Promise<void> {
  const { market, study } = generatedStocks(10, 2000 + 10_000);
  const timeFor = (days: number): number =>
    medianTime(
      () => backtest(market, { ...study, to: toIso(market.days[2000 + days - 1]) }, strategyOf('mpo-rp')),
      3,
    );
  printSection('Ten times the work, on one core', [
    ['work', 'small', 'large', 'growth'],
    growthRow('mpo-rp with its fits, 1,000 and 10,000 generated days', timeFor(1000), timeFor(10_000)),
  ]);
}

export function benchGrid(): void {
  const { from, to } = SPANS.training;
  const rows = ['mpo', 'mpo-rp'].map((id) => {
    const { ms, megabytes, output } = runCommand(
      THIS_BUILD,
      'tune',
      '--strategy',
      id,
      '--from',
      from,
      '--to',
      to,
    );
    const { trials } = JSON.parse(output) as { trials: { fallbacks: number }[] };
    const fallbacks = trials.reduce((total, trial) => total + trial.fallbacks, 0);
    return [id, String(trials.length), duration(ms), `${figure(megabytes)} MB`, String(fallbacks)];
  });
  printSection(`The paper's grid, ${from} to ${to}, on every core`, [
    ['strategy', 'trials', 'time', 'peak memory', 'fallbacks'],
    ...rows,
  ]);
}
