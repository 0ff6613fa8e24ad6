import { reactive, shallowReactive } from 'vue';
import type { FilePreview, ImportEntry, ReadOptions, SeriesPreview } from '../../../contract/import';
import type { FileGrant } from '../../../contract/ipc/files';
import type { SeriesDetails } from '../../../contract/series';
import { api, isCancelled } from '../../api';
import { messageOf } from '../../shell/toasts';

/** One file in the wizard. Corrections go by the name that a series was read with, so they outlast a new reading. */
export interface ImportFile {
  name: string;
  /** Null while a dropped file is on its way to main. */
  token: string | null;
  options: ReadOptions;
  /** Set while the file is being read. */
  reading: AbortController | null;
  preview: FilePreview | null;
  error: string | null;
  edits: Map<string, Partial<SeriesDetails>>;
  leftOut: Set<string>;
  /** It came by content, so an update cannot find it again. */
  isDropped?: boolean;
}

/** A series of a file as it would be imported. */
export interface Candidate extends SeriesPreview {
  index: number;
  readAs: SeriesDetails;
  included: boolean;
}

export function openFile(name: string, grant: Promise<FileGrant>, options: ReadOptions = {}): ImportFile {
  const file: ImportFile = shallowReactive({
    name,
    token: null,
    options,
    reading: new AbortController(),
    preview: null,
    error: null,
    edits: reactive(new Map()),
    leftOut: reactive(new Set<string>()),
  });
  grant.then(
    ({ token }) => {
      file.token = token;
      return file.reading?.signal.aborted ? undefined : readFile(file, options);
    },
    (error) => Object.assign(file, { reading: null, error: messageOf(error) }),
  );
  return file;
}

/** After a failure the last preview stays, so that the correction which caused it can be taken back. */
export async function readFile(file: ImportFile, options: ReadOptions): Promise<void> {
  if (file.token === null) return;
  file.reading?.abort();
  const reading = new AbortController();
  Object.assign(file, { options, reading, error: null });
  const outcome = await api.data.readFile({ token: file.token, options }, { signal: reading.signal }).then(
    (preview) => ({ preview }),
    (error) => ({ error: isCancelled(error) ? 'Reading was cancelled.' : messageOf(error) }),
  );
  if (file.reading === reading) Object.assign(file, { ...outcome, reading: null });
}

/** `currency` goes to the new series that would otherwise have none. */
export function candidatesOf(file: ImportFile, currency: string | null): Candidate[] {
  if (file.error) return [];
  return (file.preview?.series ?? []).map((series, index) => {
    const readAs = series.details;
    const details = {
      ...readAs,
      currency: readAs.currency ?? (series.known ? null : currency),
      ...file.edits.get(readAs.name),
    };
    return { ...series, index, readAs, details, included: !file.leftOut.has(readAs.name) };
  });
}

export function entriesOf(file: ImportFile, currency: string | null): ImportEntry[] {
  const { token } = file;
  if (token === null) return [];
  return candidatesOf(file, currency)
    .filter(({ included }) => included)
    .map(({ index, details }) => ({ token, index, details }));
}

/** Keeps only what the user changed, so that a later correction to the whole file still reaches the rest. */
export function editCandidate(file: ImportFile, { readAs, details }: Candidate, edited: SeriesDetails): void {
  const changes = Object.entries({
    pair: undefined,
    basis: undefined,
    termDays: undefined,
    ...edited,
  }).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(details[key as keyof SeriesDetails]));
  const unit = changes.some(([key]) => key === 'kind' || key === 'percent') && {
    kind: edited.kind,
    percent: edited.percent,
  };
  file.edits.set(readAs.name, { ...file.edits.get(readAs.name), ...Object.fromEntries(changes), ...unit });
}

/** Why the file cannot be imported yet, in a word; null when it can. */
export function obstacleOf({ reading, error, preview }: ImportFile): 'reading' | 'error' | 'question' | null {
  if (reading) return 'reading';
  if (error) return 'error';
  return preview?.questions.length ? 'question' : null;
}

/** For an update: of a known file only its stored series, and of a series in several files the latest. */
export function keepLatest(opened: { file: ImportFile; names?: string[] }[]): void {
  const latest = new Map<string, { file: ImportFile; candidate: Candidate }>();
  for (const { file, names } of opened) {
    for (const candidate of candidatesOf(file, null)) {
      const { name } = candidate.details;
      const rival = latest.get(name);
      const wins = (names?.includes(name) ?? true) && (!rival || candidate.last >= rival.candidate.last);
      const loser = wins ? rival : { file, candidate };
      loser?.file.leftOut.add(loser.candidate.readAs.name);
      if (wins) latest.set(name, { file, candidate });
    }
  }
}
