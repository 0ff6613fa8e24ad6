// The longest time for which main answers nothing.
import { existsSync, type readFileSync } from 'node:fs';
import type { App } from '../test/support/app';
import { timed } from './timing';

declare global {
  var longestStall: { seen: number; own: number };
}

/** Runs in main. `own` leaves out the time for which the thread waited for a core, where Linux tells it. */
function watchStalls(read: typeof readFileSync, knowsWaits: boolean): void {
  const waited = (): number =>
    knowsWaits ? +read('/proc/thread-self/schedstat', 'utf8').split(' ')[1] / 1e6 : 0;
  let [then, waitedThen] = [performance.now(), waited()];
  globalThis.longestStall = { seen: 0, own: 0 };
  setInterval(() => {
    const [now, waitedNow] = [performance.now(), waited()];
    longestStall.seen = Math.max(longestStall.seen, now - then);
    longestStall.own = Math.max(longestStall.own, now - then - (waitedNow - waitedThen));
    [then, waitedThen] = [now, waitedNow];
  }, 4);
}

/** For `copyOfApp`. It starts once a page is there to be kept waiting: until then Electron is starting itself. */
export const STALL_WATCH = `
  import { readFileSync as readForStalls } from 'node:fs';
  import { app as appForStalls } from 'electron';
  appForStalls.once('browser-window-created', (_event, { webContents }) => webContents.once('did-navigate', () =>
    (${watchStalls})(readForStalls, ${existsSync('/proc/thread-self/schedstat')})));`;

export function stallText({ seen, own }: typeof longestStall): string {
  return `longest stall ${Math.round(seen)} ms, ${Math.round(own)} ms given a core`;
}

export async function watched(app: App, what: string, step: () => Promise<unknown>): Promise<void> {
  await app.electron.evaluate(() => void (globalThis.longestStall = { seen: 0, own: 0 }));
  const seconds = ((await timed(step)) / 1000).toFixed(1);
  console.log(`${what}: ${seconds} s; ${stallText(await app.electron.evaluate(() => longestStall))}`);
}
