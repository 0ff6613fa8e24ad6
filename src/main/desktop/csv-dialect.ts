import { CSV_DIALECTS, type CsvDialect, dialectOfLocale } from '../../report/csv';
import { numberLocale } from './locale';
import { readPreferences } from './preferences';

export function preferredDialect(): CsvDialect {
  const { csv } = readPreferences();
  return csv === 'system' ? dialectOfLocale(numberLocale()) : CSV_DIALECTS[csv];
}
