import { afterEach, expect, test } from 'vitest';
import { amount } from '../../src/cli/flag-values';
import { marksOf, setNumberMarks } from '../../src/engine/text/format';
import { logTicks } from '../../src/renderer/charts/log-axis';
import { readNumber, writeNumber } from '../../src/renderer/components/number-text';
import { sortRows } from '../../src/renderer/components/table';
import { entryOf, withEntry } from '../../src/renderer/portfolios/records';

test('typed numbers are read exactly, and written back as typed', () => {
  expect(readNumber('7', { percent: true })).toBe(0.07);
  expect(writeNumber(0.07, { percent: true })).toBe('7');
  expect(readNumber('1,200.5', {})).toBe(1200.5);
  expect(writeNumber(1e-6, {})).toBe('0.000001');
  expect(writeNumber(123_456_789_012.34, {})).toBe('123,456,789,012.34');
  expect(readNumber('', { optional: true })).toBeUndefined();
});

test.each([
  ['12 34', {}, 'Enter a number'],
  ['250.000', {}, 'Did you mean'],
  ['12.345', { unit: 'EUR' }, 'Did you mean'],
  ['', {}, 'Enter a number'],
  ['5%', {}, 'not a percentage'],
  ['2.5', { integer: true }, 'whole number'],
  ['150', { percent: true, max: 1 }, '100% or less'],
  ['-1', { min: 0 }, '0 or more'],
])('"%s" is refused with a reason', (text, rules, reason) => {
  expect(() => readNumber(text, rules)).toThrow(reason);
});

afterEach(() => setNumberMarks(marksOf('en-US')));

test.each([
  ['en-US', '1,5', {}, 1.5],
  ['en-US', '1,200', {}, 1200],
  ['en-US', '1.125', {}, 1.125],
  ['en-US', '1.250,50', {}, 1250.5],
  ['en-US', '12.500', { percent: true }, 0.125],
  ['en-US', '2.500', { max: 10 }, 2.5],
  ['de-DE', '250.000', {}, 250_000],
  ['de-DE', '1.5', {}, 1.5],
  ['de-DE', '1,125', {}, 1.125],
  ['fr-FR', '1 250,5', {}, 1250.5],
  ['de-CH', '1’250.5', {}, 1250.5],
])('in %s, "%s" needs no question', (locale, text, rules, value) => {
  setNumberMarks(marksOf(locale));
  expect(readNumber(text, rules)).toBe(value);
});

test.each(['en-US', 'de-DE', 'fr-FR', 'de-CH', 'ar-EG', 'C'])(
  'in %s, what is written reads back',
  (locale) => {
    setNumberMarks(marksOf(locale));
    for (const value of [250_000, 1.125, 1200, -1234.5, 0.000001]) {
      expect(readNumber(writeNumber(value, {}), {})).toBe(value);
    }
  },
);

test('an input does not show the dust of a calculation', () => {
  expect([writeNumber(11.9112521057, { unit: 'USD' }), writeNumber(379.03675065, {})]).toEqual([
    '11.91',
    '379.0368',
  ]);
});

test('the command line takes the amounts that have one meaning', () => {
  expect(['5,000.00', '1.250,50', '-1 000', '1e3', '123.456', '0.500'].map(amount)).toEqual([
    5000, 1250.5, -1000, 1000, 123.456, 0.5,
  ]);
  expect(() => amount('250.000')).toThrow('could be 250 or 250000');
  expect(() => amount('5,000')).toThrow('could be 5 or 5000');
  for (const text of ['12 34', '5%', '']) expect(() => amount(text)).toThrow('is not a number');
});

test('missing values sort last in both directions', () => {
  const rows = [2, null, 10, -1];
  expect(sortRows(rows, (row) => row, 1)).toEqual([-1, 2, 10, null]);
  expect(sortRows(rows, (row) => row, -1)).toEqual([10, 2, -1, null]);
});

test('a log axis has round ticks within its range', () => {
  expect(logTicks(90, 1500)).toEqual([100, 150, 200, 300, 500, 700, 1000, 1500]);
  expect(logTicks(0.05, 70_000)).toEqual([0.1, 1, 10, 100, 1000, 10_000]);
});

test('the names of built-in properties are plain keys', () => {
  expect(entryOf({}, 'constructor')).toBeUndefined();
  expect(Object.entries(withEntry({}, '__proto__', 1))).toEqual([['__proto__', 1]]);
});
