import { app, type BrowserWindow } from 'electron';
import { ask } from './dialogs';
import { readPreferences, savePreferences } from './preferences';

/** An AppImage's launcher turns the sandbox off, without a word, wherever user namespaces are denied. */
export async function mayRunAsLaunched(window: BrowserWindow): Promise<boolean> {
  const dropped = process.env.APPDIR && app.commandLine.hasSwitch('no-sandbox');
  if (!dropped || readPreferences().acceptsNoSandbox) return true;
  const choice = await ask(window, {
    type: 'warning',
    message: 'This AppImage cannot use Chromium’s sandbox on this system.',
    detail:
      'The sandbox keeps a fault in the window away from your other files. The .deb package has it on every system.',
    buttons: ['Always Run Without It', 'Quit'],
    defaultId: 1,
  });
  if (choice === 'Quit') return false;
  savePreferences({ acceptsNoSandbox: true });
  return true;
}
