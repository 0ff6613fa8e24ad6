import { describe, expect, test } from 'vitest';
import { accountOf } from '../../src/engine/account/account';
import { replay } from '../../src/engine/account/balances';
import { toIso } from '../../src/engine/dates';
import { read, sharesOf } from './reading';

/**
 * One made-up history in layouts that brokers use: 10,000 paid in, 10 SPY bought at 500 and 4 sold at 550 with a
 * fee of 5 each, and a dividend of 20 less a tax of 3.
 */
const LAYOUTS: [string, string][] = [
  [
    'codes beside an activity type, gross and net',
    `Transaction Date,Settlement Date,Action,Symbol,Description,Quantity,Price,Gross Amount,Commission,Net Amount,Currency,Account #,Activity Type,Account Type
2025-01-13 12:00:00 AM,2025-01-13 12:00:00 AM,CON,,CONT 555,0,0,0,0,10000,USD,555,Deposits,Individual
2025-01-15 12:00:00 AM,2025-01-16 12:00:00 AM,Buy,SPY,SPDR WE ACTED AS AGENT,10,500,-5000,-5,-5005,USD,555,Trades,Individual
2025-03-21 12:00:00 AM,2025-03-21 12:00:00 AM,DIV,SPY,SPDR CASH DIV ON 10 SHS,0,0,0,0,20,USD,555,Dividends,Individual
2025-03-21 12:00:00 AM,2025-03-21 12:00:00 AM,NRT,SPY,SPDR NON-RES TAX WITHHELD,0,0,0,0,-3,USD,555,Other,Individual
2025-06-20 12:00:00 AM,2025-06-23 12:00:00 AM,Sell,SPY,SPDR,-4,550,2200,-5,2195,USD,555,Trades,Individual`,
  ],
  [
    'two-digit years under an account line',
    `For Account:,####1234

TransactionDate,TransactionType,SecurityType,Symbol,Quantity,Amount,Price,Commission,Description

06/20/25,Sold,EQ,SPY,-4,2195,550,5,SPDR S&P 500
03/21/25,Tax Withheld,EQ,SPY,0,-3,0,0,SPDR S&P 500
03/21/25,Dividend,EQ,SPY,0,20,0,0,SPDR S&P 500 CASH DIV
01/15/25,Bought,EQ,SPY,10,-5005,500,5,SPDR S&P 500
01/13/25,Transfer,UNKNOWN, ,0,10000,0,0,ACH DEPOSIT`,
  ],
  [
    'Swedish',
    `Datum;Konto;Typ av transaktion;Värdepapper/beskrivning;Antal;Kurs;Belopp;Transaktionsvaluta;Courtage (SEK);Valutakurs;Instrumentvaluta;ISIN;Resultat
2025-06-20;ISK;Sälj;SPDR;-4;55;2195;SEK;5;10;USD;US78462F1030;193
2025-03-21;ISK;Utländsk källskatt;Utdelning SPY 0.2 USD/aktie;10;;-3;SEK;;;;US78462F1030;
2025-03-21;ISK;Utdelning;SPDR;10;0,2;20;SEK;;10;USD;US78462F1030;
2025-01-15;ISK;Köp;SPDR;10;50;-5005;SEK;5;10;USD;US78462F1030;
2025-01-13;ISK;Insättning;Direktinsättning;;;10000;SEK;;;;;`,
  ],
  [
    'a quantity of 1 for cash, and a balance',
    `Date;Order #;Transaction;Symbol;Name;ISIN;Quantity;Unit price;Costs;Accrued Interest;Net Amount;Balance;Currency
20-06-2025 10:37:37;113;Sell;SPY;SPDR;US78462F1030;4.0;550.00;5.00;0.00;2195.00;7207.00;CHF
21-03-2025 16:35:14;00000000;Withholding tax;SPY;SPDR;US78462F1030;1.0;3.00;0.00;0.00;-3.00;5012.00;CHF
21-03-2025 16:35:13;00000000;Dividend;SPY;SPDR;US78462F1030;1.0;20.00;0.00;0.00;20.00;5015.00;CHF
15-01-2025 15:30:02;112;Buy;SPY;SPDR;US78462F1030;10.0;500.00;5.00;0.00;-5005.00;4995.00;CHF
13-01-2025 07:00:15;00000000;Payment;;;;1.0;10000.00;0.00;0.00;10000.00;10000.00;CHF`,
  ],
  [
    'unsigned amounts, with the side in a column of its own',
    `Title,Type,Timestamp,Account Currency,Total Amount,Buy / Sell,Ticker,ISIN,Price per Share in Account Currency,Quantity,Order Type,Instrument Currency,Total Shares Amount,FX Fee (BPS),FX Fee Amount,Dividend Pay Date,Dividend Eligible Quantity,Dividend Amount Per Share,Dividend Withheld Tax Percentage,Dividend Withheld Tax Amount
SPDR,ORDER,2025-06-20T15:16:15.350Z,GBP,2195.00,SELL,SPY,US78462F1030,550.00,4.00000000,MARKET,USD,2800.00,39,5.00,,,,,
May Statement,MONTHLY_STATEMENT,2025-06-01T00:00:00.000Z,,,,,,,,,,,,,,,,,
SPDR,DIVIDEND,2025-03-21T06:26:00.000Z,GBP,17.00,,SPY,US78462F1030,,10.00000000,,USD,,0,0.00,2025-03-21,10.00000000,2.5,15,3.00
SPDR,ORDER,2025-01-15T15:16:15.350Z,GBP,5005.00,BUY,SPY,US78462F1030,500.00,10.00000000,MARKET,USD,6300.00,39,5.00,,,,,
Top up,TOP_UP,2025-01-13T00:35:22.634Z,GBP,10000.00,,,,,,,,,,,,,,,`,
  ],
  [
    'Dutch, without prices',
    `Datum;Transactietype;Waarde (netto);Opmerking;ISIN;Aantal;Kosten;Belasting
2025-01-13;Storting;10000;A. Holder;;;;
2025-01-15;Aankoop;-5005;SPDR (Dist);US78462F1030;10;-5;
2025-03-21;Dividend;17;SPDR (Dist);US78462F1030;;;-3
2025-06-20;Verkoop;2195;SPDR (Dist);US78462F1030;4;-5;`,
  ],
  [
    'shares and price only in a comment',
    `ID;Type;Time;Comment;Symbol;Amount
51;Deposit;13.01.2025 13:00:22;Bank deposit;;10000
52;Stocks/ETF purchase;15.01.2025 13:01:45;OPEN BUY 10/12 @ 500.50;SPY.US;-5005
53;Dividend;21.03.2025 11:00:27;SPY.US USD 2.0000/ SHR;SPY.US;20
54;Withholding tax;21.03.2025 11:00:27;SPY.US USD WHT 15%;SPY.US;-3
55;Stocks/ETF sale;20.06.2025 11:42:37;CLOSE BUY 4 @ 548.750;SPY.US;2195`,
  ],
  [
    'a vague type beside an event',
    `Trade Date,Value Date,Type,Instrument,Instrument ISIN,Instrument currency,Instrument Symbol,Event,Amount,Conversion Rate
20-Jun-2025,23-Jun-2025,Trade,SPDR,US78462F1030,USD,SPY:arcx,Sell 4 @ 550.00 USD,2195,1
21-Mar-2025,21-Mar-2025,Corporate action,SPDR,US78462F1030,USD,SPY:arcx,Dividend,20,1
21-Mar-2025,21-Mar-2025,Corporate action,SPDR,US78462F1030,USD,SPY:arcx,Withholding tax,-3,1
15-Jan-2025,16-Jan-2025,Trade,SPDR,US78462F1030,USD,SPY:arcx,Buy 10 @ 500.00 USD,-5005,1
13-Jan-2025,13-Jan-2025,Cash Transfer,,,USD,,Deposit,10000,1`,
  ],
  [
    'amounts before fees and tax',
    `datetime;date;time;price;shares;amount;tax;fee;type;assettype;identifier;currency;holdingname
2025-06-20T12:04:00.000Z;20.06.2025;14:04:00;550;4;2200;0;5;Sell;Security;US78462F1030;EUR;SPDR
2025-03-21T07:00:00.000Z;21.03.2025;09:00:00;2;10;20;3;0;Dividend;Security;US78462F1030;EUR;SPDR
2025-01-15T07:00:00.000Z;15.01.2025;09:00:00;500;10;5000;0;5;Buy;Security;US78462F1030;EUR;SPDR
2025-01-13T07:00:00.000Z;13.01.2025;09:00:00;1;10000;10000;0;0;TransferIn;Cash;;EUR;`,
  ],
  [
    'words alone, and the trades once more in a table of their own',
    `Cash Transactions
Date,Details,Amount,Balance
13/01/2025,Deposit for Investment Purchases,"10,000.00","10,000.00"
15/01/2025,Bought 10 S&P 500 Dividend ETF (SPY),"-5,005.00","4,995.00"
21/03/2025,DIV: SPY.XLON.GB @ GBP2.00,20.00,"5,015.00"
21/03/2025,Withholding tax,-3.00,"5,012.00"
20/06/2025,Sold 4 S&P 500 Dividend ETF (SPY),"2,195.00","7,207.00"
Balance,"7,207.00"

Investment Transactions
Date,InvestmentName,TransactionDetails,Quantity,Price,Cost
17/01/2025,S&P 500 Dividend ETF (SPY),Bought 10 S&P 500 Dividend ETF (SPY),10.00,500.50,"5,005.00"`,
  ],
  [
    'Italian',
    `Conto : 1234
Data operazione,Data valuta,Tipo operazione,Ticker,Isin,Descrizione,Quantità,Importo euro,Importo Divisa,Divisa,Riferimento ordine
20-06-2025,24-06-2025,Commissioni,SPY,US78462F1030,SPDR,0,-5,0,EUR,Q2
20-06-2025,24-06-2025,Vendita,SPY,US78462F1030,SPDR,4,2200,0,EUR,Q2
21-03-2025,21-03-2025,Rit.provento etf,SPY,US78462F1030,SPDR,0,-3,0,EUR,
21-03-2025,21-03-2025,Provento etf,SPY,US78462F1030,SPDR,0,20,0,EUR,
15-01-2025,17-01-2025,Commissioni,SPY,US78462F1030,SPDR,0,-5,0,EUR,Q1
15-01-2025,17-01-2025,Acquisto,SPY,US78462F1030,SPDR,10,-5000,0,EUR,Q1
13-01-2025,13-01-2025,Conferimento con bonifico,,,,0,10000,0,EUR,`,
  ],
  [
    'French, where only trades have a trade date',
    `Date de transaction,Date de règlement,Type de transaction,Classe d'actif,Symbole,Description,Quantité,Prix,Commission payée,Montant de l'opération
2025-06-20,2025-06-23,VENTE,Actions,SPY,SPDR,-4,550,5,2195
-,2025-03-21,RETENUE D'IMPÔT,Actions,SPY,SPDR,0,-,0,-3
-,2025-03-21,DIVIDENDE,Actions,SPY,SPDR,10,-,0,20
2025-01-15,2025-01-16,ACHAT,Actions,SPY,SPDR,10,500,5,-5005
-,2025-01-13,COTISATION,-,-,CONTRIBUTION,0,-,0,10000`,
  ],
  [
    'a cash flow with a category',
    `Date;Category;"Asset Name";ISIN;"Number of Shares";"Asset Currency";"Currency Rate";"Asset Price in CHF";"Cash Flow";Balance
2025-06-20;Sell;SPDR;US78462F1030;-4.000000;USD;0.900000;548.750000;2195.000000;7207.000000
2025-03-21;Withholding tax;SPDR;US78462F1030;;USD;0.900000;;-3.000000;5012.000000
2025-03-21;Dividend;SPDR;US78462F1030;;USD;0.900000;;20.000000;5015.000000
2025-01-15;Buy;SPDR;US78462F1030;10.000000;USD;0.900000;500.500000;-5005.000000;4995.000000
2025-01-13;Deposit;;;;CHF;1.000000;;10000.000000;10000.000000`,
  ],
  [
    'debit and credit',
    `Date,Settlement Date,Symbol,Sedol,Quantity,Price,Description,Reference,Debit,Credit,Running Balance
20/06/2025,24/06/2025,SPY,2840215,4,£550.00,4 SPDR Del 550.00 S Date 24/06/25,B2,n/a,"£2,195.00","£7,207.00"
21/03/2025,21/03/2025,SPY,2840215,n/a,n/a,Withholding tax,n/a,£3.00,n/a,"£5,012.00"
21/03/2025,21/03/2025,SPY,2840215,n/a,n/a,Div 10 SPDR,n/a,n/a,£20.00,"£5,015.00"
15/01/2025,17/01/2025,SPY,2840215,10,£500.00,10 SPDR Del 500.00 S Date 17/01/25,B1,"£5,005.00",n/a,"£4,995.00"
13/01/2025,13/01/2025,n/a,n/a,n/a,n/a,Debit Card Payment,n/a,n/a,"£10,000.00","£10,000.00"`,
  ],
  [
    'a letter and the shares in the details',
    `Date,Reference,Details,Debit($),Credit($),Balance($)
20/06/2025,C3,S 4 SPY @ 548.750000,,2195.00,7207.00
21/03/2025,J2,Withholding tax,3.00,,5012.00
21/03/2025,J1,Dividend,,20.00,5015.00
15/01/2025,C2,B 10 SPY @ 500.500000,5005.00,,4995.00
13/01/2025,R1,Direct Transfer - Payee MR X,,10000.00,10000.00`,
  ],
  [
    'a tracker’s kinds in capitals',
    `date,symbol,quantity,activityType,unitPrice,currency,fee,amount
2025-01-13T00:00:00.000Z,$CASH-USD,1,DEPOSIT,1,USD,0,10000
2025-01-15T00:00:00.000Z,SPY,10,BUY,500,USD,5,
2025-03-21T00:00:00.000Z,SPY,1,DIVIDEND,20,USD,0,20
2025-03-21T00:00:00.000Z,$CASH-USD,1,TAX,1,USD,0,3
2025-06-20T00:00:00.000Z,SPY,4,SELL,550,USD,5,`,
  ],
  [
    'the action only in a description, with two fees',
    `DATE,TRANSACTION ID,DESCRIPTION,QUANTITY,SYMBOL,PRICE,COMMISSION,AMOUNT,REG FEE
01/13/2025,1,CLIENT REQUESTED ELECTRONIC FUNDING RECEIPT (FUNDS NOW),,,,,10000.00,
01/15/2025,2,Bought 10 SPY @ 500,10,SPY,500,5.00,-5005.00,
03/21/2025,3,QUALIFIED DIVIDEND (SPY),,SPY,,,20.00,
03/21/2025,4,W-8 WITHHOLDING (SPY),,SPY,,,-3.00,
06/20/2025,5,Sold 4 SPY @ 550,4,SPY,550,4.90,2195.00,0.10
***END OF FILE***`,
  ],
  [
    'German, as a tracker writes it',
    `Datum;Typ;Wert;Buchungswährung;Bruttobetrag;Währung Bruttobetrag;Wechselkurs;Gebühren;Steuern;Stück;ISIN;WKN;Ticker-Symbol;Wertpapiername;Notiz
2025-01-13T00:00;Einlage;10.000,00;EUR;;;;;;;;;;;
2025-01-15T00:00;Kauf;-5.005,00;EUR;5.500,00;USD;0,9091;5,00;;10;US78462F1030;898706;SPY;SPDR;
2025-03-21T00:00;Dividende;17,00;EUR;22,00;USD;0,9091;;3,00;10;US78462F1030;898706;SPY;SPDR;
2025-06-20T00:00;Verkauf;2.195,00;EUR;2.420,00;USD;0,9091;5,00;;4;US78462F1030;898706;SPY;SPDR;`,
  ],
  [
    'OFX as XML',
    `<?xml version="1.0"?><?OFX OFXHEADER="200"?>
<OFX><INVSTMTRS><CURDEF>USD</CURDEF><INVTRANLIST>
<INVBANKTRAN><STMTTRN><TRNTYPE>CREDIT</TRNTYPE><DTPOSTED>20250113</DTPOSTED><TRNAMT>10000</TRNAMT><FITID>1</FITID></STMTTRN></INVBANKTRAN>
<BUYMF><INVBUY><INVTRAN><FITID>2</FITID><DTTRADE>20250115</DTTRADE></INVTRAN><SECID><UNIQUEID>78462F103</UNIQUEID></SECID><UNITS>10</UNITS><UNITPRICE>500</UNITPRICE><FEES>5</FEES><TOTAL>-5005</TOTAL></INVBUY></BUYMF>
<INCOME><INVTRAN><FITID>3</FITID><DTTRADE>20250321</DTTRADE></INVTRAN><SECID><UNIQUEID>78462F103</UNIQUEID></SECID><INCOMETYPE>DIV</INCOMETYPE><TOTAL>17</TOTAL><WITHHOLDING>3</WITHHOLDING></INCOME>
<SELLMF><INVSELL><INVTRAN><FITID>4</FITID><DTTRADE>20250620</DTTRADE></INVTRAN><SECID><UNIQUEID>78462F103</UNIQUEID></SECID><UNITS>-4</UNITS><UNITPRICE>550</UNITPRICE><FEES>5</FEES><TOTAL>2195</TOTAL></INVSELL></SELLMF>
</INVTRANLIST></INVSTMTRS></OFX>`,
  ],
];

