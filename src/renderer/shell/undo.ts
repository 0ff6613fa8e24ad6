import { isTyping } from '../components/control';
import { notify } from './toasts';

export interface Edit {
  /** What was changed, to follow "Undid": "the change to the holdings". */
  label: string;
  undo: () => unknown;
  redo: () => unknown;
}

const MOST_EDITS = 100;
/** Each portfolio has its own, so that undoing never changes one that is out of sight. */
const histories = new Map<number, { undo: Edit[]; redo: Edit[] }>();

export function recordUndo(portfolioId: number, edit: Edit): void {
  const earlier = histories.get(portfolioId)?.undo ?? [];
  histories.set(portfolioId, { undo: [...earlier.slice(1 - MOST_EDITS), edit], redo: [] });
}

function wayOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}

/** Ctrl+Z and Ctrl+Shift+Z. Text that is still being typed, and dialogs, keep the browser's own undo. */
export async function undoByKey(event: KeyboardEvent, portfolioId: number): Promise<void> {
  const way = wayOf(event);
  const isInText = event.target instanceof Element && event.target.matches('textarea, [aria-invalid="true"]');
  if (!way || isTyping() || isInText || document.querySelector('[role="dialog"]')) return;
  event.preventDefault();
  const history = histories.get(portfolioId);
  const edit = history?.[way].pop();
  if (!edit) return notify(`There is nothing to ${way} in this portfolio.`);
  await edit[way]();
  history?.[way === 'undo' ? 'redo' : 'undo'].push(edit);
  notify(`${way === 'undo' ? 'Undid' : 'Redid'} ${edit.label}.`);
}
