import { isPriceRole } from '../../cells/headings';
import { fold } from '../../cells/text';
import type { Draft } from './draft';

/** What the words about a series say of its kind and unit. */
export interface Wording {
  saysPercent: boolean;
  saysReturn: boolean;
  saysLogarithm: boolean;
  saysInterest: boolean;
  /** A bill or the risk-free asset, which comes as an index, as returns and as a rate. */
  saysRiskFree: boolean;
  /** Called a rate or a yield in so many words, and not only a bill. */
  saysQuote: boolean;
  /** The table is titled as one of yields or interest rates. */
  isUnderRates: boolean;
  isMaturity: boolean;
  isBareRate: boolean;
  /** Headed only "value", or not at all. */
  isUnnamed: boolean;
  /** Headed by a name or a ticker alone, with no word of a price or a fund. */
  isBareName: boolean;
  /** Headed by a statistical code, which is longer than a ticker. */
  isCode: boolean;
}

/** A percent sign after a digit is a coupon in a bond's name, not a unit. */
const PERCENT = /(?<!\d ?)%|\b(percent|per cent|pct|pc ?pa|prozent|pourcentage|por ?ciento|procent)\b/;
const RETURN =
  /\b(returns?|(dly|mth|[dm])?rets?|trt1m|performance|rentabilidade?|retorno)\b|日增长率|騰落率|リターン|수익률/;
const PER_PERIOD = /% (a|p) [dm]\b|\b(per (day|month)|ao (dia|mes))\b/;
const RISK_FREE = /^r(f|free)\b|\b(risk ?free|t ?bills?|treasury bills?)\b/;
const INTEREST =
  /\b((?<!high )yields?|ytm|ytw|\w+ (apy|aer)|interest|per annum|t ?bills?|treasury bills?|bank discount|(coupon|bond) equivalent|constant maturity|fed ?funds|overnight|(short term|bank|policy|cash|deposit|repo|base|discount|free|funds) rate|sofr|effr|sonia|saron|estr|eonia|corra|tona|selic|\w*ibor|bbsw|zins\w*|\w*rendite|rendement|rente|ranta|taux|tasso|juros|interes|faiz|ставка|доходность)\b|€str|利率|金利|利回|收益率|금리/;
/** The usual codes of government bill and bond yields, and bare maturities such as "3 Mo" or "US10Y". */
const MATURITY =
  /^([dw]?(gs|tb)\d+\w*|iu[dmqa][a-z]{4}|dff|irx|tnx|fvx|tyx|usgg\d+\w*( index)?)$|^([a-z]{2} ?)?\d+( \d)? ?(w|wk|weeks?|m|mo|months?|y|yr|years?|j|jahre?|ans?|年|年期|ヶ月|개월|년)$/;
/** Such as ZCY05, AB10Y, V12345, GB3 Govt, y10 or a key of many parts. */
const CODES = [
  /^([A-Z]{3,}\d\w*\d\w*|[A-Z][A-Z_.]*\d+[DWMY]\w*|[A-Z]\d{5,})$/,
  /^[A-Z]+\d\w* (Govt|Index)$|^[my]\d\d?$/i,
  /^[A-Z\d_]+(\.[A-Z\d_]+){3,}$/,
];
/** An ISIN, or a ticker with the number of its class. */
const SECURITY_CODE = /^([A-Z]{2}\w{9}\d|[A-Z]{4}11)$/;
const NOT_INTEREST = /\b(etf|ucits|acc|dist|fund|fonds|nav|floating|dividend|exchange|change|cambio)\b/;

export function wordingOf({ ownName, column, details, titles }: Draft): Wording {
  const name = plainWords(ownName || column.heading);
  const all = [ownName, column.heading, ...details.map(({ text }) => text)].map(plainWords).join(' | ');
  const saysInterest = INTEREST.test(all) && !NOT_INTEREST.test(name) && column.role !== 'nav';
  return {
    saysPercent: PERCENT.test(all),
    saysReturn: RETURN.test(saysInterest ? name : all) || PER_PERIOD.test(all),
    saysLogarithm: /\b(log|ln)\b/.test(all),
    saysInterest,
    saysRiskFree: RISK_FREE.test(name) && !/\b(yield|annual)/.test(all),
    saysQuote: /\b(rates?|yields?|annual\w*|per annum|p a)\b/.test(all),
    isUnderRates: !isPriceRole(column.role) && !NOT_INTEREST.test(name) && isTitledAsRates(titles),
    isMaturity: MATURITY.test(name),
    isBareRate:
      /^(rate|taxa|tasa)$/.test(name) ||
      (/^ta[sx]a /.test(plainWords(column.heading)) && !NOT_INTEREST.test(name)),
    isUnnamed: ownName === '' && (column.role === 'value' || column.heading === ''),
    isBareName: column.role === undefined && !NOT_INTEREST.test(name) && !SECURITY_CODE.test(ownName),
    isCode:
      !isPriceRole(column.role) && CODES.some((code) => code.test(ownName)) && !SECURITY_CODE.test(ownName),
  };
}

const titledAsRates = new WeakMap<string[], boolean>();

function isTitledAsRates(titles: string[]): boolean {
  if (!titledAsRates.has(titles)) {
    const texts = titles.map(plainWords);
    const isOther = texts.some(
      (text) => NOT_INTEREST.test(text) || RETURN.test(text) || /\b(prices?|index)\b/.test(text),
    );
    titledAsRates.set(
      titles,
      !isOther &&
        texts.some((text) => INTEREST.test(text) || /\b(treasury|money market) .*rates?\b/.test(text)),
    );
  }
  return titledAsRates.get(titles) === true;
}

export function mentionsPercent(text: string): boolean {
  return PERCENT.test(plainWords(text));
}

function plainWords(text: string): string {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[([]/g, ' | ');
  return fold(spaced)
    .replace(/[^\p{L}\p{N}%€|]+/gu, ' ')
    .replace(/\| (?!%)/g, '')
    .trim();
}
