import { type Ref, shallowRef, watch } from 'vue';
import type { ReportFormat } from '../../contract/ipc/reports';
import type { ReportSettings } from '../../contract/reports';
import { api } from '../api';

export const FORMATS: { value: ReportFormat; label: string }[] = [
  { value: 'pdf', label: 'PDF' },
  { value: 'html', label: 'HTML' },
  { value: 'xlsx', label: 'Excel' },
];

/** Null until they are read. Each change is stored at once. */
export function useReportSettings(): Ref<ReportSettings | null> {
  const settings = shallowRef<ReportSettings | null>(null);
  void api.reports.settings().then((stored) => (settings.value = stored));
  watch(settings, (now, before) => now && before && api.reports.saveSettings(now));
  return settings;
}
