import { nextTick } from 'vue';
import { commitTyping } from './control';

const TYPED = 'input:enabled:not([type]), input:enabled[type="text"]';

/** The rows and columns that a key moves by. Left and right first move the caret to the end of the text. */
function stepOf({ key, shiftKey }: KeyboardEvent, input: HTMLInputElement): [number, number] | undefined {
  if (key === 'Enter') return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown') return [key === 'ArrowUp' ? -1 : 1, 0];
  if (key === 'ArrowLeft' && input.selectionEnd === 0) return [0, -1];
  return key === 'ArrowRight' && input.selectionStart === input.value.length ? [0, 1] : undefined;
}

function inputBeyond(cell: HTMLTableCellElement, [down, across]: [number, number]): HTMLInputElement | null {
  const { rows } = cell.closest('table') as HTMLTableElement;
  const { rowIndex } = cell.parentElement as HTMLTableRowElement;
  for (let steps = 1; ; steps++) {
    const next = rows[rowIndex + steps * down]?.cells[cell.cellIndex + steps * across];
    const input = next?.querySelector<HTMLInputElement>(TYPED);
    if (input || !next) return input ?? null;
  }
}

/** Enter and the arrows move between the inputs of any table, as in a spreadsheet. Refused text keeps the focus. */
export async function moveThroughTable(event: KeyboardEvent): Promise<void> {
  const { target: input, altKey, ctrlKey, metaKey, isComposing } = event;
  if (!(input instanceof HTMLInputElement) || altKey || ctrlKey || metaKey || isComposing) return;
  const cell = input.matches(TYPED) ? input.closest('td') : null;
  const step = stepOf(event, input);
  if (!cell || !step) return;
  event.preventDefault();
  const next = inputBeyond(cell, step);
  commitTyping();
  await nextTick();
  if (input.ariaInvalid === 'true') return;
  next?.focus();
  next?.select();
}
