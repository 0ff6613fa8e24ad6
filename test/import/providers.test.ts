import * as XLSX from '@e965/xlsx';
import AdmZip from 'adm-zip';
import { describe, expect, it } from 'vitest';
import { levelsOf } from '../../src/engine/series/levels';
import { effectiveYield } from '../../src/engine/series/rate-basis';
import { fund, type FundDay } from './fund';
import { entries, read } from './reading';

/** Invented figures in the layouts of index providers, treasuries, central banks and data services. */
const { days, table } = fund({ length: 30 });
const json = JSON.stringify;
const rate = (d: FundDay) => Number((d.close / 50).toFixed(2));
const closes = days.map((d) => [d.date, d.close]);
const rates = days.map((d) => [d.date, rate(d)]);
const byDate = (value: (d: FundDay) => unknown) => Object.fromEntries(days.map((d) => [d.date, value(d)]));
const volume = (k: number) => 400_000 + ((k * 7919) % 13) * 90_000;

async function seriesOf(content: string | Uint8Array) {
  const { series, questions } = await read(content);
  expect(questions).toEqual([]);
  return series.map((each) => ({ ...each, entries: entries(each) }));
}

describe('prices', () => {
  it.each<[string, string, object?]>([
    [
      'bars in single letters',
      json({
        ticker: 'QQA',
        adjusted: true,
        results: days.map((d) => ({
          v: 9e5,
          vw: d.close,
          o: d.close - 0.1,
          c: d.close,
          h: d.close + 1,
          l: d.close - 1,
          t: (d.unix + 18_000) * 1000,
          n: 70,
        })),
        status: 'OK',
      }),
      { name: 'QQA' },
    ],
    [
      'bars under their ticker',
      json({
        bars: { QQA: days.map((d) => ({ t: `${d.date}T05:00:00Z`, o: 1, h: 300, l: 1, c: d.close, v: 3 })) },
        next_page_token: null,
      }),
      { name: 'QQA' },
    ],
    [
      'a list for each letter',
      json({
        c: days.map((d) => d.close),
        h: days.map(() => 300),
        l: days.map(() => 1),
        o: days.map(() => 2),
        s: 'ok',
        t: days.map((d) => d.unix),
        v: days.map(() => 3),
      }),
    ],
    [
      'strings under a description',
      json({
        meta: { symbol: 'QQA', interval: '1day', currency: 'EUR' },
        values: days.map((d) => ({ datetime: d.date, open: '1.00000', close: d.close.toFixed(5) })),
        status: 'ok',
      }),
      { name: 'QQA', currency: 'EUR' },
    ],
    [
      'a scheme',
      json({
        meta: { fund_house: 'A', scheme_code: 1234, scheme_name: 'Alder Growth' },
        data: days.map((d) => ({ date: d.date.split('-').reverse().join('-'), nav: d.close.toFixed(5) })),
      }),
      { name: 'Alder Growth' },
    ],
    [
      'index levels',
      json({
        msci_index_code: '990',
        ISO_currency_symbol: 'USD',
        indexes: {
          INDEX_LEVELS: days.map((d) => ({
            level_eod: d.close,
            calc_date: Number(d.date.replaceAll('-', '')),
          })),
        },
      }),
      { name: 'file', currency: 'USD' },
    ],
    [
      'a table inside a page',
      json({
        data: {
          symbol: 'QQA',
          tradesTable: {
            headers: { date: 'Date', close: 'Close/Last' },
            rows: days.map((d) => ({ date: d.us, close: `$${d.close}`, volume: '1,200' })),
          },
        },
      }),
      { name: 'QQA' },
    ],
    [
      'pairs of time and value',
      json({
        prices: days.map((d) => [d.unix * 1000, d.close]),
        market_caps: days.map((d) => [d.unix * 1000, d.close * 1e7]),
        total_volumes: days.map((d, k) => [d.unix * 1000, volume(k) + 0.5]),
      }),
    ],
    [
      'a frame by column',
      json({
        Open: Object.fromEntries(days.map((d) => [d.unix * 1000, 5])),
        Close: Object.fromEntries(days.map((d) => [d.unix * 1000, d.close])),
      }),
    ],
    ['a frame of one column', json({ Close: Object.fromEntries(days.map((d) => [d.unix * 1000, d.close])) })],
    [
      'a frame by numbered column',
      json({ Date: { ...days.map((d) => d.date) }, Close: { ...days.map((d) => d.close) } }),
    ],
    [
      'a split frame',
      json({
        columns: ['Open', 'Close'],
        index: days.map((d) => d.unix * 1000),
        data: days.map((d) => [5, d.close]),
      }),
    ],
    ['values by date', json(byDate((d) => d.close)), { name: 'file' }],
    [
      'a record on each line',
      days.map((d) => `{"date": "${d.date}", "close": ${d.close}, "change": NaN}`).join('\n'),
    ],
    [
      'a fund house',
      `Fund Name:,Alder ETF\nTicker Symbol:,QQA\n\n${table('Date,NAV,Shares Outstanding,Total Net Assets', (d, k) => [d.date, d.close, 9e8 + k, d.close * 9e8])}Past performance is no guide.\n`,
    ],
    [
      'a net asset value beside the market price',
      table(
        'Date,NAV,Change,% Change,Last Trade,Volume,Premium/Discount,% Premium/Discount,AUM,Index Level',
        (d, k) => [d.us, d.close, 0.1, 0.05, d.close + 0.02, volume(k), 0.02, 0.01, 5e9, d.close * 3],
      ),
    ],
    [
      'a date of announcement first',
      table('ts_code,ann_date,nav_date,unit_nav,accum_nav,accum_div,net_asset,update_flag', (d, k) => [
        '1.OF',
        days[Math.min(k + 1, 29)].date,
        d.date,
        d.close,
        d.close + 1,
        1,
        '',
        k % 2,
      ]),
    ],
    [
      'a second date of another name',
      table('Date,Price,Entry Date,Batch', (d, k) => [
        d.date,
        d.close,
        new Date((d.unix + 86_400 * (1 + (k % 3))) * 1000).toISOString().slice(0, 10),
        77,
      ]),
    ],
    [
      'an unnamed volume and a flag',
      table('Date,Alder,Traded,Checked', (d, k) => [d.date, d.close, volume(k), k % 2]),
      { name: 'Alder' },
    ],
    [
      'a key and the year',
      table('fund_id,fy,Date,Alder', (d) => [4711, 2022, d.date, d.close]),
      { name: 'Alder' },
    ],
    ['a fund by its number', table('fundno,caldt,Alder', (d) => [105, d.date, d.close]), { name: 'Alder' }],
    [
      'a written date beside a Unix time',
      table('unix,date,close', (d, k) => [k < 25 ? d.unix : `${d.unix}x`, d.date, d.close]),
    ],
  ])('are read from %s', async (_, text, more) => {
    expect(await seriesOf(text)).toMatchObject([{ kind: 'prices', entries: closes, ...more }]);
  });

  it.each(['biff8', 'ods'] as const)("are read from an index provider's %s workbook", async (bookType) => {
    const rows = [
      ['Index Level :', 'Net'],
      ['Currency :', 'USD'],
      [],
      ['As of:', 'Feb 11, 2022'],
      [],
      ['Effective date ', 'Société 500 (TR)'],
      ...days.map((d) => [new Date(d.date), d.close]),
      [],
      ['Source: Alder. All rights reserved.'],
    ];
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(rows, { UTC: true }), 'Graph');
    expect(await seriesOf(XLSX.write(book, { type: 'buffer', bookType }))).toMatchObject([
      { name: 'Société 500 (TR)', kind: 'prices', currency: 'USD', entries: closes },
    ]);
  });

  it('are read from an ill-formed XML spreadsheet', async () => {
    const row = (cells: unknown[]) =>
      `<ss:Row>${cells.map((cell) => `<ss:Cell ss:StyleID="a">\n<ss:Data ss:Type="${typeof cell === 'number' ? 'Number' : 'String'}">${cell}</ss:Data>\n</ss:Cell>`).join('')}</ss:Row>`;
    const sheet = (name: string, rows: unknown[][]) =>
      `<ss:Worksheet ss:Name="${name}"><ss:Table>${rows.map(row).join('\n')}</ss:Table></ss:Worksheet>`;
    const text = `\uFEFF\uFEFF<?xml version="1.0"?>\n<ss:Workbook xmlns:ss="urn:x"><ss:Styles><ss:Style ss:ID="a"/></ss:Styles>${sheet('Notes', [['S&P < 500 & more']])}${sheet('Historical', [['As Of', 'NAV per Share', 'Ex-Dividends'], ...days.map((d) => [d.date, d.close, '--'])])}</ss:Workbook>`;
    expect(await seriesOf(text)).toMatchObject([{ name: 'file', entries: closes }]);
  });

  it.each([
    'Growth,Value,Income',
    'Shares,Dividend,Bonds',
    'KEY,ID,VOL',
    'Volatility Fund,Fund No,Index 2022',
  ])('keep the assets %s', async (names) => {
    const text = table(`Date,${names}`, (d, k) => [d.date, d.close, days[29 - k].close / 7, d.close / 3]);
    expect((await seriesOf(text)).map(({ name }) => name).join()).toBe(names);
  });
});

