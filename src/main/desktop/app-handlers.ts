import { app } from 'electron';
import type { appCalls } from '../../contract/ipc/app';
import type { Handlers } from '../context';
import { log, showLog } from './log';

export const appHandlers: Handlers<typeof appCalls> = {
  logError: ({ message }) => log(`In the window: ${message}`),
  locale: () => app.getSystemLocale(),
  showLog,
};
