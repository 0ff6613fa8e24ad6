import { type AssetClass, guessAssetClass, wordsOf } from '../series/asset-class';
import { columnOf } from '../series/levels';
import type { Market } from './market';
import { CONSTANT_BELOW, correlationOf, deviationOf } from '../series/statistics';

interface Candidate {
  name: string;
  assetClass: AssetClass | null;
  returns: Float64Array;
  volatility: number;
}

const BROAD_EQUITY = /\b(us|usa|s&p|sp ?500|spxt?|gspc|spy|voo|ivv|vti)\b/;
const BROAD_TREASURY = /\b(treasur(y|ies)|ief|iei|govt|vgit|luattruu)\b/;
const NARROW = /\b(long|short|small|em|emerging|ex|tlt|shy|tip)\b/;
/** Yearly volatilities that part cash from bonds, and bonds from shares. */
const CASH_BELOW = 0.01;
const BONDS_BELOW = 0.1;
/** Long government bonds are as volatile as this, and still the calm asset. */
const LONG_BONDS_BELOW = { named: 0.25, unnamed: 0.16 };
/** Correlations with the first driver: a hedge lies below the one, and a calm asset below the other. */
const CORRELATION = { hedge: -0.2, calm: 0.6 };
const MARKET_NEUTRAL =
  /\b(market neutral|marktneutral|long short|absolute return|arbitrage|managed futures|anti beta|btal|qmnix|vmnfx|mna)\b/;
const CURRENCY = '(usd|eur|gbp|jpy|chf|cad|aud|nzd|sek|nok|dkk|cny|hkd|sgd|inr|brl|mxn|zar|krw|pln|try)';
/** Such as "EUR/USD", "GBPUSD=X" or "Exchange rate", for rates that were imported as plain prices. */
const EXCHANGE_RATE = new RegExp(`^ ?${CURRENCY} ?(${CURRENCY}|x)\\b|\\b(exchange rate|fx|dollar index)\\b`);
const FEWEST_RETURNS = 12;

/** A name that fits outweighs any statistic, and a broad index a narrow one. */
function nameScore({ name, assetClass }: Candidate, wanted: AssetClass, broad: RegExp): number {
  if (assetClass !== wanted) return assetClass === null ? 0 : -1;
  return 10 + (broad.test(wordsOf(name)) ? 4 : 0) - (NARROW.test(wordsOf(name)) ? 3 : 0);
}

/** Cash, and a series that is mostly carried forward, say little about the state of the market. */
function handicap({ volatility, returns }: Candidate): number {
  const unchanged = returns.filter((value) => value === 0).length / returns.length;
  return (volatility < CASH_BELOW ? 5 : 0) + 2 * unchanged;
}

/** Bonds, by name or by behaviour. Cash is not: its variance follows the level of rates, not the market's state. */
function isCalm({ assetClass, volatility }: Candidate, correlation: number): boolean {
  if (volatility < CASH_BELOW || correlation > 0.999) return false;
  if (assetClass === 'Government bonds') return volatility < LONG_BONDS_BELOW.named;
  if (assetClass !== null && assetClass !== 'Credit') return false;
  if (correlation < CORRELATION.hedge) return volatility < LONG_BONDS_BELOW.unnamed && correlation > -0.999;
  return volatility < BONDS_BELOW && correlation < CORRELATION.calm;
}

function best(candidates: Candidate[], score: (candidate: Candidate) => number): Candidate | undefined {
  const scores = candidates.map((candidate) => score(candidate) - handicap(candidate));
  return candidates[scores.indexOf(Math.max(...scores))];
}

/**
 * An equity-like and a Treasury-like asset, equity first, as in the paper. Names decide where they can;
 * otherwise the risky asset that moves most with the rest, and the calm one that moves least with it.
 * The statistics come from the first year alone, so that later prices cannot change an earlier decision.
 * Constant series, exchange rates and market-neutral funds are passed over. With no calm asset there is one driver.
 */
export function suggestDrivers(
  market: Pick<Market, 'assets' | 'returns' | 'periodsPerYear'>,
  exchangeRates: readonly string[] = [],
): string[] {
  const { assets, periodsPerYear } = market;
  const moving = (returns: Float64Array): Candidate[] =>
    assets
      .map((name, asset) => {
        const own = columnOf(returns, assets.length, asset);
        const volatility = deviationOf(own) * Math.sqrt(periodsPerYear);
        return { name, assetClass: guessAssetClass(name), returns: own, volatility };
      })
      .filter(({ name }) => !exchangeRates.includes(name))
      .filter(({ name }) => !EXCHANGE_RATE.test(wordsOf(name)) && !MARKET_NEUTRAL.test(wordsOf(name)))
      .filter(({ volatility }) => volatility > CONSTANT_BELOW * Math.sqrt(periodsPerYear));
  const early = moving(market.returns.subarray(0, Math.max(periodsPerYear, FEWEST_RETURNS) * assets.length));
  const candidates = early.length > 0 ? early : moving(market.returns);
  if (candidates.length === 0) return [];

  const total = candidates[0].returns.map((_, t) =>
    candidates.reduce((sum, { returns }) => sum + returns[t], 0),
  );
  const equity = best(
    candidates,
    (candidate) =>
      nameScore(candidate, 'Equity', BROAD_EQUITY) +
      (correlationOf(candidate.returns, total) ?? 0) +
      Math.min(candidate.volatility / BONDS_BELOW, 1),
  );
  if (!equity) return [];
  const likeness = ({ returns }: Candidate): number => correlationOf(returns, equity.returns) ?? 1;
  const treasury = best(
    candidates.filter((candidate) => isCalm(candidate, likeness(candidate))),
    (candidate) =>
      nameScore(candidate, 'Government bonds', BROAD_TREASURY) -
      likeness(candidate) -
      Math.min(candidate.volatility / BONDS_BELOW, 2),
  );
  return treasury ? [equity.name, treasury.name] : [equity.name];
}
