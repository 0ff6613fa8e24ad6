export const ASSET_CLASSES = [
  'Equity',
  'Government bonds',
  'Credit',
  'Commodities',
  'Real estate',
  'Crypto',
  'Cash',
] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

/** Words and well-known tickers. The first match wins, so "Real Estate Equity" is real estate. */
const SIGNS: [AssetClass, RegExp][] = [
  ['Cash', /\b(cash|t ?bills?|treasury bills?|money market|risk free|rf|bil|sgov|shv)\b/],
  ['Real estate', /\b(real estate|reits?|property|immobilien|vnq|iyr|rwr|schh|xlre)\b/],
  [
    'Credit',
    /\b(corp|corporates?|credit|high yield|investment grade|lqd|hyg|jnk|emb|vcit|luactruu|lf98truu)\b/,
  ],
  [
    'Government bonds',
    /\b(treasur(y|ies)|gov|govt|government|gilts?|bunds?|jgb|bonds?|anleihen|obligations|ief|iei|tlt|tlh|shy|tip|vgit|vglt|agg|bnd|luattruu)\b/,
  ],
  ['Commodities', /\b(commodit(y|ies)|gold|silver|oil|crude|gld|iau|slv|dbc|gsg|uso|pdbc|spgsci|xau)\b/],
  ['Crypto', /\b(crypto|bitcoin|ethereum|btc|eth)\b/],
  [
    'Equity',
    /\b(equit(y|ies)|stocks?|shares|aktien|actions|s&p|sp ?500|msci|nasdaq|russell|stoxx|ftse|dax|nikkei|spxt?|gspc|spy|voo|ivv|vti|vt|acwi|qqq|iwm|efa|vea|eem|vwo|vxus|mxwo|mxef)\b/,
  ],
];

export function wordsOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}&]+/gu, ' ');
}

/** What a name suggests; null when it says nothing. It is a default for the user to correct. */
export function guessAssetClass(name: string): AssetClass | null {
  const words = wordsOf(name);
  return SIGNS.find(([, sign]) => sign.test(words))?.[0] ?? null;
}
