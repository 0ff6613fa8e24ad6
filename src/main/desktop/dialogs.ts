import { stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type MessageBoxOptions, type OpenDialogOptions } from 'electron';
import { InputError } from '../../engine/errors';
import { safeFileName, writeFileAtomically } from '../../worker/write-file';
import { STORE_FILE } from '../store/store';
import { dataPath } from './paths';
import { readPreferences, savePreferences } from './preferences';

/** Each has a folder of its own: statements come from one place, and reports and backups go to others. */
type Purpose = 'open' | 'save' | 'backup';

/** From version 43, Electron starts every dialog in Downloads unless it is given a folder. */
async function lastFolder(purpose: Purpose): Promise<string> {
  const folder = readPreferences().folders[purpose] ?? '';
  const isThere = await stat(folder).then(
    (entry) => entry.isDirectory(),
    () => false,
  );
  return isThere ? folder : app.getPath(purpose === 'open' ? 'downloads' : 'documents');
}

function rememberFolder(purpose: Purpose, folder: string): void {
  savePreferences({ folders: { ...readPreferences().folders, [purpose]: folder } });
}

/** By identity, since links and a disk that ignores case give one file many names. */
async function isPartOfStore(path: string): Promise<boolean> {
  const parts = ['', '-wal', '-shm'].map((suffix) => dataPath(STORE_FILE + suffix));
  const [chosen, ...own] = await Promise.all(
    [path, ...parts].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  return chosen !== undefined && own.some((part) => part?.dev === chosen.dev && part.ino === chosen.ino);
}

/** Shows a native message and gives the button that was pressed. Escape presses the last one. */
export async function ask<const Button extends string>(
  window: BrowserWindow,
  options: Omit<MessageBoxOptions, 'buttons'> & { buttons: Button[] },
): Promise<Button> {
  const defaults = { title: app.name, noLink: true, cancelId: options.buttons.length - 1 };
  const { response } = await dialog.showMessageBox(window, { ...defaults, ...options });
  return options.buttons[response];
}

/** Shows the native open dialog. */
export async function chooseFiles(window: BrowserWindow, options: OpenDialogOptions): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    defaultPath: await lastFolder('open'),
  });
  if (filePaths.length > 0) rememberFolder('open', dirname(filePaths[0]));
  return filePaths;
}

/** Shows the native save dialog. The extension of `suggestedName` sets the file type. */
export async function chooseSavePath(
  window: BrowserWindow,
  suggestedName: string,
  purpose: Purpose = 'save',
): Promise<string | null> {
  const defaultPath = join(await lastFolder(purpose), safeFileName(suggestedName));
  const extension = extname(defaultPath).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  if (await isPartOfStore(filePath)) throw new InputError('That file is the store itself. Choose another.');
  rememberFolder(purpose, dirname(filePath));
  return filePath;
}

/** Asks where to save, then makes the content and writes it atomically. Gives the file's name, or null. */
export async function saveAs(
  window: BrowserWindow,
  suggestedName: string,
  makeContent: () => string | Uint8Array | Promise<string | Uint8Array>,
): Promise<string | null> {
  const path = await chooseSavePath(window, suggestedName);
  if (path === null) return null;
  await writeFileAtomically(path, await makeContent());
  return basename(path);
}

export async function chooseFolder(window: BrowserWindow, title: string): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: await lastFolder('save'),
    properties: ['openDirectory', 'createDirectory'],
  });
  if (filePaths.length > 0) rememberFolder('save', filePaths[0]);
  return filePaths[0] ?? null;
}