it('reads the pair of an exchange rate from around its table', async () => {
  const pair = { base: 'EUR', quote: 'USD' };
  expect(await seriesOf(json({ base: 'EUR', rates: byDate((d) => ({ USD: d.close / 180 })) }))).toMatchObject(
    [{ pair }],
  );
  const meta = { '2. From Symbol': 'EUR', '3. To Symbol': 'USD' };
  expect(await seriesOf(json({ meta, daily: byDate((d) => ({ '4. close': d.close / 180 })) }))).toMatchObject(
    [{ pair }],
  );
});

describe('rates', () => {
  it.each<[string, string, ...object[]]>([
    ['a code', table('observation_date,DTB3', (d) => [d.date, rate(d)]), { basis: 'discount', termDays: 91 }],
    [
      'bills by their quotes',
      table('Date,"4 WEEKS BANK DISCOUNT","4 WEEKS COUPON EQUIVALENT","52 WEEKS BANK DISCOUNT"', (d) => [
        d.us,
        rate(d),
        rate(d),
        rate(d),
      ]),
      { basis: 'discount', termDays: 28 },
      { basis: 'money-market-365', termDays: 28 },
      { basis: 'discount', termDays: 364 },
    ],
    [
      'descriptions',
      `"Series Description","3-month Treasury bill secondary market rate discount basis","Market yield on U.S. Treasury securities at 10-year constant maturity, quoted on investment basis"\n"Unit:","Percent:_Per_Year","Percent:_Per_Year"\n"Multiplier:","1","1"\n${table('"Time Period","RIFSGFSM03_N.B","RIFLGFCY10_N.B"', (d) => [d.date, rate(d), rate(d)])}`,
      { basis: 'discount', termDays: 91 },
      { basis: 'money-market-365', termDays: 182 },
    ],
    [
      'a rate among its statistics',
      table(
        'Effective Date,Rate Type,Rate (%),1st Percentile (%),99th Percentile (%),Volume ($Billions),Target Rate From (%),Intra Day - Low (%),Standard Deviation (%),30-Day Average SOFR,SOFR Index,Revision Indicator (Y/N),Footnote ID',
        (d, k) => [d.us, 'SOFR', rate(d), 3.1, 4.9, 1800 + k, '', '', '', '', '', '', ''],
      ),
      { basis: 'money-market-360' },
    ],
    [
      'records of such statistics',
      json({
        refRates: days.map((d, k) => ({
          effectiveDate: d.date,
          type: 'EFFR',
          percentRate: rate(d),
          percentPercentile1: 3.1,
          percentPercentile99: 4.9,
          targetRateFrom: 3.75,
          targetRateTo: 4,
          volumeInBillions: 90 + k,
          revisionIndicator: '',
        })),
      }),
      { basis: 'money-market-360' },
    ],
    [
      'a legend',
      json({
        seriesDetail: { V39: { label: 'V39', description: 'Treasury bills, 3-month yield' } },
        observations: days.map((d) => ({ d: d.date, V39: { v: rate(d).toFixed(2) } })),
      }),
      { name: 'V39' },
    ],
    [
      'a name and a unit',
      json({
        name: '10-Year Treasury Constant Maturity Rate',
        interval: 'daily',
        unit: 'percent',
        data: days.map((d) => ({ date: d.date, value: rate(d).toFixed(2) })),
      }),
      { basis: 'money-market-365' },
    ],
    [
      'a title',
      `Government bond yields\n${table('Date,A101,A102', (d) => [d.date, rate(d), rate(d)])}`,
      { name: 'A101' },
      { name: 'A102' },
    ],
    [
      'maturities in a column',
      `Date,Tenor,Yield\n${days.flatMap((d) => ['3M', '6M'].map((tenor) => `${d.date},${tenor},${rate(d)}`)).join('\n')}`,
      { name: '3M' },
      { name: '6M' },
    ],
    [
      'a statistical service',
      table('KEY,FREQ,BENCHMARK_ITEM,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS,TITLE,UNIT,UNIT_MULT', (d) => [
        'EST.B.EU0.WT',
        'B',
        'EU0',
        d.date,
        rate(d),
        'A',
        3,
        'Euro short-term rate - Volume-weighted trimmed mean rate',
        'PC',
        0,
      ]),
      { basis: 'money-market-360' },
    ],
    ['a bank code', table('DATE,IUDSOIA', (d) => [d.date, rate(d)]), { basis: 'money-market-365' }],
    ['maturities by code', table('NEW_DATE,BC_1MONTH,BC_10YEAR', (d) => [d.date, rate(d), rate(d)]), {}, {}],
  ])('are read from %s', async (_, text, ...expected) => {
    expect(await seriesOf(text)).toMatchObject(
      expected.map((more) => ({ kind: 'rate', percent: true, entries: rates, ...more })),
    );
  });

  it('earn by their basis', async () => {
    const year = 'Date,DTB3\n2023-01-01,5.25\n2024-01-01,5.25\n';
    const earned = async (basis?: 'effective' | 'money-market-360' | 'money-market-365') =>
      levelsOf((await read(year, { basis })).series[0]).values[1] / 100;
    expect(await earned()).toBeCloseTo((1 - (0.0525 * 91) / 360) ** (-365 / 91), 12);
    expect(await earned('money-market-360')).toBeCloseTo((1 + (0.0525 * 91) / 360) ** (365 / 91), 12);
    expect(await earned('effective')).toBeCloseTo(1.0525 ** (365 / 365.25), 12);
    expect(effectiveYield(0.0525, { basis: 'discount' }).toFixed(4)).toBe('0.0550');
    expect(effectiveYield(0.05, { basis: 'money-market-365' })).toBeCloseTo((1 + 0.05 / 365) ** 365 - 1, 12);
  });
});

