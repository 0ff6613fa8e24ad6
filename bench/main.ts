import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { hasShared } from '../test/support/shared';
import { benchDecisions } from './decisions';
import { benchHorizons } from './horizons';
import { benchLarge } from './large';
import { benchMandates, benchMandateSolvers } from './mandates';
import { printSection } from './measure';
import { benchPaperTables } from './paper-tables';
import { benchSolvers } from './solvers';
import { benchGrid, benchStudies } from './studies';

const SWEEP = join(import.meta.dirname, '..', 'test', 'solver', 'sweep.ts');

const USUAL: Record<string, (against?: string) => unknown> = {
  mandates: benchMandates,
  large: benchLarge,
  horizons: benchHorizons,
  solvers: benchSolvers,
  'mandate-solvers': benchMandateSolvers,
  studies: benchStudies,
  optimality: () => execFileSync(process.execPath, [...process.execArgv, SWEEP], { stdio: 'inherit' }),
};
const PARTS: typeof USUAL = {
  ...USUAL,
  decisions: benchDecisions,
  grid: benchGrid,
  'paper-tables': benchPaperTables,
};

await new Command('npm run bench --')
  .addArgument(
    new Argument('[parts...]', `what to measure (default: ${Object.keys(USUAL).join(' ')})`).choices(
      Object.keys(PARTS),
    ),
  )
  .option('--against <folder>', 'a built checkout of another version, to time in the same run')
  .action(async (parts: string[], { against }: { against?: string }) => {
    const data = hasShared ? 'real prices' : 'synthetic prices, since the licensed data is absent';
    printSection(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}, on ${data}.`);
    for (const part of parts.length > 0 ? parts : Object.keys(USUAL)) await PARTS[part](against);
  })
  .parseAsync();
