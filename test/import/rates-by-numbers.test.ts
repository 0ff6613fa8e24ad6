import { describe, expect, it } from 'vitest';
import { createRandom } from '../../src/engine/series/random';
import { fund } from './fund';
import { read } from './reading';

const { table } = fund({ length: 600 });
const random = createRandom(5);
const walk = (start: number, step: (value: number, k: number) => number): number[] =>
  Array.from({ length: 600 }, (_, k) => (start = step(start, k)));
const price = (start: number, volatility: number, drift = 0) =>
  walk(start, (value) => value * Math.exp(drift + volatility * random.normal()));

const bondYield = walk(4, (value) => value + 0.04 * random.normal());
const policyRate = walk(1, (value, k) => value + (k % 45 === 44 ? 0.25 : 0));
const billRate = walk(0, (_, k) => Math.max(0.05, Math.min(5, (k - 150) / 50)) + 0.012 * random.normal());
const steadyYield = bondYield.map((value) => value + 1.5);
const depositRate = walk(4.31, (value, k) => value + (k % 70 === 0 ? 0.02 : 0));

async function verdictOn(heading: string, values: number[], decimals: number) {
  const { series, warnings } = await read(
    table(`Date,${heading}`, (d, k) => [d.date, values[k].toFixed(decimals)]),
  );
  return warnings.join().includes('kind to rate') ? `${series[0].kind}, in doubt` : series[0].kind;
}

describe('a heading that says nothing of the kind', () => {
  it.each([
    ['value', policyRate, 2, 'rate'],
    ['value', billRate, 2, 'rate'],
    ['ZCURVE01', billRate, 4, 'rate'],
    ['value', bondYield, 2, 'prices, in doubt'],
    ['ZCURVE01', bondYield, 4, 'prices, in doubt'],
    ['AB.D.I.ZS.R01', bondYield, 2, 'prices, in doubt'],
    ['V12345', bondYield, 2, 'prices, in doubt'],
    ['ZB3 Govt', bondYield, 3, 'prices, in doubt'],
    ['Alder', policyRate, 2, 'prices, in doubt'],
    ['ZAAA', steadyYield, 2, 'prices, in doubt'],
    ['Corporate', steadyYield, 3, 'prices, in doubt'],
    ['ZSAV', depositRate, 2, 'prices, in doubt'],
    ['Savings APY', bondYield, 2, 'rate'],
    ['Close', billRate, 3, 'prices, in doubt'],
  ])('%s over a rate (case %#) is not silently a price', async (heading, values, decimals, verdict) => {
    expect(await verdictOn(heading, values, decimals)).toBe(verdict);
  });

  it.each([
    ['QQA', price(4, 0.02), 2],
    ['Close', price(0.3, 0.06), 2],
    ['QQAB3', price(6, 0.02), 2],
    ['LU0123456789', price(5, 0.003), 2],
    ['Alder', price(9, 0.04, -0.008), 2],
    ['value', price(1.1, 0.005), 4],
    ['value', price(7.8, 0.0002), 4],
    ['value', price(10, 0.0004), 2],
    ['value', price(1, 0), 2],
    ['QQBND', price(5, 0.002), 2],
    ['QQB', price(25, 0.002), 2],
    ['Close', steadyYield, 2],
    ['Alder Fund', steadyYield, 2],
  ])('%s over a low price (case %#) raises no doubt', async (heading, values, decimals) => {
    expect(await verdictOn(heading, values, decimals)).toBe('prices');
  });

  it('doubts a ticker that rests on both of the bond market’s holidays, and no other', async () => {
    const values = price(3, 0.02);
    const isDoubted = async (holidays: RegExp) => {
      const text = table('Date,ZAAA', (d, k) => [d.date, holidays.test(d.date) ? '.' : values[k].toFixed(2)]);
      return (await read(text)).warnings.join().includes('kind to rate');
    };
    expect(await isDoubted(/2022-10-10|2023-10-09|-11-11/)).toBe(true);
    expect([await isDoubted(/2022-10-10|2023-10-09/), await isDoubted(/-11-11/)]).toEqual([false, false]);
  });

  it('gives way to the kind that the user names', async () => {
    const text = table('Date,value', (d, k) => [d.date, policyRate[k]]);
    expect(await read(text, { kind: 'prices' })).toMatchObject({
      series: [{ kind: 'prices' }],
      warnings: [],
    });
  });
});