describe('a price of zero', () => {
  it('is a total loss where one series ends in a run of them, and otherwise missing', async () => {
    const lastOf = async (isZero: (k: number) => boolean) =>
      (await seriesOf(table('Date,Close', (d, k) => [d.date, isZero(k) ? 0 : d.close])))[0].entries.at(-1);
    expect(await lastOf((k) => k >= 20)).toEqual([days[20].date, 0]);
    const single = table('Date,Close', (d, k) => [d.date, k === 29 ? 0 : d.close]);
    expect((await read(single)).warnings.join()).toContain('If it is a total loss');
    expect((await read(single, { lastZero: 'loss' })).series[0].values.at(-1)).toBe(0);
    expect(await lastOf((k) => k === 29)).toEqual(closes[28]);
    expect(await lastOf((k) => k < 3 || k >= 20)).toEqual(closes[19]);
  });
});

describe('refusals', () => {
  it.each([
    ['PAR1\x15\x04', 'Parquet'],
    ['%PDF-1.7', 'PDF'],
    ['{"Note": "The limit is 25 requests a day."}', 'The limit is 25'],
    ['[{"date": "2024-01-02", "close": 1', 'cut short'],
  ])('name what %j is', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });

  it('stop a spreadsheet whose repeats would fill the memory', async () => {
    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([[1]]));
    const zip = new AdmZip(XLSX.write(book, { type: 'buffer', bookType: 'ods' }));
    const content = zip
      .readAsText('content.xml')
      .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
      .replace('<table:table-cell', '$& table:number-columns-repeated="1000"');
    zip.updateFile('content.xml', Buffer.from(content));
    await expect(read(zip.toBuffer())).rejects.toThrow('million cells');
  });

  it('stop an archive that declares too much, holds more than it declares, or fails its checksum', async () => {
    const zip = new AdmZip();
    zip.addFile('prices.csv', Buffer.from(table('Date,Close', (d) => [d.date, d.close])));
    const patched = (offset: number, value: number) => {
      const bytes = Buffer.from(zip.toBuffer());
      bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
      bytes.writeUInt32LE(value, offset - 2);
      return bytes;
    };
    expect(await seriesOf(zip.toBuffer())).toMatchObject([{ entries: closes }]);
    await expect(read(patched(24, 2 ** 30))).rejects.toThrow('limit of 256 MB');
    await expect(read(patched(24, 50))).rejects.toThrow('damaged');
    await expect(read(patched(16, 1))).rejects.toThrow('damaged');
  });
});
