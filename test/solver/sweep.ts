/** The whole sweep of seeded problems, of which the unit tests take a few hundred. `npm run bench` runs it. */
import { ownSolver } from '../../src/engine/solver/own';
import { passes, verdictsOn } from './verdict';

const SEEDS = 5000;

const verdicts = Array.from({ length: SEEDS }, (_, k) => verdictsOn(k + 1, ownSolver)).flat();
const failed = verdicts.filter((verdict) => !passes(verdict)).length;
const worst = (member) => Math.max(...verdicts.map((verdict) => verdict[member])).toExponential(0);
console.log(
  `Of ${verdicts.length} seeded problems under mandates, ${failed} fail the optimality check. ` +
    `The worst gap is ${worst('gap')}, and the worst excess over a limit ${worst('violation')}.\n`,
);
process.exitCode = failed > 0 ? 1 : 0;
