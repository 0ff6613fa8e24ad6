import type { Valuation } from '../../engine/account/holdings';
import { type Group, sumByGroup } from '../../engine/strategy/groups';
import { isGrouped } from '../../engine/risk/breakdown';
import type { TradeList, TradeRules } from '../../engine/plan/orders';
import type { Plan } from '../../engine/plan/plan';
import { sum } from '../../engine/dense';
import { column, paragraph, type Row, type Section, type Table } from '../document';
import { date, money } from '../format';
import { ROLE_COLORS, seriesColor } from '../palette';

const WEIGHT_COLUMNS = [
  column('Now', 'percent'),
  column('Target', 'percent'),
  column('Change', 'signedPercent'),
];

function weightCells(now: number, target: number): number[] {
  return [now, target, target - now];
}

function weightBars(first: number): Table['bars'] {
  const { held, target } = ROLE_COLORS.light;
  return [
    { column: first, color: held },
    { column: first + 1, color: target },
  ];
}

export function holdingsSection(
  valuation: Valuation,
  plan: Plan,
  groups: Group[],
  currency?: string,
): Section {
  const { assets, shares, prices, values, weights, cash, cashFlow, total } = valuation;
  const cashCells = [cash, ...weightCells(cash / total, 1 - plan.exposure)];
  const totalCells = [total, 1, 1, ''];
  const byAsset: Table = {
    type: 'table',
    title: 'By asset',
    columns: [
      column('Asset'),
      column('Shares', 'quantity'),
      column('Price', 'money'),
      column('Value', 'money'),
      ...WEIGHT_COLUMNS,
    ],
    rows: [
      ...assets.map((asset, i) => ({
        color: seriesColor(i),
        cells: [
          asset,
          Number(shares[i].toFixed(4)),
          prices[i],
          values[i],
          ...weightCells(weights[i], plan.weights[i]),
        ],
      })),
      { cells: ['Cash', '', '', ...cashCells] },
      { cells: ['Total', '', '', ...totalCells], total: true },
    ],
    bars: weightBars(4),
    note: cashFlow
      ? `Cash and the total are after a ${cashFlow > 0 ? 'deposit' : 'withdrawal'} of ${money(Math.abs(cashFlow), currency)}.`
      : undefined,
  };
  const [worth, now, target] = [values, weights, plan.weights].map((figures) => sumByGroup(figures, groups));
  const byGroup: Table = {
    type: 'table',
    title: 'By group',
    columns: [column('Group'), column('Value', 'money'), ...WEIGHT_COLUMNS],
    rows: [
      ...groups.map(({ name }, g) => ({ cells: [name, worth[g], ...weightCells(now[g], target[g])] })),
      { cells: ['Cash', ...cashCells] },
    ],
    bars: weightBars(2),
  };
  return {
    title: 'Holdings and target',
    lead: `At the last traded prices of ${date(valuation.asOf)}.`,
    blocks: isGrouped(groups) ? [byAsset, byGroup] : [byAsset],
  };
}

export function tradesSection(
  list: TradeList,
  { assets }: Valuation,
  plan: Plan,
  rules: TradeRules,
  currency?: string,
): Section {
  const { trades, costs, cashAfter } = list;
  if (trades.length === 0) {
    const reason = plan.noTradeReason ?? 'The changes that the plan asks for are too small to trade.';
    return { title: 'Trades', blocks: [paragraph(reason)] };
  }
  const rows = trades.map(({ asset, shares, price, value, cost }): Row => {
    const i = assets.indexOf(asset);
    const cells = [
      asset,
      shares > 0 ? 'Buy' : 'Sell',
      Math.abs(shares),
      price,
      -value,
      cost,
      list.weightsAfter[i],
    ];
    return { color: seriesColor(i), cells };
  });
  const minimum = rules.minimumTrade ? `, none below ${money(rules.minimumTrade, currency)}` : '';
  return {
    title: 'Trades',
    lead: `Orders in ${rules.fractional ? 'fractional' : 'whole'} shares${minimum}. Sales come first, as they pay for the purchases.`,
    blocks: [
      {
        type: 'table',
        title: 'Orders',
        columns: [
          column('Asset'),
          column('Order'),
          column('Shares', 'quantity'),
          column('Price', 'money'),
          column('Cash in or out', 'money'),
          column('Estimated cost', 'money'),
          column('Weight after', 'percent'),
        ],
        rows: [
          ...rows,
          { cells: ['Total', '', '', '', -sum(trades.map(({ value }) => value)), costs, ''], total: true },
        ],
        note: `Cash after the trades and their costs: ${money(cashAfter, currency)}.`,
      },
    ],
  };
}
