import { currencyOf } from '../../engine/text/currencies';

const RETIRED = 'CYP EEK HRK LTL LVL MTL ROL SIT SKK TRL DEM FRF ITL ESP NLG BGN'.split(' ');
const CODES = new Set([...Intl.supportedValuesOf('currency'), ...RETIRED, 'CNH']);
for (const metal of ['XAU', 'XAG', 'XPT', 'XPD']) CODES.delete(metal);

export function isCurrencyCode(text: string): boolean {
  return CODES.has(text);
}

/** As `currencyOf`, for a place that is known to name a currency, where "usd" is one too. */
export function statedCurrency(text: string): string | undefined {
  const code = text.toUpperCase();
  return currencyOf(text) ?? (CODES.has(code) ? code : undefined);
}
