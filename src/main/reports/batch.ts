import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Batch, BatchResult } from '../../contract/ipc/reports';
import { orReason, stage } from '../../worker/workflows/context';
import { safeFileName, writeFileAtomically } from '../../worker/write-file';
import type { Context } from '../context';
import { loadPortfolio } from '../store/portfolios';
import { writeDraft } from './draft';

/** File systems allow 255 bytes, and a letter can take four. */
const LONGEST_STEM = 50;

export function reportStem(portfolioName: string, kind: string): string {
  return safeFileName(`${[...portfolioName].slice(0, LONGEST_STEM).join('')} ${kind}`);
}

/** No dialog asks about each file, so none is ever replaced. */
function freePath(folder: string, stem: string, extension: string): string {
  let path = join(folder, `${stem}.${extension}`);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${stem} ${copy}.${extension}`);
  return path;
}

/** An allocation report for each portfolio. One that cannot be planned is named, and the rest are still written. */
export async function writeBatch(
  folder: string,
  { portfolioIds, format, settings, commentary }: Batch,
  context: Context,
): Promise<BatchResult> {
  const result: BatchResult = { folder: basename(folder), saved: [], failed: [] };
  for (const [k, portfolioId] of portfolioIds.entries()) {
    const { name } = loadPortfolio(context.db, portfolioId);
    const named = { ...context, onProgress: (fraction: number): void => context.onProgress(fraction, name) };
    const own = { ...context, ...stage(named, k / portfolioIds.length, (k + 1) / portfolioIds.length) };
    const request = { kind: 'allocation' as const, portfolioId, cashFlow: 0 };
    // An HTML report is a string too, so the file is wrapped to tell it from a reason.
    const written = await orReason(
      writeDraft({ id: randomUUID(), request, settings, commentary }, format, own).then((file) => ({ file })),
    );
    if (typeof written === 'string') {
      result.failed.push({ name, reason: written });
      continue;
    }
    const path = freePath(folder, reportStem(name, request.kind), format);
    await writeFileAtomically(path, written.file);
    result.saved.push(basename(path));
  }
  return result;
}
