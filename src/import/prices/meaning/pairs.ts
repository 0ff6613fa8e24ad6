import type { Series } from '../../../engine/series/series';
import { medianOf } from '../../../engine/series/statistics';
import { isCurrencyCode } from '../../cells/currencies';
import { quotedList, quote, refuse, type Notes } from '../../notes';
import type { Draft } from './draft';

type Pair = NonNullable<Series['pair']>;

/**
 * Roughly how many units a US dollar has bought this century, for currencies that have stayed within
 * about half of it. They tell which way a rate is quoted, and never convert anything.
 */
const PER_DOLLAR = new Map(
  Object.entries({
    USD: 1,
    EUR: 0.87,
    GBP: 0.7,
    CHF: 1,
    JPY: 120,
    CAD: 1.27,
    AUD: 1.35,
    NZD: 1.5,
    SGD: 1.4,
    HKD: 7.8,
    CNY: 7,
    SEK: 8.6,
    NOK: 8,
    DKK: 6.5,
    PLN: 3.7,
    CZK: 23,
    HUF: 280,
    ILS: 3.7,
    KRW: 1200,
    TWD: 31,
    THB: 34,
    MYR: 3.9,
    INR: 65,
    MXN: 16,
    BRL: 3.7,
    ZAR: 13,
    RON: 3.9,
    PHP: 50,
    IDR: 12_500,
  }),
);

/** Each pattern names the base and the quote currency. */
const NOTATIONS = [
  /\b1 (?<base>[A-Z]{3}) ?= ?[.… ]*(?<quote>[A-Z]{3})\b/g,
  /\b(?<quote>[A-Z]{3}) (?:PER|PRO|PAR|POR) (?:1 )?(?<base>[A-Z]{3})\b/g,
  /\b[DMQA]\.(?<quote>[A-Z]{3})\.(?<base>[A-Z]{3})\./g,
  /(?<=^FX|^|[^A-Z])(?<base>[A-Z]{3})(?=(?:[/_ .-]| TO )?(?<quote>[A-Z]{3})(?![A-Z]))/g,
];

/** The currency pair of each series that is an exchange rate. */
export function readPairs(drafts: Draft[], notes: Notes): (Pair | undefined)[] {
  const given = notes.options.pair;
  const codes = drafts.map(codeOf);
  const coded = codes.filter((code) => code !== undefined);
  const isRateTable = coded.some((code) => PER_DOLLAR.has(code)) && coded.length >= 0.6 * drafts.length;
  const named = given ? [] : drafts.map((draft) => byName(draft, notes));
  const rule = given ?? (isRateTable && !named.some(Boolean) ? ruleOfTable(drafts, coded, notes) : undefined);
  const pairs = rule ? codes.map((code) => byRule(rule, code)) : named;

  const at = pairs.findIndex(Boolean);
  const first = pairs[at];
  if (first && !given) {
    const rate = drafts[at].values.at(-1);
    notes.warn(
      `Read as exchange rates, the last of ${quote(drafts[at].name)} being 1 ${first.base} = ${rate} ${first.quote}. Check the direction.`,
    );
  }
  if ((isRateTable && !named.some(Boolean)) || (drafts.length === 1 && (first || given))) {
    const bases = isRateTable ? [...PER_DOLLAR.keys()].filter((code) => !coded.includes(code)) : [];
    const choices = [
      ...bases.flatMap((code) => [
        { value: `${code}/*`, label: `Units of each currency per ${code}` },
        { value: `*/${code}`, label: `${code} per unit of each currency` },
      ]),
      ...(first && !isRateTable
        ? [
            [first.base, first.quote],
            [first.quote, first.base],
          ]
        : []
      ).map(([base, quoted]) => ({ value: `${base}/${quoted}`, label: `${quoted} per ${base}` })),
      { value: 'none', label: 'Not an exchange rate' },
    ];
    notes.guess('pair', 'Exchange rate', rule ?? (first ? `${first.base}/${first.quote}` : 'none'), choices);
  }
  return pairs;
}

