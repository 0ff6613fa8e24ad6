import type { appCalls } from '../../contract/ipc/app';
import type { Handlers } from '../context';
import { numberLocale } from './locale';
import { log, showLog } from './log';

export const appHandlers: Handlers<typeof appCalls> = {
  logError: ({ message }) => log(`In the window: ${message}`),
  locale: numberLocale,
  showLog,
};
