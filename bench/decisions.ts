/** Whole decisions of multi-period risk parity, from ten assets to five hundred. */
import { plan, toIso } from '../src/engine';
import { meanOf } from '../src/engine/series/statistics';
import { hasShared, sharedPath } from '../test/support/shared';
import { generatedStocks, seventyFourStocks, strategyOf, type Subject, tenAssets } from './markets';
import { duration, figure, median, printSection, timed } from './measure';
import { runPython } from './python';
import { createReplayer, type Replay } from './replay';

const REFERENCE_DAYS = 60;
const STOCK_DAYS = 250;

function compareWithReference(replay: Replay): void {
  const decisions = replay.sample(REFERENCE_DAYS, 15);
  const input = {
    folder: sharedPath('reference'),
    decisions,
    penalty: replay.run.strategy.parameters.tradePenalty,
  };
  const answers =
    hasShared && runPython<{ ms: number; weights: number[] }[]>('reference.py', 'cvxopt', input);
  if (!answers) return printSection('The reference is skipped: it needs its model.py, and python3-cvxopt.');
  const theirs = meanOf(Float64Array.from(answers, ({ ms }) => ms));
  const ours = median([0, 1, 2].map(() => replay.timeSample(REFERENCE_DAYS)));
  const gaps = answers.flatMap(({ weights }, k) =>
    weights.map((weight, i) => Math.abs(weight - decisions[k].weights[i])),
  );
  printSection(
    `On ${REFERENCE_DAYS} days spread over the backtest, Ballast takes ${duration(ours)} and the NumPy reference ${duration(theirs)}: ` +
      `${figure(theirs / ours)}x. Weights differ by ${Math.max(...gaps).toExponential(0)} at most.`,
  );
}

function lastDays({ market, study }: Subject, count: number): Subject {
  return { market, study: { ...study, from: toIso(market.days[market.days.length - count]) } };
}

function backtestRow(name: string, { run, msPerDecision }: Replay): string[] {
  const traded = run.traded.filter((size) => size > 0).length;
  return [name, duration(msPerDecision), `${traded} of ${run.traded.length}`, String(run.fallbacks.length)];
}

function planRow(
  name: string,
  { market, study }: Subject,
  id: string,
  parameters: Record<string, number>,
  cash = false,
): string[] {
  const held = new Float64Array(market.assets.length).fill(cash ? 0 : 1 / market.assets.length);
  let result!: ReturnType<typeof plan>;
  const ms = timed(() => (result = plan(market, study, strategyOf(id, parameters), { held })));
  return [
    name,
    duration(ms),
    String(result.weights.filter((weight, i) => weight !== held[i]).length),
    result.fallback ? '1' : '0',
  ];
}

export async function benchDecisions(): Promise<void> {
  const ten = createReplayer(await tenAssets());
  const stocks = createReplayer(lastDays(await seventyFourStocks(), STOCK_DAYS));
  const paper = [0, 1].map(() => ten(strategyOf('mpo-rp')))[1];
  printSection('One decision, averaged over a backtest, forecasts made beforehand', [
    ['strategy', 'per decision', 'days traded', 'fallbacks'],
    backtestRow('MPO_RP, 10 assets', paper),
    backtestRow('  at a penalty of 0.005', ten(strategyOf('mpo-rp', { tradePenalty: 0.005 }))),
    backtestRow('MPO, 10 assets', ten(strategyOf('mpo'))),
    backtestRow('MPO_RP, 74 stocks', stocks(strategyOf('mpo-rp'))),
    backtestRow('  at a penalty of 0.005', stocks(strategyOf('mpo-rp', { tradePenalty: 0.005 }))),
  ]);
  compareWithReference(paper);

  const large = generatedStocks(500, 2100);
  printSection('One plan for 500 generated stocks, H=5, from equal weights, its forecast included', [
    ['strategy', 'time', 'assets traded', 'fallbacks'],
    planRow('Risk parity', large, 'mpo-rp', { horizon: 5 }),
    planRow('  from cash', large, 'mpo-rp', { horizon: 5 }, true),
    planRow('  at a penalty of 0.001', large, 'mpo-rp', { horizon: 5, tradePenalty: 0.001 }),
    planRow('Mean-variance', large, 'mpo', {}),
    planRow('  at a penalty of 0.0001', large, 'mpo', { tradePenalty: 0.0001 }),
  ]);
}
