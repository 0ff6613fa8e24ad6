import { dot } from '../dense';
import { periodOf } from '../dates';
import { wealthOf } from './metrics';
import type { Run } from './run';
import type { Study } from './study';
import { costRatesOf } from '../strategy/costs';

/**
 * The portfolio's value in money. A contribution or withdrawal falls on the first close of each period, is
 * spread over the holdings as they stand and bears its own trading cost, so it leaves the returns alone.
 */
export function balanceOf(run: Pick<Run, 'days' | 'returns' | 'weights'>, study: Study): Float64Array {
  const { days, returns, weights } = run;
  if (!study.cashFlow) return wealthOf(returns);
  const { startingValue, amount, every } = study.cashFlow;
  const rates = costRatesOf(study);
  const balance = new Float64Array(days.length).fill(startingValue);
  for (let k = 0; k < returns.length; k++) {
    if (returns[k] <= -1) return balance.fill(0, k + 1);
    const isDue = periodOf(days[k + 1], every) !== periodOf(days[k], every);
    const flow = isDue
      ? amount - Math.abs(amount) * dot(rates, 0, weights, k * rates.length, rates.length)
      : 0;
    balance[k + 1] = Math.max(balance[k] * (1 + returns[k]) + flow, 0);
  }
  return balance;
}