test.each(LAYOUTS)('%s', (_, text) => {
  const { question, unread, transactions } = read(text);
  expect([question, unread]).toEqual([undefined, []]);
  const { positions, cash, totals } = accountOf(transactions, []);
  expect(sharesOf(positions.filter(({ shares }) => shares > 0))).toEqual({ SPY: 6 });
  expect(cash.map(({ amount }) => amount)).toEqual([7207]);
  expect(totals).toMatchObject({
    deposits: 10_000,
    withdrawals: 0,
    dividends: 20,
    tax: 3,
    realisedGain: 193,
  });
});

describe('lists of trades', () => {
  test.each([
    [
      'signed shares, and no word for the side',
      'Date,Time,Product,ISIN,Quantity,Price,,Local value,,Value,,Exchange rate,Transaction and/or third,,Total,,Order ID\n20-06-2025,09:05,SPDR,US78462F1030,-4,600.00,USD,2400.00,USD,2200.00,EUR,1.09,-5.00,EUR,2195.00,EUR,b\n15-01-2025,09:05,SPDR,US78462F1030,10,550.00,USD,-5500.00,USD,-5000.00,EUR,1.1,-5.00,EUR,-5005.00,EUR,a',
    ],
    [
      'money with the sign of the shares',
      'Buy/Sell,TradeDate,ISIN,Quantity,TradePrice,TradeMoney,CurrencyPrimary,IBCommission,IBCommissionCurrency\nBUY,20250115,US78462F1030,10,500,5000,USD,-5,USD\nSELL,20250620,US78462F1030,-4,550,-2200,USD,-5,USD',
    ],
    [
      'the ISIN within the name',
      'Security / ISIN,Transaction Type,Quantity,Share Price,Total Trade Value,Trade Date/Time\nSPDR / ISIN US78462F1030,Buy,10,£500.50,£5005.00,15/01/25 15:18:12\nSPDR / ISIN US78462F1030,Sell,4,£548.75,£2195.00,20/06/25 14:13:11',
    ],
    [
      'a letter for the side',
      'Operazione,Data valuta,Descrizione,Titolo,Isin,Segno,Quantita,Divisa,Prezzo,Controvalore,Commissioni amministrato\n15/01/2025,17/01/2025,Compravendita titoli,SPDR,US78462F1030,A,10,EUR,500,5000,5\n20/06/2025,24/06/2025,Compravendita titoli,SPDR,US78462F1030,V,4,EUR,550,2200,5',
    ],
    [
      'a cancelled purchase',
      'Buchungstag;Bezeichnung;ISIN;Nominal (Stk.);;Betrag;;Kurs;;Buchungsinformation\n15.01.2025;SPDR;US78462F1030;10;Stück;5.005,00;EUR;500,50;EUR;Ausführung ORDER Kauf 1\n16.01.2025;SPDR;US78462F1030;2;Stück;1.001,00;EUR;500,50;EUR;Ausführung ORDER Kauf 2\n17.01.2025;SPDR;US78462F1030;-2;Stück;-1.001,00;EUR;500,50;EUR;Storno Ausführung ORDER Kauf 2\n20.06.2025;SPDR;US78462F1030;-4;Stück;-2.195,00;EUR;548,75;EUR;Ausführung ORDER Verkauf 3',
    ],
    [
      'today’s quote beside each trade',
      'Symbol,Current Price,Date,Time,Change,Open,High,Low,Volume,Trade Date,Purchase Price,Quantity,Commission,Comment,Transaction Type\nSPY,600,2025/11/17,16:00 EST,1,599,601,598,1000,20250620,550,4,5,,SELL\nSPY,600,2025/11/17,16:00 EST,1,599,601,598,1000,20250115,500,10,5,,BUY',
    ],
    [
      'orders, of which some were filled',
      'Name,Symbol,Side,Status,Filled,Total Qty,Price,Avg Price,Time-in-Force,Placed Time,Filled Time\nSPDR,SPY,Sell,Filled,4,4,@548.00,548.75,DAY,06/20/2025 09:31:00 EDT,06/20/2025 09:31:02 EDT\nSPDR,SPY,Buy,Cancelled,0,3,@400.00,,DAY,02/20/2025 09:31:00 EST,\nSPDR,SPY,Buy,Filled,10,10,@501.00,500.50,DAY,01/15/2025 09:31:00 EST,01/15/2025 09:31:02 EST',
    ],
    [
      'positions that are opened and closed',
      'Date,Type,Details,Amount,Units,Balance,Position ID\n15/01/2025 15:37:16,Open Position,SPY/USD,5005.00,10,0.00,1\n20/06/2025 15:30:40,Position closed,SPY/USD,2195.00,4,0.00,1',
    ],
  ])('%s', (_, text) => {
    const { question, unread, transactions } = read(text);
    expect([question, unread]).toEqual([undefined, []]);
    const { positions, cash } = replay(transactions);
    expect([sharesOf(positions), cash.map(({ amount }) => amount)]).toEqual([{ SPY: 6 }, [-2810]]);
  });
});

