import type { TransactionKind } from '../../engine/account/transaction';
import { plain, whole, words } from './words';

/** Beside the ledger's kinds, what the row's signs and shares must still decide, and what moves nothing. */
export type Action = TransactionKind | 'reinvest' | 'trade' | 'transfer' | 'ignore';

/** These say little, so that another cell of the row may say more. */
export const VAGUE: readonly (Action | undefined)[] = ['trade', 'transfer'];

const BUY =
  words(`buy*, bought, bot, purchase*, savings? plan, subscription, *kauf(?<!verkauf), sparplan*, zeichnung, koop, aankoop, achat,
  souscription, compra, suscripcion, acquisto, sottoscrizione, kop, kopt, kjop, kjopt, kob, kobt, osto, kupno, zakup, nakup, open position, exchange in, switch in, 買, 买入, 매수`);
export const SELL =
  words(`sell*, sold, sld, sale, redemption, *verkauf, rucknahme, verkoop, vente, rachat, venta, reembolso, vendita, venda, vende,
  salj, salt, salg, solgt, myynti, sprzedaz, prodej, position closed, exchange out, switch out, 売, 卖出, 매도`);
export const INWARD = words(
  'in, inbound, incoming, received?, einlieferung, eingang, einbuchung, entrada, entree, open',
);
export const OUTWARD = words(
  'out, outbound, outgoing, sent, deliver(ed)?, auslieferung, ausgang, ausbuchung, salida, sortie, close',
);
export const REVERSAL = words('cancel*, cxl, reversal, storno*, annul*');
export const NOT_EXECUTED = words(
  'cancel*, reject*, expired, failed, pending, open, declined, void*, storniert, abgelehnt, abgebrochen, offen, geannuleerd, annul*, makuler*',
);

/** In order: "dividend tax" is a tax, and "sweep interest" is interest. */
const RULES: [Action, RegExp][] = [
  [
    'split',
    words(
      '*split*, spl, splitsing, desdobramento, grupamento, frazionamento, regroupement, stock (div*|distribution), bonus (issue|shares), attribution gratuite, gratisaktien, 分割',
    ),
  ],
  ['reinvest', words('reinv*, rein, drip, wiederanlage, herbelegging, 再投資')],
  ['dividend', words('(tax exempt|tax free|non tax*) (div*|distribution), (net of|after) tax')],
  [
    'tax',
    words(
      'tax, taxes?, dtax, withh*, witholding, w h, wht, nra, nrt, stamp duty, *steuer*, vorabpauschale, *belasting*, *skatt, *skat, impots?, prelevements? sociaux, retenue, impuestos?, retencion, impost*, ritenut*, rit, podatek, *vero, ennakonpidatys, 税',
    ),
  ],
  [
    'fee',
    words(
      'fees?, [ad]fee, commissions?, charges?, expenses?, *gebuhr*, *entgelt*, provision, spesen, *kosten, frais, droits de garde, courtage, comision*, comiss*, commission*, costes?, costi, taxas?, *avgift*, *gebyr*, oplata, prowizja, *palkkio, 手数料',
    ),
  ],
  [
    'exchange',
    words(
      'forex, fx*, currency (exchange|conversion), valuta (creditering|debitering), wahrungswechsel, devisen*, divisa, operation de change, *vaxling, *veksling, (prelievo|credito) fx',
    ),
  ],
  [
    'interest',
    words(
      'interests?, int, intinc, slip, coupons?, lending, *zins*, kupon, *rente, renter, *ranta, interets?, interes, intereses, interessi, cedol*, juros, odsetki, *korko, 利息, 利金',
    ),
  ],
  [
    'dividend',
    words(
      '*dividend*, divs?, [cmq]div, distributions?, cap(ital)? gains?, cg(long|short), return of capital, in lieu, income, *ausschuttung*, ertrag*, uitkering, utdelning, utbytte, udbytte, osinko, dywidend*, provent*, rendimento, 配当, 分配金, 红利, 배당',
    ),
  ],
  ['ignore', words('sweep*, settlement fund')],
  [
    'withdrawal',
    words(
      'withdraw*, removal, disbursement, funds (paid|sent), wire (sent|out), wdl, card debit, auszahlung, entnahme, abhebung, opname, onttrekking, terugstorting, retrait, retirada, retiro, prelievo, levantamento, saque, uttag, uttak, haevning, haevet, nosto, wyplata, 出金, 출금',
    ),
  ],
  [
    'deposit',
    words(
      'deposit*, cotisation, conferimento, top ?up, contribution*, cont, funds received, receipt, einzahlung, einlage, storting, versement, depot, apport, ingreso, aportacion, versamento, *insattning, innskudd, indbetaling, indsaettelse, talletus, wplata, 入金, 입금',
    ),
  ],
  ['sell', SELL],
  ['buy', BUY],
  [
    'transfer',
    words(
      'transfer*, trf, tfr, xfer, ach, acat*, eft, wire*, journal*, delivery, (add|remove) holding, shrs(in|out), shares (in|out), spin ?off, merger, name change, conversion, dep, credit, debit, payment, zahlung, *uberweisung, ubertrag*, umbuchung, lastschrift, gutschrift, einlieferung, auslieferung, overboeking, virement, traspaso, bonifico, overforing, przelew',
    ),
  ],
  ['trade', words('trades?, exchanges?, compravendita, order, transactie, handel, execution, fill')],
];

