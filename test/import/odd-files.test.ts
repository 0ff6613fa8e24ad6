import * as XLSX from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { growthOf } from '../../src/engine/series/levels';
import { fund } from './fund';
import { entries, read } from './reading';

const { days, table, growth } = fund({ length: 110, split: 1, volatility: 0.001 });
const closes = days.map((d) => [d.date, d.close]);

async function allOf(content: string | Uint8Array) {
  return (await read(content)).series.map((each) => ({ ...each, entries: entries(each) }));
}

describe('one price is read', () => {
  it.each([
    [
      'beside the size of the fund',
      table('Date,Price,Patrim,Cotas', (d, k) => [d.date, d.close, d.close * 7e5 + 0.5, 3e7 + k]),
    ],
    [
      'beside the statistics of an index',
      table('Date,Index Value,Duration,MTD Return', (d, k) => [d.date, d.close, 6.2 + k / 100, k / 50]),
    ],
    [
      'beside fees and a type',
      table('Date,SellPrice,TrusteeFee,NAVTYPE', (d) => [d.date, d.close, 0.025, 1]),
    ],
    [
      'from records sent as a string',
      JSON.stringify({ d: JSON.stringify(days.map(({ date, close }) => ({ date, close }))) }),
    ],
    ['where a minus marks a midpoint', table('date,PRC', (d, k) => [d.date, k === 9 ? -d.close : d.close])],
    ['at midnights of the east, in Unix time', table('time,close', (d) => [d.unix - 8 * 3600, d.close])],
    [
      'at midnights told in a zone further west, for part of the year',
      table('Date,Close', (d, k) => [
        k < 50
          ? `${d.date} 00:00:00-05:00`
          : `${new Date((d.unix - 1) * 1000).toISOString().slice(0, 10)} 23:00:00-05:00`,
        d.close,
      ]),
    ],
    [
      'under a date in full-width digits',
      table('Date,Close', (d, k) => [d.date.replaceAll('-', '').replace(/^2/, k ? '2' : '２'), d.close]),
    ],
  ])('%s', async (_, text) => {
    expect(await allOf(text)).toMatchObject([{ kind: 'prices', entries: closes }]);
  });

  it('from a sheet whose runs of plain cells end within rows', async () => {
    const rows = days.map((d, k) => [
      d.date,
      k % 7 ? 'plain' : 'a & b',
      k % 5 ? d.close : { t: 'n', f: 'A1', v: d.close },
    ]);
    const sheet = XLSX.utils.aoa_to_sheet([['Date', 'Note', 'Close'], ...rows, [], ['The end']]);
    const { series, skipped } = await read(XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer' }));
    expect([series.map(entries), skipped.map(({ line }) => line)]).toEqual([[closes], [113]]);
  });
});

it('keeps a price that is really negative, and the days of a market that works on Sundays', async () => {
  expect((await allOf('Date,Close\n2020-04-17,18.3\n2020-04-20,-37.6\n2020-04-21,10\n'))[0].values[1]).toBe(
    -37.6,
  );
  const sundays = days.map((d) => new Date((d.unix - 1) * 1000).toISOString().slice(0, 10));
  const [series] = await allOf(table('Date,Close', (d, k) => [`${sundays[k]} 15:00:00+03:00`, d.close]));
  expect(series.entries.map(([date]) => date)).toEqual(sundays);
});

it('dates by UTC the midnights of a market that never rests', async () => {
  const rows = [10, 11, 12, 13, 14, 15, 16].map((day) => `2024-01-${day} 19:00:00-05:00,${day + 30}`);
  expect((await allOf(`Date,Close\n${rows.join('\n')}`))[0].entries[0]).toEqual(['2024-01-11', 40]);
});

it('reads serials beside the dates before 1900 that a spreadsheet left as text', async () => {
  const text = 'Date,Close\n1899-10-02,5\n1899-11-01,6\n1899-12-01,7\n45741,8\n45742,9\n';
  expect((await allOf(text))[0].entries.slice(2, 4)).toEqual([
    ['1899-12-01', 7],
    ['2025-03-25', 8],
  ]);
});

it('does not join a legend to the headings', async () => {
  const legend = 'Series,Convention,Code\nZero-coupon yield,Compounded,ZYXX\nPar yield,Plain,PYXX\n\n';
  expect(await allOf(legend + table('Date,ZY01,ZY02,PY01', (d) => [d.date, 3.1, 3.2, 3.3]))).toMatchObject(
    ['ZY01', 'ZY02', 'PY01'].map((name) => ({ name, kind: 'rate' })),
  );
});

it('joins wrapped headings across a blank line', async () => {
  const text =
    ',,Real\n,Stock,Total\n\n' + table('Date,Composite,Return Price', (d) => [d.date, d.close, d.close * 2]);
  expect((await allOf(text)).map(({ name }) => name)).toEqual(['Stock Composite', 'Real Total Return Price']);
});

it('tells bonds apart by their maturity', async () => {
  const rows = days.flatMap((d) =>
    ['2029-08-15', '2035-05-15'].map((end, k) => `${end},${d.date},${d.close + k}`),
  );
  expect(await allOf(`Maturity Date,Date,Price\n${rows.join('\n')}`)).toMatchObject([
    { name: '2029-08-15', entries: closes },
    { name: '2035-05-15' },
  ]);
});

it('reads exchange rates under codes in lower case', async () => {
  const [dollar] = await allOf(
    'date,usd,jpy,gbp\n2024-01-15,1.0945,159.67,0.8607\n2024-01-16,1.0882,159.64,0.8608\n',
  );
  expect(dollar.pair).toEqual({ base: 'EUR', quote: 'USD' });
});

describe('the return is whole', () => {
  it.each([
    [
      'where the dividend includes the gains beside it',
      table('Date,Close,Dividends,Capital Gains', (d) => [d.date, d.close, d.payout, d.payout * 0.6]),
    ],
    [
      'where it does not',
      table('Date,Close,Dividends,Capital Gains', (d) => [d.date, d.close, d.payout * 0.6, d.payout * 0.4]),
    ],
    [
      'where only a lowered previous close shows the payout',
      table('date,close,preclose', (d, k) => [
        d.date,
        d.close,
        ((days[k - 1]?.close ?? 200) - d.payout).toFixed(3),
      ]),
    ],
    [
      'where the gains are split by term',
      table('Date,NAV,Income Dividend,Short-Term Gain,Long-Term Gain', (d) => [
        d.date,
        d.close,
        d.payout * 0.2,
        d.payout * 0.3,
        d.payout * 0.5,
      ]),
    ],
    [
      'where each field has a row',
      table('date,ticker,field,value', (d) => [
        `${d.date},QQA,close,${d.close}\n${d.date},QQA,dividend,${d.payout}`,
      ]),
    ],
    [
      'where the payouts are records of their own',
      JSON.stringify({
        prices: days.map((d) => ({ asOfDate: d.date, price: d.close })),
        distributions: days.flatMap((d) =>
          d.payout ? { exDividendDate: d.date, perShareAmount: d.payout } : [],
        ),
      }),
    ],
  ])('%s', async (_, text) => {
    expect(growthOf((await allOf(text))[0])).toBeCloseTo(growth, 10);
  });
});
