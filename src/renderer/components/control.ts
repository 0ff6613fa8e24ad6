import {
  computed,
  type ComputedRef,
  inject,
  type InjectionKey,
  onBeforeUnmount,
  type Ref,
  ref,
  shallowRef,
  useId,
  watch,
} from 'vue';
import { InputError } from '../../engine/errors';
import { notifyFailure } from '../shell/toasts';
import { AmbiguousText } from './number-text';

/** The ids that tie an input to the label and help of the FormField around it. */
export const FIELD: InjectionKey<{ id: string; helpId: string }> = Symbol('field');

export function useFieldAttributes(): { id?: string; 'aria-describedby'?: string } {
  const field = inject(FIELD, null);
  return { id: field?.id, 'aria-describedby': field?.helpId };
}

/** Why typed text was not taken, with what it may have meant. */
export interface Problem {
  id: string;
  message: string;
  choices: { text: string; take: () => void }[];
}

interface TypedValue {
  text: Ref<string>;
  problem: Ref<Problem | null>;
  /** For the input element. */
  attributes: ComputedRef<Record<string, unknown>>;
}

/** The inputs whose text is ahead of their value, each by the function that commits it. */
const unfinished = new Set<() => void>();

/** Takes what has been typed without Enter. Call it before anything that would remove or repoint an input. */
export function commitTyping(): void {
  for (const commit of [...unfinished]) commit();
}

export function isTyping(): boolean {
  return unfinished.size > 0;
}

/**
 * Text that becomes a value on Enter or on leaving the input (at every key when `live`). Text that `read`
 * refuses with an InputError stays as typed, beside the reason; Escape brings the last good value back.
 */
export function useTypedValue<Value>(
  model: Ref<Value>,
  { read, write, live }: { read: (text: string) => Value; write: (value: Value) => string; live?: boolean },
): TypedValue {
  const text = ref(write(model.value));
  const problem = shallowRef<Problem | null>(null);
  const id = useId();
  const field = useFieldAttributes();
  /** Closing a dialog drops what it holds, as the user expects. */
  let isInDialog = false;
  let echo: { value: Value } | undefined;

  function revert(): void {
    unfinished.delete(finish);
    text.value = write(model.value);
    problem.value = null;
  }

  function take(value: Value, typing = false): void {
    problem.value = null;
    echo = typing ? { value } : undefined;
    if (!typing) text.value = write(value);
    model.value = value;
  }

  function commit(typing: boolean): void {
    try {
      take(read(text.value.trim()), typing);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (typing) return;
      const readings: Value[] = error instanceof AmbiguousText ? error.choices : [];
      const choices = readings.map((value) => ({ text: write(value), take: () => take(value) }));
      problem.value = { id, message: error.message, choices };
    }
  }

  function finish(): void {
    if (unfinished.delete(finish)) commit(false);
  }

  // Rewriting the text while it is typed would turn "1." into "1".
  watch(
    () => write(model.value),
    (written) => (echo && write(echo.value) === written) || revert(),
  );
  // The browser reports a change as it removes an input, by when the value may belong to another portfolio.
  onBeforeUnmount(() => {
    unfinished.delete(finish);
    if (problem.value && !isInDialog)
      notifyFailure(`“${text.value}” could not be taken as typed, so the earlier value stays.`);
  });

  const attributes = computed(() => ({
    ...field,
    value: text.value,
    spellcheck: false,
    'aria-invalid': problem.value !== null,
    ...(problem.value && { 'aria-describedby': id }),
    onInput: ({ target }: Event) => {
      const input = target as HTMLInputElement;
      text.value = input.value;
      isInDialog = input.closest('[role="dialog"]') !== null;
      unfinished.add(finish);
      if (live) commit(true);
    },
    onChange: finish,
    onBlur: finish,
    onKeydown: (event: KeyboardEvent) => {
      if (event.key === 'Enter') finish();
      if (event.key !== 'Escape' || text.value === write(model.value)) return;
      event.stopPropagation();
      revert();
    },
  }));
  return { text, problem, attributes };
}
