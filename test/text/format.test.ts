import { expect, test } from 'vitest';
import {
  compactMoney,
  marksOf,
  money,
  percent,
  price,
  quantity,
  ratio,
  setNumberMarks,
  shares,
  signedPercent,
} from '../../src/engine/text/format';
import { largestAndOthers } from '../../src/report/largest';
import { assetColors, colorOrder, seriesColor } from '../../src/report/palette';

test('a figure that rounds to zero has no sign, and one that is missing is a dash', () => {
  expect([percent(-1e-9), signedPercent(1e-9), signedPercent(-0.1234), ratio(NaN), ratio(null)]).toEqual([
    '0.0%',
    '0.0%',
    '−12.3%',
    '–',
    '–',
  ]);
});

test('pence are not written as pounds', () => {
  expect([money(1234.5, 'GBP'), money(1234.5, 'GBp'), money(-2), quantity(0.0001)]).toEqual([
    '£1,234.50',
    '1,234.50 GBp',
    '−2.00',
    '0.0001',
  ]);
});

test.each(['light', 'dark'] as const)('74 assets get 74 colours in the %s theme', (theme) => {
  expect(new Set(Array.from({ length: 74 }, (_, i) => seriesColor(i, theme))).size).toBe(74);
});

test.each(['light', 'dark'] as const)('no asset is grey in the %s theme', (theme) => {
  for (let index = 0; index < 80; index++) {
    const channels = [1, 3, 5].map((at) => parseInt(seriesColor(index, theme).slice(at, at + 2), 16));
    expect(Math.max(...channels) - Math.min(...channels)).toBeGreaterThan(50);
  }
});

test('colours go first to what the user can hold, and a deleted series takes none of theirs', () => {
  const order = colorOrder([
    { id: 1, name: 'Sample', kind: 'prices', synthetic: true },
    { id: 2, name: 'Rate', kind: 'rate', synthetic: false },
    { id: 4, name: 'IEF', kind: 'prices', synthetic: false },
    { id: 3, name: 'SPY', kind: 'prices', synthetic: false },
  ]);
  expect(['IEF', 'Gone', 'SPY', 'Gone'].map(assetColors(order))).toEqual(
    [1, 4, 0, 4].map((k) => seriesColor(k)),
  );
});

test('shares, prices and money have the decimals that they need', () => {
  expect([379.03675065, 45, 0.00012345, 1e-12].map(shares)).toEqual(['379.0368', '45', '0.00012345', '0']);
  expect([
    money(1234.5, 'JPY'),
    price(0.04123, 'USD'),
    compactMoney(1_250_000, 'EUR'),
    compactMoney(20_000),
  ]).toEqual(['¥1,235', '$0.0412', '€1.25M', '20K']);
});

test('figures take the marks of the locale', () => {
  setNumberMarks(marksOf('de-DE'));
  const written = [money(1234.5, 'EUR'), percent(0.125)];
  setNumberMarks(marksOf('en-US'));
  expect(written).toEqual(['€1.234,50', '12,5%']);
});

test('the largest of many assets come first, and every other is counted once', () => {
  const names = Array.from({ length: 74 }, (_, i) => `A${i}`);
  const sizes = names.map((_, i) => (i === 3 ? -100 : i));
  const parts = largestAndOthers(names, sizes, String, 3);
  expect(parts.map(({ name }) => name)).toEqual(['A3', 'A73', 'A72', '71 others']);
  expect(new Set(parts.flatMap(({ members }) => members)).size).toBe(74);
  expect(largestAndOthers(names.slice(0, 4), sizes, String, 3).at(-1)?.name).toBe('A3');
});
