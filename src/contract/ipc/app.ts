import { z } from 'zod';
import { call } from './define';

export const appCalls = {
  /** Writes a fault of the window to the local log. */
  logError: call(z.object({ message: z.string() })).returns(),
  /** The system's choice of regional formats, such as "de-CH". It may differ from its language. */
  locale: call(z.void()).returns<string>(),
  /** Shows the log in the system's file manager. */
  showLog: call(z.void()).returns(),
};
