import type { Account } from '../../engine/account/account';
import type { Beside } from '../../engine/account/benchmark';
import type { SaleGain } from '../../engine/account/gains';
import { moneyInOf, shownReturns } from '../../engine/account/returns';
import { sum } from '../../engine/dense';
import { type Block, column, notes, type Section, type Table } from '../document';
import { date, dateSpan } from '../../engine/text/format';
import { type ColorOf, OTHERS_COLOR, ROLE_COLORS } from '../palette';

export interface Performance {
  account: Account;
  /** Or why there is none. */
  benchmark: Beside | string;
  /** What the plan's sales would realise. */
  sales: (SaleGain & { asset: string })[];
}

const MOST_CONTRIBUTIONS = 12;
const TITLE = 'How the account has done';

/** Nothing for a portfolio without a ledger. A string says why the account could not be valued. */
export function accountSection(performance: Performance | string | undefined, colorOf: ColorOf): Section[] {
  if (performance === undefined) return [];
  if (typeof performance === 'string') return [{ title: TITLE, blocks: notes('warning', [performance]) }];
  const { account, benchmark, sales } = performance;
  const { history, periods } = account;
  const beside = typeof benchmark === 'string' ? undefined : benchmark;
  const whole = periods[periods.length - 1];
  const shown = shownReturns(whole);
  const note = shown.annualised ? 'a year' : `since ${date(whole.from)}`;
  const { target, held, risk } = ROLE_COLORS.light;

  const blocks: Block[] = [
    {
      type: 'figures',
      items: [
        { label: 'Value', value: account.value, format: 'wholeMoney' },
        { label: 'Money put in', value: account.moneyIn, format: 'wholeMoney' },
        { label: 'Gain', value: whole.gain, format: 'signedWholeMoney' },
        { label: 'Time-weighted', value: shown.timeWeighted, format: 'signedPercent', note },
        { label: 'Money-weighted', value: shown.moneyWeighted, format: 'signedPercent', note },
      ],
    },
    {
      type: 'chart',
      title: 'Value and money put in',
      style: 'lines',
      size: 'short',
      x: { label: 'Date', format: 'date' },
      y: { label: 'Value', format: 'wholeMoney' },
      series: [
        { name: 'Money put in', color: held, x: history.days, y: moneyInOf(history) },
        ...(beside
          ? [{ name: `${beside.name}, same deposits`, color: risk, x: history.days, y: beside.values }]
          : []),
        { name: 'Value', color: target, x: history.days, y: history.values },
      ],
    },
    {
      type: 'table',
      title: 'Returns',
      columns: [
        ...[
          column('Period'),
          column('Gain', 'signedWholeMoney'),
          column('Time-weighted', 'signedPercent'),
          column('Money-weighted', 'signedPercent'),
        ],
        ...(beside ? [{ ...column(beside.name, 'signedPercent'), muted: true }] : []),
      ],
      rows: periods.map((period, k) => {
        const { timeWeighted, moneyWeighted } = shownReturns(period);
        return {
          cells: [
            period.label,
            period.gain,
            timeWeighted,
            moneyWeighted,
            ...(beside ? [shownReturns(beside.periods[k]).timeWeighted] : []),
          ],
        };
      }),
      note: 'Time-weighted is what the investments earned; money-weighted, what your money earned given when it came in. Returns of longer than a year are per year.',
    },
    contributionTable(whole, colorOf),
    {
      type: 'table',
      title: 'Gains and income',
      columns: [
        column('Year'),
        ...['Realised gain', 'Dividends', 'Interest', 'Tax paid', 'Fees'].map((label) =>
          column(label, 'money'),
        ),
      ],
      rows: account.years.toReversed().map(({ year, realisedGain, dividends, interest, tax, fees }) => ({
        cells: [String(year), realisedGain, dividends, interest, tax, fees],
      })),
    },
    ...(sales.length > 0 ? [salesTable(sales)] : []),
    ...notes('warning', account.problems.slice(0, 8)),
    ...notes('plain', [
      ...account.warnings,
      ...(beside ? [] : [`The benchmark cannot be shown. ${benchmark}`]),
    ]),
  ];
  return [
    {
      title: TITLE,
      lead: `From the ledger, ${dateSpan(whole.from, account.asOf)}, after fees and tax withheld.`,
      blocks,
    },
  ];
}

function contributionTable(
  { contributions, gain, timeWeighted }: Account['periods'][number],
  colorOf: ColorOf,
): Table {
  const largest = new Set(
    [...contributions].sort((a, b) => Math.abs(b.gain) - Math.abs(a.gain)).slice(0, MOST_CONTRIBUTIONS),
  );
  const rest = contributions.filter((each) => !largest.has(each));
  return {
    type: 'table',
    title: 'Where the gain came from',
    columns: [column('Asset'), column('Gain', 'signedWholeMoney'), column('Part of return', 'signedPercent')],
    rows: [
      ...contributions
        .filter((each) => largest.has(each))
        .map(({ asset, gain, points }) => ({
          cells: [asset ?? 'Cash and fees', gain, points],
          color: asset === null ? OTHERS_COLOR : colorOf(asset),
        })),
      ...(rest.length > 0
        ? [
            {
              cells: [
                `${rest.length} others`,
                sum(rest.map((each) => each.gain)),
                sum(rest.map((each) => each.points)),
              ],
              color: OTHERS_COLOR,
            },
          ]
        : []),
      { cells: ['Total', gain, timeWeighted], total: true },
    ],
  };
}

function salesTable(sales: Performance['sales']): Table {
  const hasTax = sales.some(({ tax }) => tax !== null);
  const cellsOf = (label: string, some: Performance['sales']): (string | number)[] =>
    [label, sum(some.map(({ gain }) => gain)), sum(some.map(({ tax }) => tax ?? 0))].slice(0, hasTax ? 3 : 2);
  return {
    type: 'table',
    title: 'What the planned sales realise',
    columns: [column('Sale'), column('Gain', 'money'), column('Estimated tax', 'money')].slice(
      0,
      hasTax ? 3 : 2,
    ),
    rows: [
      ...sales.map((sale) => ({ cells: cellsOf(sale.asset, [sale]) })),
      { cells: cellsOf('Total', sales), total: true },
    ],
    note: hasTax
      ? 'At the rates given for this portfolio. A loss counts as offsetting other gains.'
      : undefined,
  };
}
