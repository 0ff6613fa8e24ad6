import type { Valuation } from '../account/holdings';
import { money, percent } from '../text/format';
import type { TradeList } from './orders';
import type { Plan } from './plan';

/** What the orders do as they are rounded, and why; or why there are none. */
export function summaryOfOrders(
  plan: Plan,
  { total, cashFlow }: Valuation,
  list: TradeList,
  currency?: string,
): string {
  const { trades, bought, sold, cashAfter, inPercent } = list;
  if (trades.length === 0) return whyNoOrders(plan);
  const amount = (value: number): string => (inPercent ? percent(value / total) : money(value, currency, 0));
  const moves = [sold && `sell ${amount(sold)}`, bought && `buy ${amount(bought)}`].filter(Boolean);
  const left = cashAfter < 0 ? `${amount(-cashAfter)} borrowed` : `${amount(cashAfter)} in cash`;
  const lead = cashFlow
    ? `With ${amount(Math.abs(cashFlow))} ${cashFlow > 0 ? 'paid in' : 'taken out'}, the`
    : 'The';
  return `${lead} orders ${moves.join(' and ')}${inPercent ? ' of the portfolio' : ''}, ${plan.purpose}. They leave ${left}.`;
}

/** For a list that is empty. */
export function whyNoOrders({ noTradeReason, weights, held }: Plan): string {
  if (noTradeReason) return noTradeReason;
  return weights.every((weight, i) => weight >= held[i])
    ? 'Nothing needs to be sold, and the spare cash is too little to buy what is short.'
    : 'Every planned change is too small for a share, or for the minimum trade.';
}
