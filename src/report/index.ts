import { type Allocation, allocationReport } from './allocation';
import { type Comparison, comparisonReport } from './comparison';
import type { SectionChoices } from './contents';
import { type Letterhead, paragraph, type Report } from './document';
import { toHtml } from './html/page';

export type ReportContent = { allocation: Allocation } | { comparison: Comparison };

/** What the person who signs a report adds to its figures. */
export interface Presentation extends Letterhead {
  commentary?: string;
  sections?: SectionChoices;
}

/** A PDF is the HTML, printed by the app. */
export async function renderReport(
  content: ReportContent,
  format: 'html' | 'xlsx',
  presentation: Presentation = {},
): Promise<string | Uint8Array> {
  const write = format === 'html' ? toHtml : (await import('./xlsx')).toXlsx;
  return write(reportOf(content, presentation));
}

function reportOf(
  content: ReportContent,
  { commentary = '', sections, adviser, logo }: Presentation,
): Report {
  const figures =
    'allocation' in content
      ? allocationReport(content.allocation, sections)
      : comparisonReport(content.comparison, sections);
  return { ...withCommentary(figures, commentary), adviser, logo };
}

function withCommentary(report: Report, commentary: string): Report {
  const blocks = commentary.split(/[\r\n]+/).flatMap((line) => (line.trim() ? paragraph(line.trim()) : []));
  if (blocks.length === 0) return report;
  const [summary, ...rest] = report.sections;
  return {
    ...report,
    sections: [summary, { title: 'Commentary', isFront: summary.isFront, blocks }, ...rest],
  };
}
