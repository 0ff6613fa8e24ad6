import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { checkFileSize, LIMITS, type ReadOptions } from '../../src/import';
import { entries, read } from './reading';

const column = (heading: string, values: (number | string)[]) =>
  `Date,${heading}\n${values.map((value, at) => `2024-01-${10 + at},${value}`).join('\n')}\n`;

describe('questions', () => {
  it.each<[string, string, number, ReadOptions, [string, number]]>([
    [
      'day or month first',
      'Date,A\n01/01/2024,1.5\n01/02/2024,2\n01/03/2024,3\n',
      3,
      { dateOrder: 'mdy' },
      ['2024-01-03', 3],
    ],
    [
      'both orders in one file',
      'Date,A\n13/01/2024,1.5\n14/01/2024,2\n01/15/2024,3\n',
      4,
      { dateOrder: 'dmy' },
      ['2024-01-14', 2],
    ],
    [
      'year first or last',
      'Date,A\n24/01/15,1.5\n24/01/16,2\n24/01/17,3\n',
      2,
      { dateOrder: 'ymd' },
      ['2024-01-17', 3],
    ],
    [
      'two prices for one date',
      'Date,A\n2024-01-15,1.5\n2024-01-16,2\n2024-01-16,3\n',
      4,
      { repeats: 'last' },
      ['2024-01-16', 3],
    ],
    [
      'two prices, one with a note',
      'Date,A,Note\n2024-01-15,1.5,\n2024-01-16,2,\n2024-01-16,3,fixed\n',
      4,
      { repeats: 'first' },
      ['2024-01-16', 2],
    ],
    [
      'thousands or decimals',
      'Date;A\n15.01.2024;1.234\n16.01.2024;1.240\n',
      2,
      { decimal: 'comma' },
      ['2024-01-16', 1240],
    ],
    [
      'no close',
      'Date,Open,High,Low\n2024-01-15,2,3,1\n2024-01-16,2.5,3,1\n',
      1,
      { valueColumn: 'Open' },
      ['2024-01-16', 2.5],
    ],
    ['a return or a rate', column('RF', [0.02, 0.021]), 2, { kind: 'returns' }, ['2024-01-11', 0.021]],
    [
      'a percent or a fraction',
      column('Interest', [0.05, 0.05]),
      2,
      { unit: 'fraction' },
      ['2024-01-11', 0.05],
    ],
  ])('asks about %s, and takes the answer', async (_, text, line, answer, last) => {
    const [[option, value]] = Object.entries(answer);
    const open = await read(text);
    expect(open).toMatchObject({ series: [], questions: [{ option, line }] });
    expect(open.questions[0].message).toContain(`line ${line}`);
    expect(open.questions[0].choices.map((choice) => choice.value)).toContain(value);
    expect(entries((await read(text, answer)).series[0]).at(-1)).toEqual(last);
  });

  it('lets one late row settle the order of all', async () => {
    const [series] = (await read('Date,A\n01/02/2024,1.5\n02/02/2024,2\n13/02/2024,3\n')).series;
    expect(entries(series)[0]).toEqual(['2024-02-01', 1.5]);
  });

  it('settles the firsts of months over two years by their spacing, and says so', async () => {
    const rows = Array.from(
      { length: 24 },
      (_, at) => `${(at % 12) + 1}/1/${2020 + Math.floor(at / 12)},${50 + at}`,
    );
    const { series, warnings } = await read(`Date,A\n${rows.join('\n')}`);
    expect(entries(series[0])[1]).toEqual(['2020-02-01', 51]);
    expect(warnings.join()).toContain('month first');
  });

  it('settles a thousands mark by the whole numbers beside it', async () => {
    const [series] = (await read('Date;A\n2024-01-15;998\n2024-01-16;1.002\n')).series;
    expect([...series.values]).toEqual([998, 1002]);
  });

  it('reads the same when each guess is given back as an option', async () => {
    const text =
      'Title\nDatum;Ticker;Hoch;Schluss (EUR)\n14.03.2024;A;2;1,5\n14.03.2024;B;3;2,5\n15.03.2024;A;2;1,6\n';
    const first = await read(text);
    const options = Object.fromEntries(first.understood.map(({ option, value }) => [option, value]));
    expect(first.series).toHaveLength(2);
    expect((await read(text, options)).series).toEqual(first.series);
  });
});

describe('skipped rows', () => {
  it('reports each with its line and reason', async () => {
    const { series, skipped } = await read(
      'Prices\nDate,Close\n2024-01-15,10.5\n2024-01-15,10.5\n2024-02-30,11\n2024-01-16,about 11\n\n2024-01-17,N/A\n2024-01-18,0\n2024-01-19,1,100.5\n2024-01-22,12\nTotal,99\n',
    );
    expect(entries(series[0])).toEqual([
      ['2024-01-15', 10.5],
      ['2024-01-22', 12],
    ]);
    expect(skipped.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '1 text above the table',
      '4 a repeat of an earlier row',
      '5 not a valid date',
      '6 a value that is not a number',
      '8 no value',
      '9 a price of zero, taken as missing',
      '10 more cells than the table has columns',
      '12 no date',
    ]);
  });

  it('does not read a last row that was cut off', async () => {
    const { series } = await read('Date,Close,Volume\n2024-01-15,105.5,7\n2024-01-16,106.5,7\n2024-01-17,10');
    expect([...series[0].values]).toEqual([105.5, 106.5]);
  });

  it('warns of a mistyped year', async () => {
    const { warnings } = await read('Date,Close\n2024-01-15,10\n2014-01-16,11\n2024-01-17,12\n');
    expect(warnings).toEqual([expect.stringContaining('"2014-01-16" on line 3 is far')]);
  });

  it('does not join pounds to pence', async () => {
    const { series } = await read(
      'Date,Close,Currency\n2024-01-15,1050,GBp\n2024-01-16,10.6,GBP\n2024-01-17,1070,GBX\n',
    );
    expect([series[0].currency, ...series[0].values]).toEqual(['GBp', 1050, 1070]);
  });
});

