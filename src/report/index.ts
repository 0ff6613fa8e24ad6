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
  { commentary = '', sections, ...letterhead }: Presentation = {},
): Promise<string | Uint8Array> {
  const figures =
    'allocation' in content
      ? allocationReport(content.allocation, sections)
      : comparisonReport(content.comparison, sections);
  const report = { ...withCommentary(figures, commentary), ...letterhead };
  return format === 'html' ? toHtml(report) : (await import('./xlsx')).toXlsx(report);
}

function withCommentary(report: Report, commentary: string): Report {
  const blocks = commentary.split(/[\r\n]+/).flatMap((line) => (line.trim() ? paragraph(line.trim()) : []));
  if (blocks.length === 0) return report;
  const [summary, ...rest] = report.sections;
  return { ...report, sections: [summary, { title: 'Commentary', blocks }, ...rest] };
}
