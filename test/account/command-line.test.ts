import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildCommandLine, commandLine } from '../support/command-line';

const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
const FILES = {
  'prices.csv': 'Date,A,B\n2024-01-02,100,50\n2024-04-01,110,50\n2024-07-01,120,50\n2024-10-01,120,50\n',
  'history.csv':
    'Date,Action,ISIN,Quantity,Price,Amount\n2024-01-02,Deposit,,,,2100\n2024-01-02,Buy,US0000000001,10,100,-1000\n2024-04-01,Buy,US0000000001,10,110,-1100\n2024-07-01,Sell,US0000000001,5,120,600\n',
  'odd.csv':
    'Date,Action,Symbol,Quantity,Price,Amount\n2024-01-02,Deposit,,,,2100\n2024-01-02,Buy,A,10,100,-1000\n2024-04-01,Zap,A,3,,\n',
  'positions.csv': 'Symbol,Quantity,Price,Value\nA,14,120,1680\nZZZ,2,10,20\nCash,,,600\n',
};
const [PRICES, ALIAS] = [
  ['--prices', 'prices.csv'],
  ['--alias', 'US0000000001=A'],
];
const PLAN = ['plan', ...PRICES, '--strategy', 'fixed-mix', '--holdings'];
let cli: ReturnType<typeof commandLine>;

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  cli = commandLine(folder, await buildCommandLine('account'));
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('transactions give holdings, gains and returns, and are reconciled against positions', () => {
  const account = cli.json(
    'account',
    'history.csv',
    'positions.csv',
    ...PRICES,
    ...ALIAS,
    '--lots',
    'average',
  );
  expect(account).toMatchObject({
    kind: 'transactions',
    positions: [{ asset: 'A', shares: 15 }],
    cash: [{ amount: 600 }],
    netDeposits: 2100,
    realisedGain: 75,
  });
  expect(account.timeWeightedReturn).toBeCloseTo(2400 / 2100 - 1, 12);
  expect(account.moneyWeightedReturn).toBeCloseTo((2400 / 2100) ** (365.25 / 273) - 1, 10);
  expect(account.warnings).toContain('A: the transactions leave 15 shares, and the statement has 14.');
});

test('a row that moves shares and is not understood stops a plan, until it is explained', () => {
  const { status, stderr } = cli.ballast(...PLAN, 'odd.csv');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Line 4 was not understood.*"Zap"/)]);
  expect(cli.json('account', 'odd.csv', '--action', 'Zap=transfer-in').positions).toMatchObject([
    { asset: 'A', shares: 13 },
  ]);
});
