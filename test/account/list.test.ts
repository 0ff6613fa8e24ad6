import { expect, test } from 'vitest';
import type { HoldingUnit } from '../../src/engine/account/holdings';
import { readStatement } from '../../src/import/account';
import { holdingsOf } from '../../src/import/account/holdings';
import { applyMatches } from '../../src/import/account/matched';
import { matchSecurities } from '../../src/import/account/matching';

const assets = ['SPY', 'US Treasury', '__proto__', 'Gold, "spot"', 'S&P 500'];

function parse(text: string, unit?: HoldingUnit) {
  const statement = readStatement(text, { known: assets, unit });
  const matched = applyMatches(statement, matchSecurities(statement, assets, []));
  return { holdings: holdingsOf(matched, { assets, series: [] }).holdings, warnings: statement.warnings };
}

function read(text: string, unit?: HoldingUnit) {
  const { holdings } = parse(text, unit);
  return [
    holdings.unit,
    ...holdings.positions.flatMap(({ asset, amount }) => [asset, amount]),
    holdings.cash,
  ];
}

test.each([
  ['Asset,Shares\nSPY,120\nUS Treasury,80.5\nCash,2500\n', ['shares', 'SPY', 120, 'US Treasury', 80.5, 2500]],
  ['spy\t60%\r\nUS Treasury\t35 %\r\ncash\t5%', ['weights', 'SPY', 0.6, 'US Treasury', 0.35, 0.05]],
  ['Name;Wert\nSPY;1.234,50 €\nCash;-200', ['values', 'SPY', 1234.5, -200]],
  ['SPY $1,200.50\nS&P 500 $300', ['values', 'SPY', 1200.5, 'S&P 500', 300, 0]],
  ['Asset,Weight\nSPY,60\n__proto__,40', ['weights', 'SPY', 0.6, '__proto__', 0.4, 0]],
  ['Asset,Weight\nSPY,0.75', ['weights', 'SPY', 0.75, 0.25]],
  ['Asset,Value\n"Gold, ""spot""","12,000.00"', ['values', 'Gold, "spot"', 12000, 0]],
  ['Namn;Antal\nSPY;3\nVMFXX;20,5', ['shares', 'SPY', 3, 20.5]],
  [',Shares\nSPY,3', ['shares', 'SPY', 3, 0]],
  [
    'Positions on 8 March\n\nAccount,Symbol,Quantity,Price,Market Value\nX1,SPY,10,$500.00,"$5,000.00"\nX1,Cash & equivalents,--,--,$321.50\nX1,SPY,5,$500.00,"$2,500.00"\nTotal,,,,"$7,821.50"',
    ['shares', 'SPY', 15, 321.5],
  ],
])('reads %j', (text, expected) => {
  expect(read(text)).toEqual(expected);
});

test('takes the unit it is given only where the text is silent', () => {
  expect(read('S&P 500,12\nCash,$50', 'shares')).toEqual(['shares', 'S&P 500', 12, 50]);
  expect(read('S&P 500,12', 'shares')).toEqual(['shares', 'S&P 500', 12, 0]);
  expect(read('SPY 100%', 'shares')).toEqual(['weights', 'SPY', 1, 0]);
});

test('sets aside what is not among the assets', () => {
  expect(parse('Asset,Shares\nSPY,2\nQQQ,1').holdings).toMatchObject({
    positions: [{ asset: 'SPY', amount: 2 }],
    setAside: [{ name: 'QQQ', shares: 1 }],
  });
  expect(read('SPY 60%\nQQQ 20%\nCash 20%')).toEqual(['weights', 'SPY', expect.closeTo(0.75, 12), 0.25]);
});

test('discloses each assumption', () => {
  const { warnings } = parse('SPY 1,200\nSPY 5\nTotal 1205', 'shares');
  expect(warnings).toEqual([
    expect.stringMatching(/"1,200" was read as 1200/),
    expect.stringMatching(/Line 2 repeats SPY/),
    expect.stringMatching(/Line 3 is a total/),
  ]);
});

test.each([
  ['', /no holdings/],
  ['SPY,12', /do not say what their numbers are/],
  ['Asset,Shares\nSPY,ten', /Line 2.*"ten", is not a number/],
  ['Asset,Shares\nSPY,', /Line 2.*not a number/],
  ['Asset,Shares\nSPY,-4', /Line 2.*Short positions/],
  ['Asset,Shares\nSPY,4%', /Line 2.*is a weight/],
  ['Asset,Value\nSPY,1,200', /Line 2 has more cells/],
  ['SPY 70%\nUS Treasury 40%', /110.0%, not 100%/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
