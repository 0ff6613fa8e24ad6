import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accountOf } from '../../src/engine/account/account';
import { replay } from '../../src/engine/account/balances';
import { gainOfSale } from '../../src/engine/account/gains';
import { LOT_METHODS } from '../../src/engine/account/lots';
import { newAmong } from '../../src/engine/account/merge';
import { differencesOf, missingSplits, openingFor } from '../../src/engine/account/reconcile';
import type { Transaction } from '../../src/engine/account/transaction';
import { fromIso } from '../../src/engine/dates';
import { withBatch } from '../../src/worker/account/batches';
import { ledgerCsv } from '../../src/worker/account/changes';
import { buy, line, pricesOf, sell } from './ledgers';
import { read, sharesOf } from './reading';

const START = fromIso('2023-01-02');
const SEEDED = { seed: 13, numRuns: 120 };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** A sound ledger with its balances, which are kept here in whole cents and thousandths of a share. */
const ledgers = fc
  .array(
    fc.record({
      gap: fc.constantFrom(0, 0, 1, 9, 40),
      kind: fc.constantFrom(
        'buy',
        'buy',
        'sell',
        'dividend',
        'fee',
        'deposit',
        'split',
        'transfer-in',
        'twin',
      ),
      asset: fc.constantFrom('SPY', 'IEF'),
      size: fc.integer({ min: 1, max: 50_000 }),
      cents: fc.integer({ min: 5000, max: 20_000 }),
    }),
    { maxLength: 40 },
  )
  .map((steps) => {
    const held = { SPY: 0, IEF: 0 };
    const transactions: Transaction[] = [{ day: START, kind: 'deposit', amount: 1e6 }];
    let [day, cash] = [START, 1e8];
    for (const { gap, kind, asset, size, cents } of steps) {
      day += kind === 'split' ? gap + 1 : gap;
      const units = kind === 'sell' ? Math.min(size, held[asset]) : size;
      const worth = Math.round((units * cents) / 1000);
      const add = (entry: Omit<Transaction, 'day' | 'amount'>, change: number) => {
        transactions.push({ day, amount: change / 100 + 0, ...entry });
        cash += change;
      };
      if (kind === 'dividend') add({ kind, asset, tax: 0.15 }, cents);
      else if (kind === 'fee') add({ kind }, -cents);
      else if (kind === 'deposit') add({ kind }, cents);
      else if (kind === 'split') {
        if (held[asset] > 0) add({ kind, asset, ratio: 2 }, 0);
        held[asset] *= 2;
      } else if (kind === 'sell') {
        if (worth > 0) add({ kind, asset, shares: units / 1000 }, worth);
        if (worth > 0) held[asset] -= units;
      } else {
        for (let copy = kind === 'twin' ? 2 : 1; copy > 0; copy--) {
          if (kind === 'transfer-in') add({ kind, asset, shares: units / 1000, cost: worth / 100 }, 0);
          else add({ kind: 'buy', asset, shares: units / 1000, fee: 1 }, -worth - 100);
          held[asset] += units;
        }
      }
    }
    const shares = Object.fromEntries(
      Object.entries(held).flatMap(([asset, units]) => (units > 0 ? [[asset, units / 1000]] : [])),
    );
    return { transactions, shares, cash: cash / 100 };
  });

test('shares and cash are conserved, to the cent', () => {
  fc.assert(
    fc.property(ledgers, ({ transactions, shares, cash }) => {
      const left = replay(transactions);
      expect([sharesOf(left.positions), left.cash[0].amount, left.problems]).toEqual([shares, cash, []]);
    }),
    SEEDED,
  );
});

test('under each method, the lots hold the shares, and cost is neither made nor lost', () => {
  fc.assert(
    fc.property(ledgers, fc.constantFrom(...LOT_METHODS), ({ transactions }, lots) => {
      const { positions, totals, periods, value, moneyIn } = accountOf(transactions, [], { lots });
      for (const position of positions)
        expect(sum(position.lots.map(({ shares }) => shares))).toBeCloseTo(position.shares, 7);
      const paid = sum(transactions.map(({ kind, amount, cost = 0 }) => (kind === 'buy' ? -amount : cost)));
      expect(
        Math.abs(paid - sum(positions.map(({ cost }) => cost)) - (totals.proceeds - totals.realisedGain)),
      ).toBeLessThan(0.03);
      const { contributions, timeWeighted } = periods.at(-1)!;
      expect(sum(contributions.map(({ gain }) => gain))).toBeCloseTo(value - moneyIn, 1);
      expect(sum(contributions.map(({ points }) => points))).toBeCloseTo(timeWeighted, 7);
    }),
    SEEDED,
  );
});

