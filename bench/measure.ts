import { printLine, printTable } from '../src/cli/terminal';

const SHORT_MS = 50;

/** Milliseconds on the clock, or of CPU where other processes made that the lesser. */
export function timed(work: () => unknown): number {
  const before = process.cpuUsage();
  const started = performance.now();
  work();
  const elapsed = performance.now() - started;
  const { user, system } = process.cpuUsage(before);
  // Some systems count CPU time in ticks too coarse for short work.
  return Math.min(elapsed, Math.max((user + system) / 1000, SHORT_MS));
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of several runs, after one that lets the compiler settle. */
export function medianTime(work: () => unknown, runs = 5): number {
  work();
  return median(Array.from({ length: runs }, () => timed(work)));
}

export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 9 });
}

export function duration(ms: number): string {
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

export function printSection(title: string, rows: string[][] = []): void {
  printLine(title);
  if (rows.length > 0) printTable(rows.map((row) => rows[0].map((_, k) => row[k] ?? '')));
  printLine();
}
