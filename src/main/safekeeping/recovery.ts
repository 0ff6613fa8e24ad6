import type { BrowserWindow } from 'electron';
import { failureOf } from '../../contract/failure';
import { ask } from '../desktop/dialogs';
import { log } from '../desktop/log';
import { dataPath } from '../desktop/paths';
import { showPage, showWaiting } from '../desktop/window';
import type { Services } from '../ipc';
import type { Backup } from '../store/backups';
import { explainStoreError } from '../store/errors';
import { type Opening, openStore, type Store } from '../store/store';

export async function showFailure(window: BrowserWindow, message: string, error: unknown): Promise<void> {
  log(message, error);
  const detail = failureOf(explainStoreError(error, dataPath())).message;
  console.error(`${message} ${detail}`);
  await ask(window, { type: 'error', message, detail, buttons: ['OK'] });
}

async function askForRecovery(window: BrowserWindow, backup?: Backup): ReturnType<Opening['chooseRecovery']> {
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

/** Null when the store is damaged and the user leaves it so. */
export async function openOrRecover(window: BrowserWindow, thorough = false): Promise<Store | null> {
  let waiting: NodeJS.Timeout | undefined;
  const onUpgrade = (): void => {
    waiting = setTimeout(
      () =>
        showWaiting(
          window,
          'Updating your data for this version of Ballast. This happens once, and can take a minute…',
        ),
      1000,
    );
  };
  const chooseRecovery = (backup?: Backup): ReturnType<typeof askForRecovery> =>
    askForRecovery(window, backup);
  return openStore(dataPath(), { chooseRecovery, onUpgrade, thorough }).finally(() => clearTimeout(waiting));
}

/** For damage that shows after the launch. False when the user leaves it as it is. */
export function recoverWhileRunning({ window, store, jobs, upkeep }: Services): Promise<boolean> {
  return upkeep.inTurn(async () => {
    for (const { id } of jobs.list()) jobs.cancel(id);
    showWaiting(window, 'Checking your data…');
    store.db.close();
    const recovered = await openOrRecover(window, true).catch((error) =>
      showFailure(window, 'Ballast cannot open its data.', error),
    );
    if (!recovered) return false;
    Object.assign(store, recovered);
    showPage(window);
    return true;
  });
}
