import { app, Menu, type MenuItemConstructorOptions as Item, nativeTheme, shell } from 'electron';
import { isCancelled } from '../../contract/failure';
import { type MenuCommand, SCREEN_IDS } from '../../contract/ipc/events';
import { NOT_ADVICE } from '../../engine/text/format';
import { capitalised } from '../../engine/text/wording';
import { ask } from './dialogs';
import { emit, type Services } from '../ipc';
import { showLog } from './log';
import { readPreferences, savePreferences } from './preferences';
import { backUpToChosenFile, exportToChosenFolder, restoreFromChosenFile } from '../safekeeping/commands';
import { showFailure } from '../safekeeping/recovery';

const SEPARATOR: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

export function installMenus(services: Services): void {
  const { window, store } = services;

  function command(id: MenuCommand, label: string, accelerator: string): Item {
    return { id, label, accelerator, click: () => emit(window, 'menu', id) };
  }

  function action(
    id: string,
    label: string,
    failure: string,
    perform: (services: Services) => Promise<void>,
  ): Item {
    return {
      id,
      label,
      click: () =>
        perform(services).catch((error) =>
          isCancelled(error) ? undefined : showFailure(window, failure, error),
        ),
    };
  }

  function showAbout(): void {
    const detail = `An offline portfolio workstation, under the MIT licence.\n\n${NOT_ADVICE}`;
    void ask(window, { type: 'info', message: `Ballast ${app.getVersion()}`, detail, buttons: ['OK'] });
  }

  const file: Item[] = [
    command('new-portfolio', 'New Portfolio…', 'CmdOrCtrl+N'),
    command('import', 'Import Prices…', 'CmdOrCtrl+O'),
    SEPARATOR,
    action('back-up', 'Back Up…', 'The backup was not saved.', backUpToChosenFile),
    action('restore', 'Restore from Backup…', 'The backup was not restored.', restoreFromChosenFile),
    action('export', 'Export Everything…', 'Nothing was exported.', exportToChosenFolder),
    { id: 'disk-use', label: 'Disk Use…', click: () => emit(window, 'showDiskUse', null) },
    { label: 'CSV Format', submenu: csvItems() },
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const view: Item[] = [
    ...SCREEN_IDS.map((id, index) =>
      command(id, id === 'portfolios' ? 'Portfolio' : capitalised(id), `CmdOrCtrl+${index + 1}`),
    ),
    SEPARATOR,
    { label: 'Appearance', submenu: themeItems() },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
  ];
  const help: Item[] = [
    { label: 'Open Data Folder', click: () => shell.openPath(store.folder) },
    { label: 'Show Log', click: showLog },
    SEPARATOR,
    { id: 'about', label: 'About Ballast', click: showAbout },
  ];
  const onMac = (item: Item): Item[] => (isMac ? [item] : []);
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...onMac({ role: 'appMenu' }),
      { label: '&File', submenu: file },
      { label: '&Edit', role: 'editMenu' },
      { label: '&View', submenu: view },
      ...onMac({ role: 'windowMenu' }),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    if (isEditable || selectionText)
      Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

function themeItems(): Item[] {
  return (['system', 'light', 'dark'] as const).map((theme) => ({
    id: `theme-${theme}`,
    label: capitalised(theme),
    type: 'radio',
    checked: nativeTheme.themeSource === theme,
    click(): void {
      nativeTheme.themeSource = theme;
      savePreferences({ theme });
    },
  }));
}

function csvItems(): Item[] {
  const choices = [
    ['system', 'As the System Expects'],
    ['comma', 'Commas, with 1.5'],
    ['semicolon', 'Semicolons, with 1,5'],
    ['swiss', 'Semicolons, with 1.5'],
  ] as const;
  const chosen = readPreferences().csv;
  return choices.map(([csv, label]) => ({
    id: `csv-${csv}`,
    label,
    type: 'radio',
    checked: csv === chosen,
    click: () => savePreferences({ csv }),
  }));
}
