import { describe, expect, it } from 'vitest';
import { entries, read } from './reading';

/** Invented figures in the layouts of brokers, exchanges, central banks, fund houses and data tools. */
type Case = [layout: string, text: string, expected?: object];

const TWO_DAYS = [
  ['2024-03-14', 1234.5],
  ['2024-03-15', 1240.25],
];
const at = (first: number, second: number) => [
  ['2024-03-14', first],
  ['2024-03-15', second],
];

async function seriesOf(text: string) {
  const reading = await read(text);
  expect(reading.questions).toEqual([]);
  return reading.series.map((series) => {
    const { name, kind, percent, currency, pair } = series;
    return { name, kind, percent, currency, pair, entries: entries(series) };
  });
}

describe('one security', () => {
  it.each<Case>([
    [
      'Nordic exchange, with sep= and bid and ask first',
      'sep=;\nDate;Bid;Ask;Opening price;High price;Low price;Closing price;Average price;Total volume;\n2024-03-15;1240,0;1241,0;1235,0;1250,0;1230,0;1240,25;1241,11;4812;\n2024-03-14;1234,0;1235,0;1230,0;1240,0;1220,0;1234,5;1233,3;900;\n',
    ],
    [
      'exchange with titles, apostrophes, and last beside close',
      `"Historical Data"\n"From 2024-03-14 to 2024-03-15"\nXX0000000001\nDate;Open;High;Low;Last;Close;"Number of Shares";Turnover;vwap\n15/03/2024;'1235;'1250;'1230;'1241;'1240.25;'10;'12400;'1240.1\n14/03/2024;'1230;'1240;'1220;'1233;'1234.50;'10;'12300;\n`,
    ],
    [
      'French broker',
      'date\touv\thaut\tbas\tclot\tvol\tdevise\t\n14/03/2024 00:00\t1230\t1240\t1220\t1234.5\t5\tEUR\t\n15/03/2024 00:00\t1235\t1250\t1230\t1240.25\t7\tEUR\t\n',
      { currency: 'EUR' },
    ],
    [
      'no headings, an ISIN first',
      'XX0000000001;14/03/24;1230,00;1240,00;1220,00;1234,50;500\nXX0000000001;15/03/24;1235,00;1250,00;1230,00;1240,25;700\n',
    ],
    [
      'German bank',
      '"Muster AG(WKN: 123456 Börse: Xetra)"\n\n"Datum";"Eröffnung";"Hoch";"Tief";"Schluss";"Volumen"\n"15.03.2024";"1.235,00";"1.250,00";"1.230,00";"1.240,25";"7.000,00"\n"14.03.2024";"1.230,00";"1.240,00";"1.220,00";"1.234,50";"5.000,00"\n',
    ],
    [
      'German fund, issue price first',
      'Fonds;Musterfonds\nWährung;EUR\n\nDatum;Ausgabepreis;Rücknahmepreis;Ausschüttung\n14.03.2024;1.296,23;1.234,50;\n15.03.2024;1.302,26;1.240,25;\n',
      { currency: 'EUR' },
    ],
    [
      'Swiss apostrophes',
      "Datum;Kurs in CHF\n14.03.2024;1’234.50\n15.03.2024;1'240.25\n",
      { currency: 'CHF' },
    ],
    [
      'French fund',
      'Date de valorisation;Valeur liquidative (€);Actif net\n14 mars 2024;1\u202f234,50 €;99 000 000\n15 mars 2024;1\u00a0240,25 €;99 100 000\n',
      { currency: 'EUR' },
    ],
    [
      'Italian, with dotted times',
      'Data;Chiusura\n14/03/2024 17.30.00;1234,5\n15/03/2024 17.30.00;1240,25\n',
    ],
    [
      'Spanish adjusted close',
      'Fecha;Abrir;Máx.;Mín.;Cierre*;Cierre ajus.**;Volumen\n14 de marzo de 2024;1;9999;1;1.300,00;1.234,50;5\n15 de marzo de 2024;1;9999;1;1.310,00;1.240,25;5\n',
    ],
    ['Dutch', 'Datum,Slotkoers\n14 mrt. 2024,"1.234,50"\n15 mrt. 2024,"1.240,25"\n'],
    [
      'Russian exchange',
      'history\n\nBOARDID;TRADEDATE;SHORTNAME;SECID;NUMTRADES;VALUE;OPEN;LOW;HIGH;LEGALCLOSEPRICE;WAPRICE;CLOSE\nTQBR;2024-03-14;Пример;PRMR;9;100000;1230;1220;1240;1234;1233;1234,5\nTQBR;2024-03-15;Пример;PRMR;9;100000;1235;1230;1250;1240;1241;1240,25\n',
      { name: 'PRMR' },
    ],
    ['Russian month names', 'Дата;Цена закрытия\n14 марта 2024 г.;1 234,5\n15 марта 2024 г.;1 240,25\n'],
    [
      'Turkish',
      '"Tarih","Şimdi","Açılış","Yüksek","Düşük","Hac.","Fark %"\n"15.03.2024","1.240,25","1.235,00","1.250,00","1.230,00","2,1M","0,47%"\n"14.03.2024","1.234,50","1.230,00","1.240,00","1.220,00","2M","-0,10%"\n',
    ],
    [
      'Japanese fund',
      'サンプル・ファンド\n基準日,基準価額(円),基準価額（分配金再投資）(円),分配金（税引前）(円),純資産総額（億円）\n2024年03月14日,1100,1234.5,,52.1\n2024年03月15日,1105,1240.25,,52.3\n',
      { currency: 'JPY' },
    ],
    ['Japanese eras', '日付,終値\n令和6年3月14日,1234.5\nR6.3.15,1240.25\n'],
    [
      'Korean',
      '일자,종가,대비,등락률,시가,고가,저가\n"2024. 03. 15.","1,240.25",5.75,0.47,1235,1250,1230\n2024년 3월 14일,"1,234.5",-1,-0.1,1230,1240,1220\n',
    ],
    [
      'Korean dates with spaces',
      '"날짜","종가","시가"\n"2024- 03- 15","1,240.25","1,235"\n"2024- 03- 14","1,234.50","1,230"\n',
    ],
    [
      'Taiwanese years',
      '"113年03月 0000 範例 各日成交資訊"\n"日期","成交股數","開盤價","最高價","最低價","收盤價","漲跌價差",\n"113/03/14","5,000","1,230.00","1,240.00","1,220.00","1,234.50","+1.00",\n"113/03/15","7,000","1,235.00","1,250.00","1,230.00","1,240.25","X0.00",\n"說明:"\n',
    ],
    ['Thai years and months', 'วันที่,ราคาปิด\n14 มี.ค. 2567,1234.5\n15/03/2567,1240.25\n'],
    [
      'Chinese index in two languages',
      '日期Date,指数代码Index Code,开盘Open,最高High,最低Low,收盘Close,涨跌Change\n20240314,000999,1230,1240,1220,1234.5,1\n20240315,000999,1235,1250,1230,1240.25,5.75\n',
    ],
    [
      'Chinese data service',
      ',ts_code,trade_date,open,high,low,close,pre_close,change,pct_chg,vol\n0,600000.XX,20240315,1235,1250,1230,1240.25,1234.5,5.75,0.47,9\n1,600000.XX,20240314,1230,1240,1220,1234.5,1233,1.5,0.1,9\n',
      { name: '600000.XX' },
    ],
    [
      'Indian exchange',
      'Date ,series ,OPEN ,HIGH ,LOW ,PREV. CLOSE ,ltp ,close ,vwap ,52W H ,VOLUME ,VALUE \n15-March-2024,EQ,"1,235.00","1,250.00","1,230.00","1,234.50","1,241.00","1,240.25","1,239.00","1,300.00","12,34,567","1,53,00,00,000.00"\n14-Mar-2024,EQ,"1,230.00","1,240.00","1,220.00","1,233.00","1,235.00","1,234.50","1,233.00","1,300.00","2,34,567","53,00,00,000.00"\n',
    ],
    [
      'Indian fund, the date last',
      'Scheme Code;Scheme Name;Net Asset Value;Repurchase Price;Sale Price;Date\n\nOpen Ended Schemes ( Growth )\n\nExample Mutual Fund\n100001;Example Fund;1234.5;;;14-Mar-2024\n100001;Example Fund;1240.25;;;15-Mar-2024\n',
    ],
    [
      'fund house',
      'Fund Name:,Example Trust\nTicker Symbol:,EXA\nAs of,15-Mar-2024\n\nDate,NAV,Shares Outstanding,Total Net Assets\n15-Mar-2024,1240.25,100,124025\n14-Mar-2024,1234.5,100,123450\n\n"Past performance, as ever, is no guide."\n',
    ],
    [
      'pence',
      'Date,Close (GBX)\n"Thursday, March 14, 2024","1,234.50"\n"Friday, March 15, 2024","1,240.25"\n',
      { currency: 'GBp' },
    ],
    [
      'pence as a suffix',
      'Date,Price\n14th March 2024,"1,234.50p"\n15th March 2024,"1,240.25p"\n',
      { currency: 'GBp' },
    ],
    [
      'a page pasted from a browser',
      'Currency in GBp\nDate\tOpen\tHigh\tLow\tClose Close price adjusted for splits.\tAdj Close Adjusted close price adjusted for splits and dividends.\tVolume\nMar 15, 2024\t1,300\t1,320\t1,290\t1,310.00\t1,240.25\t5\nMar 15, 2024\t0.24 Dividend\nMar 14, 2024\t1,300\t1,320\t1,290\t1,305.00\t1,234.50\t5\n',
      { currency: 'GBp' },
    ],
    [
      'terminal export',
      'Security,EXA Index\nStart Date,3/14/2024 0:00\nEnd Date,3/15/2024 0:00\nPeriod,D\nCurrency,USD\n,\nDate,PX_LAST\n3/15/2024,1240.25\n3/14/2024,1234.5\n',
      { currency: 'USD' },
    ],
    ['a date for a title', '2024-03-20\nDate,Close\n2024-03-14,1234.5\n2024-03-15,1240.25\n'],
    [
      'numbered fields',
      'date,1. open,2. high,3. low,4. close,5. adjusted close\n2024-03-14,1,2,1,2,1234.5\n2024-03-15,1,2,1,2,1240.25\n',
    ],
    [
      'coin with four times',
      'timeOpen;timeClose;timeHigh;timeLow;name;open;high;low;close;volume;timestamp\n"2024-03-15T00:00:00.000Z";"2024-03-15T23:59:59.999Z";"2024-03-15T02:00:00.000Z";"2024-03-15T09:00:00.000Z";"2781";1235;1250;1230;1240.25;9;"2024-03-15T23:59:59.999Z"\n"2024-03-14T00:00:00.000Z";"2024-03-14T23:59:59.999Z";"2024-03-14T02:00:00.000Z";"2024-03-14T09:00:00.000Z";"2781";1230;1240;1220;1234.5;9;"2024-03-14T23:59:59.999Z"\n',
    ],
    [
      'coin with a start and an end',
      'Start,End,Open,High,Low,Close,Volume,Market Cap\n2024-03-15,2024-03-16,1235,1250,1230,1240.25,9,99\n2024-03-14,2024-03-15,1230,1240,1220,1234.5,9,99\n',
    ],
    [
      'coin snapshots',
      'snapped_at,price,market_cap,total_volume\n2024-03-14 00:00:00 UTC,1234.5,1e9,5\n2024-03-15 00:00:00 UTC,1240.25,1.1e9,6\n',
    ],
    [
      'bare candles in milli- and microseconds',
      '1710374400000,1230,1240,1220,1234.5,9,1710460799999,11000,5,4,5000,0\n1710460800000000,1235,1250,1230,1240.25,9,1710547199999999,11000,5,4,5000,0\n',
    ],
    [
      'bare candles, low and high first',
      '1710460800,1230,1250,1235,1240.25,9\n1710374400,1220,1240,1230,1234.5,9\n',
    ],
    [
      'bare candles with compact times',
      '20240314 170000;1230;1240;1220;1234.5;0\n20240315 170000;1235;1250;1230;1240.25;0\n',
    ],
    [
      'hourly bars',
      'Gmt time,Close\n14.03.2024 09:00:00.000,1\n14.03.2024 17:00:00.000,1234.5\n15.03.2024 17:00:00.000,1240.25\n15.03.2024 09:00:00.000,2\n',
    ],
    [
      'a time column',
      'Date,Time,Last\n3/14/2024,4:00 PM,1234.5\n3/14/2024,9:30 AM,1\n3/15/2024,4:00 PM,1240.25\n',
    ],
    ['late offsets', 'Date,Close\n2024-03-14T23:30:00-08:00,1234.5\n2024-03-15T00:00:00+0900,1240.25\n'],
    [
      'dates as scripts print them',
      'Date,Close\nThu Mar 14 2024 00:00:00 GMT+0100 (Central European Standard Time),1234.5\nFri Mar 15 00:00:00 CET 2024,1240.25\n',
    ],
    ['serial dates', 'Date,Close\n45365,1234.5\n45366.67,1240.25\n'],
    ['day, month and year run together', 'Data;Fechamento\n14032024;1234,5\n15032024;1240,25\n'],
    ['year, month and day apart', 'Year,Month,Day,Close\n2024,3,14,1234.5\n2024,Mar,15,1240.25\n'],
    [
      'R row names',
      '"EXA.Open" "EXA.High" "EXA.Low" "EXA.Close" "EXA.Adjusted"\n"2024-03-14" 1 2 1 2 1234.5\n"2024-03-15" 1 2 1 2 1240.25\n',
      { name: 'EXA' },
    ],
    ['R row numbers', '"","date","value"\n"1",2024-03-14,1234.5\n"2",2024-03-15,1240.25\n'],
    [
      'aligned text',
      'Title:   Example\n\nDATE            VALUE\nMar 14, 2024   1234.5\nMar 15, 2024  1240.25\n',
    ],
    [
      'a Markdown table',
      '| Date | Close |\n|---|---:|\n| 2024-03-14 | 1,234.5 |\n| 2024-03-15 | 1,240.25 |\n',
    ],
    ['whole lines in quotes', '"Date,Close"\n"2024-03-14,""1,234.5"""\n"2024-03-15,""1,240.25"""\n'],
    [
      'two downloads joined',
      'Date,Close\n2024-03-14,1234.5\nDate,Close\n2024-03-14,1234.5\n2024-03-15,1240.25\n',
    ],
    [
      'a stray quote in the title',
      '"Example 12" pipe, "history\nDate,Close\n2024-03-14,1234.5\n2024-03-15,1240.25\n',
    ],
    [
      'a research database',
      'gvkey,iid,datadate,tic,prccd,prchd\n001690,01,20240314,EXA,1234.5,1300\n001690,01,20240315,EXA,1240.25,1301\n',
      { name: 'EXA' },
    ],
    ['an empty adjusted close', 'Date,Close,Adj Close\n2024-03-14,1234.5,\n2024-03-15,1240.25,\n'],
    [
      'an expiry date first',
      'Expiry,Trade Date,Settle,Open Interest\n2024-06-21,2024-03-14,1234.5,7\n2024-06-21,2024-03-15,1240.25,8\n',
    ],
    [
      'a ticker for the close',
      'DATE,OPEN,HIGH,LOW,EXA\n03/14/2024,1230,1240,1220,1234.5\n03/15/2024,1235,1250,1230,1240.25\n',
    ],
    ['no headings', '2024-03-14,1234.5\n2024-03-15,1240.25'],
  ])('%s', async (_, text, expected) => {
    expect(await seriesOf(text)).toMatchObject([
      { name: 'file', kind: 'prices', entries: TWO_DAYS, ...expected },
    ]);
  });
});

