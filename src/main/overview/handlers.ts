import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { overviewCalls } from '../../contract/ipc/overview';
import type { Handlers } from '../context';
import { numberLocale } from '../desktop/locale';
import { appPath, dataPath } from '../desktop/paths';
import { type Memory, openMemory } from './memory';
import { standingsOfAll } from './standings';

let memory: Promise<Memory> | undefined;

/** Differs between any two builds, since these files name the others by their contents. Messages follow the locale. */
async function digestOfProgram(): Promise<string> {
  const hash = createHash('sha256').update(numberLocale());
  for (const entry of ['index.js', 'worker.js']) hash.update(await readFile(appPath('out', 'main', entry)));
  return hash.digest('hex');
}

export const overviewHandlers: Handlers<typeof overviewCalls> = {
  async standings(_input, context) {
    memory ??= digestOfProgram().then((program) => openMemory(dataPath('overview.cache'), program));
    return standingsOfAll(context, await memory);
  },
};
