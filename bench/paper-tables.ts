/** The two computational tables of Li, Uysal and Mulvey: error and time per decision, beside SLSQP. */
import { riskSharesOf } from '../src/engine/plan/outlook';
import { sum } from '../src/engine/dense';
import { meanOf } from '../src/engine/series/statistics';
import { SPANS, strategyOf, tenAssets } from './markets';
import { figure, printSection } from './measure';
import { runPython } from './python';
import { createReplayer, type Decision } from './replay';

const PENALTIES = [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.1];
/** For each horizon, the published figures of the convex Problem 7, and how many days SLSQP is given here. */
const HORIZONS = [
  { horizon: 1, days: 40, errors: [0.22, 0.42, 2.88, 24.5], ms: [20, 20, 20, 20, 20, 20, 20] },
  { horizon: 5, days: 20, errors: [0.14, 0.46, 4.02, 35.15], ms: [80, 70, 70, 80, 70, 80, 80] },
  { horizon: 15, days: 8, errors: [0.12, 0.44, 4.02, 35.48], ms: [210, 220, 220, 220, 240, 240, 240] },
  { horizon: 30, days: 4, errors: [0.11, 0.44, 4.02, 35.48], ms: [450, 450, 430, 400, 430, 470, 500] },
];

interface Answer {
  ms: number;
  weights: number[];
  converged: boolean;
}

/** The mean l1 distance of the first step's risk shares from equal budgets, in units of 1e-4. */
function meanError(decisions: Decision[]): number {
  const errors = Float64Array.from(decisions, ({ weights, covariances }) => {
    const { shares } = riskSharesOf(weights, covariances.subarray(0, weights.length ** 2));
    return sum(shares.map((share) => Math.abs(share - 1 / shares.length)));
  });
  return 1e4 * meanOf(errors);
}

export async function benchPaperTables(): Promise<void> {
  const replayOf = createReplayer(await tenAssets(SPANS.training));
  const errors = [['penalty', ...PENALTIES.slice(0, 4).map(String)]];
  const times = [['penalty', ...PENALTIES.map(String)]];
  const failures = { ballast: 0, slsqp: 0 };
  let hasScipy = true;
  for (const published of HORIZONS) {
    const { horizon, days } = published;
    const cells = PENALTIES.map((penalty) => {
      const replay = replayOf(strategyOf('mpo-rp', { horizon, tradePenalty: penalty }));
      const decisions = replay.sample(days, horizon);
      const answers = runPython<Answer[]>('slsqp.py', 'scipy', { decisions, penalty });
      hasScipy &&= answers !== undefined;
      failures.ballast += replay.run.fallbacks.length;
      failures.slsqp += answers?.filter(({ converged }) => !converged).length ?? 0;
      return {
        error: meanError(replay.sample(replay.run.returns.length - 1, 1)),
        ms: replay.msPerDecision,
        directError:
          answers &&
          meanError(
            answers.map(({ weights }, k) => ({ ...decisions[k], weights: Float64Array.from(weights) })),
          ),
        directMs: answers && meanOf(Float64Array.from(answers, ({ ms }) => ms)),
      };
    });
    const rows = (ours: 'error' | 'ms', direct: 'directError' | 'directMs', paper: number[]): string[][] => {
      const shown = cells.slice(0, paper.length);
      return [
        [`H=${horizon}, Ballast`, ...shown.map((cell) => figure(cell[ours]))],
        ['  the paper', ...paper.map(String)],
        ...(hasScipy ? [[`  SLSQP, ${days} days`, ...shown.map((cell) => figure(cell[direct]!))]] : []),
      ];
    };
    errors.push(...rows('error', 'directError', published.errors));
    times.push(...rows('ms', 'directMs', published.ms));
  }
  printSection(
    `Mean risk-budget error in units of 1e-4, ${SPANS.training.from} to ${SPANS.training.to}`,
    errors,
  );
  printSection('Milliseconds per decision (the paper’s are from its own machine)', times);
  const direct = hasScipy
    ? `SLSQP did not converge ${failures.slsqp} times.`
    : 'SLSQP is skipped: it needs python3-scipy.';
  printSection(`Ballast had ${failures.ballast} fallbacks. ${direct}`);
}
