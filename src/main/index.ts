import { app, type BrowserWindow, dialog, Menu } from 'electron';
import { marksOf, setNumberMarks } from '../engine/text/format';
import { createPool } from '../worker/pool';
import { registerAppScheme, serveAppFiles } from './desktop/app-protocol';
import { ask } from './desktop/dialogs';
import { removeDroppedCopies } from './desktop/grants';
import { emit, serveCalls, type Services } from './ipc';
import { createJobs } from './jobs/jobs';
import { numberLocale } from './desktop/locale';
import { log } from './desktop/log';
import { installMenus } from './desktop/menu';
import { dataPath } from './desktop/paths';
import { openOrRecover, showFailure } from './safekeeping/recovery';
import { keepStore } from './safekeeping/schedule';
import { mayRunAsLaunched } from './desktop/sandbox';
import { lockDown } from './desktop/security';
import { explainStoreError } from './store/errors';
import { ownTurn } from './store/steps';
import { requireWritable } from './store/store';
import { createUpkeep } from './store/upkeep';
import { spawnUtilityProcess } from './jobs/utility-process';
import { createWindow, showPage } from './desktop/window';

async function start(): Promise<void> {
  log(`Ballast ${app.getVersion()} started on Electron ${process.versions.electron}, ${process.platform}`);
  setNumberMarks(marksOf(numberLocale()));
  serveAppFiles();
  const window = createWindow();
  window.on('closed', () => app.quit());
  app.on('second-instance', () => bringForward(window));
  try {
    if (!(await mayRunAsLaunched(window))) return app.quit();
    const store = await openOrRecover(window);
    if (!store) return app.quit();
    const jobs = createJobs((list) => emit(window, 'jobs', list));
    const services = {
      window,
      store,
      upkeep: createUpkeep(store),
      jobs,
      pool: createPool(spawnUtilityProcess),
    };
    serveCalls(services);
    showPage(window);
    installMenus(services);
    closeOnQuit(services);
    removeDroppedCopies();
  } catch (error) {
    await showFailure(window, 'Ballast cannot open its data.', error);
    app.exit(1);
  }
}

let relaunching = false;

function relaunchOnce(): void {
  if (!relaunching) app.relaunch();
  relaunching = true;
}

function bringForward(window: BrowserWindow): void {
  // The last backup is still being made, so the new launch has to follow it.
  if (window.isDestroyed()) return relaunchOnce();
  if (window.isMinimized()) window.restore();
  window.focus();
  const detail = 'Only one window at a time may work on your data, and this is it.';
  void ask(window, { type: 'info', message: 'Ballast is already running.', detail, buttons: ['OK'] });
}

function closeOnQuit(services: Services): void {
  const closeStore = keepStore(services);
  app.once('will-quit', async (event) => {
    event.preventDefault();
    // The window's last save may still be waiting for its turn.
    await ownTurn();
    services.pool.close();
    await closeStore();
    removeDroppedCopies();
    app.exit(0);
  });
}

/** The lock is a file in the data folder, so a read-only folder also fails to give it. */
async function explainMissingLock(): Promise<void> {
  try {
    requireWritable(dataPath());
    console.error('Ballast is already running. Its window was brought to the front.');
    app.exit(0);
  } catch (error) {
    const { message } = explainStoreError(error, dataPath()) as Error;
    console.error(message);
    await app.whenReady();
    dialog.showErrorBox('Ballast cannot open its data.', message);
    app.exit(1);
  }
}

process.on('uncaughtException', (error) => log('Uncaught in main', error));
process.on('unhandledRejection', (error) => log('Unhandled in main', error));
lockDown();
registerAppScheme();
Menu.setApplicationMenu(null);
if (app.requestSingleInstanceLock()) void app.whenReady().then(start);
else void explainMissingLock();
