import { priceOf } from '../../engine/account/transaction';
import { type Day, lastIndexUpTo } from '../../engine/series/dates';
import type { Series } from '../../engine/series/series';
import { tradedPricesOf } from '../../engine/series/traded';
import { fold, wordsOf } from '../cells/text';
import { groupBy, median, shareOf, spread } from '../samples';
import { ISIN } from './securities';
import type { Security, Statement } from './statement';

/** A series' name, or null for cash, by what brokers call it. */
export type Aliases = readonly (readonly [alias: string, series: string | null])[];

export interface Match extends Security {
  /** Absent for cash, and for a security that is unknown. */
  series?: string;
  /** For an unknown one, the likeliest first. */
  suggestions: { series: string; by: 'name' | 'price' }[];
}

const EXCHANGE =
  /\/(?:USD|EUR|GB[PX])$|[.: ](?:[A-Z]{1,2}|X[A-Z]{3}|ARCX|BATS|AS?X|TSX|LSE|NYSE|NASDAQ|[A-Z]{2} EQUITY)$|^(?:NYSE\w*|NASDAQ|AMEX|ARCA|BATS|LON|ETR|EPA|TSE|ASX|X[A-Z]{3}):/;
const COMMON_WORDS = new Set(
  'etf fund ucits trust index inc plc the acc dist class shares usd eur'.split(' '),
);

/** A ticker without the mark of its exchange. A share class, as of BRK.B, stays. */
function bare(name: string): string {
  return /^[A-Z]+[. ][AB]$/i.test(name) ? name : name.toUpperCase().replace(EXCHANGE, '');
}

/** The forms under which a name is looked up: BRK.B is BRK-B, and an American ISIN holds its CUSIP. */
function keysOf(name: string): string[] {
  const code = name.toUpperCase();
  return [
    fold(name)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim() || name,
    ...(ISIN.test(code) && /^(US|CA)/.test(code) ? [fold(code.slice(2, 11))] : []),
  ];
}

/** Finds each security's series by its identifiers. Names and prices that are only alike give suggestions. */
export function matchSecurities(
  statement: Statement,
  names: readonly string[],
  aliases: Aliases,
  priced: readonly Series[] = [],
): Match[] {
  const told = new Map(
    aliases.flatMap(([alias, series]) => keysOf(alias).map((key) => [key, series] as const)),
  );
  const exact = new Set(names);
  const index = (keys: (name: string) => string[]): ((name: string) => string | undefined) => {
    const groups = groupBy(
      names.flatMap((name) => keys(name).map((key) => ({ key, name }))),
      ({ key }) => key,
    );
    return (name) =>
      keysOf(name)
        .map((key) => groups.get(key))
        .find((group) => group?.length === 1)?.[0].name;
  };
  const [byName, byBareName] = [index(keysOf), index((name) => keysOf(bare(name)))];
  const suggest = suggester(statement, names, priced);

  const matches = statement.securities.map((security): Match => {
    const { identifiers } = security;
    const alias = identifiers.flatMap(keysOf).find((key) => told.has(key));
    if (alias !== undefined)
      return {
        ...security,
        series: told.get(alias) ?? undefined,
        isCash: told.get(alias) === null,
        suggestions: [],
      };
    const series =
      identifiers.find((identifier) => exact.has(identifier)) ??
      identifiers.map(byName).find(Boolean) ??
      // With a mark on both sides they may be two companies, as BA.L and BA.N are.
      byName(bare(security.key)) ??
      byBareName(security.key) ??
      byName(/\(([A-Z][A-Z0-9.]{0,7})\)$/.exec(security.key)?.[1] ?? '');
    return { ...security, series, isCash: security.isCash && series === undefined, suggestions: [] };
  });
  const taken = new Set(matches.map(({ series }) => series));
  return matches.map((match) =>
    match.series || match.isCash
      ? match
      : {
          ...match,
          suggestions: suggest(match)
            .filter(({ series }) => !taken.has(series))
            .slice(0, 3),
        },
  );
}

function suggester(
  { positions, transactions, asOf }: Statement,
  names: readonly string[],
  priced: readonly Series[],
): (security: Security) => Match['suggestions'] {
  const telling = (name: string): string[] => wordsOf(name).filter((word) => !COMMON_WORDS.has(word));
  let prepared:
    | {
        words: Map<string, string[]>;
        closes: Pick<Series, 'name' | 'days' | 'values'>[];
        quotes: Map<string | undefined, Quote[]>;
      }
    | undefined;
  const prepare = (): NonNullable<typeof prepared> => ({
    words: new Map(names.map((name) => [name, telling(name)])),
    closes: priced.filter(({ kind, pair }) => kind === 'prices' && !pair).map(tradedPricesOf),
    quotes: groupBy(
      [
        ...(positions ?? []).map(({ asset, price }) => ({ asset, day: asOf ?? Infinity, price })),
        ...transactions.map((each) => ({ asset: each.asset, day: each.day, price: priceOf(each) })),
      ].filter(({ price }) => price),
      ({ asset }) => asset,
    ),
  });

  return ({ key, identifiers }) => {
    const { words, closes, quotes } = (prepared ??= prepare());
    const own = new Set(identifiers.flatMap(telling));
    const alike = names.filter((name) => shareOf(words.get(name) ?? [], (word) => own.has(word)) >= 0.75);
    const seen = spread(quotes.get(key) ?? [], 12);
    const near = closes
      .map(({ name, days, values }) => ({
        name,
        miss: median(
          seen.map(({ day, price = 0 }) => Math.abs(Math.log(price / values[lastIndexUpTo(days, day)]))),
        ),
      }))
      .filter(({ miss }) => miss < PRICE_MISS)
      .sort((a, b) => a.miss - b.miss);
    return [
      ...alike.map((series) => ({ series, by: 'name' as const })),
      ...near
        .filter(({ name }) => !alike.includes(name))
        .map(({ name }) => ({ series: name, by: 'price' as const })),
    ];
  };
}

interface Quote {
  day: Day;
  price?: number;
}

/** A price within the day, or of the day before, misses the close by up to about this much. */
const PRICE_MISS = 0.015;
