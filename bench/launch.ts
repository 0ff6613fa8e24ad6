// Launches the app as a user does, with nothing attached to it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { App as Electron } from 'electron';
import { type App, appCommand } from '../test/support/app';
import { copyOfApp } from '../test/support/app-copy';
import { STALL_WATCH } from './stalls';

export interface Launch {
  /** Milliseconds from the start of the process until Overview lists the portfolios, and until it has every figure. */
  listed: number;
  filled: number;
  stall: typeof longestStall;
}

/** Runs in the page. Gives the time after the first frame that shows `text` in `selector`. */
function drawn(selector: string, text: RegExp): Promise<number> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look(): void {
      if (![...document.querySelectorAll(selector)].some((each) => text.test(each.textContent))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    }
    observer.observe(document, { childList: true, characterData: true, subtree: true });
    look();
  });
}

/** Runs in main. */
function tellAndQuit(app: Electron, question: string): void {
  app.once('browser-window-created', (_event, { webContents }) =>
    webContents.once('dom-ready', async () => {
      console.log(JSON.stringify([...(await webContents.executeJavaScript(question)), longestStall]));
      app.quit();
    }),
  );
}

export async function launchAlone(app: App): Promise<Launch> {
  const question = `Promise.all([(${drawn})('.standings td', /./), (${drawn})('dt + dd', /^\\s*(None|\\d+ of \\d+)/)])`;
  const script = `${STALL_WATCH} (${tellAndQuit})(appForStalls, ${JSON.stringify(question)});`;
  const command = appCommand(app.userData, copyOfApp(app, { script }));
  const started = Date.now();
  const child = spawn(...command, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [[told]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
  const [listed, filled, stall] = JSON.parse(String(told));
  return { listed: listed - started, filled: filled - started, stall };
}
