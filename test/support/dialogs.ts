import type * as Electron from 'electron';

/** The answers that wait for the next native dialogs, and the messages shown so far. */
export interface DialogScript {
  open: string[][];
  save: string[];
  buttons: string[];
  shown: string[];
  /** Where each file dialog started. */
  starts: (string | undefined)[];
}

declare global {
  var dialogScript: DialogScript;
}

/** Runs inside the app's main process. A dialog with no answer waiting is cancelled. */
export function stubDialogs({ dialog }: typeof Electron, buttons: string[]): void {
  const script = (globalThis.dialogScript ??= { open: [], save: [], buttons, shown: [], starts: [] });
  Object.assign(dialog, {
    async showOpenDialog(_window: unknown, { defaultPath }: Electron.OpenDialogOptions) {
      script.starts.push(defaultPath);
      const filePaths = script.open.shift() ?? [];
      return { canceled: filePaths.length === 0, filePaths };
    },
    async showSaveDialog(_window: unknown, { defaultPath }: Electron.SaveDialogOptions) {
      script.starts.push(defaultPath);
      const filePath = script.save.shift() ?? '';
      return { canceled: !filePath, filePath };
    },
    async showMessageBox(_window: unknown, { message, detail, buttons = [] }: Electron.MessageBoxOptions) {
      script.shown.push(`${message} ${detail}`);
      const pressed = buttons.includes(script.buttons[0]) ? script.buttons.shift() : buttons.at(-1);
      return { response: buttons.indexOf(pressed!) };
    },
    showErrorBox: (title: string, content: string) => script.shown.push(`${title} ${content}`),
  });
}
