import { app } from 'electron';
import { CSV_DIALECTS, type CsvDialect, dialectOfLocale } from '../../report/csv';
import { readPreferences } from './preferences';

export function preferredDialect(): CsvDialect {
  const { csv } = readPreferences();
  return csv === 'system' ? dialectOfLocale(app.getSystemLocale()) : CSV_DIALECTS[csv];
}
