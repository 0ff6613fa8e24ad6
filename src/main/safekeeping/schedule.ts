import { app } from 'electron';
import { log } from '../desktop/log';
import { emit, type Services } from '../ipc';
import { recoverWhileRunning } from './recovery';

/** The first screen loads before any of this starts. */
const FIRST_ROUND_MS = 3000;
const TIDY_INTERVAL_MS = 60_000;
const BACKUP_INTERVAL_MS = 10 * 60_000;
/** Well beyond the time for which the window offers to undo a deletion. */
const UNDO_MS = 60_000;

function logged(what: string, work: Promise<unknown>): Promise<unknown> {
  return work.catch((error) => log(`${what} failed`, error));
}

/** Checks, tidies and backs up the store while the app runs. Gives the function that closes it. */
export function keepStore(services: Services): () => Promise<void> {
  const { window, store, upkeep } = services;
  const tidy = async (): Promise<void> => {
    if (await upkeep.tidy({ deletedBefore: Date.now() - UNDO_MS })) emit(window, 'changed', 'runs');
  };
  const backUp = (): Promise<unknown> => logged('The automatic backup', upkeep.backUpIfChanged());
  const catchingUp = store.backupDue;
  let closing = false;

  async function firstRound(): Promise<void> {
    const sound = await upkeep.isSound();
    if (closing) return;
    if (!sound && !(await recoverWhileRunning(services))) return app.exit(0);
    await logged('Tidying', tidy());
    if (catchingUp && !closing) await backUp();
  }

  const timers = [
    setTimeout(() => logged('Checking the store', firstRound()), FIRST_ROUND_MS),
    setInterval(() => store.checked && logged('Tidying', tidy()), TIDY_INTERVAL_MS),
    setInterval(backUp, BACKUP_INTERVAL_MS),
  ];
  return async () => {
    closing = true;
    timers.forEach(clearTimeout);
    if (store.checked) await logged('Tidying', upkeep.tidy({ deletedBefore: Date.now() }));
    await logged('The automatic backup', upkeep.close());
  };
}
