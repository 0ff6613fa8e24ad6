import type { Presentation, ReportContent } from '../../report';

export const reportsTasks = {
  async renderReport({
    content,
    format,
    presentation,
  }: {
    content: ReportContent;
    format: 'html' | 'xlsx';
    presentation?: Presentation;
  }): Promise<string | Uint8Array> {
    // The chart library is large, and most workers never need it.
    return (await import('../../report')).renderReport(content, format, presentation);
  },
};
