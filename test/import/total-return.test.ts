import * as XLSX from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { readStudyFile, writeStudyFile } from '../../src/contract/study';
import { defineStudy } from '../../src/engine/backtest/study';
import { toIso } from '../../src/engine/dates';
import { checkHealth } from '../../src/engine/series/health';
import { growthOf, levelsOf } from '../../src/engine/series/levels';
import type { Series } from '../../src/engine/series/series';
import { payoutsPerShareOf, priceSourceOf, tradedPricesOf } from '../../src/engine/series/traded';
import { planUpdate } from '../../src/engine/series/update';
import { addPayoutsFile } from '../../src/import';
import { fund, type FundDay } from './fund';
import { read } from './reading';

const splitting = fund();
const reversing = fund({ split: 0.1, length: 700 });
const plain = fund({ split: 1 });
const bars = (close: number) =>
  [close, close * 1.01, close * 0.99, close].map((each) => Number(each.toPrecision(12)));
const json = JSON.stringify;
const paid = ({ days }: typeof plain) => days.filter(({ payout }) => payout > 0);

async function only(content: string | Uint8Array, options = {}) {
  const { series, questions } = await read(content, options);
  expect(questions).toEqual([]);
  expect(series).toHaveLength(1);
  return series[0];
}

function expectWhole(series: Series, { days, growth }: typeof plain, tolerance = 3e-4) {
  const [levels, traded] = [levelsOf(series).values, tradedPricesOf(series).values].map((values) =>
    values.slice(-days.length),
  );
  expect(toIso(series.days.at(-1)!)).toBe(days.at(-1)!.date);
  expect(Math.abs(levels.at(-1)! / levels[0] / growth - 1)).toBeLessThan(tolerance);
  expect(Math.max(...days.map(({ close }, k) => Math.abs(traded[k] / close - 1)))).toBeLessThan(tolerance);
  expect(payoutsPerShareOf(series).map(({ amount }) => amount)).toEqual(
    days.flatMap(({ payout }) => (payout ? [expect.closeTo(payout, 1)] : [])),
  );
  expect(checkHealth(series)).toEqual([]);
}

const RAW = splitting.table('Date,Close,Dividends,Stock Splits', (d) => [d.date, d.close, d.payout, d.split]);
const BOTH = splitting.table('date,close,adjClose,divCash,splitFactor', (d) => [
  d.date,
  d.close,
  d.adjusted,
  d.payout,
  d.split,
]);
const ADJUSTED = splitting.table(
  'Date,Open,High,Low,Close,Volume,Dividends,Stock Splits,Capital Gains',
  (d) => [d.date, ...bars(d.adjusted), 900, d.splitPayout, d.split > 1 ? d.split : 0, 0],
);
const IN_NEW_SHARES = splitting.table('Date,NAV,Distribution,Split', (d) => [
  d.date,
  d.splitClose,
  d.splitPayout || '',
  d.split > 1 ? '4:1' : '',
]);
const IMPLIED = splitting.table('Date,Open,High,Low,Close,Adjusted_close,Volume', (d) => [
  d.date,
  ...bars(d.close),
  d.adjusted.toFixed(4),
  5,
]);

