import type { CsvCell } from '../../report/csv';
import { api } from '../api';
import { notify } from '../shell/toasts';

/** The name is null when the user cancelled the dialog. */
export function announceSaved(name: string | null): void {
  if (name !== null) notify(`Saved ${name}`);
}

/** The first row holds the headings. */
export async function saveCsv(name: string, rows: readonly (readonly CsvCell[])[]): Promise<void> {
  announceSaved(await api.reports.saveCsv({ name, rows }));
}

export async function savePng(name: string, dataUrl: string): Promise<void> {
  const content = Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(',') + 1)), (byte) =>
    byte.charCodeAt(0),
  );
  announceSaved(await api.files.save({ name: `${name}.png`, content }));
}
