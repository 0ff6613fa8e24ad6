import type { Standing } from '../../contract/ipc/overview';
import { hasHoldings, type Portfolio, studyOf } from '../../contract/portfolio';
import { STALE_AFTER, type Valuation, valueHoldings } from '../../engine/account/holdings';
import { sum } from '../../engine/dense';
import { InputError } from '../../engine/errors';
import { fitOn, type RegimeFits } from '../../engine/forecast/regimes/fits';
import { buildUncheckedMarket } from '../../engine/market/build';
import { lifeOf } from '../../engine/market/lives';
import type { Market } from '../../engine/market/market';
import { lastIndexUpTo } from '../../engine/dates';
import type { Series } from '../../engine/series/series';
import { adviceFor, latestRegimes } from '../overview/advice';
import { fromShelf } from '../overview/shelf';
import { accountTasks, type LedgerInput } from './account';

/** Series go by their keys on the worker's shelf. */
interface Batch {
  series: string[];
  cases: { portfolio: Portfolio; account: (Omit<LedgerInput, 'series'> & { series: string[] }) | null }[];
  sent: Map<string, Series>;
}

function ownReturn(account: LedgerInput): Standing['return'] {
  const { periods } = accountTasks.valueLedger(account);
  const year = periods.find(({ label }) => label === '1 year');
  const { timeWeighted, from } = year ?? periods[periods.length - 1];
  return { fraction: timeWeighted, from, isYear: year !== undefined, isOwn: true };
}

/** Today's holdings, had they been held for a year with payouts reinvested, or since the youngest began. */
function returnOfHoldings({ weights }: Valuation, market: Market): Standing['return'] {
  const { days, returns } = market;
  const last = days.length - 1;
  const held = [...weights.keys()].filter((i) => weights[i] > 0);
  const yearAgo = days[last] - 365;
  const from = Math.max(
    yearAgo,
    days[0],
    ...held.map((i) => lifeOf(market, i).proxy?.until ?? lifeOf(market, i).first),
  );
  const start = lastIndexUpTo(days, from);
  if (held.length === 0 || start === last) return undefined;
  let then = 1 - sum(weights);
  for (const i of held) {
    let growth = 1;
    for (let t = start; t < last; t++) growth *= 1 + returns[t * weights.length + i];
    then += weights[i] / growth;
  }
  return then > 0
    ? { fraction: 1 / then - 1, from: days[start], isYear: from === yearAgo, isOwn: false }
    : undefined;
}

function furthestFrom(target: Float64Array, { assets, weights }: Valuation): Standing['furthest'] {
  const gaps = assets.map((name, i) => ({ name, gap: weights[i] - target[i] }));
  // Of two assets one is as far over as the other is under, and rounding error must not choose between them.
  const size = ({ gap }: { gap: number }): number => Math.abs(gap) + (gap > 0 ? 1e-9 : 0);
  return [...gaps, { name: 'cash', gap: sum(target) - sum(weights) }].reduce((a, b) =>
    size(b) > size(a) ? b : a,
  );
}

/** An asset that has ended and is not held will get no newer price. */
function pricesOf({ holdings }: Portfolio, market: Market): Standing['prices'] {
  const days = market.assets.flatMap((name, i) => {
    const isHeld = holdings.positions.some(({ asset, amount }) => asset === name && amount > 0);
    return isHeld || lifeOf(market, i).endedOn === null
      ? market.quotedOn[(market.days.length - 1) * market.assets.length + i]
      : [];
  });
  return {
    day: Math.min(market.days[market.days.length - 1], ...days),
    staleAfter: STALE_AFTER[market.frequency],
  };
}

/** A portfolio that cannot be planned keeps the figures found up to then. */
async function standingOf(
  portfolio: Portfolio,
  account: LedgerInput | null,
  market: Market,
  regimes: RegimeFits,
): Promise<Standing> {
  const standing: Standing = {
    portfolioId: portfolio.id,
    prices: pricesOf(portfolio, market),
    probabilityNormal: regimes[0] && fitOn(regimes[0], market.days.length - 1).probabilityNormal,
  };
  if (!hasHoldings(portfolio)) return standing;
  try {
    const valuation = valueHoldings(portfolio.holdings, market);
    standing.value = valuation.notional ? undefined : valuation.total;
    standing.return = account ? ownReturn(account) : returnOfHoldings(valuation, market);
    const { orders, plan } = await adviceFor(portfolio, market, regimes);
    standing.furthest = furthestFrom(plan.aim, valuation);
    standing.orders = {
      count: orders.trades.length,
      traded: (orders.bought + orders.sold) / valuation.total,
    };
    return standing;
  } catch (error) {
    if (error instanceof InputError) return { ...standing, problem: error.message };
    throw error;
  }
}

/** For portfolios that share a market. Gives the keys of the series that it lacks, until it has them all. */
async function standingsOn(batch: Batch): Promise<{ standings: Standing[] } | { lacking: string[] }> {
  const { cases } = batch;
  const wanted = [...new Set([...batch.series, ...cases.flatMap(({ account }) => account?.series ?? [])])];
  const found = fromShelf(wanted, batch.sent);
  if (found.size < wanted.length) return { lacking: wanted.filter((key) => !found.has(key)) };
  const seriesOf = (keys: string[]): Series[] => keys.map((key) => found.get(key)!);

  const study = studyOf(cases[0].portfolio);
  const market = buildUncheckedMarket(seriesOf(batch.series), study);
  const regimes = latestRegimes(market, study.window);
  const standings: Standing[] = [];
  for (const { portfolio, account } of cases) {
    const ledger = account && { ...account, series: seriesOf(account.series) };
    standings.push(await standingOf(portfolio, ledger, market, regimes));
  }
  return { standings };
}

export const overviewTasks = { standingsOn };