describe('the total return and the traded price', () => {
  it.each<[string, string, typeof plain?]>([
    ['raw closes', RAW],
    [
      'a lone reverse split in words',
      reversing.table('Date,Close,Dividend,Split', (d) => [
        d.date,
        d.close,
        d.payout || '',
        d.split < 1 ? '1-for-10' : '',
      ]),
      reversing,
    ],
    [
      'a coupon',
      plain.table('Date;Valeur liquidative;Coupon détaché', (d) => [d.date, d.close, d.payout || ''], ';'),
      plain,
    ],
    [
      'the latest payout in every row',
      plain.table('Date,NAV,Last Dividend', (d, k) => [
        d.date,
        d.close,
        plain.days.slice(0, k + 1).findLast(({ payout }) => payout)?.payout ?? 0,
      ]),
      plain,
    ],
    [
      'prices in pence and payouts in pounds',
      plain.table('Date,Close (GBp),Dividend (GBP)', (d) => [d.date, d.close, d.payout / 100 || '']),
      plain,
    ],
    [
      'rows of their own',
      splitting.table('Date,Open,High,Low,Close,Volume', (d) => [
        d.date,
        ...bars(d.splitClose),
        `5${d.payout ? `\n${d.date},${d.splitPayout} Dividend,,,,` : ''}${d.split > 1 ? `\n${d.date},4:1 Stock Splits,,,,` : ''}`,
      ]),
    ],
    [
      'two running factors',
      splitting.table('datadate,tic,ajexdi,prccd,trfd', (d) => [
        d.date,
        'QQA',
        d.close / d.splitClose,
        d.close,
        ((2 * d.adjusted) / d.splitClose).toFixed(7),
      ]),
    ],
    [
      'an index with and without dividends',
      plain.table('Index_Name,Date,Value_Without_Dividends__USD_,Value_With_Dividends__USD_', (d) => [
        'Alder 2000',
        d.us,
        d.close,
        (2 * d.adjusted).toFixed(4),
      ]),
      plain,
    ],
    [
      'three closes',
      splitting.table('ticker,date,open,high,low,close,closeadj,closeunadj', (d) => [
        'QQA',
        d.date,
        ...bars(d.splitClose),
        d.adjusted.toFixed(4),
        d.close,
      ]),
    ],
    [
      'a price and a return alone',
      splitting.table('date,PRC,RET', (d) => [d.date, d.close, d.ret.toFixed(6)]),
    ],
    [
      'a split that is listed a day early',
      splitting.table('Date,Close,Dividend Paid (USD),AdjustmentFactor', (d, k) => [
        d.date,
        d.close,
        d.payout,
        k === 149 ? 0.25 : 1,
      ]),
    ],
    [
      'payouts in cents',
      plain.table('Date,Entry Price,Exit Price,Distribution (cpu)', (d) => [
        d.date,
        d.close + 1,
        d.close,
        (100 * d.payout).toFixed(1),
      ]),
      plain,
    ],
    ['raw and adjusted closes', BOTH],
    ['adjusted closes beside the events', ADJUSTED],
    ['values in new shares', IN_NEW_SHARES],
    ['raw and adjusted closes alone', IMPLIED],
    [
      'closes in new shares beside adjusted ones',
      splitting.table('Date,Close,Adj Close,Dividends,Stock Splits', (d) => [
        d.date,
        d.splitClose,
        d.adjusted,
        d.splitPayout,
        d.split > 1 ? 4 : 0,
      ]),
    ],
    [
      'an adjusted close that leaves payouts out',
      splitting.table('Date,Close,Adj Close,Dividend', (d) => [d.date, d.close, d.splitClose, d.payout]),
    ],
    [
      'a split written as its inverse',
      splitting.table('Date,Close,Dividend,Split Ratio', (d) => [d.date, d.close, d.payout, 1 / d.split]),
    ],
    [
      'a running factor',
      splitting.table('ts_code,trade_date,close,adj_factor', (d) => [
        '1.XX',
        d.date.replaceAll('-', ''),
        d.close,
        ((30 * d.adjusted) / d.close).toFixed(5),
      ]),
    ],
    [
      'a running divisor',
      splitting.table('date,PRC,DIVAMT,CFACPR', (d) => [
        d.date,
        d.close,
        d.payout || '',
        d.close / d.splitClose,
      ]),
    ],
    [
      'returns beside prices and midpoints',
      splitting.table(
        'PERMNO,date,SHRCD,TICKER,BIDLO,ASKHI,PRC,VOL,RET,BID,ASK,SHROUT,RETX,vwretd',
        (d, k) => [
          9,
          d.us,
          11,
          'QQA',
          d.close - 1,
          d.close + 1,
          k % 9 ? d.close : -d.close,
          70,
          d.ret.toFixed(6),
          d.close,
          d.close,
          50,
          0,
          0.001,
        ],
      ),
    ],
    [
      'returns under newer names',
      splitting.table('PERMNO,DlyCalDt,DlyPrc,DlyRet,DlyRetx,DlyVol', (d) => [
        9,
        d.date,
        d.close,
        d.ret.toFixed(6),
        0,
        40,
      ]),
    ],
    [
      'a total return in percent',
      plain.table('Date,NAV,Total Return (%)', (d) => [d.date, d.close, (100 * d.ret).toFixed(4)]),
      plain,
    ],
    [
      'a return index beside the value',
      plain.table(
        'As Of,Currency,NAV,Securities In Issue,Total Net Assets,Fund Return Series,Benchmark Return Series',
        (d, k) => [
          d.date,
          'USD',
          d.close,
          5000 + k,
          1e7 + k,
          (d.adjusted / 2).toFixed(4),
          (d.adjusted / 1.9).toFixed(4),
        ],
      ),
      plain,
    ],
    [
      'income and gains apart',
      plain.table('Date,NAV,Income,LT Cap Gains,Total Distribution', (d) => [
        d.us,
        `$${d.close}`,
        d.payout / 4 || '--',
        d.payout * 0.75 || '--',
        d.payout || '--',
      ]),
      plain,
    ],
    [
      'a German fund',
      plain.table(
        'Datum;Ausgabepreis;Rücknahmepreis;Ausschüttung',
        (d) => [d.date, d.close + 5, d.close, d.payout || ''].map((each) => String(each).replace('.', ',')),
        ';',
      ),
      plain,
    ],
    [
      'a ticker and its dividend',
      plain.table('Date,QQA,Dividend', (d) => [d.date, d.close, d.payout]),
      plain,
    ],
    [
      'records',
      json(
        splitting.days.map((d) => ({
          date: `${d.date}T00:00:00.000Z`,
          close: d.close,
          adjClose: d.adjusted,
          divCash: d.payout,
          splitFactor: d.split,
        })),
      ),
    ],
    [
      'an object keyed by date',
      json({
        'Meta Data': { '2. Symbol': 'QQA', '3. Last Refreshed': '2023-01-01' },
        'Time Series (Daily)': Object.fromEntries(
          splitting.days.map((d) => [
            d.date,
            {
              '4. close': `${d.close}`,
              '5. adjusted close': d.adjusted.toFixed(5),
              '7. dividend amount': d.payout.toFixed(4),
              '8. split coefficient': d.split.toFixed(1),
            },
          ]),
        ),
      }),
    ],
    [
      'rows under a list of names',
      json({
        dataset: {
          dataset_code: 'QQA',
          column_names: ['Date', 'Close', 'Ex-Dividend', 'Split Ratio', 'Adj. Close'],
          data: splitting.days.map((d) => [d.date, d.close, d.payout, d.split, d.adjusted]),
        },
      }),
    ],
    [
      'columns, with the events apart',
      json({
        chart: {
          error: null,
          result: [
            {
              meta: { currency: 'AUD', symbol: 'QQA.AX', gmtoffset: 39_600, validRanges: ['1d', '5d'] },
              timestamp: splitting.days.map((d) => d.unix - 3600),
              events: {
                dividends: Object.fromEntries(
                  paid(splitting).map((d) => [d.unix, { amount: d.splitPayout, date: d.unix - 3600 }]),
                ),
                splits: {
                  [splitting.days[150].unix]: {
                    date: splitting.days[150].unix - 3600,
                    numerator: 4,
                    denominator: 1,
                    splitRatio: '4:1',
                  },
                },
              },
              indicators: {
                quote: [
                  { volume: splitting.days.map(() => 7), close: splitting.days.map((d) => d.splitClose) },
                ],
                adjclose: [{ adjclose: splitting.days.map((d) => d.adjusted) }],
              },
            },
          ],
        },
      }),
    ],
  ])('are read from %s', async (_, text, truth = splitting) => {
    expectWhole(await only(text), truth);
  });

  it.each(['xlsx', 'biff8', 'ods', 'xlml', 'xlsb'] as const)(
    'are joined from the sheets of a %s workbook',
    async (bookType) => {
      const book = XLSX.utils.book_new();
      const add = (name: string, rows: unknown[][]) =>
        XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows, { UTC: true }), name);
      add('Holdings', [
        ['Name', 'Weight (%)', 'Price', 'Maturity'],
        ...plain.days.map((d, k) => [`Bond ${k}`, 0.3, 99 + k / 100, plain.days[k % 50].us]),
      ]);
      add('Historical', [
        ['As Of', 'Index Level', 'NAV per Share', 'Shares Outstanding'],
        ...plain.days.map((d) => [new Date(d.date), 5 * d.adjusted, d.close, 4e6]),
      ]);
      add('Distributions', [
        ['Record Date', 'Ex-Date', 'Payable Date', 'Total Distribution', 'Income'],
        ...paid(plain).map((d) => [
          toIso(d.unix / 86_400 + 1),
          d.date,
          toIso(d.unix / 86_400 + 6),
          d.payout,
          d.payout,
        ]),
      ]);
      expectWhole(await only(XLSX.write(book, { type: 'buffer', bookType })), plain);
    },
  );

  it('are read for each fund of a wide table', async () => {
    const other = fund({ split: 1, seed: 2 });
    const { series } = await read(
      plain.table('Date,QQA,QQA Dividend,QQB,QQB Dividend', (d, k) => [
        d.date,
        d.close,
        d.payout,
        other.days[k].close,
        other.days[k].payout,
      ]),
    );
    expect(series.map(growthOf)).toEqual([
      expect.closeTo(plain.growth, 10),
      expect.closeTo(other.growth, 10),
    ]);
  });

  it.each([
    ['Date,Close,Split', 'two for one'],
    ['Date,NAV,Paid', 1.5],
  ])('are said to be lacking where %s cannot be used', async (headings, cell) => {
    const { warnings } = await read(plain.table(headings, (d) => [d.date, d.close, d.payout ? cell : '']));
    expect(warnings.join()).toContain('the return lacks');
  });

  it('survive the study file', async () => {
    const series = [
      { ...(await only(BOTH)), name: 'A' },
      { ...(await only(RAW)), name: 'B' },
      await only('Date,DTB6\n2024-01-02,5.1\n'),
    ];
    const study = defineStudy({
      assets: [{ name: 'A' }],
      strategies: [{ name: 'Hold', kind: 'buy-and-hold' }],
    } as never);
    expect(readStudyFile(writeStudyFile(study, series)).series).toEqual(series);
  });
});

