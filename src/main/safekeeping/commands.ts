import { basename } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { ask, chooseSavePath } from '../desktop/dialogs';
import { showPage, showWaiting } from '../desktop/window';
import type { Services } from '../ipc';
import { backupsFolder, copyStore, stamp } from '../store/backups';
import { restoreStore } from '../store/store';
import { exportEverything } from './export-everything';

const today = (): string => stamp(new Date()).slice(0, 10);

/** Shows it in the list of jobs, since with a large store it takes a while. */
function asJob(
  { jobs, upkeep }: Services,
  title: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<unknown> {
  return jobs.start(crypto.randomUUID(), title, (signal) => upkeep.inTurn(() => work(signal)), false);
}

function confirm(window: BrowserWindow, message: string, path: string): Promise<unknown> {
  return ask(window, { type: 'info', message, detail: path, buttons: ['OK'] });
}

export async function backUpToChosenFile(services: Services): Promise<void> {
  const { window, store } = services;
  const path = await chooseSavePath(window, `Ballast backup ${today()}.sqlite`, 'backup');
  if (path === null) return;
  await asJob(services, 'Backup', (signal) => copyStore(store.path, path, signal));
  await confirm(window, 'The backup is saved.', path);
}

export async function exportToChosenFolder(services: Services): Promise<void> {
  const { window, store, pool } = services;
  const path = await chooseSavePath(window, `Ballast export ${today()}`, 'backup');
  if (path === null) return;
  await asJob(services, 'Export', (signal) => exportEverything(store.path, pool, path, signal));
  await confirm(window, 'Everything is exported.', path);
}

export async function restoreFromChosenFile({ window, store, jobs, upkeep }: Services): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Restore from a backup',
    defaultPath: backupsFolder(store.folder),
    filters: [{ name: 'Ballast backup', extensions: ['sqlite'] }],
    properties: ['openFile'],
  });
  const [path] = filePaths;
  if (!path) return;
  const choice = await ask(window, {
    type: 'warning',
    message: `Replace all your data with ${basename(path)}?`,
    detail: 'What you have now is backed up first, so you can return to it. Running jobs are cancelled.',
    buttons: ['Restore', 'Cancel'],
    defaultId: 1,
  });
  if (choice === 'Cancel') return;
  for (const { id } of jobs.list()) jobs.cancel(id);
  // Whatever was edited meanwhile would be in neither the store nor its backup.
  const waiting = setTimeout(() => showWaiting(window, 'Restoring the backup…'), 500);
  try {
    await upkeep.inTurn(() => restoreStore(store, path));
  } finally {
    clearTimeout(waiting);
    showPage(window);
  }
}