test('overlapping imports add nothing twice, and keep identical trades', () => {
  fc.assert(
    fc.property(ledgers, fc.nat(400), fc.nat(400), ({ transactions }, a, b) => {
      const earlier = transactions.filter(({ day }) => day <= START + Math.max(a, b));
      const later = transactions.filter(({ day }) => day >= START + Math.min(a, b));
      const merged = [...earlier, ...newAmong(earlier, later)];
      expect(merged).toEqual(transactions);
      expect(newAmong(merged, transactions)).toEqual([]);
    }),
    SEEDED,
  );
});

test('an exported ledger is read back as it was', () => {
  fc.assert(
    fc.property(ledgers, ({ transactions }) => {
      const [batch] = withBatch(
        { revision: 0, batches: [] },
        { origin: 'import', label: '', transactions },
      ).put;
      const file = read(ledgerCsv({ ledger: { revision: 1, batches: [{ ...batch, id: 1, renames: [] }] } }));
      expect([file.unread, file.transactions.length, newAmong(transactions, file.transactions)]).toEqual([
        [],
        transactions.length,
        [],
      ]);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('an opening balance makes the end of a history agree with the statement', () => {
  fc.assert(
    fc.property(ledgers, fc.nat(400), ({ transactions, shares, cash }, cut) => {
      const rest = transactions.filter(({ day }) => day > START + cut);
      const stated = {
        positions: Object.entries(shares).map(([asset, count]) => ({ asset, shares: count })),
        cash: [{ amount: cash }],
      };
      expect(differencesOf([...openingFor(rest, stated, START + cut), ...rest], stated)).toEqual([]);
    }),
    SEEDED,
  );
});

test('the same trade in another account, or under another number, is another trade', () => {
  const trade = buy('2024-01-02', 'A', 1, 10, { account: 'X', reference: '1' });
  const others = [
    { ...trade, account: 'Y' },
    { ...trade, reference: '2' },
  ];
  expect(newAmong([trade], others)).toEqual(others);
  expect(newAmong([trade], [buy('2024-01-02', 'A', 1, 10)])).toEqual([]);
});

test.each([
  ['fifo', 15 * 130 - 1000 - 5 * 140, 300],
  ['average', 15 * 130 - 15 * 120, 100],
  ['highest-cost', 15 * 130 - 1400 - 5 * 120, 0],
] as const)('%s lots', (lots, gain, longTerm) => {
  const bought = [
    line('2023-01-03', 'deposit', 3600),
    buy('2023-01-03', 'A', 10, 100),
    buy('2024-02-01', 'A', 10, 140),
    buy('2024-03-01', 'A', 10, 120),
  ];
  const { totals } = accountOf([...bought, sell('2024-06-03', 'A', 15, 130)], [], { lots });
  expect([totals.realisedGain, totals.longTermGain]).toEqual([gain, longTerm]);
  const open = accountOf(bought, [], { lots }).positions[0].lots;
  const planned = gainOfSale(
    open,
    { shares: 15, proceeds: 1950, day: fromIso('2024-06-03') },
    { lots, taxRate: 0.4, longTermTaxRate: 0.1 },
  );
  expect(planned).toEqual({ gain, longTermGain: longTerm, tax: 0.4 * (gain - longTerm) + 0.1 * longTerm });
});

test('a ledger without a currency is compared with the statement’s cash, not beside it', () => {
  const stated = { positions: null, cash: [{ currency: 'USD', amount: 90 }] };
  expect(differencesOf([line('2024-01-02', 'deposit', 100)], stated)).toEqual([{ ledger: 100, stated: 90 }]);
});

test('a sale takes the lots of its own account', () => {
  const ledger = [
    buy('2023-01-03', 'A', 5, 100, { account: 'IRA' }),
    buy('2024-08-01', 'A', 5, 110, { account: 'Taxable' }),
    sell('2025-02-03', 'A', 5, 120, { account: 'Taxable' }),
  ];
  expect(accountOf(ledger, []).totals).toMatchObject({ realisedGain: 50, longTermGain: 0 });
});

test('a listed split is missing from a ledger that bought before it, but not from one that restated its trades', () => {
  const series = pricesOf(
    'A',
    { '2024-01-02': 400, '2024-06-04': 110 },
    { adjusted: 'none', splits: [{ day: fromIso('2024-06-04'), ratio: 4 }] },
  );
  expect(missingSplits([buy('2024-01-02', 'A', 10, 400)], [series])).toMatchObject([{ ratio: 4 }]);
  expect(missingSplits([buy('2024-01-02', 'A', 40, 100)], [series])).toEqual([]);
});