describe('what is not adjusted twice', () => {
  it('keeps prices whose return column only repeats their change', async () => {
    const change = (d: FundDay, k: number) => (k ? d.close / plain.days[k - 1].close : NaN);
    for (const column of [
      (d: FundDay, k: number) => change(d, k) - 1,
      (d: FundDay, k: number) => Math.log(change(d, k)),
      (d: FundDay, k: number) => (100 * change(d, k) - 100).toFixed(2),
    ])
      expect(
        await only(plain.table('Date,Close,Return', (d, k) => [d.date, d.close, column(d, k)])),
      ).toMatchObject({ kind: 'prices' });
  });

  it('tells rounded adjusted prices from raw ones by the moves on the ex-dates', async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const { table } = fund({ split: 1, length: 1300, seed });
      for (const [member, adjusted] of [
        ['close', 'none'],
        ['adjusted', 'all'],
      ] as const)
        expect(
          await only(table('Date,Close,Dividends', (d) => [d.date, d[member].toFixed(2), d.payout])),
        ).toMatchObject({ adjusted });
    }
  });

  it('says what it assumed where the file cannot tell, and takes the switch', async () => {
    const short = fund({ length: 60, volatility: 0.03 });
    const text = short.table('Date,Close,Dividends', (d) => [d.date, d.close, d.payout]);
    expect((await read(text)).warnings.join()).toContain('Assumed: 1 payout is added to the return');
    expect(growthOf(await only(text))).toBeCloseTo(short.growth, 10);
    expect(growthOf(await only(text, { adjusted: 'all' }))).toBe(short.days[59].close / short.days[0].close);
  });

  it('does not take a yearly dividend in every row for payouts', async () => {
    const { series, warnings } = await read(
      plain.table('Date,Close,Dividend', (d) => [d.date, d.close, 6.4]),
    );
    expect(series[0].payouts).toBeUndefined();
    expect(warnings.join()).toContain('were not used');
  });

  it('adds the income of a fund whose value does not fall when it pays', async () => {
    const series = await only(
      plain.table('Date,Price,Daily Dividend Factor', (d) => [d.date, '1.00', 0.0001]),
    );
    expect(growthOf(series)).toBeCloseTo(1.0001 ** 259, 10);
  });

  it('knows where only adjusted prices exist', async () => {
    const sourceOf = async (heading: string) =>
      priceSourceOf(await only(plain.table(`Date,${heading}`, (d) => [d.date, d.close])));
    expect(await Promise.all(['Adj Close', 'NAV', 'Close'].map(sourceOf))).toEqual([
      'adjusted',
      'quoted',
      'unknown',
    ]);
  });
});

