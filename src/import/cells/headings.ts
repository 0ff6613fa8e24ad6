import { currencyOf } from '../../engine/text/currencies';
import { tidy, wordsOf } from './text';
import { ADJUSTING, PADDING, VOCABULARY } from './vocabulary';

export type Role = keyof typeof VOCABULARY;

/** The fields that can be a series' values, best first. */
export const VALUE_ROLES: Role[] = [
  'adjusted',
  'close',
  'nav',
  'settle',
  'last',
  'price',
  'value',
  'mid',
  'return',
  'rate',
  'bid',
];
const FIELD_ROLES = new Set<Role | undefined>([
  ...VALUE_ROLES,
  'open',
  'high',
  'low',
  'other',
  'payout',
  'split',
  'factor',
]);

const ROLES = new Map(
  Object.entries(VOCABULARY).flatMap(([role, words]) =>
    wordsOf(words).map((word) => [word, role as Role] as const),
  ),
);
const ADJUSTING_WORDS = new Set(wordsOf(ADJUSTING));
const PADDING_WORDS = new Set(wordsOf(PADDING));

/** What a heading means, if it is a generic one such as "Adj. Close" or "Kurs (EUR)". */
export function roleOf(heading: string): Role | undefined {
  const text = tidy(heading)
    .normalize('NFKC')
    .replace(/^\d[ab]?\. /, '');
  const forms = [
    text,
    text.replace(/[([][^()[\]]*[)\]]$/, ''),
    text.replace(/[([][^()[\]]*[)\]]/g, ' '),
    // The English half of a heading in two languages, and a heading with its tooltip pasted after it.
    /^[\p{Script=Han}()%]+ ?([A-Za-z][ -~]+)$/u.exec(text)?.[1] ?? '',
    /^(Adj Close|Close) (Adjusted close|Close) /.exec(text)?.[1] ?? '',
  ];
  const role = [...new Set(forms)].map((form) => roleOfWords(wordsOf(form))).find(Boolean);
  // "NAV %" is the price's change, not the price.
  return text.includes('%') && isPriceRole(role) ? 'other' : role;
}

function roleOfWords(words: string[]): Role | undefined {
  const whole = ROLES.get(words.join(''));
  if (whole) return whole;
  const [, field, which] =
    /^(.+) (with|incl|including|without|excl|excluding) (?:net |gross )?dividends?\b/.exec(words.join(' ')) ??
    [];
  if (field && isValueRole(roleOfWords(field.split(' '))))
    return /^with$|^incl/.test(which) ? 'adjusted' : 'price';
  const unadjusted = words.filter((word) => !ADJUSTING_WORDS.has(word));
  if (unadjusted.length < words.length) {
    const role = roleOfWords(unadjusted);
    return isValueRole(role) ? 'adjusted' : role && 'other';
  }
  const bare = words.filter(
    (word) => word.length !== 3 || ROLES.has(word) || !currencyOf(word.toUpperCase()),
  );
  const core = bare.filter((word, at) => !PADDING_WORDS.has(word) || (at === 0 && /^(d.|[ei]n)$/.test(word)));
  if (core.length > 0) return ROLES.get(bare.join('')) ?? ROLES.get(core.join(''));
  return bare.map((word) => ROLES.get(word)).find(isValueRole);
}

export function isValueRole(role: Role | undefined): boolean {
  return role !== undefined && VALUE_ROLES.includes(role);
}

/** Whether the role can only be a price, unlike "value" or "rate". */
export function isPriceRole(role: Role | undefined): boolean {
  return VALUE_ROLES.slice(0, VALUE_ROLES.indexOf('value')).some((each) => each === role);
}

/** Whether the role is one of the numbers of a quote, and not a date, name or unit. */
export function isFieldRole(role: Role | undefined): boolean {
  return FIELD_ROLES.has(role);
}

export function isKnownHeading(text: string): boolean {
  return roleOf(text) !== undefined;
}

/** The date on which a price falls by its payout. */
export function isExDateHeading(text: string): boolean {
  return /^ex( (div\w*|eff|distribution))? ?(date|day|tag|datum)$|^(date de )?detachement$|除息|除权|権利落/.test(
    wordsOf(text.slice(0, 60)).join(' '),
  );
}

/** A date about a row, such as when it was published or paid, and not the date of its values. */
export function isSecondaryDateHeading(text: string): boolean {
  return /\b(publi\w*|ann|announce\w*|declar\w*|releas\w*|record|pay\w*|reinvest\w*|matur\w*|expir\w*|settle\w*|updat\w*|modified|created|realtime|inception|fetched|load\w*)\b|公告/.test(
    wordsOf(text.slice(0, 60)).join(' '),
  );
}

export function isDateHeading(text: string): boolean {
  const words = wordsOf(text.slice(0, 60));
  return (
    roleOf(text) === 'date' ||
    isExDateHeading(text) ||
    (words.length <= 3 && words.some((word) => ROLES.get(word) === 'date' || /(date|datum)$/.test(word)))
  );
}

/** Parts "AAPL.Close", "Close_AAPL" or "('Close', 'AAPL')" into what is quoted and the field. */
export function splitHeading(heading: string): { subject: string; field: string } | undefined {
  const text = heading
    .slice(0, 120)
    .replace(/^\('(.*)', '(.*)'\)$/, '$1|$2')
    .replace(/^(.*)\((.*)\)$/, '$1|$2');
  const cuts = [...text.matchAll(/[\s._|:,/-]+/g)].map((cut) => [
    text.slice(0, cut.index),
    text.slice(cut.index + cut[0].length),
  ]);
  // The longest field comes first, so that "SPY Adj Close" is not the close of "SPY Adj".
  const splits = [
    ...cuts.map(([subject, field]) => ({ subject, field })),
    ...cuts.reverse().map(([field, subject]) => ({ subject, field })),
  ];
  return splits.find(({ subject, field }) => subject !== '' && isFieldRole(roleOf(field)));
}

/** A heading such as "Last Dividend", over the latest payout in every row. */
export function isLatestPayout(heading: string): boolean {
  const [first, ...rest] = wordsOf(heading);
  return /^(last|latest|letzte|dernier|ultimo)$/.test(first ?? '') && roleOfWords(rest) === 'payout';
}
