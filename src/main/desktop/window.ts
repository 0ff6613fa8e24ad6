import { app, BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { APP_ORIGIN } from './app-protocol';
import { ask } from './dialogs';
import { log } from './log';
import { appPath } from './paths';
import { readPreferences, savePreferences } from './preferences';

export function createWindow(): BrowserWindow {
  const { theme, bounds, maximized } = readPreferences();
  nativeTheme.themeSource = theme;
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const firstSize = { width: Math.min(1440, width), height: Math.min(920, height) };
  const window = new BrowserWindow({
    ...(bounds && isOnScreen(bounds) ? bounds : firstSize),
    minWidth: Math.min(1000, width),
    minHeight: Math.min(640, height),
    title: app.name,
    icon: appPath('resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181e' : '#f4f6f9',
    webPreferences: {
      preload: appPath('out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () =>
    savePreferences({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  window.webContents.on('render-process-gone', (_event, { reason }) => offerReload(window, reason));
  return window;
}

export function showPage(window: BrowserWindow): void {
  window.loadURL(`${APP_ORIGIN}/index.html`).catch((error) => log('The page did not load', error));
}

/** Stands in for the page while the store cannot be used. `text` is Ballast's own, never a user's. */
export function showWaiting(window: BrowserWindow, text: string): void {
  if (window.isDestroyed()) return;
  const style = 'display:grid;place-content:center;justify-items:center;height:90vh;font:14px system-ui';
  const page = `<meta name="color-scheme" content="light dark"><body style="${style}"><p>${text}</p><progress>`;
  // Loading the real page cuts this short, which is no fault.
  window.loadURL(`data:text/html;charset=utf-8,${encodeURIComponent(page)}`).catch(() => undefined);
}

/** The screen that the window was last on may be unplugged. */
function isOnScreen(bounds: Rectangle): boolean {
  const { x, y, width, height } = screen.getDisplayMatching(bounds).workArea;
  const middle = bounds.x + bounds.width / 2;
  return middle > x && middle < x + width && bounds.y > y - 20 && bounds.y < y + height - 100;
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  if (reason === 'clean-exit') return;
  log(`The window's process ended: ${reason}`);
  const choice = await ask(window, {
    type: 'error',
    message: 'The window stopped working.',
    detail: 'Everything that was saved is safe.',
    buttons: ['Reload', 'Quit'],
  });
  if (choice === 'Reload') showPage(window);
  else app.quit();
}
