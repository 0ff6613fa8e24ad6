/**
 * Column headings by what they mean, in the languages that price files come in. Case, accents,
 * spaces and punctuation do not count, so an entry is written as one word.
 */
export const VOCABULARY = {
  adjusted: `adjclose adjusted adjcl totalreturnindex totalreturnsindex totreturnindex totreturnindexgrossdvds totreturnindexnetdvds
    trindex tri adjustnav closeadj fclose navreinvested reinvestednav navwithdividendsreinvested navtotalreturn
    复权收盘价 后复权收盘价 前复权收盘价 收盘价前复权 收盘价后复权 复权净值 复权单位净值 复权价 还原收盘价 還原收盤價
    調整後終値 終値調整値 調整済み終値 修正後終値 分配金再投資基準価額 基準価額分配金再投資 基準価額税引前分配金再投資
    税引前分配金再投資基準価額 再投資基準価額 수정종가 수정주가 giádiềuchỉnh`,
  close: `close closing closelast lastclose officialclose eod clsprc clspric closep cl prccd prccm dlyclose leveleod
    schluss schlusskurs schlusspreis schlussstand tagesschluss clôture clot fermeture cierre fechamento fecho
    chiusura slot slotkoers sluiting stängning stängningskurs slutkurs sluttkurs lukkekurs slut päätös
    päätöskurssi zamknięcie zamknięcia zavírací závěr závěrečný záró záróár închidere kapanış kapanışfiyatı
    закрытие закрытия закриття κλείσιμο κλεισίματος סגירה שערנעילה נעילה إغلاق الإغلاق ราคาปิด ปิด đóngcửa penutupan
    收盘 收盘价 收盘价格 收盘点位 收盘指数 收盤 收盤價 收盤指數 收市 收市價 收市价 終値 引値 종가`,
  nav: `nav mnav dnav dwjz exitprice sellprice redemptionprice withdrawalprice netassetvalue navps nettoinventarwert inventarwert anteilswert anteilwert anteilspreis rücknahmepreis
    rücknahmekurs fondspreis valeurliquidative vl valorliquidativo valorcuota valorcuotaparte cota vlquota quota
    valorequota valordacota intrinsiekewaarde andelskurs andelsvärde indreværdi wartośćjednostki wycena
    стоимостьпая пай 单位净值 單位淨值 净值 淨值 基準価額 基準価格 기준가 기준가격`,
  settle: `settle settlement settlementprice 结算价 結算價 清算値`,
  last: `last lasttrade lasttraded lastsale ltp zuletzt letzter dernier último ultima laatste senaste senast siste
    sidste seneste viimeisin ostatnio ostatni poslední utolsó şimdi son последняя последний τελευταία terakhir
    lầncuối ล่าสุด اخرسعر آخرسعر שעראחרון 最新价 現在値 현재가`,
  price: `price prices px prc dlyprc mthprc unitprice shareprice stockprice marketprice spot spotprice quote fixing fix
    kurs preis cours prix precio cotización preço cotação prezzo quotazione koers prijs pris hinta kurssi cena kurz
    árfolyam ár preț curs fiyat цена курс ціна τιμή שער سعر السعر ราคา giá harga 价格 價格 価格 株価 가격`,
  value: `value values obsvalue observation level index indexlevel indexvalue wert indexstand stand valeur valor
    valore waarde värde verdi værdi arvo wartość hodnota érték değer значение 指数 指數 值 値 지수`,
  mid: `mid middle midpoint mittelkurs 中间价 仲値`,
  return: `return returns ret dlyret mthret mret dret trt1m simplereturn totalreturn logreturn rendite rendement rentabilidad retorno 收益率 수익률`,
  rate: `rate yield percentrate exchangerate fxrate wechselkurs taux tasa taxa tasso zins zinssatz ставка 利率 金利 금리`,
  bid: `bid geld geldkurs`,
  open: `open opening first eröffn eröffnung eröffnungskurs erster ouv ouverture apertura abertura öppning öppen
    åpning åbning avaus otwarcie otwarcia nyitó açılış откр открытие открытия pembukaan mởcửa
    开盘 开盘价 開盤 開盤價 開市 始値 시가`,
  high: `high highest max hoch höchst höchstkurs tageshoch haut plushaut máximo máxima massimo hoog högst högsta høy høj
    ylin najwyższy maks yüksek макс максимум tertinggi 最高 最高价 最高價 高 高値 고가`,
  low: `low lowest min tief tiefst tiefstkurs tagestief bas plusbas mínimo mínima laag lägst lägsta lav alin najniższy
    düşük мин минимум terendah 最低 最低价 最低價 低 安値 저가`,
  other: `volume vol totalvolume volumen volumi volym wolumen obrót hacim объём stück stücke umsatz turnover amount trades
    quantity qty nominal shares sharestraded sharesoutstanding numberofshares openint openinterest tickvol spread
    change chg netchange netchg pctchange pctchg changepercent percentchange dailychange var variation variación
    variação variazione veränderung änderung zmiana fark изм изменение
    prevclose previousclose preclose previous vortag ask offer brief briefkurs entryprice purchaseprice applicationprice priornav previousnav ausgabepreis ausgabekurs sale repurchase
    average avg vwap ljjz jzzzl accumnav accnav accumdiv accumulatednav cumulativenav retx dlyretx mthretx dlret shrout
    marketcap cap totalnetassets netassets
    aum actifnet patrimonioneto patrimonioliquido fondsvermögen fondsvolumen patrimonio encours premiumdiscount pe pb divyield dividendyield sma ema ma rsi macd
    成交量 成交额 成交金额 成交股數 成交金額 成交筆數 涨跌 涨跌额 涨跌幅 漲跌價差 振幅 换手率 前收盘 累计净值 日增长率
    出来高 売買高 前日比 純資産 純資産総額 決算期 거래량 거래대금 대비 등락률 시가총액 전일비`,
  payout: `dividend dividends exdividend exdividends div divs divcash divamt divd dividendamount cashdividend dividendspaid dividendfactor
    distribution distributions distributionamount totaldistribution totaldistributions payout payouts income
    incomedistribution dividendincome capitalgain capitalgains capgain capgains stcapgains ltcapgains stcapgain ltcapgain
    shorttermgain shorttermgains longtermgain longtermgains stgain stgains ltgain ltgains incomedividend milrate
    shorttermcapitalgain shorttermcapitalgains longtermcapitalgain longtermcapitalgains returnofcapital
    ausschüttung ausschüttungen gesamtausschüttung dividende dividenden dividendes dividendo dividendos dividendi proventos
    coupondétaché cedola ertragsausschüttung uitkering rendimentos utdelning utbytte udbytte osinko dywidenda дивиденд дивиденды fhfcz 分红 每份分红 派息 股息 現金股利 配息 分配金 税引前分配金 配当 配当金 배당금 분배금`,
  split: `split splits stocksplit stocksplits splitfactor splitratio splitcoefficient aktiensplit desdobramento 株式分割`,
  factor: `adjfactor adjustfactor adjustmentfactor factor cfacpr dlycumfacpr cumfacpr ajexdi ajexm trfd trfm totalreturnfactor 复权因子 調整係数`,
  date: `date dates datetime time timestamp day period timeperiod month week year quarter asof asofdate unix epoch dt ts
    tradedate tradingday observationdate navdate pricedate effectivedate valuationdate opentime timeopen caldt dlycaldt mthcaldt yyyymmdd
    datum zeit tag handelstag stichtag monat jahr jour mois année fecha data dia mes ano giorno dato dag päivä
    päivämäärä pvm tarih дата ημερομηνία תאריך تاريخ التاريخ วันที่ ngày tanggal
    日期 交易日期 净值日期 时间 時間 日付 年月日 年月 基準日 日時 날짜 일자 기준일`,
  code: `ticker tickers symbol symbols sym code isin cusip sedol wkn ric permno secid securityid tic tscode stockcode
    schemecode indexcode fundcode tckrsymb seriesid key símbolo código kod тикер код 代码 股票代码 证券代码 基金代码 代號 證券代號
    コード 銘柄コード 종목코드`,
  name: `name names asset security instrument stock fund fundname schemename company indexname product pair coin title
    securityname comnam conm companyname variable wertpapier bezeichnung fonds nom libellé titre nombre nome ativo activo titolo naam namn navn
    nazwa название инструмент 名称 股票名称 名稱 銘柄 銘柄名 ファンド名 종목명`,
  currency: `currency ccy crncy cur curr currencycode währung whg devise divisa moneda moeda valuta waluta měna parabirimi
    валюта 币种 货币 幣別 通貨 통화`,
  unit: `unit units einheit unité unidad unidade enhet 单位 単位`,
  counter: `no nr num row id idx sno srno serial unnamed0 序号`,
};

/** Words that make a price an adjusted one, as in "Cierre ajustado". */
export const ADJUSTING = `adj adjusted adjustment bereinigt bereinigter angepasst angepasster ajusté ajustée ajustado ajustada ajus ajust aj
  aggiustato aggiustata rettificato rettificata aangepast aangepaste justerad justert skorygowany skorygowane
  düzeltilmiş скорр скорректированная`;

/** Words that add nothing to a field's name, as in "Prix de clôture" or "NAV per share". */
export const PADDING = `price prices px value index per share unit daily the of in en de du di da do del kurs cours prix
  precio preço prezzo koers cena kurz цена fiyatı giá harga split usdt`;