describe('a list of payouts', () => {
  const rows = (headings: string, row: (day: FundDay) => string) =>
    [headings, ...paid(plain).map(row)].join('\n');
  const later = (d: FundDay) => toIso(d.unix / 86_400 + 5);
  it.each([
    ['two columns', rows('Date,Dividends', (d) => `${d.date},${d.payout}`)],
    [
      'a row for each kind',
      rows(
        'Type,$/Share,Payable date,Record date,Ex-dividend date,Reinvest date,Reinvest price,Distribution yield',
        (d) =>
          [0.25, 0.75]
            .map(
              (part) =>
                `Dividend,$${(part * d.payout).toFixed(5)},${later(d)},${later(d)},${d.date},${later(d)},$${d.close},1.2%`,
            )
            .join('\n'),
      ),
    ],
    [
      "all of a house's funds",
      rows(
        'FUND NAME,TICKER,CUSIP,EX-DATE,RECORD DATE,PAYABLE DATE,DIVIDEND ($),SHORT TERM CAPITAL GAIN ($),LONG TERM CAPITAL GAIN ($),FREQUENCY',
        (d) =>
          `A,QQA,0001X,${d.date},${later(d)},${later(d)},${d.payout},0,0,Quarterly\nB,QQB,0002X,${d.date},${later(d)},${later(d)},9.5,0,0,Quarterly`,
      ),
    ],
    [
      'an exchange',
      rows(
        'Ex/EFF Date,Type,Cash Amount,Declaration Date,Record Date,Payment Date',
        (d) => `${d.date},Cash,$${d.payout},${later(d)},${later(d)},${later(d)}`,
      ),
    ],
    [
      'records',
      json({
        results: paid(plain).map((d) => ({
          cash_amount: d.payout,
          currency: 'USD',
          declaration_date: later(d),
          ex_dividend_date: d.date,
          frequency: 4,
          pay_date: later(d),
          ticker: 'QQA',
        })),
      }),
    ],
  ])('in %s is no series of prices, and joins one', async (_, list) => {
    await expect(read(list)).rejects.toThrow('lists payouts');
    const prices = await only(plain.table('Date,Ticker,NAV', (d) => [d.date, 'QQA', d.close]));
    expectWhole((await addPayoutsFile([prices], Buffer.from(list), 'list.csv')).series[0], plain);
  });
});

