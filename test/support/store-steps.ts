import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FilePreview } from '../../src/contract/import';
import type { FileGrant } from '../../src/contract/ipc/files';
import type { Job } from '../../src/contract/ipc/jobs';
import type { Portfolio } from '../../src/contract/portfolio';
import { toIso } from '../../src/engine/dates';
import type { App } from './app';

/** Takes a wide file of made-up prices as far as the review, and gives the step that stores it. */
export function stageImport(app: App, names: string[], days: number): Promise<() => Promise<unknown>> {
  const rows = Array.from({ length: days }, (_, row) => [
    toIso(10_000 + row),
    ...names.map((_name, column) => (100 + 5 * Math.sin(row / 9 + column)).toFixed(3)),
  ]);
  return stageCsv(app, [['Date', ...names], ...rows].join('\n'));
}

export async function previewFile(app: App, path: string): Promise<{ token: string; preview: FilePreview }> {
  await app.willOpen(path);
  const [{ token }] = await app.call<FileGrant[]>('files.pick', { title: 'Open', filters: [] });
  return { token, preview: await app.call<FilePreview>('data.readFile', { token, options: {} }) };
}

export async function stageCsv(app: App, text: string): Promise<() => Promise<unknown>> {
  const path = join(app.folder, 'prices.csv');
  writeFileSync(path, text);
  const { token, preview } = await previewFile(app, path);
  await app.call('data.reviewImport', {
    entries: preview.series.map(({ details }, index) => ({ token, index, details })),
  });
  return () => app.call('data.commitImport', { actions: preview.series.map(() => 'add') });
}

export async function firstPortfolio(app: App): Promise<Portfolio> {
  return (await app.call<Portfolio[]>('portfolios.list'))[0];
}

/** Waits until a job has made some progress, and gives it. */
export async function jobUnderWay(app: App): Promise<Job> {
  for (;;) {
    const job = (await app.call<Job[]>('jobs.list')).find(({ fraction }) => fraction);
    if (job) return job;
    await app.page.waitForTimeout(10);
  }
}
