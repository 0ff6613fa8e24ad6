import { currencyOf } from '../../engine/text/currencies';
import type { Role } from './statement';
import { plain, whole, words } from './words';

/** A role, and how surely a heading names it. Of two columns for one role, the higher rank wins. */
export interface Guess {
  role: Role;
  rank: number;
}

type Rule = [role: Role, rank: number, pattern: RegExp];

/** Columns that are told by their heading alone, since their cells may be words or digits. */
const LABELS: Rule[] = [
  ['isin', 3, words('isin')],
  ['cusip', 3, words('cusip')],
  ['cusip', 2, words('wkn, sedol, valor nr, valoren*')],
  [
    'symbol',
    3,
    words(
      'symbol*, symbool, ticker*, simbolo, kortnamn, epic, tidm, mnemo*, kurzel, tradingsymbol, scrip, 銘柄コード, 证券代码, 종목코드',
    ),
  ],
  [
    'symbol',
    2,
    whole(
      'code, (stock|security|instrument|asx|fund|product) (code|id), identifier, slice, codice, codigo( de negociacao)?, kod, コード, 代码',
    ),
  ],
  [
    'account',
    3,
    whole(
      '(client )?(account|acct|portfolio|depot|konto) ?(number|no|nr|id|nummer), numero de (compte|cuenta), rekening(nummer)?',
    ),
  ],
  [
    'account',
    2,
    whole(
      'account( name)?, acct, konto, depot, depa, compte, cuenta, conto, conta, salkku, portefolje, portfolio, 口座',
    ),
  ],
  [
    'reference',
    3,
    whole(
      '(order|ordre|orden|ordine|auftrags?) ?(id|no|nr|number|nummer)?, (id|riferimento|numero) (de l |de |d )?(ordre|orden|ordine|da ordem)',
    ),
  ],
  [
    'reference',
    2,
    whole('id, reference( no| number)?, ref, referenz, (transaction|trade|activity) (id|no|number)'),
  ],
  ['level', 3, words('level of detail, discriminator')],
  ['status', 3, whole('status, (order|transaction) status, state, statut, estado, stato')],
  ['time', 3, whole('time, tijd, zeit, uhrzeit, heure, hora, ora, czas, tid')],
];

const DATES: Rule[] = [
  [
    'date',
    1,
    words(
      'settle*, value, valuta*, valeur, valor, likvid*, oppgjor*, maksu*, wertstellung, ex, process*, record, expir*, maturity, 受渡',
    ),
  ],
  [
    'date',
    4,
    words(
      'trade, transaction, activity, filled, execution, executed, handels*, affars*, kauppa*, schlusstag, ausfuhrung*, operation, operazione, operacion, 約定, 成交',
    ),
  ],
  [
    'date',
    3,
    words('date*, *datum, data, fecha, dato, *dag, *tag, day, time*, *paiva, when, 日付, 日期, 일자'),
  ],
];

const TEXTS: Rule[] = [
  [
    'ignore',
    0,
    words(
      'exchange, strategy, call put, venue, market, mic, country, sector, land, broker, rating*, source, handelsplatz, beurs, (asset|security|instrument|account|product|order) ?(type|class|category|classification|registration|nickname), assettype',
    ),
  ],
  ['action', 4, words('buy sell, b s, side, segno, k v, c v, richtung, sens, 売買')],
  [
    'description',
    2,
    words(
      '(transaction|activity) (description|details?), *tekst*, *text, note*, memo, comment*, remark*, narrative, details?, notiz, opmerking, verwendungszweck, buchungsinfo*, particulars, 摘要',
    ),
  ],
  [
    'action',
    3,
    words(
      'action, activity, (trans|transaction|activity|operation) ?(type|code), transactietype, *transaktion*, transaksjon*, tapahtumatyyppi, operation, operazione, operacion, operacao, operacja, vorgang, umsatzart, geschaftsart, buchungsart, event, movimentacao, 取引, 业务',
    ),
  ],
  [
    'action',
    2,
    whole('type, typ, tipo.*, art, kind, transaction, transactie, soort, nature, category, rodzaj.*'),
  ],
  [
    'name',
    3,
    words(
      '(security|investment|fund|stock|instrument|product|holding|company|asset) ?(name|description), wertpapier*, vardepapper*, verdipapir*, vaerdipapir*, arvopaperi, 銘柄, 证券名称, 종목명',
    ),
  ],
  [
    'description',
    1,
    words(
      'description, omschrijving, beschreibung, descripcion, descrizione, descricao, libelle, opis, beskrivning, beskrivelse',
    ),
  ],
  [
    'name',
    2,
    words(
      'name, naam, namn, navn, nom, nombre, nome, nazwa, nimi, bezeichnung, product, produkt, produit, producto, prodotto, produto, security, instrument*, investment, stock, asset, holding, fund, fonds, titre, titolo, titulo, title, valeur, ativo, activo, walor, 名称',
    ),
  ],
];

