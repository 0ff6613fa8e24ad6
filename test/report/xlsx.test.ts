import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { column } from '../../src/report/document';
import { toXlsx } from '../../src/report/xlsx';
import { readWorkbook } from '../support/workbook';

const TEXTS = ['=1+1', 'constructor', '__proto__', 'a_x0041_', ' <b> & "c" ', '沪深 😀'];

test('a workbook keeps texts, numbers and dates, under sheet names that Excel accepts', async () => {
  const table = {
    type: 'table',
    title: 'Table',
    columns: [column('Name'), column('Day', 'date'), column('Share', 'percent')],
    rows: [...TEXTS.map((text) => ({ cells: [text, 19_000, 1 / 3] })), { cells: ['Gaps', null, NaN] }],
  };
  const titles = ['History', '[a/b]', 'x'.repeat(40), 'X'.repeat(40), '???'];
  const sections = titles.map((title) => ({ title, blocks: [table] }));
  const sheets = readWorkbook(
    await toXlsx({ kind: 'Report', title: 'T', subtitle: 'S', adviser: 'Ann', sections }),
  );

  expect([...sheets.keys()]).toEqual(['History 2', 'a b', 'x'.repeat(31), `${'X'.repeat(27)} 2`, 'Sheet']);
  const rows = sheets.get('Sheet');
  expect(rows[1]).toEqual(['Report: T. S. Prepared by Ann.']);
  expect(rows.slice(-TEXTS.length - 1)).toEqual([
    ...TEXTS.map((text) => [text, new Date('2022-01-08'), 1 / 3]),
    ['Gaps'],
  ]);
});

test('a row of headings is as tall as the lines that its longest wraps into', async () => {
  const blocks = ['Return', 'Single-period mean-variance', 'x'.repeat(40)].map((label) => ({
    type: 'table',
    title: 'Table',
    columns: [column('Name'), column(label, 'percent')],
    rows: [],
  }));
  const file = await toXlsx({
    kind: 'Report',
    title: 'T',
    subtitle: 'S',
    sections: [{ title: 'One', blocks }],
  });
  const rows = read(file, { cellStyles: true }).Sheets.One['!rows'];
  expect(rows.flatMap(({ hpt }) => hpt ?? [])).toEqual([15, 30, 45]);
});

test.each([
  ['signedPercent', -0.0004, '0.0%'],
  ['signedPercent', 0.0004, '0.0%'],
  ['signedPercent', -0.0006, '-0.1%'],
  ['signedPercent', 0.0006, '+0.1%'],
  ['percent', -1e-17, '0.0%'],
  ['signedRatio', -0.004, '0.00'],
  ['money', -0.004, '0.00'],
  ['signedWholeMoney', -0.4, '0'],
  ['signedWholeMoney', 1234, '+1,234'],
])('a %s of %d stays exact, and shows as %s', async (format, value, shown) => {
  const table = {
    type: 'table',
    title: 'Table',
    columns: [column('Figure', format)],
    rows: [{ cells: [value] }],
  };
  const file = await toXlsx({
    kind: 'Report',
    title: 'T',
    subtitle: 'S',
    sections: [{ title: 'One', blocks: [table] }],
  });
  const [cell] = read(file, { dense: true }).Sheets.One['!data'].at(-1);
  expect(cell).toMatchObject({ v: value, w: shown });
});
