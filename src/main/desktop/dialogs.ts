import { basename, extname } from 'node:path';
import { app, type BrowserWindow, dialog, type MessageBoxOptions } from 'electron';
import { writeFileAtomically } from '../../worker/write-file';

/** Shows a native message and gives the button that was pressed. Escape presses the last one. */
export async function ask<const Button extends string>(
  window: BrowserWindow,
  options: Omit<MessageBoxOptions, 'buttons'> & { buttons: Button[] },
): Promise<Button> {
  const defaults = { title: app.name, noLink: true, cancelId: options.buttons.length - 1 };
  const { response } = await dialog.showMessageBox(window, { ...defaults, ...options });
  return options.buttons[response];
}

/** Replaces what a file system could take for a folder, or refuse. */
export function safeFileName(name: string): string {
  return name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/^\.+/, '');
}

/** Shows the native save dialog. The extension of `suggestedName` sets the file type. */
export async function chooseSavePath(window: BrowserWindow, suggestedName: string): Promise<string | null> {
  const defaultPath = safeFileName(suggestedName);
  const extension = extname(defaultPath).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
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
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}
