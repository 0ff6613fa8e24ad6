import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { FILE_EXTENSIONS, type ImportAction, type SourceFile } from '../../../contract/import';
import { currencySchema } from '../../../contract/series';
import { counted, listed } from '../../../engine/text/wording';
import { api, grantDroppedFile } from '../../api';
import { go, type ScreenId } from '../../shell/navigation';
import { remembered } from '../../shell/remembered';
import { notify } from '../../shell/toasts';
import { useJob } from '../../shell/use-job';
import { useSelection } from '../selection';
import { entriesOf, type ImportFile, keepLatest, obstacleOf, openFile } from './file';

/** The import under way. It outlasts a visit to another screen. */
export const useImport = defineStore('import', () => {
  const selection = useSelection();
  const active = ref(false);
  const files = shallowRef<ImportFile[]>([]);
  const shown = shallowRef<ImportFile | null>(null);
  /** For the series whose files name no currency. */
  const currency = remembered('import-currency', currencySchema.nullable(), null);
  /** What an update cannot read again, and the screen that asked for it. */
  const updating = shallowRef<{ gaps: string[]; from: ScreenId } | null>(null);
  const actions = ref<(ImportAction | null)[]>([]);
  /** The series of the import that was just made. */
  const imported = shallowRef<number[]>([]);
  const review = useJob(api.data.reviewImport);
  const commit = useJob(api.data.commitImport);

  const step = computed(() => (review.result ? 3 : files.value.length > 0 ? 2 : 1));
  const entries = computed(() => files.value.flatMap((file) => entriesOf(file, currency.value)));
  /** Names that more than one series would have. */
  const repeated = computed(() => {
    const seen = new Set<string>();
    return new Set(
      entries.value.map(({ details }) => details.name).filter((name) => seen.has(name) || !seen.add(name)),
    );
  });
  const blocked = computed(() => files.value.filter((file) => obstacleOf(file) !== null));
  const ready = computed(
    () => blocked.value.length === 0 && repeated.value.size === 0 && entries.value.length > 0,
  );

  function add(opened: ImportFile[]): void {
    if (opened.length === 0) return;
    back();
    active.value = true;
    files.value = [...files.value, ...opened];
    shown.value = opened[0];
  }

  async function pick(): Promise<void> {
    const filters = [{ name: 'Price histories', extensions: FILE_EXTENSIONS }];
    const grants = await api.files.pick({ title: 'Import prices', filters, multiple: true });
    add(grants.map((grant) => openFile(grant.name, Promise.resolve(grant))));
  }

  function openSource({ grant, options }: SourceFile): ImportFile {
    return openFile(grant.name, Promise.resolve(grant), options);
  }

  async function pickFolder(): Promise<void> {
    add((await api.data.pickFolder()).map(openSource));
  }

  /** Goes straight to the review, unless a file needs the user. */
  async function update(from: ScreenId): Promise<void> {
    if (files.value.length > 0) return;
    const { files: sources, missing, unlinked } = await api.data.sources();
    const gaps = [
      missing.length > 0 && `No longer found: ${listed(missing)}. Choose the newer files.`,
      unlinked.length > 0 &&
        `The file of ${listed(unlinked)} is not known. Choose it, rather than drop it, and updates will read it.`,
    ].filter((gap) => gap !== false);
    [active.value, updating.value] = [true, { gaps, from }];
    const opened = sources.map((source) => ({ file: openSource(source), names: source.names }));
    add(opened.map(({ file }) => file));
    const stop = watch(
      () => opened.every(({ file }) => !file.reading || !files.value.includes(file)),
      () => {
        stop();
        keepLatest(opened);
        shown.value = blocked.value.at(0) ?? shown.value;
        if (ready.value) void startReview();
      },
    );
    if (opened.length === 0) stop();
  }

  function addDropped(dropped: File[]): void {
    add(
      dropped.map((file) => Object.assign(openFile(file.name, grantDroppedFile(file)), { isDropped: true })),
    );
  }

  function remove(file: ImportFile): void {
    file.reading?.abort();
    files.value = files.value.filter((other) => other !== file);
    if (shown.value === file) shown.value = blocked.value.at(0) ?? files.value.at(0) ?? null;
  }

  async function startReview(): Promise<void> {
    const changes = await review.start({ entries: entries.value });
    actions.value = changes?.map(({ suggested }) => suggested) ?? [];
  }

  function back(): void {
    review.clear();
    commit.clear();
  }

  async function close(): Promise<void> {
    files.value.forEach((file) => file.reading?.abort());
    back();
    [active.value, files.value, shown.value, updating.value] = [false, [], null, null];
    await api.data.discardImport();
  }

  async function finish(): Promise<void> {
    const ids = await commit.start({ actions: actions.value.filter((action) => action !== null) });
    if (!ids) return;
    const from = updating.value?.from ?? 'data';
    const written = actions.value.filter((action) => action !== 'skip').length;
    const flagged = review.result?.filter(({ findings }, k) => findings > 0 && actions.value[k] !== 'skip');
    if (written === 0) notify('The prices are as in their files');
    else if (updating.value)
      notify(
        `Updated ${counted(written, 'series', 'series')}${flagged?.length ? `; the health checks flag ${flagged.length}` : ''}`,
      );
    else imported.value = ids;
    selection.search = '';
    selection.openId = ids[0] ?? selection.openId;
    await close();
    if (from !== 'data') go(from);
  }

  return {
    active,
    files,
    shown,
    currency,
    updating,
    actions,
    imported,
    review,
    commit,
    step,
    entries,
    repeated,
    blocked,
    ready,
    pick,
    pickFolder,
    update,
    addDropped,
    remove,
    startReview,
    back,
    close,
    finish,
  };
});