describe('several securities', () => {
  it.each<[string, string, string?, string?]>([
    ['tickers that are also words', 'Date,LOW,OPEN\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n', 'LOW', 'OPEN'],
    ['tickers that abbreviate a close', 'Date,CL,TRI\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n', 'CL', 'TRI'],
    ['such a ticker among others', 'date,cl,pg\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n', 'cl', 'pg'],
    [
      'tickers that are also currencies or small words',
      'Date,AMD Open,AMD Close,DE Open,DE Close\n2024-03-14,1,10.5,2,20.5\n2024-03-15,1,11,2,21\n',
      'AMD',
      'DE',
    ],
    [
      'style indices',
      'Date,Large Cap,Large Value\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
      'Large Cap',
      'Large Value',
    ],
    [
      'two closes',
      'Date,Close,Benchmark Close\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
      'Close',
      'Benchmark Close',
    ],
    ['tickers that are numbers', ',7001,7002\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n', '7001', '7002'],
    [
      'names that hold field words',
      'Date,US High Yield,Gold Price\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
      'US High Yield',
      'Gold Price',
    ],
    [
      'a fund and its benchmark',
      'Date,NAV,Benchmark\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
      'NAV',
      'Benchmark',
    ],
    [
      'names that are code',
      'Date,__proto__,=1+1\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
      '__proto__',
      '=1+1',
    ],
    ['one name twice', 'Date,A,A\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n', 'A', 'A (2)'],
    [
      'tickers over fields',
      'Ticker,A,A,B,B\nPrice,Open,Close,Open,Close\nDate,,,,\n2024-03-14,1,10.5,2,20.5\n2024-03-15,1,11,2,21\n',
    ],
    [
      'merged cells',
      ',A,,B,\nDate,Close,Volume,Close,Volume\n2024-03-14,10.5,1,20.5,2\n2024-03-15,11,1,21,2\n',
    ],
    ['fields under names', ',A,B\nDates,PX_LAST,PX_LAST\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n'],
    [
      'a stack of details',
      'Name,A,B\nCode,XA(RI),XB(RI)\nCURRENCY,USD,EUR\n2024-03-14,10.5,20.5\n2024-03-15,11,21\n',
    ],
    [
      'fields after tickers',
      'Date,A Close,A Adj Close,A Volume,B Close,B Adj Close,B Volume\n2024-03-14,1,10.5,5,2,20.5,5\n2024-03-15,1,11,5,2,21,5\n',
    ],
    [
      'fields before tickers',
      'Date,Close_A,Close_B,High_A,High_B\n2024-03-14,10.5,20.5,30,30\n2024-03-15,11,21,30,30\n',
    ],
    [
      'tuples',
      `Date,"('Close', 'A')","('Close', 'B')","('Open', 'A')","('Open', 'B')"\n2024-03-14,10.5,20.5,1,1\n2024-03-15,11,21,1,1\n`,
    ],
    [
      'side by side, on different rows',
      'A,,,B,\nDate,PX_LAST,,Date,PX_LAST\n2024-03-14,10.5,,2024-03-15,21\n2024-03-15,11,,2024-03-14,20.5\n',
    ],
    ['pairs of columns', 'Date A,A,Date B,B\n14.03.2024,10.5,15.03.2024,21\n15.03.2024,11,14.03.2024,20.5\n'],
    ['dates along the top', 'Ticker,Sector,2024-03-14,2024-03-15\nA,x,10.5,11\nB,y,20.5,21\n'],
    [
      'long, with numbers for names',
      'PERMNO,date,PRC,RET\n10001,20240314,10.5,0.01\n10001,20240315,11,0.04\n10002,20240314,20.5,-0.01\n10002,20240315,21,0.02\n',
      '10001',
      '10002',
    ],
    [
      'long, under unknown headings',
      'Wann;Was;Wieviel\n2024-03-14;A;10,5\n2024-03-14;B;20,5\n2024-03-15;A;11\n2024-03-15;B;21\n',
    ],
    ['long, without headings', 'A,2024-03-14,10.5\nB,2024-03-14,20.5\nA,2024-03-15,11\nB,2024-03-15,21\n'],
    [
      'long, with a sector first',
      'date,sector,ticker,close\n2024-03-14,x,A,10.5\n2024-03-14,x,B,20.5\n2024-03-15,x,A,11\n2024-03-15,x,B,21\n',
    ],
    [
      'long, a row to a field',
      'date,ticker,field,value\n2024-03-14,A,close,10.5\n2024-03-14,A,volume,5\n2024-03-15,A,close,11\n2024-03-15,A,volume,6\n2024-03-14,B,close,20.5\n2024-03-14,B,volume,5\n2024-03-15,B,close,21\n2024-03-15,B,volume,6\n',
    ],
    [
      'long, named by two columns',
      'Date;D0;D1;Value\n2024-03-14;M;A;10.5\n2024-03-14;M;B;20.5\n2024-03-15;M;A;11\n2024-03-15;M;B;21\n',
    ],
    [
      'long, with a ticker NA',
      'date,symbol,close\n2024-03-14,NA,10.5\n2024-03-15,NA,11\n2024-03-14,B,20.5\n2024-03-15,B,21\n',
      'NA',
      'B',
    ],
    [
      'long, with a number among the tickers',
      'date,ticker,close\n2024-03-14,BRK.B,10.5\n2024-03-14,0700,20.5\n2024-03-15,BRK.B,11\n2024-03-15,0700,21\n',
      'BRK.B',
      '0700',
    ],
    [
      'long, named once',
      'symbol,date,close\nA,2024-03-14,10.5\n,2024-03-15,11\nB,2024-03-14,20.5\n,2024-03-15,21\n',
    ],
  ])('%s', async (_, text, first = 'A', second = 'B') => {
    expect(await seriesOf(text)).toMatchObject([
      { name: first, kind: 'prices', entries: at(10.5, 11) },
      { name: second, kind: 'prices', entries: at(20.5, 21) },
    ]);
  });
});

