import { sum } from '../../engine/dense';
import { whyNoOrders } from '../../engine/plan/order-summary';
import { weightsNow } from '../../engine/plan/orders';
import { isGrouped } from '../../engine/risk/breakdown';
import { type Group, sumByGroup } from '../../engine/strategy/groups';
import type { TradeRules } from '../../engine/strategy/trade-rules';
import { column, paragraph, type Row, type Section, type Table } from '../document';
import { date, money, percent, price } from '../../engine/text/format';
import { ROLE_COLORS } from '../palette';
import type { SummarySubject } from './summary';

const WEIGHT_COLUMNS = [
  column('Now', 'percent'),
  column('Target', 'percent'),
  column('Change', 'signedPercent'),
];

function weightCells(now: number, target: number): number[] {
  return [now, target, target - now];
}

/** The weights are a table's last three columns. */
function withWeightBars(table: Table): Table {
  const { held, target } = ROLE_COLORS.light;
  const first = table.columns.length - WEIGHT_COLUMNS.length;
  const bars = [
    { column: first, color: held },
    { column: first + 1, color: target },
  ];
  return { ...table, bars };
}

export function holdingsSection(
  { valuation, plan, colorOf, currency }: SummarySubject,
  groups: Group[],
): Section {
  const { assets, shares, prices, values, cashFlow, notional } = valuation;
  const [cash, total] = [valuation.cash - cashFlow, valuation.total - cashFlow];
  const weights = weightsNow(valuation);
  const inMoney = <Cell>(...cells: Cell[]): Cell[] => (notional ? [] : cells);
  const cashCells = [...inMoney(cash), ...weightCells(1 - sum(weights), 1 - plan.exposure)];
  const byAsset = withWeightBars({
    type: 'table',
    title: 'By asset',
    columns: [
      column('Asset'),
      ...inMoney(column('Shares', 'shares'), column('Price', 'price'), column('Value', 'money')),
      ...WEIGHT_COLUMNS,
    ],
    rows: [
      ...assets.map((asset, i) => ({
        color: colorOf(asset),
        cells: [
          asset,
          ...inMoney(shares[i], prices[i], values[i]),
          ...weightCells(weights[i], plan.weights[i]),
        ],
      })),
      { cells: ['Cash', ...inMoney('', ''), ...cashCells] },
      { cells: ['Total', ...inMoney<string | number>('', '', total), 1, 1, ''], total: true },
    ],
    note: cashFlow
      ? `The target is for the portfolio after a ${cashFlow > 0 ? 'deposit' : 'withdrawal'} of ${money(Math.abs(cashFlow), currency)}.`
      : undefined,
  });
  const [worth, now, target] = [values, weights, plan.weights].map((figures) => sumByGroup(figures, groups));
  const byGroup = withWeightBars({
    type: 'table',
    title: 'By group',
    columns: [column('Group'), ...inMoney(column('Value', 'money')), ...WEIGHT_COLUMNS],
    rows: [
      ...groups.map(({ name }, g) => ({
        cells: [name, ...inMoney(worth[g]), ...weightCells(now[g], target[g])],
      })),
      { cells: ['Cash', ...cashCells] },
    ],
  });
  return {
    title: 'Holdings and target',
    lead: `At the last traded prices of ${date(valuation.asOf)}.`,
    blocks: isGrouped(groups) ? [byAsset, byGroup] : [byAsset],
  };
}

export function tradesSection(subject: SummarySubject, rules: TradeRules): Section {
  const { list, plan, currency } = subject;
  if (list.trades.length === 0) return { title: 'Orders', blocks: [paragraph(whyNoOrders(plan))] };
  const minimum = rules.minimumTrade ? `, none below ${money(rules.minimumTrade, currency)}` : '';
  const unit = list.inPercent
    ? 'percent of the portfolio'
    : `${rules.fractional ? 'fractional' : 'whole'} shares${minimum}`;
  return {
    title: 'Orders',
    lead: `In ${unit}.${list.sold > 0 && list.bought > 0 ? ' Sales come first, as they pay for the purchases.' : ''}`,
    blocks: [list.inPercent ? ordersInPercent(subject) : ordersInShares(subject)],
  };
}

function ordersInPercent({ list, plan, valuation, colorOf }: SummarySubject): Table {
  return {
    type: 'table',
    title: 'To place at the broker',
    columns: [
      column('Asset'),
      column('Order'),
      column('Of the portfolio', 'finePercent'),
      column('Weight after', 'percent'),
    ],
    rows: list.trades.map(({ asset, value }) => ({
      color: colorOf(asset),
      cells: [
        asset,
        value > 0 ? 'Buy' : 'Sell',
        Math.abs(value) / valuation.total,
        list.weightsAfter[plan.assets.indexOf(asset)],
      ],
    })),
    note: `The trades cost about ${percent(list.costs / valuation.total, 2)} of the portfolio.`,
  };
}

function ordersInShares({ list, plan, colorOf, currency }: SummarySubject): Table {
  const { trades, costs, cashAfter, weightsAfter } = list;
  const ifQuoted = <Cell>(cell: Cell): Cell[] =>
    trades.some(({ ownCurrency }) => ownCurrency) ? [cell] : [];
  const rows = trades.map(({ asset, shares, ownPrice, ownCurrency, value, cost, ...trade }): Row => ({
    color: colorOf(asset),
    cells: [
      asset,
      shares > 0 ? 'Buy' : 'Sell',
      Math.abs(shares),
      ...ifQuoted(ownCurrency ? price(ownPrice, ownCurrency) : ''),
      trade.price,
      -value,
      cost,
      weightsAfter[plan.assets.indexOf(asset)],
    ],
  }));
  const net = -sum(trades.map(({ value }) => value));
  return {
    type: 'table',
    title: 'To place at the broker',
    columns: [
      column('Asset'),
      column('Order'),
      column('Shares', 'shares'),
      ...ifQuoted(column('Quoted', 'money')),
      column('Price', 'price'),
      column('Cash in or out', 'money'),
      column('Estimated cost', 'money'),
      column('Weight after', 'percent'),
    ],
    rows: [...rows, { cells: ['Total', '', '', ...ifQuoted(''), '', net, costs, ''], total: true }],
    note: `Cash after the trades and their costs: ${money(cashAfter, currency)}.`,
  };
}