describe('an update', () => {
  const lines = (text: string, from: number, to?: number) => {
    const [head, ...rest] = text.split('\n');
    return [head, ...rest.slice(from, to)].join('\n');
  };
  // What each vendor gave before the split, when it knew of no later event.
  const early = fund({ length: 140 });
  const before = {
    raw: lines(RAW, 0, 140),
    both: early.table('date,close,adjClose,divCash,splitFactor', (d) => [
      d.date,
      d.close,
      d.adjusted,
      d.payout,
      1,
    ]),
    adjusted: early.table('Date,Close,Dividends,Stock Splits', (d) => [d.date, d.adjusted, d.payout, 0]),
  };
  const after = { raw: RAW, both: BOTH, adjusted: ADJUSTED, restated: IN_NEW_SHARES, implied: IMPLIED };
  const pairs = Object.keys(before).flatMap((one) => Object.keys(after).map((other) => [one, other]));

  it.each(pairs)('from %s to %s prices keeps every return and traded price', async (one, other) => {
    const stored = await only(before[one as keyof typeof before]);
    const incoming = await only(lines(after[other as keyof typeof after], 125));
    const { merged } = planUpdate(stored, incoming);
    expectWhole(merged!, splitting, 5e-4);
    expect(planUpdate(merged!, incoming).verdict).toBe('unchanged');
  });

  it.each(['close', 'splitClose', 'adjusted'] as const)(
    'with a bare column of %s prices counts each stored payout once',
    async (member) => {
      const bare = await only(
        lines(
          splitting.table('Date,Price', (d) => [d.date, d[member]]),
          90,
        ),
      );
      for (const text of [RAW, BOTH, ADJUSTED, IN_NEW_SHARES])
        expectWhole(planUpdate(await only(text), bare).merged!, splitting, 5e-4);
    },
  );

  it('gives a series that was stored without payouts those of its file', async () => {
    const incoming = await only(RAW);
    const { merged, notes } = planUpdate(
      { ...incoming, payouts: undefined, splits: undefined, adjusted: undefined },
      incoming,
    );
    expect(notes).toEqual(['Adds 4 payouts.', 'Adds 1 split.']);
    expectWhole(merged!, splitting);
  });

  it('keeps a split that the user applied only while the prices still jump', async () => {
    const closes = (member: 'close' | 'splitClose') =>
      only(splitting.table('Date,Close', (d) => [d.date, d[member]]));
    const raw = await closes('close');
    const mended = { ...raw, splits: [checkHealth(raw)[0].split!] };
    const growth = growthOf(await closes('splitClose'));
    expect([growthOf(mended), checkHealth(mended)]).toEqual([expect.closeTo(growth!, 10), []]);
    for (const member of ['close', 'splitClose'] as const)
      expect(growthOf(planUpdate(mended, await closes(member)).merged!)).toBeCloseTo(growth!, 10);
  });
});
