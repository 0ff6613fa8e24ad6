import { describe, expect, test } from 'vitest';
import { readStatement } from '../../src/import/account';
import { holdingsOf } from '../../src/import/account/holdings';
import { matchSecurities } from '../../src/import/account/matching';
import { pricesOf } from './ledgers';
import { read, sharesOf } from './reading';

/** Made-up holdings in layouts that brokers use: 10 SPY at 500, 1,200 IEF at 90, and the cash given. */
const LAYOUTS: [string, number, string][] = [
  [
    'accounts under titles, each with its total',
    250,
    `"Positions for all accounts as of 09:13 PM ET, 10/13/2025"

"Individual ...111"
Symbol,Description,Quantity,Price,Market Value,Cost Basis,Security Type
SPY,SPDR S&P 500,5,$500.00,"$2,500.00",$900.00,ETFs
Cash & Cash Investments,--,--,--,$250.00,--,Cash and Money Market
Account Total,--,--,--,"$2,750.00",--,--

"Roth IRA ...222"
Symbol,Description,Quantity,Price,Market Value,Cost Basis,Security Type
SPY,SPDR S&P 500,5,$500.00,"$2,500.00",$900.00,ETFs
IEF,TOTAL TREASURY BOND,"1,200",$90.00,"$108,000.00",$900.00,ETFs
Account Total,--,--,--,"$110,500.00",--,--`,
  ],
  [
    'tickers only within names, between labels',
    0,
    `Data As of 07/22/2024,
Your Investments,Total Value,Last Price,Quantity,Change since last close ($)*,Change since last close (%)*,
RETIREMENT PLAN,
Total balance: $5000.00,
Index Fund Plus (SPY),$5000.00,$500.0000,10.0000,$5.51,0.62%,
SECOND PLAN,
Total Bond Market Index Fund (IEF),$108000.00,$90.0000,1200.0000,$18.40,0.32%,`,
  ],
  [
    'many columns, a sweep and footnotes',
    250,
    `Asset Class,Asset Strategy,Description,Ticker,CUSIP,Quantity,Base CCY,Price,PriceInd,Today's Price Change,Pricing Date,Value,Today's Value Change,Cost,Unit Cost
Equity,US Large Cap,SPDR S&P 500,SPY,78462F103,10,USD,500,false,0.55,01/25/2024 04:16:48 PM,"5,000",5.5,3000,300
Fixed Income,Core,ISHARES 7-10,IEF,464287440,"1,200",USD,90,false,0.1,01/25/2024 04:16:48 PM,"108,000",120,96000,80
Cash & Money Market Funds,Money Market Funds,DEPOSIT SWEEP,QACDS,,250,USD,1,false,0,01/24/2024 11:59:59 PM,250,0,250,1

FOOTNOTES
 P,"'P' denotes a trade that's pending settlement."`,
  ],
  [
    'camel case, where the amount is money',
    0,
    `name;isin;quantity;buyingPrice;lastPrice;intradayVariation;amount;amountVariation;variation
"SPDR S&P 500";US78462F1030;10,00;400,00;500,00;0,59;"5 000,00";"1 000,00";25,00
ISHARES TREASURY;US4642874402;"1 200,00";80,00;90,00;-0,15;"108 000,00";"12 000,00";12,50`,
  ],
  [
    'a tracker’s lots with their dates',
    0,
    `Symbol,Current Price,Date,Time,Change,Open,High,Low,Volume,Trade Date,Purchase Price,Quantity,Commission
SPY,500,2025/11/17,16:00 EST,1,499,501,498,1000000,20240105,450,4,0
SPY,500,2025/11/17,16:00 EST,1,499,501,498,1000000,20240605,470,6,0
IEF,90,2025/11/17,16:00 EST,0,90,90,90,200000,20250102,85,1200,0`,
  ],
  [
    'German, with the cash account below',
    250,
    `Depotbestand
Stück / Nom.;Bezeichnung;WKN;Typ;Währung;Akt. Kurs;Diff. abs;Wert in EUR;Kaufkurs in EUR;Kaufwert in EUR;ISIN
10;SPDR S&P 500;898706;ETF;EUR;500,00;1,20;5.000,00;400,00;4.000,00;US78462F1030
1.200;ISHS 7-10Y;A0DPYY;ETF;EUR;90,00;0,10;108.000,00;80,00;96.000,00;US4642874402

Depotwert;EUR;113.000,00
Verrechnungskonto;EUR;250,00`,
  ],
  [
    'Spanish',
    250,
    `Producto;ISIN;Títulos;Precio medio;Último;Valoración;Divisa
SPDR S&P 500;US78462F1030;10;400,00;500,00;5.000,00;EUR
iShares Treasury;US4642874402;1.200;80,00;90,00;108.000,00;EUR
Efectivo;;;;;250,00;EUR
Total;;;;;113.250,00;EUR`,
  ],
  [
    'Italian',
    0,
    `Portafoglio di sintesi
Titolo;ISIN;Simbolo;Mercato;Strumento;Valuta;Quantità;P.zo medio di carico;Cambio di carico;Valore di carico;P.zo di mercato;Valore di mercato €;Var%
SPDR S&P 500;US78462F1030;SPY.N;NYSE;ETF;EUR;10;400;1;4.000,00;500;5.000,00;25
ISHARES TREASURY;US4642874402;IEF.O;NASDAQ;ETF;EUR;1.200;80;1;96.000,00;90;108.000,00;12,5
Totale;;;;;;;;;100.000,00;;113.000,00;13`,
  ],
  [
    'Japanese',
    0,
    `銘柄コード,銘柄名,保有数量,取得単価,現在値,評価額,評価損益
SPY,SPDR S&P500,10,400,500,"5,000","1,000"
IEF,米国国債,"1,200",80,90,"108,000","12,000"`,
  ],
  [
    'headings in a language that is not known',
    0,
    `Értékpapír;Darab;Árfolyam;Piaci érték
SPY;10;500,25;5002,50
IEF;1200;90,10;108120,00`,
  ],
  [
    'sections for each class, with subtotals',
    250,
    `Symbol,Name,Units,Last ($),Mkt Value ($)
Shares
SPY,SPDR,10,500.00,5000.00
Subtotal,,,,5000.00
Bonds
IEF,iShares,1200,90.00,108000.00
Subtotal,,,,108000.00
Cash
Bank Deposit Program,,250,1.00,250.00
Total,,,,113250.00`,
  ],
  [
    'lots under their holding, named by date',
    0,
    `Symbol,Last Price $,Quantity,Price Paid $,Value $
SPY,500.00,10,400.00,5000.00
  03/14/2024,500.00,4,380.00,2000.00
  06/20/2024,500.00,6,413.33,3000.00
IEF,90.00,1200,80.00,108000.00
  03/14/2024,90.00,1200,80.00,108000.00`,
  ],
  [
    'a position column, and balances by currency',
    250,
    `Financial Instrument,Position,Currency,Market Price,Market Value,Average Price,Unrealized P&L
SPY,10,USD,500.00,5000,400.00,1000
IEF,"1,200",USD,90.00,108000,80.00,12000
USD Cash,,USD,,250,,`,
  ],
  [
    'the cash above, under its own heading',
    250,
    `Account,Cash,Investments,Total Value
12345,250.00,113000.00,113250.00

Symbol,Market,Description,Quantity,Average Cost,Price,Book Cost,Market Value
SPY,US,SPDR,10,400,500,4000,5000
IEF,US,ISHARES,1200,80,90,96000,108000`,
  ],
  [
    'Norwegian, with tabs',
    0,
    'Navn\tISIN\tValuta\tAntall\tGAV\tI dag %\tSiste kurs\tBelåningsverdi NOK\tVerdi NOK\tAvkast. %\nSPDR\tUS78462F1030\tUSD\t10\t400\t0,2\t500\t35000\t50000\t25\niShares\tUS4642874402\tUSD\t1200\t80\t0,1\t90\t756000\t1080000\t12,5',
  ],
];