describe('after ten shares are bought', () => {
  const after = (rows: string) =>
    read(
      `Date,Action,Symbol,Description,Quantity,Price,Amount\n2025-01-15,Buy,SPY,SPDR,10,500,-5000\n${rows}`,
    );

  test.each([
    ['a split by the shares added', '2025-02-03,Stock Split,SPY,SPDR,30,125,', 40],
    ['a split by its ratio', '2025-02-03,Corporate action,SPY,Split 4 for 1,,,', 40],
    [
      'a split as a close and an open',
      '2025-02-03,Stock split close,SPY,SPDR,10,500,5000\n2025-02-03,Stock split open,SPY,SPDR,40,125,5000',
      40,
    ],
    [
      'a reverse split under a new code',
      '2025-02-03,Reverse Split,SPY,SPDR,2,,\n2025-02-03,Reverse Split,78462F999,SPDR OLD,-10,,',
      2,
    ],
    ['shares that leave', '2025-02-03,Journaled Shares,SPY,SPDR,-3,510,', 7],
    ['shares that arrive', '2025-02-03,Transfer (incoming),SPY,SPDR,3,510,1530', 13],
    ['a reinvestment on one row', '2025-02-03,ReinvDiv,SPY,SPDR,0.5,500,250', 10.5],
    ['a contribution that buys at once', '2025-02-03,Contribution,SPY,SPDR,2,500,1000', 12],
  ])('%s moves no cash', (_, rows, shares) => {
    const { transactions, unread } = after(rows);
    const { positions, cash, problems } = replay(transactions);
    expect([sharesOf(positions), cash[0].amount, problems, unread]).toEqual([{ SPY: shares }, -5000, [], []]);
  });

  test('a row that is not understood is named, and can be explained', () => {
    const rows =
      '2025-02-03,Bonus,,,,,50\n2025-02-31,Sell,SPY,SPDR,1,500,500\n2025-02-04,Sell,SPY,SPDR,one,500,500';
    expect(after(rows).unread.map(({ line, reason }) => [line, reason])).toEqual([
      [3, '"Bonus" is no known kind of transaction'],
      [4, 'It has no date'],
      [5, 'One of its figures is not a number'],
    ]);
  });

  test('a cancelled purchase realises nothing, and cash that no deposit covers is named', () => {
    const { transactions } = after(
      '2025-01-02,Deposit,,,,,100\n2025-02-14,Buy,SPY,SPDR,2,600,-1200\n2025-02-18,Cancel Buy,SPY,SPDR,-2,600,1200',
    );
    const { totals, positions, problems } = accountOf(transactions, []);
    expect([totals.realisedGain, positions[0].cost, problems]).toEqual([
      0,
      5000,
      [expect.stringMatching(/cash is −4,900.00 on 2025-01-15/)],
    ]);
  });

  test('a sale of more than is held is named, and keeps its cash', () => {
    const { positions, cash, problems } = replay(after('2025-02-03,Sell,SPY,SPDR,12,500,6000').transactions);
    expect([positions, cash[0].amount, problems]).toEqual([
      [],
      1000,
      [expect.stringMatching(/2025-02-03, 12 SPY are sold, but 10 are held/)],
    ]);
  });
});

test('dates that read both ways are asked about', () => {
  const text = 'Date,Action,Symbol,Quantity,Price\n03/04/2025,Buy,SPY,1,500';
  expect(read(text).question?.option).toBe('dateOrder');
  expect(toIso(read(text, { layout: { dateOrder: 'dmy' } }).transactions[0].day)).toBe('2025-04-03');
});