describe('interest rates', () => {
  it.each<Case>([
    ['maturities', 'Date,"1 Mo"\n03/15/2024,5.3\n03/14/2024,5.25\n'],
    [
      'a stack of descriptions',
      '"Series Description","Market yield on bills at 1-month"\n"Unit:","Percent:_Per_Year"\n"Multiplier:","1"\n"Currency:","NA"\n"Time Period","XYZ_N.B"\n2024-03-13,ND\n2024-03-14,5.25\n2024-03-15,5.3\n',
      { name: 'XYZ_N.B' },
    ],
    [
      'a title, units and a publication date',
      'F1 MONEY MARKET\nTitle,Cash Rate Target\nFrequency,Daily\nUnits,Per cent\n\nPublication date,18-Mar-2024\nSeries ID,XYZD\n14-Mar-2024,5.25\n15-Mar-2024,5.3\n',
    ],
    [
      'flags and remarks',
      ';XYZ.D.1;XYZ.D.1_FLAGS\n;Geldmarktsätze / Tagesgeld;\nEinheit;% p.a.;\nDimension;Eins;\nStand vom;18.03.2024 09:00:00 Uhr;\n2024-03-13;.;Kein Wert vorhanden\n2024-03-14;5,25;\n2024-03-15;5,3;\n;Bemerkung: vorläufig;\n',
    ],
    [
      'a long heading',
      '"Date","Daily Sterling overnight index average (SONIA) rate   [a]   XYZ"\n"15 Mar 24","5.3"\n"14 Mar 24","5.25"\n',
    ],
    [
      'a rate beside its percentiles',
      'Effective Date,Rate Type,Rate (%),1st Percentile (%),99th Percentile (%),Volume ($Billions)\n03/15/2024,SOFR,5.3,5.2,5.4,1800\n03/14/2024,SOFR,5.25,5.2,5.4,1700\n',
    ],
    ['percent signs', 'Date;Zins\n14.03.2024;5,25 %\n15.03.2024;5,30 %\n'],
    ['Japanese maturities', '国債金利情報,(単位 : %)\n基準日,1年\nR6.3.14,5.25\nR6.3.15,5.3\n'],
  ])('%s', async (_, text, expected) => {
    expect(await seriesOf(text)).toMatchObject([
      { kind: 'rate', percent: true, entries: at(5.25, 5.3), ...expected },
    ]);
  });
});

