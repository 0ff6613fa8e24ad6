import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { failureOf } from '../../contract/failure';
import { InputError } from '../../engine/errors';
import { ask, chooseSavePath } from '../desktop/dialogs';
import { exportEverything } from './export-everything';
import type { Services } from '../ipc';
import { log } from '../desktop/log';
import { dataPath } from '../desktop/paths';
import { type Backup, backUp, backupsFolder, copyStore, listBackups, stamp } from '../store/backups';
import { explainStoreError } from '../store/errors';
import { type ChooseRecovery, restoreStore, type Store, STORE_FILE } from '../store/store';
import { showPage } from '../desktop/window';

const BACKUP_INTERVAL_MS = 10 * 60_000;

export async function showFailure(window: BrowserWindow, message: string, error: unknown): Promise<void> {
  log(message, error);
  const detail = failureOf(explainStoreError(error, dataPath())).message;
  console.error(`${message} ${detail}`);
  await ask(window, { type: 'error', message, detail, buttons: ['OK'] });
}

export async function askForRecovery(window: BrowserWindow, backup?: Backup): ReturnType<ChooseRecovery> {
  log('The store is damaged or missing');
  const offer = backup
    ? `The last sound backup is from ${backup.made.toLocaleString()}.`
    : 'There is no backup.';
  const choice = await ask(window, {
    type: 'warning',
    message: 'Your Ballast data is damaged or missing.',
    detail: `${offer} If you go on, what is left of the damaged file is kept in ${dataPath('damaged')}.`,
    buttons: backup ? ['Restore the Backup', 'Start Empty', 'Quit'] : ['Start Empty', 'Quit'],
  });
  return ({ 'Restore the Backup': 'restore', 'Start Empty': 'start-empty', Quit: 'quit' } as const)[choice];
}

/** Keeps the day's backup up to date. Returns a function that does so at once, for when the app quits. */
export function keepBackedUp(store: Store): () => Promise<void> {
  const changeCount = (): unknown => store.db.prepare('SELECT total_changes()').pluck().get();
  // A store newer than its last backup means that the last session was cut short.
  const saved = statSync(store.db.name).mtime;
  const [latest] = listBackups(store.folder, 'daily');
  let backedUpAt: unknown = latest && latest.made.getTime() + 60_000 > saved.getTime() ? 0 : undefined;
  async function backUpIfChanged(): Promise<void> {
    try {
      const count = changeCount();
      if (count !== backedUpAt) await backUp(store.db, 'daily');
      backedUpAt = count;
    } catch (error) {
      log('The automatic backup failed', error);
    }
  }
  setInterval(backUpIfChanged, BACKUP_INTERVAL_MS);
  return backUpIfChanged;
}

export async function backUpToChosenFile({ window, store }: Services): Promise<void> {
  const path = await chooseSavePath(window, `Ballast backup ${stamp(new Date()).slice(0, 10)}.sqlite`);
  if (path === null) return;
  if (path === join(store.folder, STORE_FILE))
    throw new InputError('That file is the store itself. Choose another.');
  await copyStore(store.db, path);
  await ask(window, { type: 'info', message: 'The backup is saved.', detail: path, buttons: ['OK'] });
}

export async function exportToChosenFolder({ window, store, pool }: Services): Promise<void> {
  const path = await chooseSavePath(window, `Ballast export ${stamp(new Date()).slice(0, 10)}`);
  if (path === null) return;
  await exportEverything(store.db, pool, path);
  await ask(window, { type: 'info', message: 'Everything is exported.', detail: path, buttons: ['OK'] });
}

export async function restoreFromChosenFile({ window, store, jobs }: Services): Promise<void> {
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
  await restoreStore(store, path);
  showPage(window);
}
