/** Other codes count only where a currency is expected: AMD, ALL and COP are more often tickers. */
const TRADED = new Set(
  `USD EUR GBP JPY CHF CAD AUD NZD SEK NOK DKK ISK PLN CZK HUF RON BGN RUB UAH TRY ILS ZAR EGP NGN AED SAR QAR
   KWD CNY CNH HKD TWD KRW SGD MYR THB IDR PHP VND INR PKR BRL MXN CLP ARS`.split(/\s+/),
);

/** A null marks a sign that several currencies share. */
const SIGNS = new Map<string, string | null>(
  Object.entries({
    $: 'USD',
    US$: 'USD',
    $US: 'USD',
    U$S: 'USD',
    '€': 'EUR',
    Euro: 'EUR',
    euro: 'EUR',
    '£': 'GBP',
    A$: 'AUD',
    AU$: 'AUD',
    C$: 'CAD',
    CA$: 'CAD',
    HK$: 'HKD',
    NZ$: 'NZD',
    S$: 'SGD',
    R$: 'BRL',
    NT$: 'TWD',
    MX$: 'MXN',
    '₹': 'INR',
    '₩': 'KRW',
    '₽': 'RUB',
    '₺': 'TRY',
    '₪': 'ILS',
    '฿': 'THB',
    '₫': 'VND',
    '₱': 'PHP',
    '₴': 'UAH',
    '₦': 'NGN',
    円: 'JPY',
    원: 'KRW',
    zł: 'PLN',
    Kč: 'CZK',
    Ft: 'HUF',
    TL: 'TRY',
    Rp: 'IDR',
    RM: 'MYR',
    RMB: 'CNY',
    руб: 'RUB',
    lei: 'RON',
    SFr: 'CHF',
    GBp: 'GBp',
    GBX: 'GBp',
    GBx: 'GBp',
    p: 'GBp',
    pence: 'GBp',
    Pence: 'GBp',
    ZAc: 'ZAc',
    ZAC: 'ZAc',
    ILA: 'ILA',
    ILa: 'ILA',
    '¥': null,
    元: null,
    kr: null,
    Kr: null,
    Rs: null,
    Fr: null,
    R: null,
  }),
);

/** The currency of a code or sign; null if the sign is shared, undefined if the text is neither. */
export function currencyOf(text: string): string | null | undefined {
  const token = text.endsWith('.') ? text.slice(0, -1) : text;
  return TRADED.has(token) ? token : SIGNS.get(token);
}