describe('exchange rates', () => {
  const euroDollar = { base: 'EUR', quote: 'USD' };
  it.each<[string, string, object]>([
    ['a market name', 'Date,EURUSD=X\n2024-03-14,1.0925\n2024-03-15,1.0892\n', euroDollar],
    [
      'a symbol column',
      'symbol,date,close\nEUR/USD,2024-03-14,1.0925\nEUR/USD,2024-03-15,1.0892\n',
      euroDollar,
    ],
    [
      'a statistical key',
      'KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,OBS_STATUS,DECIMALS,UNIT_MULT\nEXR.D.USD.EUR.SP00.A,D,USD,EUR,2024-03-14,1.0925,A,4,0\nEXR.D.USD.EUR.SP00.A,D,USD,EUR,2024-03-15,1.0892,A,4,0\n',
      euroDollar,
    ],
    [
      'a key in the heading',
      '"DATE","TIME PERIOD","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"\n"2024-03-14","14 Mar 2024","1.0925"\n"2024-03-15","15 Mar 2024","1.0892"\n',
      euroDollar,
    ],
    [
      'sections',
      '"TERMS"\n"none"\n\n"SERIES"\n"id","label","description"\n"FXUSDCAD","USD/CAD","US dollar to Canadian dollar"\n\n"OBSERVATIONS"\n"date","FXUSDCAD"\n"2024-03-14","1.3512"\n"2024-03-15","1.3533"\n',
      { base: 'USD', quote: 'CAD' },
    ],
    [
      'a name the other way round',
      'Date,JPY/EUR\n2024-03-14,161.7\n2024-03-15,162.03\n',
      { base: 'EUR', quote: 'JPY' },
    ],
    [
      'columns for base and quote',
      'BASE_CUR;QUOTE_CUR;TIME_PERIOD;OBS_VALUE\nUSD;NOK;2024-03-14;10,5012\nUSD;NOK;2024-03-15;10,5812\nEUR;NOK;2024-03-14;11,4712\nEUR;NOK;2024-03-15;11,5212\n',
      { base: 'USD', quote: 'NOK' },
    ],
    [
      'a table per euro',
      'Date,USD,JPY,GBP,\n2024-03-14,1.0925,161.7,0.854,\n2024-03-15,1.0892,162.03,0.8541,\n',
      euroDollar,
    ],
    [
      'a table per dollar',
      'Date,JPY,EUR,GBP,CHF,CAD\n2024-03-14,148.3,0.918,0.784,0.883,1.353\n2024-03-15,149.1,0.919,0.785,0.884,1.354\n',
      { base: 'USD', quote: 'JPY' },
    ],
    [
      'a long table',
      'date,currency,rate\n2024-03-14,USD,1.0925\n2024-03-14,JPY,161.7\n2024-03-15,USD,1.0892\n2024-03-15,JPY,162.03\n',
      euroDollar,
    ],
  ])('%s', async (_, text, pair) => {
    expect((await seriesOf(text))[0]).toMatchObject({ kind: 'prices', pair });
  });

  it('takes gold in three currencies, and a coin in dollars, for prices', async () => {
    const series = await seriesOf(
      'Date,USD,GBP,EUR\n2024-03-14,2160.8,1692.1,1980.4\n2024-03-15,2163.4,1697.3,1986.2\n',
    );
    const coin = await seriesOf('Date,BTC-USD\n2024-03-14,71000.5\n2024-03-15,69000\n');
    expect([...series, ...coin].map(({ pair, currency }) => pair ?? currency)).toEqual([
      'USD',
      'GBP',
      'EUR',
      'USD',
    ]);
  });
});

