import { currencyOf } from '../../engine/text/currencies';
import type { Security } from './statement';
import { plain, words } from './words';

export const ISIN = /^[A-Z]{2}[A-Z0-9]{9}\d$/;

export interface Mention {
  symbol?: string;
  isin?: string;
  cusip?: string;
  name?: string;
}

const CASH =
  words(`cash, money market, money (fund|accounts?), mmkt, mmf, sweep, deposits?, fdic, settlement fund, core position,
  pending activity, uninvested, currency, bargeld, barbestand, *guthaben, kontostand, *konto, liquiditat, geldmarkt*, liquidites?, especes,
  monetaire, efectivo, liquidez, liquidita, contant*, kontant*, likvid*, kassa, saldo, gotowka, caixa, 現金, 预り金, 预存, 现金`);
const MONEY_FUND = words('money market, money fund, geldmarktfonds');

/** American money-market funds have five letters, the last two XX. */
export const MONEY_TICKER = /^[A-Z]{3}XX$/;

/** Whether a line is cash. A share with "cash" in its name has a price other than 1. */
export function looksLikeCash({ symbol = '', name = '' }: Mention, isAtPar: boolean, type = ''): boolean {
  const text = plain(`${symbol} ${name}`);
  if (MONEY_TICKER.test(symbol)) return true;
  return (
    isAtPar &&
    (CASH.test(text) ||
      CASH.test(plain(type)) ||
      [symbol, name].some((each) => each.length === 3 && currencyOf(each)))
  );
}

export function isMoneyFund({ name = '' }: Mention): boolean {
  return MONEY_FUND.test(plain(name));
}

/** The identifiers within a description, such as "HYG(US4642885135)", "CUSIP: 464287440" or "... (VUAG)". */
export function mentionIn(text: string): Mention {
  return {
    isin: /\b[A-Z]{2}[A-Z0-9]{7}\d{3}\b|(?<=\()[A-Z]{2}[A-Z0-9]{9}\d(?=\))/.exec(text)?.[0],
    cusip: /CUSIP:? ?([A-Z0-9]{9})\b/.exec(text)?.[1],
    symbol: /^([A-Z0-9. ]{1,12}?) ?\([A-Z]{2}[A-Z0-9]{9}\d\)/.exec(text)?.[1],
  };
}

export interface Entry extends Mention {
  identifiers: Set<string>;
  isCash: boolean;
  /** The entry that this one turned out to be. */
  same?: Entry;
}

/** The securities of a file. Rows that share an identifier mean one, and so do rows with a name and no more. */
export class Register {
  private readonly entries: Entry[] = [];
  private readonly byCode = new Map<string, Entry>();
  private readonly byName = new Map<string, Entry>();

  enter({ symbol, isin, cusip, name }: Mention, isCash = false): Entry | undefined {
    const ownCusip = isin && /^(US|CA)/.test(isin) ? isin.slice(2, 11) : undefined;
    const codes = [symbol, isin, cusip, ownCusip].filter((code) => code !== undefined);
    if (codes.length === 0 && name === undefined) return undefined;
    const named = name === undefined ? undefined : this.byName.get(name.toLowerCase());
    const isBare = named && !(named.symbol ?? named.isin ?? named.cusip);
    const found = [
      ...codes.flatMap((code) => this.byCode.get(code) ?? []),
      ...(named && (codes.length === 0 || isBare) ? [named] : []),
    ];
    if (found.length === 0) this.entries.push((found[0] = { identifiers: new Set(), isCash }));
    const entry = found.reduce((one, other) => this.join(one, other), rootOf(found[0]));
    entry.symbol ??= symbol;
    entry.isin ??= isin;
    entry.cusip ??= cusip;
    entry.name ??= name;
    entry.isCash ||= isCash;
    for (const code of codes) this.byCode.set(code, entry);
    if (name !== undefined && !named) this.byName.set(name.toLowerCase(), entry);
    for (const code of codes) entry.identifiers.add(code);
    return entry;
  }

  join(first: Entry, second: Entry): Entry {
    const [kept, gone] = [rootOf(first), rootOf(second)];
    if (kept === gone) return kept;
    for (const part of ['symbol', 'isin', 'cusip', 'name'] as const) kept[part] ??= gone[part];
    for (const identifier of gone.identifiers) kept.identifiers.add(identifier);
    gone.same = kept;
    return kept;
  }

  /** Ask only once every row has been entered. */
  keyOf(entry: Entry): string {
    const { symbol, isin, cusip, name = '' } = rootOf(entry);
    return symbol ?? isin ?? (entry.isCash ? name || cusip : cusip) ?? name;
  }

  securities(): Security[] {
    return this.entries
      .filter(({ same }) => !same)
      .map((entry) => ({
        key: this.keyOf(entry),
        identifiers: [
          ...new Set([this.keyOf(entry), ...entry.identifiers, ...(entry.name ? [entry.name] : [])]),
        ],
        name: entry.name,
        isCash: entry.isCash,
      }));
  }
}

export function rootOf(entry: Entry): Entry {
  let root = entry;
  while (root.same) root = root.same;
  return root;
}
