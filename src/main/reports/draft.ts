import type { ReportDraft, ReportFormat } from '../../contract/ipc/reports';
import type { ReportContent } from '../../report';
import { chosenSections } from '../../report/contents';
import { stage } from '../../worker/workflows/context';
import type { Context } from '../context';
import { printToPdf } from '../desktop/print';
import { gatherContent } from './content';

/** The share of the work that comes before the writing. */
const GATHERING = 0.85;

/** The last draft's figures: typing redraws the preview at once, and the file is what was previewed. */
let gathered: { key: string; sections: string[]; content: ReportContent } | undefined;

async function contentOf({ id, request, settings }: ReportDraft, context: Context): Promise<ReportContent> {
  const key = JSON.stringify([id, request]);
  const choices = settings.sections[request.kind];
  const sections: string[] = chosenSections(request.kind, choices);
  const last = gathered;
  if (last?.key === key && sections.every((section) => last.sections.includes(section))) return last.content;
  const content = await gatherContent(request, choices, { ...context, ...stage(context, 0, GATHERING) });
  gathered = { key, sections, content };
  return content;
}

export async function writeDraft(
  draft: ReportDraft,
  format: ReportFormat,
  context: Context,
): Promise<string | Uint8Array> {
  const { adviser, logo, sections } = draft.settings;
  const content = await contentOf(draft, context);
  context.onProgress(GATHERING, 'Laying out the pages');
  const file = await context.runner.run('renderReport', {
    content,
    format: format === 'xlsx' ? 'xlsx' : 'html',
    presentation: {
      adviser,
      logo,
      commentary: draft.commentary,
      sections: sections[draft.request.kind],
    },
  });
  const finished = format === 'pdf' ? await printToPdf(file as string) : file;
  context.signal.throwIfAborted();
  return finished;
}