test.each(LAYOUTS)('%s', (_, cash, text) => {
  const file = read(text);
  expect([file.question, file.unread, file.transactions]).toEqual([undefined, [], []]);
  expect(sharesOf(file.positions)).toEqual({ SPY: 10, IEF: 1200 });
  expect(file.cash?.[0].amount ?? 0).toBe(cash);
  expect(file.warnings.filter((warning) => !/lots|decimal mark/.test(warning))).toEqual([]);
});

describe('doubts', () => {
  const head = 'Symbol,Name,Quantity,Price,Value\n';

  test('a value or a total that does not fit is named', () => {
    expect(read(`${head}SPY,A,10,500,5000\nIEF,B,12,90,10800\nGLD,C,1,300,300`).warnings).toEqual([
      expect.stringMatching(/not the value on line 3/),
    ]);
    expect(read(`${head}SPY,A,10,500,5000\nTotal,,,,9000`).warnings).toEqual([
      expect.stringMatching(/total on line 3 is 9,000.00.*5,000.00/),
    ]);
  });

  test('a row that cannot be read is listed', () => {
    expect(
      read(
        `${head}SPY,A,10,500,5000\nGLD,C,1,300,300\nIEF,B,ten,90,900\nTLT,D,1,200,90,108000\nLQD,E,,100,500`,
      ).unread.map(({ line }) => line),
    ).toEqual([4, 5, 6]);
  });

  test('a row that may be the sum of others is asked about', () => {
    const text = `${head}SPY,A,10,500,5000\nSPY,A,4,500,2000\nSPY,A,6,500,3000`;
    expect(read(text).question?.option).toBe('repeats');
    expect(sharesOf(read(text, { layout: { repeats: 'summary' } }).positions)).toEqual({ SPY: 10 });
    expect(sharesOf(read(text, { layout: { repeats: 'lots' } }).positions)).toEqual({ SPY: 20 });
  });

  test('columns that nothing tells apart are asked about, and the answer is remembered by the headings', () => {
    const text = 'Aa;Bb;Cc;Dd\nSPY;10,5;500,2;5252,10\nIEF;12,5;90,4;1130,00';
    const { question, signature } = read(text);
    expect(question?.choices.map(({ value }) => value)).toEqual(['Bb=shares', 'Cc=shares']);
    const remembered = new Map([[signature, { columns: [['Cc', 'shares']] as [string, 'shares'][] }]]);
    expect(sharesOf(read(text, { remembered }).positions)).toEqual({ SPY: 500.2, IEF: 90.4 });
  });

  test('a column of exchanges is not taken for tickers', () => {
    expect(
      sharesOf(
        read('Name,Börsplats,Quantity,Price\nAlpha,NYSE,1,10\nBeta,NYSE,2,10\nGamma,XETRA,4,10').positions,
      ),
    ).toEqual({ Alpha: 1, Beta: 2, Gamma: 4 });
  });

  test('a share with "cash" or "total" in its name is a share', () => {
    const { positions, cash } = read(
      `${head}CASH,Pathward Financial,10,70,700\nTTE,Total SE,5,60,300\nCOWZ,US Cash Cows,2,50,100`,
    );
    expect([sharesOf(positions), cash]).toEqual([{ CASH: 10, TTE: 5, COWZ: 2 }, null]);
  });
});

