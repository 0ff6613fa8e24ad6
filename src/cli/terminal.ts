import { createThreadPool, type Pool } from '../worker/pool';
import type { WorkflowContext } from '../worker/workflows/context';

/** Results go to standard output, and all else to standard error. */

export function printJson(value: unknown): void {
  const plain = (_: string, member: unknown): unknown =>
    member instanceof Float64Array ? Array.from(member) : member;
  console.log(JSON.stringify(value, plain, 2));
}

/** Names come from files, and a control character in one could rewrite the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function printLine(text = ''): void {
  console.log(printable(text));
}

export function warn(message: string): void {
  console.error(`Warning: ${printable(message)}`);
}

/** The first column is aligned left and the others right. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  for (const row of rows) {
    printLine(
      row
        .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
        .join('  ')
        .trimEnd(),
    );
  }
}

/** Runs on every core, and shows progress where standard error is a terminal. */
export function terminalContext(): WorkflowContext & { runner: Pool } {
  function onProgress(fraction: number, label: string): void {
    if (!process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${fraction < 1 ? `${label} ${Math.floor(100 * fraction)}%` : ''}`);
  }
  return { runner: createThreadPool(), onProgress };
}
