import { expect, test } from 'vitest';
import { dialectOfLocale, toCsv } from '../../src/report/csv';

test.each([
  ['en-US', 'A.B,-1234.5,1.5e-7\n'],
  ['de-DE', 'A.B;-1234,5;1,5e-7\n'],
  ['pt-BR', 'A.B;-1234,5;1,5e-7\n'],
  ['de-CH', 'A.B;-1234.5;1.5e-7\n'],
  ['es-MX', 'A.B,-1234.5,1.5e-7\n'],
  ['C', 'A.B,-1234.5,1.5e-7\n'],
])('a spreadsheet in %s gets its own separator and decimal mark', (locale, text) => {
  expect(toCsv([['A.B', -1234.5, 1.5e-7]], dialectOfLocale(locale))).toBe(text);
});
