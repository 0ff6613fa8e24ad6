import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { inspect } from 'node:util';
import { shell } from 'electron';
import { dataPath } from './paths';

const ROTATE_AT_BYTES = 1_000_000;
const LONGEST_ENTRY = 10_000;

function logFile(): string {
  return dataPath('logs', 'ballast.log');
}

/** Appends to the local log, which never leaves the machine. */
export function log(message: string, error?: unknown): void {
  const entry = error === undefined ? message : `${message}: ${inspect(error)}`;
  const file = logFile();
  try {
    mkdirSync(dirname(file), { recursive: true });
    appendFileSync(file, `${new Date().toISOString()} ${entry.slice(0, LONGEST_ENTRY)}\n`);
    if (statSync(file).size > ROTATE_AT_BYTES) renameSync(file, `${file}.old`);
  } catch {
    // A full or read-only disk must not turn one fault into two.
    console.error(entry);
  }
}

export function showLog(): void {
  shell.showItemInFolder(logFile());
}
