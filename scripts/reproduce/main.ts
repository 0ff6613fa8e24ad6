import { Command } from 'commander';
import { loadStudy } from '../../src/cli/load-study';
import { addStudyFlags, type StudyFlags } from '../../src/cli/study-flags';
import { printLine, printTable, terminalContext } from '../../src/cli/terminal';
import { InputError } from '../../src/engine/errors';
import { PAPER_GRID } from '../../src/engine/research/tune';
import { toHtml } from '../../src/report/html/page';
import { writeFileAtomically } from '../../src/worker/write-file';
import { claimsTable } from './claims';
import { runExperiments } from './experiments';
import { reproductionReport } from './report';

type Flags = StudyFlags & { out: string; tuning: boolean };

async function reproduce(files: string[], flags: Flags): Promise<void> {
  const { market, study } = await loadStudy(files.length ? { ...flags, prices: files } : flags);
  const experiments = await runExperiments(
    market,
    study,
    flags.tuning ? PAPER_GRID : undefined,
    terminalContext(),
  );
  await writeFileAtomically(flags.out, toHtml(reproductionReport(experiments, Boolean(flags.sample))));
  const { columns, rows } = claimsTable(experiments);
  printTable([columns.map(({ label }) => label), ...rows.map(({ cells }) => cells.map(String))]);
  printLine(`Wrote ${flags.out}`);
}

const command = new Command('npm run reproduce --')
  .description('Rebuilds the tables and figures of Li, Uysal and Mulvey, beside the published ones.')
  .argument('[prices...]', 'the ten asset classes, daily, from 1990 to November 2020')
  .option('--out <file>', 'the HTML report to write', 'reproduction.html')
  .option('--no-tuning', 'leave out the two searches, which take most of the time');

try {
  await addStudyFlags(command, { span: false }).action(reproduce).parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  command.error(`error: ${error.message}`, { exitCode: 2 });
}
