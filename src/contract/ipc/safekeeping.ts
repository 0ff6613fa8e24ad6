import { z } from 'zod';
import { idSchema } from '../portfolio';
import { call } from './define';

/** The room for superseded runs that are not pinned. Beyond it the oldest go. */
export const RUN_BUDGET_BYTES = 100e6;

export interface RunKeeping {
  id: number;
  bytes: number;
  pinned: boolean;
  /** Whether its portfolio has a newer run of the same name. */
  superseded: boolean;
}

export type DiskPart =
  | 'prices'
  | 'portfolios'
  | 'latestRuns'
  | 'pinnedRuns'
  | 'supersededRuns'
  | 'searches'
  | 'deleted'
  | 'backups'
  | 'damaged'
  | 'other';

export interface DiskUse {
  folder: string;
  /** They add up to all the files in the folder. */
  bytes: Record<DiskPart, number>;
}

export const safekeepingCalls = {
  runs: call(z.void()).returns<RunKeeping[]>(),
  pin: call(z.object({ runIds: z.array(idSchema).min(1), pinned: z.boolean() })).returns(),
  diskUse: call(z.void()).returns<DiskUse>(),
  /** Gives back at once the space of all that was deleted. */
  freeSpace: call(z.void()).returns(),
};
