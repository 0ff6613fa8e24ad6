import type { AssetClass } from './asset-class';
import { fromIso, toIso, yearsBetween } from '../dates';
import { isWeekend } from './frequency';
import { deviationOf, meanOf } from './statistics';
import { createRandom, type Random } from './random';
import type { Series } from './series';

/** Synthetic prices, with the choices that make a study of them: `buildMarket(sample.series, sample)`. */
export interface Sample {
  /** The ten assets, then the risk-free series. */
  series: Series[];
  assets: { name: string; group: string }[];
  drivers: string[];
  riskFree: string;
  baseCurrency: string;
}

/**
 * Yearly return and volatility are those of Li, Uysal and Mulvey's asset table. The rest is chosen to look
 * like markets: the loadings on an equity and an interest-rate factor, and, in a contraction, how many
 * times larger the moves are and by how many daily deviations they drift.
 */
type Profile = [
  name: string,
  group: AssetClass,
  annualReturn: number,
  volatility: number,
  equity: number,
  rates: number,
  stress: number,
  drift: number,
];

const PROFILES: Profile[] = [
  ['US Equity', 'Equity', 0.0978, 0.1825, 0.94, -0.15, 2.4, -0.18],
  ['World Equity', 'Equity', 0.0434, 0.1522, 0.92, -0.15, 2.3, -0.2],
  ['EM Equity', 'Equity', 0.0468, 0.1797, 0.62, -0.1, 2, -0.2],
  ['US Treasury', 'Government bonds', 0.0562, 0.0461, -0.15, 0.96, 1.5, 0.06],
  ['US Corporate', 'Credit', 0.068, 0.0518, 0.05, 0.9, 1.7, -0.04],
  ['US Long Treasury', 'Government bonds', 0.0801, 0.1084, -0.16, 0.94, 1.6, 0.06],
  ['US High Yield', 'Credit', 0.0812, 0.0601, 0.48, 0.05, 2.8, -0.35],
  ['Crude Oil', 'Commodities', 0.0152, 0.2173, 0.32, -0.12, 1.6, -0.12],
  ['Gold', 'Commodities', 0.0461, 0.1569, 0.05, 0.14, 1.5, 0.03],
  ['Real Estate', 'Real estate', 0.0617, 0.1628, 0.72, 0, 2.5, -0.2],
];

const SEED = 2022;
const STAY_NORMAL = 0.995;
const STAY_CONTRACTION = 0.98;
/** The yearly rate that the paper's Sharpe ratios imply. */
const CASH_RETURN = 0.027;

function tradingDays(): Int32Array {
  const [first, last] = [fromIso('1999-12-31'), fromIso('2024-12-31')];
  return Int32Array.from({ length: last - first + 1 }, (_, offset) => first + offset).filter(
    (day) => !isWeekend(day) && !/-(01-01|07-04|12-25)$/.test(toIso(day)),
  );
}

function drawShocks(periods: number, random: Random): Float64Array[] {
  const shocks = PROFILES.map(() => new Float64Array(periods));
  let normal = true;
  for (let t = 0; t < periods; t++) {
    if (random.uniform() > (normal ? STAY_NORMAL : STAY_CONTRACTION)) normal = !normal;
    const [equityFactor, ratesFactor] = [random.normal(), random.normal()];
    PROFILES.forEach(([, , , , equity, rates, stress, drift], asset) => {
      const own = Math.sqrt(1 - equity ** 2 - rates ** 2) * random.normal();
      const shock = equity * equityFactor + rates * ratesFactor + own;
      shocks[asset][t] = normal ? shock : stress * shock + drift;
    });
  }
  return shocks;
}

/** Shifts and scales the shocks, so that the whole path has the stated return and volatility. */
function pricesFrom(
  shocks: Float64Array,
  years: number,
  annualReturn: number,
  volatility: number,
): Float64Array {
  const periodsPerYear = shocks.length / years;
  const mean = meanOf(shocks);
  const scale = volatility / Math.sqrt(periodsPerYear) / deviationOf(shocks);
  const growth = Math.log1p(annualReturn) / periodsPerYear;
  const prices = new Float64Array(shocks.length + 1).fill(100);
  shocks.forEach((shock, t) => (prices[t + 1] = prices[t] * Math.exp(growth + scale * (shock - mean))));
  // Rounded, so that every platform's `Math.exp` gives the same sample.
  return prices.map((price) => Math.round(price * 1e4) / 1e4);
}

/** Ten asset classes and cash over 25 years, from a seeded two-regime generator. No date in it is history. */
export function sampleSeries(seed = SEED): Sample {
  const days = tradingDays();
  const years = yearsBetween(days[0], days[days.length - 1]);
  const shocks = drawShocks(days.length - 1, createRandom(seed));
  const priced = (name: string, values: Float64Array): Series => ({
    name,
    kind: 'prices',
    percent: false,
    currency: 'USD',
    days: days.slice(),
    values,
  });
  const cash = Float64Array.from(days, (day) => 100 * (1 + CASH_RETURN) ** yearsBetween(days[0], day));
  return {
    series: [
      ...PROFILES.map(([name, , annualReturn, volatility], asset) =>
        priced(name, pricesFrom(shocks[asset], years, annualReturn, volatility)),
      ),
      priced('T-bill', cash),
    ],
    assets: PROFILES.map(([name, group]) => ({ name, group })),
    drivers: ['US Equity', 'US Treasury'],
    riskFree: 'T-bill',
    baseCurrency: 'USD',
  };
}
