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
  isMaturity: boolean;
  isBareRate: boolean;
}

/** A percent sign after a digit is a coupon in a bond's name, not a unit. */
const PERCENT = /(?<!\d ?)%|\b(percent|per cent|pct|pcpa|prozent|pourcentage|por ?ciento|procent)\b/;
const RETURN = /\b(returns?|rets?|performance|rentabilidade?|retorno)\b|騰落率|リターン|수익률/;
const PER_PERIOD = /% (a|p) [dm]\b|\b(per (day|month)|ao (dia|mes))\b/;
const RISK_FREE = /^rf\b|\b(risk ?free|t ?bills?)\b/;
const INTEREST =
  /\b((?<!high )yields?|interest|per annum|t ?bills?|treasury bills?|fed ?funds|overnight|(bank|policy|cash|deposit|repo|base|discount|free|funds) rate|sofr|effr|sonia|saron|estr|eonia|corra|tona|selic|\w*ibor|bbsw|zins\w*|\w*rendite|rendement|rente|ranta|taux|tasso|juros|interes|faiz|ставка|доходность)\b|€str|利率|金利|利回|收益率|금리/;
/** The usual codes of government bill and bond yields, and bare maturities such as "3 Mo" or "US10Y". */
const MATURITY =
  /^(d?(gs|tb)\d+\w*|dff|irx|tnx|fvx|tyx|usgg\d+\w*( index)?)$|^([a-z]{2} ?)?\d+( \d)? ?(w|wk|weeks?|m|mo|months?|y|yr|years?|j|jahre?|ans?|年|年期|ヶ月|개월|년)$/;
const NOT_INTEREST = /\b(etf|ucits|acc|dist|fund|fonds|nav|floating|dividend|exchange|change|cambio)\b/;

export function wordingOf({ ownName, column, details }: Draft): Wording {
  const name = plainWords(ownName || column.heading);
  const all = [ownName, column.heading, ...details.map(({ text }) => text)].map(plainWords).join(' | ');
  const saysInterest = INTEREST.test(all) && !NOT_INTEREST.test(name) && column.role !== 'nav';
  return {
    saysPercent: PERCENT.test(all),
    saysReturn: RETURN.test(saysInterest ? name : all) || PER_PERIOD.test(all),
    saysLogarithm: /\b(log|ln)\b/.test(all),
    saysInterest,
    saysRiskFree: RISK_FREE.test(name) && !/\b(yield|annual)/.test(all),
    isMaturity: MATURITY.test(name),
    isBareRate: /^(rate|taxa|tasa)$/.test(name),
  };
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
