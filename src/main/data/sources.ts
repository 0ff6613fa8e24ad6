import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { FILE_EXTENSIONS, type SourceFile, type Sources } from '../../contract/import';
import { InputError } from '../../engine/errors';
import { grantChosenFile, grantedFile } from '../desktop/grants';
import { dataPath } from '../desktop/paths';
import type { Database } from '../store/database';
import { listOrigins, listSeries, type Origin } from '../store/series';

const MOST_FILES = 1000;

type Place = Pick<Origin, 'path' | 'inFolder' | 'namedBy'>;

/** By token, for the files that came from a folder or an update. */
const places = new Map<string, Place>();

/** Where to look for the file of `token` next time. A dropped file came by content, so it has no place. */
export function placeOf(token: string): Place | undefined {
  const { path } = grantedFile(token);
  return dirname(path) === dataPath('dropped') ? undefined : (places.get(token) ?? { path });
}

interface Listed {
  path: string;
  modified: number;
  /** When it came to the folder, or last changed: a copy keeps its time of modification. */
  arrived: number;
}

async function priceFilesIn(folder: string, isWanted: (name: string) => boolean): Promise<Listed[]> {
  const names = await readdir(folder).catch((): string[] => []);
  const files = await Promise.all(
    names.filter(isWanted).map(async (name) => {
      const path = join(folder, name);
      const found = await stat(path).catch(() => null);
      return found?.isFile() ? [{ path, modified: found.mtimeMs, arrived: found.ctimeMs }] : [];
    }),
  );
  return files.flat().sort((a, b) => a.path.localeCompare(b.path));
}

/** Spreadsheets leave lock files such as ~$prices.xlsx beside the open one. */
function isPriceFile(name: string): boolean {
  return !/^[.~]/.test(name) && FILE_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());
}

/** A browser saves a second download of SPY.csv as "SPY (1).csv". */
function withoutCopyNumber(path: string): string {
  return basename(path).replace(/ ?\(\d+\)(?=\.[^.]+$)/, '');
}

function familyOf(path: string): string {
  return join(dirname(path), withoutCopyNumber(path));
}

async function open(place: Place): Promise<SourceFile> {
  const grant = await grantChosenFile(place.path);
  places.set(grant.token, place);
  return { grant, options: {} };
}

export async function filesOfFolder(folder: string): Promise<SourceFile[]> {
  const files = await priceFilesIn(folder, isPriceFile);
  if (files.length === 0) throw new InputError(`${basename(folder)} holds no price files.`);
  if (files.length > MOST_FILES)
    throw new InputError(`${basename(folder)} holds ${files.length} files; the limit is ${MOST_FILES}.`);
  return Promise.all(files.map(({ path }) => open({ path, inFolder: true })));
}

/** The file itself, or a copy of it that was downloaded since it was read and is no other series' file. */
async function latestCopyOf(
  { path, readAt }: Pick<Origin, 'path' | 'readAt'>,
  taken: Set<string>,
): Promise<string | undefined> {
  const copies = await priceFilesIn(
    dirname(path),
    (name) => withoutCopyNumber(name) === withoutCopyNumber(path),
  );
  const own = copies.filter((copy) => copy.path === path || (!taken.has(copy.path) && copy.arrived > readAt));
  return own.sort((a, b) => b.modified - a.modified).at(0)?.path;
}

/** The origin of a series once the list of `token` is added to it. A later download of a list replaces it. */
export function withList(origin: Origin | undefined, token: string): Origin | undefined {
  const path = placeOf(token)?.path;
  if (!origin || !path) return origin;
  const others = (origin.lists ?? []).filter((list) => familyOf(list.path) !== familyOf(path));
  return { ...origin, lists: [...others, { path, readAt: Date.now() }] };
}

/** By the name of each stored series, its lists of payouts: where each was, and its latest copy if it is still found. */
export async function listsOf(db: Database): Promise<{ name: string; path: string; latest?: string }[]> {
  const lists = listOrigins(db).flatMap(({ name, origin }) =>
    (origin.lists ?? []).map((list) => ({ name, ...list })),
  );
  const taken = new Set(lists.map(({ path }) => path));
  return Promise.all(lists.map(async (list) => ({ ...list, latest: await latestCopyOf(list, taken) })));
}

/** The files that the stored series came from, and what has come to their chosen folders since. */
export async function sourcesOf(db: Database): Promise<Sources> {
  const origins = listOrigins(db);
  const paths = new Set(origins.map(({ origin }) => origin.path));
  const sources: Sources = { files: [], missing: [], unlinked: [] };
  const folders = new Map<string, number>();
  for (const path of paths) {
    const ofFile = origins.filter(({ origin }) => origin.path === path);
    const { origin } = ofFile.reduce((a, b) => (b.origin.readAt > a.origin.readAt ? b : a));
    if (origin.inFolder) folders.set(dirname(path), Math.max(origin.readAt, folders.get(dirname(path)) ?? 0));
    const latest = await latestCopyOf(origin, paths);
    if (latest === undefined) {
      sources.missing.push(basename(path));
      continue;
    }
    const file = await open({
      path: latest,
      inFolder: origin.inFolder,
      namedBy: origin.namedBy ?? basename(path),
    });
    sources.files.push({ ...file, options: origin.options, names: ofFile.map(({ name }) => name) });
  }
  const lists = await listsOf(db);
  sources.missing.push(...new Set(lists.flatMap(({ path, latest }) => (latest ? [] : basename(path)))));
  const families = new Set([...paths, ...lists.map(({ path }) => path)].map(familyOf));
  for (const [folder, readAt] of folders) {
    const isNew = (name: string): boolean =>
      isPriceFile(name) && !families.has(join(folder, withoutCopyNumber(name)));
    for (const { path, arrived } of (await priceFilesIn(folder, isNew)).slice(0, MOST_FILES))
      if (arrived > readAt) sources.files.push(await open({ path, inFolder: true }));
  }
  const linked = new Set(origins.map(({ name }) => name));
  sources.unlinked = listSeries(db).flatMap(({ name, synthetic }) =>
    synthetic || linked.has(name) ? [] : name,
  );
  return sources;
}
