import { currencyOf } from '../../../engine/text/currencies';
import { statedCurrency } from '../../cells/currencies';
import { roleOf } from '../../cells/headings';
import { quote, refuse, type Notes } from '../../notes';
import type { Draft } from './draft';

const USUAL = ['USD', 'EUR', 'GBP', 'GBp', 'JPY', 'CHF', 'CAD', 'AUD', 'CNY', 'HKD', 'INR', 'SEK'];
/** Below this, a column headed by a currency may be its exchange rate. */
const LARGEST_USUAL_RATE = 200;
const CHOICES = [...USUAL.map((value) => ({ value, label: value })), { value: 'none', label: 'Not stated' }];

/** The currency of each price series, where the file states it. */
export function readCurrencies(drafts: Draft[], titles: string[], notes: Notes): (string | null)[] {
  const given = notes.options.currency;
  const stated = given === undefined || given === 'none' ? null : statedCurrency(given);
  if (stated === undefined)
    refuse(`${quote(given ?? '')} is not a currency. Give a code such as USD, EUR or GBp.`);
  const ofFile = titles.map(inTitle).find(Boolean);
  // One thing priced in several currencies, a column to each.
  const isByCurrency =
    drafts.length > 1 &&
    drafts.every(({ ownName, values }) => USUAL.includes(ownName) && values[0] > LARGEST_USUAL_RATE);
  const currencies = drafts.map((draft) =>
    given ? stated : isByCurrency ? draft.ownName : (ownCurrency(draft) ?? ofFile ?? null),
  );
  if (new Set(currencies).size === 1) notes.guess('currency', 'Currency', currencies[0] ?? 'none', CHOICES);
  return currencies;
}

function ownCurrency({ sign, column, details, ownName }: Draft): string | undefined {
  const labelled = details
    .filter(({ label }) => roleOf(label) === 'currency')
    .map(({ text }) => statedCurrency(text));
  const units = details.filter(
    ({ label }) => !roleOf(label) || ['unit', 'date'].includes(roleOf(label) ?? ''),
  );
  const ofUnits = units.map(({ text }) =>
    text.length > 1 || /\P{L}/u.test(text) ? currencyOf(text.replace(/^[([]|[)\]]$/g, '')) : null,
  );
  // A dollar sign is the weakest evidence, since many currencies use it.
  const found = [
    ...labelled,
    ...ofUnits,
    currencyInHeading(column.heading, column.role !== undefined),
    currencyInHeading(ownName, false),
    currencyOf(sign),
  ];
  return found.find(Boolean) ?? undefined;
}

/** "Close (EUR)", "price_usd", "NAV in GBp" or "BTC-USD". A fund's name may hold a currency that it is not priced in. */
export function currencyInHeading(heading: string, isField: boolean): string | undefined {
  const text = heading.normalize('NFKC').replace(/_+$/, '');
  const bracketed = [...text.matchAll(/[([](?:in |en )?([^()[\]]{1,6})[)\]]/g)].at(-1)?.[1];
  const last = (
    isField ? /(?:[\s_,/-]|(?<=\p{Ll})(?=[A-Z]{3}))(\S{1,5})$/u : /(?: in |[-_/])([A-Z]{3}|GBp)$/
  ).exec(text)?.[1];
  const ofBracket = bracketed && !/^[A-Z]$/.test(bracketed) ? currencyOf(bracketed) : undefined;
  return (
    ofBracket ??
    (last && last.length + Number(/\P{L}/u.test(last)) > 1
      ? (currencyOf(last) ?? currencyOf(last.toUpperCase()) ?? undefined)
      : undefined)
  );
}

/** "Currency: EUR", "Currency in GBp" or "Prices in CHF". */
function inTitle(title: string): string | undefined {
  const words = title
    .split(/[\s:=,;()]+/)
    .map((word) => word.replace(/\.$/, ''))
    .filter((word) => word !== '');
  const at = words.findIndex(
    (word, place) =>
      word.length >= 3 &&
      currencyOf(word) &&
      place > 0 &&
      (words[place - 1] === 'in' || roleOf(words[place - 1]) === 'currency'),
  );
  return at < 0 ? undefined : statedCurrency(words[at]);
}
