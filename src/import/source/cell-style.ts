import { currencyOf } from '../../engine/text/currencies';

export type CellStyle = 'date' | 'percent' | { currency: string } | 'plain';

/** What a spreadsheet's number format makes of a stored number. */
export function styleOf(format: string): CellStyle {
  // _x pads by the width of x and *x fills with it: neither shows a sign.
  const shown = format.slice(0, 255).replace(/("[^"]*"|\[[^\]]*\]|\\.)|[_*]./g, '$1');
  const bare = shown.replace(/"[^"]*"|\[[^\]]*\]|\\.|general|standard/gi, '');
  if (/[dymh]/i.test(bare) && !/[#0]/.test(bare.replace(/s\.0+/i, ''))) return 'date';
  if (bare.includes('%')) return 'percent';
  const currency = currencyShownBy(shown.split(';')[0]);
  return currency ? { currency } : 'plain';
}

/** The dollars by the locale that a format such as [$$-409] names. */
const DOLLARS = new Map(
  Object.entries({ 409: 'USD', c09: 'AUD', 1009: 'CAD', c0c: 'CAD', 1409: 'NZD', 1004: 'SGD', '80a': 'MXN' }),
);

/** A bare dollar sign is that of whatever country the sheet was made in. */
function currencyShownBy(format: string): string | undefined {
  const [, sign, locale = ''] = /\[\$([^\]-]+)(?:-([\w-]+))?\]/.exec(format) ?? [];
  if (sign === '$') return locale === 'en-US' ? 'USD' : DOLLARS.get(locale.toLowerCase());
  const texts = [sign ?? '', ...[...format.matchAll(/"([^"]*)"/g)].map(([, text]) => text.trim())];
  const named = texts.find((text) => text.length > 1 && currencyOf(text));
  return named ?? /[€£₹₩₽₺₪]/.exec(format)?.[0];
}
