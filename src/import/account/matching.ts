import type { Series } from '../../engine/series/series';
import { fold } from '../cells/text';
import { groupBy } from '../../engine/group-by';
import { ISIN } from './securities';
import type { Security, Statement } from './statement';
import { type Suggestion, suggestionsFor } from './suggestions';

/** A series' name, or null for cash, by what brokers call it. */
export type Aliases = readonly (readonly [alias: string, series: string | null])[];

export interface Match extends Security {
  /** Absent for cash, and for a security that is unknown. */
  series?: string;
  /** For an unknown one, the likeliest first. */
  suggestions: Suggestion[];
}

const EXCHANGE =
  /\/(?:USD|EUR|GB[PX])$|[.: ](?:[A-Z]{1,2}|X[A-Z]{3}|ARCX|BATS|AS?X|TSX|LSE|NYSE|NASDAQ|[A-Z]{2} EQUITY)$|^(?:NYSE\w*|NASDAQ|AMEX|ARCA|BATS|LON|ETR|EPA|TSE|ASX|X[A-Z]{3}):/;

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
  const suggestions = suggestionsFor(statement, matches, names, priced);
  return matches.map((match) => ({ ...match, suggestions: suggestions.get(match.key) ?? [] }));
}