describe('kinds', () => {
  it.each<[string, (number | string)[], string, boolean]>([
    ['A', [0.012, -0.004, 0.007, -0.011, 0.002], 'returns', false],
    ['A', [1.2, -0.4, 0.7, -1.1, 0.2], 'returns', true],
    ['A', [0.3, -0.2, 0.25, -0.4, 0.1], 'returns', true],
    ['A', ['0.01%', '-0.02%', '0.03%'], 'returns', true],
    ['Return', [0.01, 0.002, 0.004], 'returns', false],
    ['Selic - % a.d.', [0.042, 0.042, 0.043], 'returns', true],
    ['T-bill return', [0.0002, 0.00021, 0.0002], 'returns', false],
    ['Total Return', [100, 101.5, 100.9], 'prices', false],
    ['T-bill', [1, 1.0002, 1.0004], 'prices', false],
    ['T-bill', [5.2, 5.21, 5.19], 'rate', true],
    ['Yield', [0.0525, 0.0531, 0.0528], 'rate', false],
    ['Euribor 3M', [-0.55, -0.54, -0.56], 'rate', true],
    ['X', [0.1, 0.05, 0.02, -0.01, -0.05, -0.1, -0.12, -0.15, -0.2], 'rate', true],
    ['Floating Rate Fund', [9.81, 9.82, 9.8], 'prices', false],
    ['High Yield', [7.1, 7.12, 7.09], 'prices', false],
    ['3M', [104.2, 105.1, 103.9], 'prices', false],
    ['RF', [18.2, 18.4, 18.1], 'prices', false],
    ['Oil', [19.9, 18.3, -37.6, 10, 13.8, 16.5], 'prices', false],
    ['Coin', [0.0000091, 0.0000093, 0.0000089], 'prices', false],
  ])('takes %s at %j for %s', async (heading, values, kind, percent) => {
    expect((await read(column(heading, values))).series).toMatchObject([{ kind, percent }]);
  });
});

it('finds the close under headings in an unknown language', async () => {
  let close = 100;
  const rows = Array.from({ length: 20 }, (_, at) => {
    const open = close;
    close += ((at * 7) % 5) - 1.5;
    return `2024-01-${10 + at},${close},${open},${Math.max(open, close) + 1},${Math.min(open, close) - 1}`;
  });
  const { series } = await read(`Qa,Qbbbb,Qcccc,Qdddd,Qeeee\n${rows.join('\n')}`);
  expect(series.map(({ values }) => values.at(-1))).toEqual([close]);
});

it('places two-digit years across more than a century', async () => {
  const rows = Array.from({ length: 110 }, (_, at) => `6/15/${String(1910 + at).slice(2)},${at + 1}`);
  const all = entries((await read(`Date,A\n${rows.join('\n')}`)).series[0]);
  expect([all.length, all[0], all.at(-1)]).toEqual([110, ['1910-06-15', 1], ['2019-06-15', 110]]);
});

describe('refusals', () => {
  const names = Array.from({ length: LIMITS.series + 1 }, (_, at) => `S${at}`);
  it.each([
    ['', 'empty'],
    ['Date,Close\n', 'no rows of data'],
    ['A,B\n1.5,2\n1.4,2.1\n1.6,2\n', 'No column holds dates'],
    ['A,B\n40100,2\n40020,2.1\n40300,2\n40110,2\n', 'No column holds dates'],
    ['Date,Close\nyesterday,1\n', 'line 2'],
    ['Date,Close\nJan 15,1\nJan 16,2\nJan 17,3\n', 'no year'],
    ['Date,Close\n2024-01-15,12,5\n2024-01-16,12,6\n2024-01-17,12,7\n', 'Line 2 has 3 cells'],
    ['Date,Close\n2024-01-15,12,5\n', 'Line 2 has 3 cells'],
    ['Date,Close\n2024-11-03,1\n2024-12-03,2\n13/03/2024,3\n14/03/2024,4\n', 'swapped'],
    ['Date,Close\n2024-01-15,null\n', 'no numbers'],
    ['<!DOCTYPE html><html><body>Sign in</body></html>', 'download failed'],
    ['{"error": "limit"}', 'JSON'],
    [`Date,${names.join()}\n2024-01-15,${names.map(() => 1.5).join()}\n`, `limit is ${LIMITS.series}`],
  ])('case %#: names the file and the cause', async (text, cause) => {
    const failure = await read(text).catch((error: unknown) => error);
    expect(failure).toBeInstanceOf(InputError);
    expect(String(failure)).toMatch(new RegExp(`file.csv: .*${cause}`));
  });

  it('refuses by size alone', () => {
    expect(() => checkFileSize(LIMITS.bytes + 1, 'big.csv')).toThrow('limit is 256 MB');
  });
});