test('a match is suggested by name or by price, but not by a price in another currency', () => {
  const series = [pricesOf('World Equity', { '2025-03-14': 30 }), pricesOf('AGG', { '2025-03-14': 92.5 })];
  const suggested = (currency: string) => {
    const rows = [
      'XS0000000001,Core World Equity ETF,1,500',
      'XS0000000002,Bonds,1,92',
      'XS0000000003,Other,1,7',
    ];
    const statement = readStatement(
      `ISIN,Name,Quantity,Price,Currency\n${rows.map((row) => `${row},${currency}`).join('\n')}`,
    );
    return matchSecurities(statement, ['World Equity', 'AGG'], [], series).flatMap(
      ({ suggestions }) => suggestions,
    );
  };
  expect(suggested('USD')).toEqual([
    { series: 'World Equity', by: 'name' },
    { series: 'AGG', by: 'price' },
  ]);
  expect(suggested('EUR')).toEqual([{ series: 'World Equity', by: 'name' }]);
});

describe('cash in another currency', () => {
  const file = read(
    'As of 2025-03-14\nCash:,£100.00\n\nCode,Units,Price (p),Value (£)\nSPY,10,40000,4000.00',
  );
  const spy = (date: string) => pricesOf('SPY', { [date]: 500 }, { currency: 'USD' });
  const held = (...series: ReturnType<typeof spy>[]) =>
    holdingsOf(file, { assets: ['SPY'], series, baseCurrency: 'USD' }).holdings;

  test('goes by the exchange rate, or else by the two prices of the file’s day', () => {
    expect(
      held(
        spy('2025-03-14'),
        pricesOf('GBP/USD', { '2025-03-14': 1.3 }, { pair: { base: 'GBP', quote: 'USD' } }),
      ).cash,
    ).toBe(130);
    expect(held(spy('2025-03-14')).cash).toBe(125);
  });

  test('goes by the rate within the rows, also where the series name no currency', () => {
    const mixed = read(
      'Ticker,Quantity,Price,Value (£),Valuation currency,Market currency\nSPY,40,120,3840.00,GBP,USD\nCash GBP,2000,1,2000.00,GBP,GBP',
    );
    expect(
      holdingsOf(mixed, { assets: ['SPY'], series: [pricesOf('SPY', { '2025-03-14': 150 })] }).holdings.cash,
    ).toBe(2500);
  });

  test('is set aside without either, and never spent as dollars', () => {
    expect(held(spy('2024-03-14'))).toMatchObject({ cash: 0, setAside: [{ value: 100, currency: 'GBP' }] });
  });
});
