import type { accountCalls } from '../../contract/ipc/account';
import type { Handlers } from '../context';
import { readableFile } from '../desktop/grants';

export const accountHandlers: Handlers<typeof accountCalls> = {
  readHoldings: ({ token, ...wanted }, { runner }) =>
    runner.run('readHoldings', { ...readableFile(token), ...wanted }),
};
