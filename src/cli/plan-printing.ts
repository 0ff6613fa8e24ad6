import type { Valuation } from '../engine/account/holdings';
import { summaryOfOrders, whyNoOrders } from '../engine/plan/order-summary';
import type { TradeList } from '../engine/plan/orders';
import { prospectsOf } from '../engine/plan/outlook';
import type { Plan } from '../engine/plan/plan';
import { toIso } from '../engine/dates';
import type { StrategySettings } from '../engine/strategy';
import { money, NOT_ADVICE, percent, price, ratio, shares, signedPercent } from '../engine/text/format';
import { printLine, printTable } from './terminal';

export interface Orders {
  list: TradeList;
  valuation: Valuation;
  currency?: string;
}

export function printPlan(
  { name, parameters, forecast }: StrategySettings,
  plan: Plan,
  orders?: Orders,
): void {
  const { regimes } = plan.outlook;
  const odds = regimes ? `; chance of the calm regime ${percent(regimes.probabilityNormal)}` : '';
  printLine(`${name} as of ${toIso(plan.asOf)}${odds}`);
  const isIdle = plan.noTradeReason || orders?.list.trades.length === 0;
  if (isIdle) printLine(`No trade. ${whyNoOrders(plan)}`);
  else
    printLine(orders ? summaryOfOrders(plan, orders.valuation, orders.list, orders.currency) : plan.summary);
  for (const reason of plan.reasons) printLine(reason);
  const flow = orders?.valuation.cashFlow;
  if (flow)
    printLine(
      `Weights are parts of the portfolio after the ${flow > 0 ? 'deposit' : 'withdrawal'} of ${money(Math.abs(flow), orders.currency)}.`,
    );
  printLine();
  const rounded =
    orders && !orders.list.inPercent && orders.list.trades.length > 0 ? orders.list.weightsAfter : null;
  const after = rounded && prospectsOf(rounded, plan.outlook);
  printTable([
    ['Asset', 'Held', 'Target', 'Trade', 'Risk share', ...(rounded ? ['After orders', 'Risk after'] : [])],
    ...plan.assets.map((asset, i) => {
      const trade = plan.weights[i] - plan.held[i];
      return [
        asset,
        percent(plan.held[i], 2),
        percent(plan.weights[i], 2),
        trade === 0 ? '' : signedPercent(trade, 2),
        percent(plan.riskShares[i], 2),
        ...(rounded && after ? [percent(rounded[i], 2), percent(after.riskShares[i], 2)] : []),
      ];
    }),
  ]);
  printLine();
  if (orders?.list.trades.length) printOrders(orders);
  const { year, volatility } = prospectsOf(plan.weights, plan.outlook);
  const basis =
    'views' in parameters || 'views' in forecast.returns.parameters
      ? 'the returns that your mix and views imply, not by past returns'
      : `${ratio(plan.outlook.year.yearsSeen, 1)} years of prices`;
  const { expectedReturn, low, high } = year;
  printLine(
    `Next twelve months at the target: ${percent(expectedReturn)} expected, and from ${percent(low, 0)} to ${percent(high, 0)} in nine years of ten, judging by ${basis}.`,
  );
  const afterOrders = after ? `, ${percent(after.volatility)} after the orders` : '';
  printLine(`Volatility today: ${percent(volatility)} a year at the target${afterOrders}.`);
  for (const { message } of plan.binding) printLine(`${message}.`);
  printLine(NOT_ADVICE);
}

function printOrders({ list, valuation, currency }: Orders): void {
  const { trades, costs, cashAfter, inPercent } = list;
  const amount = (value: number): string =>
    inPercent ? percent(value / valuation.total, 2) : money(value, currency);
  const hasOwnPrices = trades.some(({ ownCurrency }) => ownCurrency);
  printTable([
    inPercent
      ? ['Order', 'Of the portfolio']
      : ['Order', 'Shares', 'Price', ...(hasOwnPrices ? ['Quoted'] : []), 'Value', 'Cost'],
    ...trades.map((trade) => {
      const order = `${trade.shares > 0 ? 'Buy' : 'Sell'} ${trade.asset}`;
      if (inPercent) return [order, amount(Math.abs(trade.value))];
      const quoted = trade.ownCurrency ? `${price(trade.ownPrice)} ${trade.ownCurrency}` : '';
      return [
        order,
        shares(Math.abs(trade.shares)),
        price(trade.price, currency),
        ...(hasOwnPrices ? [quoted] : []),
        amount(Math.abs(trade.value)),
        amount(trade.cost),
      ];
    }),
  ]);
  printLine();
  printLine(`Costs ${amount(costs)}; cash afterwards ${amount(cashAfter)}.`);
}
