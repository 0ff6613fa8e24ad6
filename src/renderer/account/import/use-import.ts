import { computed, reactive, ref, toRefs } from 'vue';
import type { AccountImport, AccountPreview } from '../../../contract/account-import';
import { FILE_EXTENSIONS } from '../../../contract/import';
import type { Portfolio } from '../../../contract/portfolio';
import { api, grantDroppedFile } from '../../api';
import { type Job, useCalculation } from '../../shell/use-job';

/** What the user has said about a file. Each change reads it again. */
type Said = Pick<AccountImport, 'options' | 'matches' | 'added' | 'opens' | 'funds'>;

export interface Importing {
  file: { token: string; name: string } | null;
  text: string;
  said: Said;
  /** Whether the rows that were not understood may be left out. */
  skipsUnread: boolean;
  reading: Job<AccountImport, AccountPreview>;
  readonly request: AccountImport | null;
  readonly preview: AccountPreview | null;
  /** Nothing is open, and the preview is of the latest answers. */
  readonly isReady: boolean;
  choose(): Promise<void>;
  drop(files: File[]): Promise<void>;
  paste(text: string): void;
}

const nothingSaid = (): Said => ({ options: {}, matches: [], added: [], opens: undefined, funds: true });

export function useImport(portfolio?: Portfolio): Importing {
  const state = reactive({
    file: null as Importing['file'],
    text: '',
    said: nothingSaid(),
    skipsUnread: false,
  });
  const request = computed((): AccountImport | null => {
    const source = state.file ? { token: state.file.token } : state.text.trim() ? { text: state.text } : null;
    return (
      source && {
        portfolioId: portfolio?.id,
        source,
        unit: portfolio?.holdings.unit ?? 'shares',
        ...state.said,
      }
    );
  });
  const reading = useCalculation(api.account.preview, () => request.value);

  function take(file: Importing['file']): void {
    reading.clear();
    Object.assign(state, { file, text: '', said: nothingSaid(), skipsUnread: false });
  }

  /** Until the file arrives, the preview is of the last one, and must not be applied in its place. */
  const isOpening = ref(false);
  async function open(arriving: Promise<Importing['file'] | undefined>): Promise<void> {
    isOpening.value = true;
    try {
      const file = await arriving;
      if (file) take(file);
    } finally {
      isOpening.value = false;
    }
  }

  return reactive({
    ...toRefs(state),
    reading,
    request,
    preview: computed(() => reading.result),
    isReady: computed(
      () =>
        !!reading.result &&
        !reading.running &&
        !isOpening.value &&
        !reading.result.question &&
        (reading.result.unreadCount === 0 || state.skipsUnread),
    ),
    async choose(): Promise<void> {
      const filters = [
        { name: 'Positions or transactions', extensions: ['ofx', 'qfx', ...FILE_EXTENSIONS].slice(0, 20) },
      ];
      await open(api.files.pick({ title: 'Import a broker’s file', filters }).then(([grant]) => grant));
    },
    async drop([file]: File[]): Promise<void> {
      if (file) await open(grantDroppedFile(file));
    },
    paste(text: string): void {
      if (state.file) take(null);
      state.text = text;
    },
  });
}

/** Pairs with one of them set, or added. */
export function withPair<Value>(
  pairs: readonly [string, Value][] | undefined,
  key: string,
  value: Value,
): [string, Value][] {
  return [...(pairs ?? []).filter(([other]) => other !== key), [key, value]];
}