const FIGURES: Rule[] = [
  [
    'ignore',
    0,
    words(
      'pct, percent*, bps, yield, weight*, allocation, rate, fx(?! fee)*, wechselkurs, devisenkurs, wisselkoers, valutakurs, vaxlingskurs, vekslingskurs, vaihtokurssi, taux, cambio, mult*, prior, previous, accrued, eligible, strike, 52*, high, low',
    ),
  ],
  [
    'ignore',
    0,
    words(
      'gain*, loss, p l, pl, pnl, profit, result*, return*, unreali*, reali*, chg, chng, day, today, gewinn*, verlust, entwicklung, winst, rendement, avkastning, plus, 損益',
    ),
  ],
  [
    'fee',
    3,
    words(
      'total (fees?|charges|costs), totala avgifter, totale (avgifter|kosten), samlede afgifter, kokonaiskulut',
    ),
  ],
  [
    'fee',
    2,
    words(
      'fees?, *commission*, comm, charges?, costs, brokerage, stamp, duty, levy, *gebuhr*, *provision*, spesen, *entgelt*, *kosten, *courtage, kurtasje, kurtage, *avgift*, frais, comision*, comiss*, gastos, costes, corretagem, prowizja, oplat*, *palkkio, 手数料, 手续费',
    ),
  ],
  [
    'tax',
    2,
    words(
      'tax, taxes, withh*, *steuer*, *belasting*, *skatt, impots?, impuestos?, impost*, retencion, ritenut*, podatek, 税',
    ),
  ],
  ['shares', 4, whole('filled( qty| quantity)?, executed (qty|quantity)')],
  ['ratio', 3, words('ratio, split')],
  ['balance', 3, words('balance, saldo, solde, kontostand')],
  [
    'ignore',
    1,
    words(
      '(avg|average|unit|book) cost, average (buy )?price, avg( buy)? price, cost (price|per|share)*, cost basis (price|per), price paid, gav, gak, pru, prix de revient, einstandskurs, einstandspreis, kaufkurs, carico, precio medio, preco medio, break even, 取得単価',
    ),
  ],
  [
    'cost',
    3,
    words(
      'cost, basis, book, invested, einstand*, kaufwert, anschaffung*, anskaff*, inkops*, aankoopwaarde, hankinta*, 取得',
    ),
  ],
  [
    'value',
    4,
    words(
      'net (amount|cash|total|value|proceeds), cash ?flow, netto*, montant net, importe neto, ausmachender, endbetrag, 受渡金額',
    ),
  ],
  [
    'value',
    3,
    words(
      '(market|mkt|current|cur|position) ?(value|val), kurswert, marktwert, marknadsvarde, markedsv*, markkina arvo, valorisation, controvalore, valor de mercado, 評価額, 市值',
    ),
  ],
  ['price', 2, words('(purchase|buy|open|limit) price')],
  [
    'price',
    3,
    words(
      '*price, p zo, prix, precio, prezzo, preco, *preis, pris, *kurs, *koers, kurssi, cours, cotizacion, cotacao, quotazione, cena, ltp, nav, per share, 単価, 現在値, 价格, 현재가',
    ),
  ],
  [
    'price',
    1,
    whole('last, close, closing, quote, mark, ultimo, dernier, aktuell*, senast*, siste, cloture, chiusura'),
  ],
  ['ignore', 0, whole('total (antal|antall|quantity), totalt antal*, kokonaismaara')],
  ['value', 1, words('gross, principal, brutto*, proceeds, consideration, money, subtotal, shares amount')],
  [
    'shares',
    3,
    words(
      'quantity, qty, quantite, quantita, quantidade, cantidad, shares?, units?, stuck*, stk, anzahl, menge, bestand, nominal*, aantal, antal, antall, volym, maara, ilosc, liczba, titulos, participaciones, parts, 数量, 株数, 口数, 수량',
    ),
  ],
  ['shares', 1, whole('position, pos, holding, volume, nombre, numero, size')],
  ['debit', 3, words('debit, paid out, money out, soll, belastung, af, uscite, addebit*')],
  ['credit', 3, words('credit, paid in, money in, haben, gutschrift, bij, entrate, accredit*')],
  ['value', 3, words('total, totaal, totale, gesamt*')],
  [
    'value',
    2,
    words(
      'values?, val, amount, *wert, *betrag, umsatz, *waarde, *bedrag, varde, verdi, vaerdi, belopp, belop, belob, summa, arvo, valeur, montant, valor, valore, importe, importo, montante, wartosc, kwota, 金額, 金额',
    ),
  ],
  [
    'value',
    0.5,
    whole('change, mutatie, anderung, variation, variacion, variazione, mudanca, zmiana, mouvements?'),
  ],
];

