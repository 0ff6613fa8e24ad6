import { extname } from 'node:path';
import { Option } from 'commander';
import type { Run } from '../engine/backtest/run';
import type { Study } from '../engine/backtest/study';
import { InputError } from '../engine/errors';
import type { Market } from '../engine/market/market';
import { PAPER_STRATEGIES } from '../engine/strategy/presets';
import type { ReportContent } from '../report';
import type { Allocation } from '../report/allocation';
import type { WorkflowContext } from '../worker/workflows/context';
import { withSections } from '../worker/workflows/reports';
import { orReason } from '../worker/workflows/context';
import { chosenSections, CONTENTS, type ReportKind, type SectionChoices } from '../report/contents';
import { fragilityOfStudy } from '../worker/workflows/fragility';
import { names } from './flag-values';
import { robustnessOfStudy } from '../worker/workflows/robustness';
import { writeFileAtomically } from '../worker/write-file';

export interface ReportFlags {
  report?: string;
  sections?: string[];
}

interface ReportFile {
  path: string;
  format: 'html' | 'xlsx';
  sections?: SectionChoices;
}

export function sectionsOption(kind: ReportKind): Option {
  const known = Object.keys(CONTENTS[kind]).join(', ');
  return new Option('--sections <names>', `what follows the report's summary: ${known}`).argParser(names);
}

/** Call it before any long work, so that a wrong name fails at once. */
export function reportFileOf({ report: path, sections }: ReportFlags, kind: ReportKind): ReportFile | null {
  if (path === undefined) {
    if (sections) throw new InputError('--sections needs --report.');
    return null;
  }
  const known = Object.keys(CONTENTS[kind]);
  const unknown = sections?.find((name) => !known.includes(name));
  if (unknown) throw new InputError(`--sections: there is no "${unknown}". Choose from ${known.join(', ')}.`);
  const choices = sections && Object.fromEntries(known.map((name) => [name, sections.includes(name)]));
  return { path, format: formatOf(path), sections: choices };
}

function formatOf(path: string): 'html' | 'xlsx' {
  const extension = extname(path).toLowerCase();
  if (extension === '.html' || extension === '.htm') return 'html';
  if (extension === '.xlsx') return 'xlsx';
  const forPdf = extension === '.pdf' ? ' For a PDF, export from the app, or print the HTML file.' : '';
  throw new InputError(`--report ${path}: the name must end in .html or .xlsx.${forPdf}`);
}

async function write(
  { path, format, sections }: ReportFile,
  content: ReportContent,
  { runner, signal }: WorkflowContext,
): Promise<void> {
  await writeFileAtomically(
    path,
    await runner.run('renderReport', { content, format, presentation: { sections } }, { signal }),
  );
}

/** The benchmark is the first run that is a fixed mix, or else the first run. */
export async function writeComparisonReport(
  file: ReportFile,
  { market, study, runs, synthetic }: { market: Market; study: Study; runs: Run[]; synthetic?: boolean },
  context: WorkflowContext,
): Promise<void> {
  const benchmark = Math.max(
    runs.findIndex(({ strategy }) => strategy.kind === 'fixed-mix'),
    0,
  );
  const chosen = chosenSections('comparison', file.sections);
  const comparison = {
    market,
    runs: runs.map((run) => ({ run, study })),
    benchmark,
    synthetic,
    robustness: chosen.includes('robustness')
      ? await orReason(robustnessOfStudy(market, study, runs, context, benchmark))
      : undefined,
    fragility: chosen.includes('fragility')
      ? await orReason(fragilityOfStudy(market, study, runs, context))
      : undefined,
  };
  await write(file, { comparison }, context);
}

/** Its backtest sets the strategy beside the equal-weight fixed mix. */
export async function writeAllocationReport(
  file: ReportFile,
  allocation: Allocation,
  context: WorkflowContext,
): Promise<void> {
  const benchmark = PAPER_STRATEGIES.find(({ id }) => id === 'fixed-mix')?.settings;
  await write(
    file,
    { allocation: await withSections(allocation, benchmark, context, file.sections) },
    context,
  );
}
