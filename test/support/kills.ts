import { once } from 'node:events';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect } from './app';

const KINDS_OF_KILL = 5;

/** The kills that each kind of write gets. The long run: BALLAST_KILLS=100 npm run journeys -- crashes */
export const KILLS_EACH = Math.ceil(Number(process.env.BALLAST_KILLS ?? KINDS_OF_KILL) / KINDS_OF_KILL);

export async function kill(child, afterMs) {
  const exit = once(child, 'exit');
  await sleep(afterMs);
  child.kill('SIGKILL');
  await exit;
}

/** Repeats `step` until the kill cuts it short. */
export async function killDuring(app, afterMs, step) {
  const child = app.electron.process();
  const killing = kill(child, afterMs);
  try {
    for (;;) await step();
  } catch (error) {
    if (!child.killed) throw error;
  }
  await killing;
}

/** Checks and reads a copy of the store, so that recovering the real files is left to the app. */
export function inspectStore(app, read) {
  const folder = join(app.folder, 'inspected');
  rmSync(folder, { recursive: true, force: true });
  for (const name of readdirSync(app.userData).filter((file) => file.startsWith('ballast.sqlite'))) {
    cpSync(join(app.userData, name), join(folder, name));
  }
  const db = new Sqlite(join(folder, 'ballast.sqlite'));
  try {
    expect([db.pragma('integrity_check', { simple: true }), db.pragma('foreign_key_check')]).toEqual([
      'ok',
      [],
    ]);
    return read(db);
  } finally {
    db.close();
  }
}