const VOCABULARIES = { labels: LABELS, dates: DATES, texts: TEXTS, figures: FIGURES };

/** What a heading names, given the sort of cells that stand under it. */
export function guessRole(heading: string, sort: keyof typeof VOCABULARIES): Guess | undefined {
  const text = plain(
    heading.replace(/\b(in )?[A-Z]{3}\b/g, (code) => (currencyOf(code.slice(-3)) ? '' : code)),
  );
  const rule = VOCABULARIES[sort].find(([, , pattern]) => pattern.test(text));
  return rule && { role: rule[0], rank: rule[1] };
}

export function isKnownHeading(heading: string): boolean {
  const sorts = Object.keys(VOCABULARIES) as (keyof typeof VOCABULARIES)[];
  return heading.length <= 60 && sorts.some((sort) => guessRole(heading, sort));
}

/** The currency that a heading or a label states, as in "Value in EUR" or "Price (pence)". */
export function currencyIn(heading: string): string | undefined {
  const tokens =
    heading
      .slice(0, 100)
      .match(/[A-Z]{0,2}\p{Sc}|\b[A-Z]{2}[A-Za-z]\b|\b[Pp]ence\b|(?<=\()p(?=\))|\bEuro\b/gu) ?? [];
  return tokens.map((token) => (token === '$' ? token : currencyOf(token))).find(Boolean) ?? undefined;
}

export const NAMES_CURRENCY = words(
  'currency*, *currency, ccy, curr, *wahrung, *valuta, devise, divisa, moneda, moeda, waluta, *valuutta, 通貨, 币种',
);
export const OF_INSTRUMENT = words('instrument*, price, market, security, original*, local, asset');
export const IS_GROSS = words('gross, principal, brutto*, proceeds, consideration, subtotal, kurswert');

/** Only a list of what is held speaks of these. */
export const OF_POSITIONS = words(
  '(market|mkt|current|cur|position|last|close|mark) ?(value|val|price), unreali*, bewertung*, marktwert, marknadsvarde, markedsv*, valorisation, ltp',
);
export const TOTAL = words(
  '(sub)?totals?, totaal, totale, totalt, totaux, *summe, gesamt*, summa, sum, suma, razem, yhteensa, 合計, 合计',
);
