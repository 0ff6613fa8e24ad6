import { gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { entries, read } from './reading';

const EXPECTED = [
  ['2024-03-14', 1.234],
  ['2024-03-15', 1.245],
];
const day = (date: number) => new Date(Date.UTC(2024, 2, date));

function workbook(sheets: Record<string, unknown[][]>, date1904 = false) {
  const book = { ...XLSX.utils.book_new(), Workbook: { WBProps: { date1904 } } };
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows, { UTC: true, date1904 }), name);
  return XLSX.write(book, { type: 'buffer', bookSST: true, compression: true }) as Buffer;
}

describe('encodings', () => {
  it.each([
    ['utf-16le', 'Date', 'Société'],
    ['utf-16be', 'Date', 'Société'],
    ['windows-1252', 'Date', 'Société Générale'],
    ['windows-1252', 'Datum', 'Münchener Rück'],
    ['windows-1250', 'Data', 'Zamknięcie', 'file'],
    ['windows-1251', 'Дата', 'Сбербанк'],
    ['windows-1251', 'Date', 'Газпром нефть'],
    ['windows-1251', 'Date', 'Лукойл'],
    ['shift_jis', 'Date', '任天堂'],
    ['cp949', 'Date', '현대차'],
    ['gbk', 'Date', '格力电器'],
    ['windows-1254', 'Tarih', 'Kapanış', 'file'],
    ['gbk', '日期', '沪深指数'],
    ['big5', '日期', '台灣指數'],
    ['shift_jis', '日付', '日経平均'],
    ['euc-jp', '日付', '日経平均'],
    ['cp949', 'Date', '삼성전자'],
    ['shift_jis', 'Date', 'トヨタ自動車'],
    ['cp949', '일자', '삼성전자'],
    ['windows-1253', 'Ημερομηνία', 'Δείκτης'],
  ])('reads %s with %s and %s', async (encoding, date, heading, name = heading) => {
    const { series } = await read(
      iconv.encode(`${date},${heading}\r\n2024-03-14,1.234\r\n2024-03-15,1.245\r\n`, encoding),
    );
    expect(series.map((each) => [each.name, entries(each)])).toEqual([[name, EXPECTED]]);
  });
});

it('reads UTF-8 with one letter in a code page', async () => {
  const bytes = Buffer.concat([
    Buffer.from('Date,Société Crédit '),
    Buffer.from('Privé\n2024-03-14,1.5\n', 'latin1'),
  ]);
  expect((await read(bytes)).series).toMatchObject([{ name: 'Société Crédit Privé' }]);
});

describe('workbooks', () => {
  const history = [
    ['Date', 'NAV'],
    [day(14), 1.234],
    [day(15), { t: 'n', f: '1+0.245', v: 1.245 }],
  ];

  it.each([false, true])('reads dates and formulas (1904 dates: %s)', async (date1904) => {
    const rows = [
      ['A title'],
      [],
      [null, 'Date', 'R&D <Fund>'],
      ...history.slice(1).map((row) => [null, ...row]),
    ];
    const bytes = workbook({ Prices: rows }, date1904);
    const { series, skipped } = await read(bytes);
    expect(series.map((each) => [each.name, entries(each)])).toEqual([['R&D <Fund>', EXPECTED]]);
    expect(skipped).toMatchObject([{ line: 1 }]);
  });

  it('takes cells shown as percentages for percent', async () => {
    const shown = (v: number) => ({ t: 'n', v, z: '0.00%' });
    const bytes = workbook({
      A: [
        ['Date', 'Yield'],
        [day(14), shown(0.0525)],
        [day(15), shown(0.053)],
      ],
    });
    expect((await read(bytes)).series).toMatchObject([
      { kind: 'rate', percent: true, values: Float64Array.of(5.25, 5.3) },
    ]);
  });

  it('picks the sheet with the history, and names those that it leaves', async () => {
    const bytes = workbook({
      Cover: [['About us']],
      Values: history,
      Payouts: [
        ['Date', 'Paid'],
        [day(14), 0.1],
      ],
    });
    const { series, warnings } = await read(bytes, {}, 'Fund.xlsx');
    expect(series.map((each) => [each.name, entries(each)])).toEqual([['Fund', EXPECTED]]);
    expect(warnings.join()).toContain('"Cover" and "Payouts"');
    expect((await read(bytes, { sheet: 'Payouts' })).series).toMatchObject([{ name: 'Paid' }]);
  });

  it('keeps each number of a row in its column and its style, across gaps and formulas', async () => {
    const euros = (v: number) => ({ t: 'n', v, z: '0.00 "€"' });
    const rows = [14, 15].map((date) => [
      day(date),
      1e-7 * date,
      date,
      date === 14 ? null : 3,
      euros(40),
      euros(50),
      { t: 'n', f: '6*10', v: 60 },
      70,
    ]);
    const { series } = await read(
      workbook({ A: [['Date', 'Aa', 'Bb', 'Cc', 'Dd', 'Ee', 'Ff', 'Gg'], ...rows] }),
    );
    expect(series.map(({ values, currency }) => [currency, ...values])).toEqual([
      [null, 1e-7 * 14, 1e-7 * 15],
      [null, 14, 15],
      [null, 3],
      ['EUR', 40, 40],
      ['EUR', 50, 50],
      [null, 60, 60],
      [null, 70, 70],
    ]);
  });

  it('reads a sheet to a security', async () => {
    expect((await read(workbook({ A: history, B: history }))).series).toMatchObject([
      { name: 'A' },
      { name: 'B' },
    ]);
  });

  it('refuses one that is cut short', async () => {
    await expect(read(workbook({ A: history }).subarray(0, -200))).rejects.toThrow('damaged');
    await expect(read(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow('damaged');
  });
});

it.each([
  [
    'a web page',
    '<html><table><tr><th>Date<th>Close<tr><td>14&nbsp;Mar&nbsp;2024</td><td><b>1.2340</b></td></tr><tr><td>15 Mar 2024<td>1.245</table>',
  ],
  [
    'an XML spreadsheet',
    `<?xml version="1.0"?><ss:Workbook><ss:Worksheet ss:Name="A"><ss:Table>${[14, 15].map((date, at) => `<ss:Row><ss:Cell ss:Index="2"><ss:Data ss:Type="DateTime">2024-03-${date}T00:00:00.000</ss:Data></ss:Cell><ss:Cell><ss:Data ss:Type="Number">${EXPECTED[at][1]}</ss:Data></ss:Cell></ss:Row>`).join('')}</ss:Table></ss:Worksheet></ss:Workbook>`,
  ],
  ['gzip', gzipSync('Date,Close\n2024-03-14,1.234\n2024-03-15,1.245\n')],
])('reads %s', async (_, content) => {
  expect((await read(content)).series.map(entries)).toEqual([EXPECTED]);
});
