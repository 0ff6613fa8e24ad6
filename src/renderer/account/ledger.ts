import { type Ref, shallowRef, watch } from 'vue';
import type { AccountView, LedgerChange, LedgerSummary } from '../../contract/ledger';
import type { Portfolio } from '../../contract/portfolio';
import { api, onEvent } from '../api';
import { notify } from '../shell/toasts';
import { recordUndo } from '../shell/undo';
import { type Job, useCalculation } from '../shell/use-job';

/** A portfolio's ledger in brief, kept current. Undefined until it has been read. */
export function useLedger(portfolioId: () => number): Ref<LedgerSummary | undefined> {
  const summary = shallowRef<LedgerSummary>();
  async function load(): Promise<void> {
    const asked = portfolioId();
    const found = await api.account.summary({ portfolioId: asked });
    if (asked === portfolioId()) summary.value = found;
  }
  watch(
    portfolioId,
    () => {
      summary.value = undefined;
      return load();
    },
    { immediate: true },
  );
  onEvent('changed', (topic) => topic === 'portfolios' && load());
  return summary;
}

export function useAccount(
  portfolio: () => Portfolio,
  ledger: () => LedgerSummary | undefined,
): Job<{ portfolioId: number }, AccountView | null> {
  return useCalculation(
    api.account.value,
    () => (ledger()?.span ? { portfolioId: portfolio().id } : null),
    () => [ledger()?.revision, ledger()?.settings.lots, portfolio().baseCurrency],
  );
}

/** A change whose `revision`, if it has one, is filled in when it is made. */
type Later = LedgerChange | Omit<Extract<LedgerChange, { type: 'splice' }>, 'revision'>;

async function make(portfolioId: number, change: Later): Promise<number[]> {
  const { revision } = await api.account.summary({ portfolioId });
  return api.account.change({
    portfolioId,
    change: change.type === 'splice' ? { revision, ...change } : change,
  });
}

/** Says what was done, and lets the toast or Ctrl+Z take it back, once. */
export function offerUndo(portfolioId: number, done: string, back: Later, again: Later): void {
  let isDone = true;
  async function turn(to: boolean): Promise<void> {
    if (isDone === to) return;
    await make(portfolioId, to ? again : back);
    isDone = to;
  }
  recordUndo(portfolioId, {
    label: 'the change to the ledger',
    undo: () => turn(false),
    redo: () => turn(true),
  });
  notify(done, { label: 'Undo', run: () => turn(false) });
}

export function offerRemoval(portfolioId: number, batchIds: number[], done: string): void {
  if (batchIds.length === 0) notify(done);
  else offerUndo(portfolioId, done, { type: 'remove', batchIds }, { type: 'restore', batchIds });
}

export async function addToLedger(
  portfolioId: number,
  batch: Omit<Extract<LedgerChange, { type: 'add' }>, 'type'>,
  done: string,
): Promise<void> {
  offerRemoval(portfolioId, await make(portfolioId, { type: 'add', ...batch }), done);
}

export async function removeBatch(portfolioId: number, batchId: number, done: string): Promise<void> {
  const change: LedgerChange = { type: 'remove', batchIds: [batchId] };
  await make(portfolioId, change);
  offerUndo(portfolioId, done, { type: 'restore', batchIds: [batchId] }, change);
}
