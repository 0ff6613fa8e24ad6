import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAccountFiles } from '../../src/cli/account-files';
import { accountOf } from '../../src/engine/account/account';

const path = (name: string) => join(import.meta.dirname, 'fixtures', name);
const json = (name: string) => JSON.parse(readFileSync(path(name), 'utf8'));
const alias = json('isins.json');
const read = (...names: string[]) => readAccountFiles(names.map(path), { alias }, Object.values(alias), []);
const sharesOf = (positions: { asset: string; shares?: number }[]) =>
  Object.fromEntries(positions.map(({ asset, shares }) => [asset, shares]));
const closeTo = (shares: Record<string, number>) =>
  Object.fromEntries(Object.entries(shares).map(([asset, count]) => [asset, expect.closeTo(count, 8)]));

describe('positions', () => {
  test.each(Object.keys(json('positions/expected.json')))('%s', async (name) => {
    const expected = json('positions/expected.json')[name];
    const { kind, positions, cash, unknown, warnings } = await read(`positions/${name}`);
    expect(kind).toBe('positions');
    expect(unknown.map(({ key }) => key)).toEqual(expected.unknown);
    expect(sharesOf(positions!.filter(({ asset }) => !expected.unknown.includes(asset)))).toEqual(
      closeTo(expected.shares),
    );
    expect(cash ?? []).toEqual(
      expected.cash
        ? [{ amount: expect.closeTo(expected.cash, 2), currency: expected.cashCurrency ?? 'USD' }]
        : [],
    );
    expect(
      warnings.filter(
        (warning) => !/were added up|not Unicode|are lots of|only a part of the history/.test(warning),
      ),
    ).toEqual([]);
  });
});

describe('transactions', () => {
  test.each(Object.keys(json('transactions/expected.json')))('%s', async (name) => {
    const expected = json('transactions/expected.json')[name];
    const { kind, transactions, warnings } = await read(`transactions/${name}`);
    expect(kind).toBe('transactions');
    expect(warnings.filter((warning) => !/not carried out/.test(warning))).toEqual([]);
    const { positions, totals, problems } = accountOf(transactions, []);
    expect(problems).toEqual([]);
    expect(sharesOf(positions.filter(({ shares }) => shares > 0))).toEqual(closeTo(expected.shares));
    expect(transactions.reduce((cash, { amount }) => cash + amount, 0)).toBeCloseTo(expected.cash, 6);
    expect(totals.deposits - totals.withdrawals).toBeCloseTo(expected.netDeposits, 6);
    expect(totals).toMatchObject({
      realisedGain: expected.realisedGainFifo,
      dividends: expected.dividends,
      fees: expected.fees,
      tax: expected.withholdingTax,
      interest: expected.interest,
    });
    expect((await read(`transactions/${name}`, `transactions/${name}`)).transactions).toEqual(transactions);
  });
});