describe('periods', () => {
  it.each([
    ['2023-12', '2024-03'],
    ['12/2023', '03/2024'],
    ['2023M12', '2024M03'],
    ['Dec-23', 'Mar-24'],
    ['2023 DEC', '2024 MAR'],
    ['déc. 2023', 'mars 2024'],
    ['grudzień 2023', 'marzec 2024'],
    ['2023年12月', '2024年3月'],
    ['2023.12', '2024.03'],
    ['2023-Q4', '2024-Q1'],
    ['Q4 2023', 'Q1 2024'],
    ['202312', '202403'],
  ])('puts %s and %s on their last days', async (first, second) => {
    const [series] = await seriesOf(`Date,Close\n${first},10.5\n${second},11\n`);
    expect(series.entries).toEqual([
      ['2023-12-31', 10.5],
      ['2024-03-31', 11],
    ]);
  });

  it('unfolds a table of years by months', async () => {
    const [series] = await seriesOf(
      'Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,YTD\n2024,1.5%,-2%,,,,,,,,,,,-0.5%\n2023,,,,,,,,,,,0.7%,-1.1%,-0.4%\n',
    );
    expect(series).toMatchObject({ kind: 'returns', percent: true });
    expect(series.entries).toEqual([
      ['2023-11-30', 0.7],
      ['2023-12-31', -1.1],
      ['2024-01-31', 1.5],
      ['2024-02-29', -2],
    ]);
  });

  it('reads monthly returns and leaves the yearly table below them', async () => {
    const reading = await read(
      'Made up\n\n,Mkt,RF\n202311, 2.5, 0.4\n202312,-1.5, 0.41\n202401, -99.99, 0.42\n202402, 3.5, 0.4\n\n Annual Factors \n,Mkt,RF\n  2023, 21.0, 4.9\n',
    );
    expect(reading.series.map(({ kind, percent, values }) => [kind, percent, ...values])).toEqual([
      ['returns', true, 2.5, -1.5, 3.5],
      ['returns', true, 0.4, 0.41, 0.42, 0.4],
    ]);
    expect(reading.skipped.map(({ line }) => line)).toEqual([1, 9, 10, 11]);
  });
});