const [ONLY_BUY, ONLY_SELL] = [whole('b, k, a, c'), whole('s, v')];

/**
 * The kind of transaction that a text names. Where shares change hands, the first word of trading decides,
 * whatever follows: "Bought Dividend Leaders ETF" is no dividend.
 */
export function actionIn(text: string, hasShares = false): Action | undefined {
  const folded = plain(text);
  const named = RULES.find(([, pattern]) => pattern.test(folded))?.[0];
  if (!hasShares || named === 'split' || named === 'reinvest' || named === 'ignore') return named;
  const letter = folded.replace(/^([bs]) \d.*/, '$1');
  if (ONLY_BUY.test(letter)) return 'buy';
  if (ONLY_SELL.test(letter)) return 'sell';
  const opening = folded.split(' ', 3).join(' ');
  if (named === 'fee' && RULES.some(([action, pattern]) => action === 'fee' && pattern.test(opening)))
    return named;
  return SELL.test(opening) ? 'sell' : BUY.test(opening) ? 'buy' : named;
}

const NUMBER = String.raw`\d[\d.,']{0,20}`;
const AT_PRICE = new RegExp(
  String.raw`^([^\d@]{1,60}?) -?(${NUMBER})(?:/${NUMBER})?(?: ([^@]{0,200}?))? ?(?:@| zu je ) ?\p{Sc}?(${NUMBER})?`,
  'u',
);
const COUNTED = new RegExp(String.raw`^(\p{L}{3,12}) (${NUMBER}) (\S.{0,200})$`, 'u');

/** The shares, and any price and name, of a trade that is told in words: "Buy 6 World ETF@79,96 EUR". */
export function tradeIn(text: string): { shares: string; price?: string; name?: string } | undefined {
  const [, verb, shares, name, price] = AT_PRICE.exec(text) ?? COUNTED.exec(text) ?? [];
  return verb && (/^[BS]$/.test(verb) || BUY.test(plain(verb)) || SELL.test(plain(verb)))
    ? { shares, price, name }
    : undefined;
}

/** New shares for each old one, of "4 for 1" or "1:10". */
export function ratioIn(text: string): number | undefined {
  const [, after, before] =
    /(?<![\d:./])(\d{1,4}(?:\.\d{1,6})?)(?:[ -]for[ -]| ?: ?)(\d{1,4}(?:\.\d{1,6})?)(?![\d:/])/i.exec(text) ??
    [];
  const ratio = Number(after) / Number(before);
  return ratio > 0 && ratio < Infinity ? ratio : undefined;
}

/** Asks the columns of actions, then the section's title, then the descriptions, until one is definite. */
export function actionReader(
  title: string,
): (said: string[], described: string[], hasShares: boolean, name?: string) => Action | undefined {
  const known = new Map<string, Action | undefined>();
  const ofTitle = /&| and /.test(title) && /deposit/i.test(title) ? 'deposit' : actionIn(title);
  return (said, described, hasShares, name) => {
    const read = (text: string): Action | undefined => {
      const key = `${Number(hasShares)}${(name && text !== name ? text.replace(name, '') : text).replace(/\d+/g, '0')}`;
      if (!known.has(key)) known.set(key, actionIn(key.slice(1), hasShares));
      return known.get(key);
    };
    const own = [...said.map(read), ofTitle];
    const isDefinite = (action: Action | undefined): boolean =>
      action !== undefined && !VAGUE.includes(action);
    const definite = own.find(isDefinite);
    if (definite) return definite;
    // Beside shares that are traded or moved, a description is most often the security's name.
    const isMove = hasShares && own.some(Boolean);
    const rest = described
      .map(read)
      .filter((action) => !isMove || ['buy', 'sell', 'split', 'reinvest'].includes(action ?? ''));
    return rest.find(isDefinite) ?? [...own, ...rest].find(Boolean);
  };
}
