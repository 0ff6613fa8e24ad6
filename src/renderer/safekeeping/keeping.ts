import { type ShallowRef, shallowRef } from 'vue';
import type { RunKeeping } from '../../contract/ipc/safekeeping';
import { api, onEvent } from '../api';
import { notifyFailure } from '../shell/toasts';

/** Each saved run's size, and whether it is pinned or superseded, by its id. */
export function useKeeping(): {
  keeping: ShallowRef<Map<number, RunKeeping>>;
  pin(runIds: number[], pinned: boolean): Promise<void>;
} {
  const keeping = shallowRef(new Map<number, RunKeeping>());
  async function refresh(): Promise<void> {
    keeping.value = new Map((await api.safekeeping.runs()).map((run) => [run.id, run]));
  }
  refresh().catch(notifyFailure);
  onEvent('changed', (topic) => topic === 'runs' && refresh().catch(notifyFailure));
  return {
    keeping,
    pin: (runIds, pinned) => api.safekeeping.pin({ runIds, pinned }).then(refresh).catch(notifyFailure),
  };
}