/** The currency that a series is named after, as in "USD" or "1 USD". */
function codeOf({ ownName }: Draft): string | undefined {
  const code = ownName.replace(/^1 ?/, '').replace(/^[a-z]{3}$/, (lower) => lower.toUpperCase());
  return isCurrencyCode(code) ? code : undefined;
}

function byRule(rule: string, code: string | undefined): Pair | undefined {
  if (rule === 'none') return undefined;
  const sides = rule.toUpperCase().split('/');
  if (
    sides.length !== 2 ||
    sides[0] === sides[1] ||
    !sides.every((side) => side === '*' || isCurrencyCode(side))
  ) {
    refuse(
      `${quote(rule)} is not a currency pair. Write EUR/USD for dollars per euro, or EUR/* for a column to a currency.`,
    );
  }
  const [base, quoted] = sides.map((side) => (side === '*' ? code : side));
  return base && quoted && base !== quoted ? { base, quote: quoted } : undefined;
}

/** How far a series' level is from the pair's usual one, as a logarithm; NaN where that is not known. */
function misfit({ values }: Draft, { base, quote: quoted }: Pair): number {
  const usual = (PER_DOLLAR.get(quoted) ?? NaN) / (PER_DOLLAR.get(base) ?? NaN);
  return Math.abs(Math.log(medianOf(values.subarray(-5000)) / usual));
}

function byName(draft: Draft, notes: Notes): Pair | undefined {
  const under = (label: RegExp): string =>
    draft.details.find((detail) => label.test(detail.label))?.text ?? '';
  const texts = [
    `${under(/^(base|from)/i)}/${under(/^(quote|counter|to\b|to_)/i)}`,
    draft.ownName,
    draft.column.heading,
    ...draft.details.map(({ text }) => text),
    draft.ownName ? '' : draft.name,
  ];
  const pair = texts.map(pairIn).find(Boolean);
  if (!pair || !(misfit(draft, pair) > 1)) return pair;
  // Central banks write JPY/EUR for yen per euro, which markets write as EUR/JPY.
  const inverse = { base: pair.quote, quote: pair.base };
  if (misfit(draft, inverse) < 1) return inverse;
  notes.warn(
    `${quote(draft.name)} is named like an exchange rate, but is not at the level of one unit of ${pair.base} in ${pair.quote}. It was read as a price.`,
  );
  return undefined;
}

function pairIn(text: string): Pair | undefined {
  const upper = text.toUpperCase().replace(/^([A-Z]{3})=X$/, 'USD$1');
  for (const match of NOTATIONS.flatMap((notation) => [...upper.matchAll(notation)])) {
    const { base, quote: quoted } = match.groups ?? {};
    if (
      base !== quoted &&
      [base, quoted].every(isCurrencyCode) &&
      [base, quoted].some((code) => PER_DOLLAR.has(code))
    )
      return { base, quote: quoted };
  }
  return undefined;
}

/** A table of currency codes leaves its base unsaid: it is the absent currency that explains the levels. */
function ruleOfTable(drafts: Draft[], codes: string[], notes: Notes): string | undefined {
  const fit = (rule: string): number =>
    medianOf(
      drafts
        .flatMap((draft) => {
          const pair = byRule(rule, codeOf(draft));
          return pair ? [misfit(draft, pair)] : [];
        })
        .filter(Number.isFinite),
    );
  const fitting = (bases: string[]): string[] =>
    bases
      .filter((base) => !codes.includes(base))
      .flatMap((base) => [`${base}/*`, `*/${base}`])
      .filter((rule) => fit(rule) < 0.35);
  const [usual, all] = [
    fitting(['EUR', 'USD']).filter((rule) => rule.endsWith('*')),
    fitting([...PER_DOLLAR.keys()]),
  ];
  if (all.length === 1) return all[0];
  if (usual.length === 1 && codes.length > 1 && all.every((rule) => rule.endsWith('*'))) return usual[0];
  if (all.length > 0) {
    notes.warn(
      `${quotedList(codes)} look like exchange rates, but the file does not say against which currency. Set the pair to convert with them.`,
    );
  }
  return undefined;
}
