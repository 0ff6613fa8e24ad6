import type { safekeepingCalls } from '../../contract/ipc/safekeeping';
import type { Handlers } from '../context';
import { listKeeping, setPinned } from '../store/run-budget';
import { diskUseOf } from './disk-use';

export const safekeepingHandlers: Handlers<typeof safekeepingCalls> = {
  runs: (_input, { db }) => listKeeping(db),
  pin: ({ runIds, pinned }, { db }) => setPinned(db, runIds, pinned),
  diskUse: (_input, { db, upkeep }) => upkeep.inTurn(() => diskUseOf(db)),
  async freeSpace(_input, { upkeep, changed }) {
    if (await upkeep.tidy({ deletedBefore: Date.now(), expired: Date.now() })) changed('runs');
  },
};
